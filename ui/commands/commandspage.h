#pragma once

#include "ui/shell/page.h"

class QGridLayout;
class QLabel;
class QPushButton;
class QScrollArea;

namespace fasor {

class Banner;
class Navigator;
class Workspace;

/// The selected meter's commands, and its outputs with their live state.
class CommandsPage : public Page {
    Q_OBJECT

public:
    CommandsPage(Workspace &workspace, Navigator &navigator);

    QString title() const override { return tr("Commands"); }
    QString topic() const override { return "clock-and-commands"; }
    bool setScope(const Scope &scope) override;

protected:
    void showEvent(QShowEvent *event) override;

private:
    struct Output {
        const Point *point;
        QLabel *icon;
        QLabel *state;
    };

    void rebuild();
    void addOutputs(QGridLayout *grid, const QList<const MeterCommand *> &commands);
    void addCommands(QGridLayout *grid, const QString &heading, const QList<const MeterCommand *> &commands);
    QPushButton *newButton(const MeterCommand &command, bool broadcasts = false);
    QCoro::Task<> send(MeterCommand command, bool broadcasts);
    void refresh();

    Workspace &m_workspace;
    Navigator &m_navigator;
    QPointer<Monitor> m_monitor;
    /// Of the meter that the buttons were made for.
    Identity m_identity;
    bool m_isSending = false;
    bool m_wantsToStop = false;

    Banner *m_outcome;
    QPushButton *m_stop;
    QScrollArea *m_area;
    QList<Output> m_outputs;
    QList<QPushButton *> m_writingButtons;
};

} // namespace fasor
