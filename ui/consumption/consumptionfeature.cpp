#include "ui/consumption/consumptionfeature.h"

#include "ui/consumption/consumptionpage.h"
#include "ui/shell/shell.h"

namespace fasor {

void ConsumptionFeature::install(Shell &shell)
{
    auto *page = new ConsumptionPage(shell.services().historian);
    shell.addPage(page, Page::Place::Consumption);
    QObject::connect(page, &ConsumptionPage::recordingRequested, &shell.services().requests,
                     &Requests::startRecording);
}

} // namespace fasor
