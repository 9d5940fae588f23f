#pragma once

#include "ui/shell/page.h"

class QDialog;
class QLabel;
class QMenu;
class QPushButton;
class QStackedWidget;

namespace fasor {

class BackupActions;
class Banner;
class EmptyState;
class Navigator;
class Workspace;
class SettingsForm;

/// The selected meter's settings. Edits stay with their meter while another is looked at.
class SettingsPage : public Page {
    Q_OBJECT

public:
    SettingsPage(Workspace &workspace, Navigator &navigator, BackupActions &backups);

    QString title() const override { return tr("Settings"); }
    QString topic() const override { return "settings"; }
    bool setScope(const Scope &scope) override;
    /// Reads the meter again once this dialog, which may write to it, has closed.
    void reloadAfter(QDialog *dialog);
    /// As soon as the meter has been read.
    void showRatios()
    {
        m_wantsRatios = true;
        refresh();
    }

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *createBar();
    void fillBackupMenu(QMenu *menu);
    QCoro::Task<> reload();
    void install(SettingsForm *form);
    void review();
    void refresh();
    SettingsForm *form() const { return m_forms.value(m_meterId); }

    Workspace &m_workspace;
    Navigator &m_navigator;
    BackupActions &m_backups;
    QPointer<Monitor> m_monitor;
    QString m_meterId;
    QHash<QString, SettingsForm *> m_forms;
    /// Counts the reads, so that one that has been overtaken can tell.
    int m_reads = 0;
    bool m_isReading = false;
    bool m_wantsRatios = false;
    std::optional<Fault> m_fault;
    QTime m_readAt;

    Banner *m_banner;
    QStackedWidget *m_stack;
    EmptyState *m_empty;
    QLabel *m_status;
    QPushButton *m_reload;
    QPushButton *m_discard;
    QPushButton *m_review;
    QPointer<QMenu> m_otherMeters;
};

} // namespace fasor
