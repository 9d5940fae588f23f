#include "ui/overview/overviewfeature.h"

#include "ui/overview/overviewmodel.h"
#include "ui/overview/overviewpage.h"
#include "ui/shell/shell.h"

namespace fasor {

void OverviewFeature::install(Shell &shell)
{
    Services &services = shell.services();
    auto *model = new OverviewModel(services.workspace, shell.frame());
    const ClockWatch &clocks = services.clocks;
    model->addColumn({[] { return tr("Drift (s)"); },
                      [&clocks](const Monitor &monitor) { return clocks.driftCell(monitor); },
                      [&clocks](const Monitor &monitor) { return clocks.drift(monitor); }});
    auto *page = new OverviewPage(model);
    shell.addPage(page, Page::Place::Overview);

    Navigator &navigator = services.navigator;
    QObject::connect(page, &OverviewPage::meterActivated, &navigator, &Navigator::selectMeter,
                     Qt::QueuedConnection);
    QObject::connect(page, &OverviewPage::addMeterRequested, &services.requests, &Requests::addMeter);
    QObject::connect(&services.workspace, &Workspace::replaced, page,
                     [&navigator] { navigator.showPage(Page::Place::Overview); });
}

} // namespace fasor
