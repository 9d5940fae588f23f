#include "ui/overview/overviewfeature.h"

#include "ui/overview/overviewmodel.h"
#include "ui/overview/overviewpage.h"
#include "ui/shell/shell.h"

namespace fasor {

void OverviewFeature::install(Shell &shell)
{
    Services &services = shell.services();
    auto *page = new OverviewPage(
        new OverviewModel(services.workspace, services.health, services.clocks, shell.frame()));
    shell.addPage(page, Page::Place::Overview);
    QObject::connect(page, &OverviewPage::meterActivated, &services.navigator, &Navigator::selectMeter,
                     Qt::QueuedConnection);
}

} // namespace fasor
