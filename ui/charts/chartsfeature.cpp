#include "ui/charts/chartsfeature.h"

#include "ui/charts/chartpage.h"
#include "ui/shell/shell.h"

namespace fasor {

void ChartsFeature::install(Shell &shell)
{
    Services &services = shell.services();
    auto *page = new ChartPage(services.historian, services.events);
    shell.addPage(page, Page::Place::Charts);

    Navigator &navigator = services.navigator;
    QObject::connect(&services.requests, &Requests::addToChart, page,
                     [page, &navigator](const QString &meterId, const QStringList &quantities) {
                         page->addTraces(meterId, quantities);
                         navigator.showPage(Page::Place::Charts);
                     });
    QObject::connect(
        &services.requests, &Requests::chartSpan, page,
        [page, &navigator](const QString &meterId, const QStringList &quantities, TimeSpan span) {
            QList<TraceKey> traces;
            for (const QString &quantity : quantities)
                traces.append({meterId, quantity});
            page->setTraces(traces);
            navigator.showPage(Page::Place::Charts);
            page->showSpan({std::min(span.from, span.to - 60'000), span.to});
        });
}

} // namespace fasor
