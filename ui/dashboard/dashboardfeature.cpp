#include "ui/dashboard/dashboardfeature.h"

#include "ui/dashboard/dashboardpage.h"
#include "ui/shell/shell.h"

namespace fasor {

void DashboardFeature::install(Shell &shell)
{
    Services &services = shell.services();
    auto *page = new DashboardPage(services.historian, services.health);
    shell.addPage(page, Page::Place::Dashboard);
    QObject::connect(
        page, &DashboardPage::remedyRequested, page,
        [&services](const QString &meterId, const Check &check) { services.remedy.go(meterId, check); },
        Qt::QueuedConnection);
}

} // namespace fasor
