#include "ui/charts/chartsfeature.h"

#include "ui/charts/chartarchive.h"
#include "ui/charts/chartexport.h"
#include "ui/charts/chartpage.h"
#include "ui/shell/shell.h"

namespace fasor {
namespace {

void reachIntoHistory(ChartPage *page, const Historian &historian)
{
    auto *archive = new ChartArchive(historian, page);
    page->setArchive([archive](const TraceKey &key, TimeSpan span, int columns) {
        return archive->samples(key, span, columns);
    });
    QObject::connect(archive, &ChartArchive::loaded, page, [page, archive] {
        page->setArchiveProblem(archive->problem());
        page->redraw();
    });
    QObject::connect(&historian, &Historian::recordedMetersChanged, page,
                     [page, &historian] { page->setRecordedMeters(historian.recordedMeters()); });
    QObject::connect(
        page, &ChartPage::recordedExportRequested, page,
        [page, &historian](const QList<ChartColumn> &columns, TimeSpan span, const QString &name) {
            ChartExport::start(historian, columns, span, name, page->window());
        });
}

} // namespace

void ChartsFeature::install(Shell &shell)
{
    Services &services = shell.services();
    auto *page = new ChartPage(services.workspace);
    shell.addPage(page, Page::Place::Charts);
    reachIntoHistory(page, services.historian);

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
            page->setTraces(traces.mid(0, ChartPage::mostTraces));
            navigator.showPage(Page::Place::Charts);
            page->showSpan({std::min(span.from, span.to - 60'000), span.to});
        });
}

} // namespace fasor
