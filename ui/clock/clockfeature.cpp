#include "ui/clock/clockfeature.h"

#include "ui/clock/clockpage.h"
#include "ui/shell/shell.h"

#include <QAction>

namespace fasor {

void ClockFeature::install(Shell &shell)
{
    const Workspace &workspace = shell.services().workspace;
    Navigator &navigator = shell.services().navigator;
    auto *page = new ClockPage(workspace, shell.services().clocks);
    shell.addPage(page, Page::Place::Clock);

    QAction *sync =
        shell.addMenuAction(Shell::Menu::Meter, "syncClocks", [] { return tr("Sync &clocks"); }, "clock");
    QObject::connect(sync, &QAction::triggered, page, [&navigator, page] {
        navigator.showPage(Page::Place::Clock);
        page->syncAll();
    });
    const auto enable = [sync, &workspace, &navigator] {
        const Scope &scope = navigator.scope();
        sync->setEnabled(!scope.monitors.isEmpty() && !workspace.isReadOnly() && ClockPage::fits(scope));
    };
    QObject::connect(&navigator, &Navigator::scopeChanged, sync, enable);
    QObject::connect(&workspace, &Workspace::readOnlyChanged, sync, enable);
    enable();
}

} // namespace fasor
