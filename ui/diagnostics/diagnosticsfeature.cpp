#include "ui/diagnostics/diagnosticsfeature.h"

#include "ui/diagnostics/diagnosticspage.h"
#include "ui/shell/shell.h"

namespace fasor {

void DiagnosticsFeature::install(Shell &shell)
{
    Services &services = shell.services();
    auto *page = new DiagnosticsPage(services.workspace.live());
    shell.addPage(page, Page::Place::Diagnostics);
    QObject::connect(page, &DiagnosticsPage::consoleRequested, &services.requests, &Requests::openConsole);
    QObject::connect(page, &DiagnosticsPage::trafficRequested, &services.requests, &Requests::showTraffic);
}

} // namespace fasor
