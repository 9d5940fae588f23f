#include "ui/checklist/checklistfeature.h"

#include "ui/checklist/checklistpage.h"
#include "ui/shell/shell.h"

namespace fasor {

void ChecklistFeature::install(Shell &shell)
{
    Services &services = shell.services();
    auto *page = new ChecklistPage(services.workspace, services.health);
    shell.addPage(page, Page::Place::Checklist);

    // Queued, since going elsewhere resets the table that is still handling the click.
    QObject::connect(page, &ChecklistPage::meterActivated, &services.navigator, &Navigator::selectMeter,
                     Qt::QueuedConnection);
    QObject::connect(
        page, &ChecklistPage::checkActivated, page,
        [&services](const QString &meterId, const Check &check) { services.remedy.go(meterId, check); },
        Qt::QueuedConnection);
    QObject::connect(page, &ChecklistPage::addMeterRequested, &services.requests, &Requests::addMeter);
}

} // namespace fasor
