#include "ui/readings/readingsfeature.h"

#include "ui/readings/readingspage.h"
#include "ui/shell/shell.h"

namespace fasor {

void ReadingsFeature::install(Shell &shell)
{
    auto *page = new ReadingsPage;
    shell.addPage(page, Page::Place::Readings);
    QObject::connect(page, &ReadingsPage::chartRequested, &shell.services().requests, &Requests::addToChart);
}

} // namespace fasor
