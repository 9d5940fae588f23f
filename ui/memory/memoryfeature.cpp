#include "ui/memory/memoryfeature.h"

#include "ui/memory/memorypage.h"
#include "ui/shell/shell.h"

namespace fasor {

void MemoryFeature::install(Shell &shell)
{
    auto *page = new MemoryPage(shell.services().historian);
    shell.addPage(page, Page::Place::Memory);
    QObject::connect(page, &MemoryPage::chartRequested, &shell.services().requests, &Requests::chartSpan);
}

} // namespace fasor
