#include "ui/settings/settingsfeature.h"

#include "ui/settings/backupactions.h"
#include "ui/settings/commonsettingspage.h"
#include "ui/settings/settingspage.h"
#include "ui/shell/shell.h"

#include <QAction>
#include <QDir>
#include <QStatusBar>

namespace fasor {

void SettingsFeature::install(Shell &shell)
{
    Workspace &workspace = shell.services().workspace;
    Navigator &navigator = shell.services().navigator;
    auto *backups = new BackupActions(workspace, navigator, shell.frame());
    auto *page = new SettingsPage(workspace, navigator, *backups);
    shell.addPage(page, Page::Place::Settings);
    shell.addPage(new CommonSettingsPage(workspace, navigator), Page::Place::SettingsOfSeveral);
    QObject::connect(&shell.services().requests, &Requests::showRatios, page, &SettingsPage::showRatios);
    QObject::connect(backups, &BackupActions::saved, page, [&shell](const QString &path) {
        shell.statusBar()->showMessage(tr("Saved in %1.").arg(QDir::toNativeSeparators(path)), 10'000);
    });

    shell.services().document.warnBeforeLeaving([&workspace] { return unwrittenText(workspace); });

    QAction *apply = shell.addMenuAction(
        Shell::Menu::Meter, "applyBackup", [] { return tr("Apply a &backup…"); }, "settings");
    const QAction *log =
        shell.addMenuAction(Shell::Menu::Tools, "auditLog", [] { return tr("A&udit log"); }, "table");
    QObject::connect(apply, &QAction::triggered, page,
                     [page, backups] { page->reloadAfter(backups->apply()); });
    QObject::connect(log, &QAction::triggered, backups, &BackupActions::showAuditLog);
    const auto enable = [apply, &workspace, &navigator] {
        apply->setEnabled(!navigator.scope().monitors.isEmpty() && !workspace.isReadOnly());
    };
    QObject::connect(&navigator, &Navigator::scopeChanged, apply, enable);
    QObject::connect(&workspace, &Workspace::readOnlyChanged, apply, enable);
    enable();
}

QString SettingsFeature::unwrittenText(const Workspace &workspace)
{
    QStringList names;
    for (const Monitor *monitor : workspace.live().monitors()) {
        if (workspace.unwritten().contains(monitor->entry().id))
            names.append(workspace.names().of(monitor->entry()));
    }
    return names.isEmpty() ? QString()
                           : tr("Settings that you typed and did not write are dropped: %1.")
                                 .arg(names.mid(0, 10).join(", "));
}

} // namespace fasor
