#include "ui/charts/chartexport.h"

#include "core/history/exporter.h"
#include "ui/shell/historian.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"

#include <QProgressDialog>
#include <QTimer>

namespace fasor {
namespace {

Result<qint64> writeChart(StoreReader &store, const QList<ChartColumn> &columns, TimeSpan span,
                          const TableFile &target, const QTimeZone &zone, SharedProgress &progress)
{
    std::vector<TraceReader> readers;
    for (const ChartColumn &column : columns)
        readers.emplace_back(store, column, span);
    std::optional<Error> problem;
    const auto nextOf = [&](qsizetype column) {
        TraceReader &reader = readers.at(column);
        const auto sample = problem || progress.isCancelled ? std::nullopt : reader.next();
        if (reader.cursor().problem())
            problem = reader.cursor().problem();
        if (sample)
            progress.share = reader.cursor().progress();
        return sample;
    };
    qint64 rows = 0;
    const auto written = target.write(zone, [&](TableWriter &table) {
        rows = writeColumns(table, columns, nextOf);
        return !problem && !progress.isCancelled;
    });
    if (problem || !written)
        return problem ? *problem : written.error();
    return rows;
}

} // namespace

void ChartExport::start(const Historian &historian, const QList<ChartColumn> &columns, TimeSpan span,
                        const QString &name, QWidget *parent)
{
    const TableFile target = Files::toSaveTable(parent, name);
    if (target.path.isEmpty() || !historian.address())
        return;
    const auto progress = std::make_shared<SharedProgress>();
    auto *dialog = new QProgressDialog(tr("Exporting the chart…"), tr("Cancel"), 0, 101, parent);
    dialog->setWindowTitle(tr("Export"));
    dialog->setMinimumDuration(400);
    dialog->setValue(0);
    auto *timer = new QTimer(dialog);
    QObject::connect(timer, &QTimer::timeout, dialog, [dialog, progress] {
        if (!progress->isCancelled)
            dialog->setValue(int(100 * progress->share));
    });
    timer->start(100ms);
    const auto cancel = [progress] { progress->isCancelled = true; };
    QObject::connect(dialog, &QProgressDialog::canceled, cancel);
    QObject::connect(dialog, &QObject::destroyed, cancel);

    const auto write = [=, zone = historian.workspace().site().zone()](StoreReader &store) {
        return writeChart(store, columns, span, target, zone, *progress);
    };
    historian.read(parent, write, [dialog, parent, progress, target](const Result<qint64> &rows) {
        const bool wasCancelled = progress->isCancelled;
        delete dialog;
        if (!rows && !wasCancelled)
            showError(parent, tr("The export failed"), rows.error().message);
        else if (rows && *rows > Exporter::excelRows)
            showError(parent, tr("The file is too long for Excel"),
                      Exporter::excelWarning(*rows, target.path));
    });
}

} // namespace fasor
