#pragma once

#include "core/meter/control/metersettings.h"
#include "ui/shell/page.h"

class QLabel;
class QPushButton;
class QStackedWidget;

namespace fasor {

class Banner;
class CommonForm;
class EmptyState;
class Navigator;
class Workspace;

/// The settings of several meters: where they differ, and one change for them all. Edits stay with the meters
/// that they were typed for, whatever is selected later.
class CommonSettingsPage : public Page {
    Q_OBJECT

public:
    static constexpr qsizetype mostMeters = 100;

    CommonSettingsPage(Workspace &workspace, Navigator &navigator);

    QString title() const override { return tr("Settings"); }
    QString topic() const override { return "settings"; }
    bool setScope(const Scope &scope) override;

protected:
    void showEvent(QShowEvent *) override { reload(); }
    /// Reading a hundred meters that no one looks at would only slow their lines.
    void hideEvent(QHideEvent *) override { ++m_reads; }

private:
    void reload();
    QCoro::Task<> readLine(QStringList meterIds);
    void showMeters();
    void review();
    void refresh();
    QString unreadText() const;

    Workspace &m_workspace;
    Navigator &m_navigator;
    QStringList m_selectedIds;
    /// The meters on show, and those of them that could be read.
    QStringList m_ids;
    QStringList m_readIds;
    QHash<QString, Result<MeterSettings, Fault>> m_results;
    /// Counts the reads, so that one that has been overtaken can tell.
    int m_reads = 0;
    /// The meters of a review that has not been followed by a read yet.
    qsizetype m_reviewedCount = 0;

    Banner *m_banner;
    QStackedWidget *m_stack;
    EmptyState *m_empty;
    CommonForm *m_form;
    QLabel *m_status;
    QPushButton *m_reload;
    QPushButton *m_discard;
    QPushButton *m_review;
};

} // namespace fasor
