#include "ui/commissioning/commissioningfeature.h"

#include "ui/commissioning/commissiondialog.h"
#include "ui/commissioning/reportdialog.h"
#include "ui/shell/shell.h"

#include <QAction>

namespace fasor {

void CommissioningFeature::install(Shell &shell)
{
    Workspace *workspace = &shell.services().workspace;
    QWidget *frame = shell.frame();
    QAction *commission = shell.addMenuAction(
        Shell::Menu::Tools, "commission", [] { return tr("Co&mmission from a sheet…"); }, "table",
        QKeySequence("Ctrl+Shift+M"));
    shell.addToStartPage(commission,
                         [] { return tr("Configure and check a whole panel from a spreadsheet."); });
    QObject::connect(commission, &QAction::triggered, frame,
                     [frame, workspace] { (new CommissionDialog(workspace, frame))->open(); });

    QAction *report = shell.addMenuAction(
        Shell::Menu::Tools, "report", [] { return tr("Re&port…"); }, "report", QKeySequence::Print);
    shell.addToToolBar(report, Shell::Tool::HandOver);
    QObject::connect(report, &QAction::triggered, frame,
                     [frame, workspace] { (new ReportDialog(workspace, {}, frame))->open(); });
    const auto enable = [report, workspace] { report->setEnabled(workspace->site().meterCount() > 0); };
    QObject::connect(workspace, &Workspace::changed, report, enable);
    enable();
}

} // namespace fasor
