#include "ui/export/exportfeature.h"

#include "ui/export/exportdialog.h"
#include "ui/shell/shell.h"
#include "ui/widgets/labels.h"

#include <QAction>

namespace fasor {

void ExportFeature::install(Shell &shell)
{
    QAction *action = shell.addMenuAction(
        Shell::Menu::File, "exportHistory", [] { return tr("Export &history…"); }, "export",
        QKeySequence("Ctrl+Shift+E"));
    QObject::connect(action, &QAction::triggered, action, [&shell] { exportHistory(shell); });
    shell.enableWithSite(action);
}

void ExportFeature::exportHistory(Shell &shell)
{
    const Historian &historian = shell.services().historian;
    if (!historian.hasHistory()) {
        showError(shell.frame(), tr("Nothing has been recorded yet."),
                  tr("Turn on Site > Record, or download a meter's memory."));
        return;
    }
    const Scope &scope = shell.services().navigator.scope();
    QStringList meterIds;
    for (const Monitor *monitor : scope.monitors) {
        if (monitor && scope.kind != Scope::Kind::Site)
            meterIds.append(monitor->entry().id);
    }
    ExportDialog(historian, meterIds, shell.frame()).exec();
}

} // namespace fasor
