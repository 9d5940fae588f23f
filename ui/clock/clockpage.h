#pragma once

#include "ui/shell/page.h"

class QLabel;
class QPushButton;
class QTreeView;

namespace fasor {

class Banner;
class ClockModel;
class ClockWatch;
class Workspace;

/// The selected meters' clocks beside the computer's.
class ClockPage : public Page {
    Q_OBJECT

public:
    ClockPage(const Workspace &workspace, ClockWatch &watch);

    static bool fits(const Scope &scope);
    QString title() const override { return tr("Clock"); }
    QString topic() const override { return "clock-and-commands"; }
    bool setScope(const Scope &scope) override;
    /// Lines are set side by side, and the meters of one line in turn.
    void syncAll();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *createFaces();
    QCoro::Task<> syncInTurn(QList<QPointer<Monitor>> monitors);
    QCoro::Task<> broadcast();
    bool canBroadcast() const;
    void refresh();

    const Workspace &m_workspace;
    ClockWatch &m_watch;
    ClockModel *m_model;
    Scope m_scope;
    int m_syncsLeft = 0;
    int m_syncsFailed = 0;
    QString m_syncWarning;
    bool m_wantsToStop = false;

    /// The meter's time, the computer's and the drift, each under its caption.
    std::array<QLabel *, 3> m_captions = {};
    std::array<QLabel *, 3> m_faces = {};
    QLabel *m_zone;
    QTreeView *m_table;
    Banner *m_outcome;
    QPushButton *m_sync;
    QPushButton *m_broadcast;
};

} // namespace fasor
