#include "core/history/exporter.h"

#include "core/history/rowcursor.h"
#include "core/support/outputfile.h"

#include <QSet>

#include <cmath>

namespace fasor {
namespace {

constexpr qint64 rowsBetweenReports = 2048;

struct Summary {
    void add(double value)
    {
        if (std::isnan(value))
            return;
        minimum = count == 0 ? value : std::min(minimum, value);
        maximum = count == 0 ? value : std::max(maximum, value);
        sum += value;
        ++count;
    }

    double mean() const
    {
        // Further decimals would be the noise of the division.
        return count == 0 ? noValue
                          : std::clamp(std::round(sum / double(count) * 1e6) / 1e6, minimum, maximum);
    }

    double minimum = noValue;
    double maximum = noValue;
    double sum = 0;
    qint64 count = 0;
};

} // namespace

QString Exporter::excelWarning(qint64 rows)
{
    if (rows <= excelRows)
        return {};
    return tr("The file has %L1 rows, and Excel opens only %L2. Export a shorter span, fewer meters, or a summary per interval.")
        .arg(rows + 1)
        .arg(excelRows + 1);
}

QString Exporter::spoolWarning(qint64 rows)
{
    return rows == 0
               ? QString()
               : tr("Rows that are still waiting in the spool, and may be missing from the export: %L1. They reach the history while the site is recorded.")
                     .arg(rows);
}

Exporter::Exporter(QString path, CsvStyle style, const QTimeZone &zone, Catalog catalog, Progress progress)
    : m_path(std::move(path))
    , m_style(style)
    , m_zone(zone)
    , m_catalog(std::move(catalog))
    , m_progress(std::move(progress))
{
}

Result<qint64> Exporter::write(StoreReader &store, const Request &request)
{
    if (request.content == Content::Readings)
        return writeReadings(store, request);
    if (request.content == Content::Consumption)
        return writeConsumption(store, request);
    auto events = store.events(request.span, std::numeric_limits<qint64>::max());
    if (!events)
        return events.error();
    QSet<QString> meterIds;
    for (const RecordedMeter &meter : request.meters)
        meterIds.insert(meter.id);
    events->removeIf([&](const Event &event) { return !meterIds.contains(event.meterId); });
    return writeEvents(*events);
}

Result<qint64> Exporter::writeReadings(StoreReader &store, const Request &request)
{
    QStringList quantities;
    for (const RecordedMeter &meter : request.meters)
        quantities += meter.quantities;
    quantities.removeDuplicates();

    return writeFile([&](CsvWriter &csv) {
        writeTimeHeadings(csv);
        writeHeading(csv, "meter", tr("Meter"));
        for (const QString &id : std::as_const(quantities)) {
            if (request.interval == 0ms) {
                writeQuantityHeading(csv, id);
                continue;
            }
            writeQuantityHeading(csv, id, "min", tr("minimum"));
            writeQuantityHeading(csv, id, "mean", tr("mean"));
            writeQuantityHeading(csv, id, "max", tr("maximum"));
        }
        csv.endRow();
        for (m_meterCount = request.meters.size(); m_metersDone < m_meterCount && !m_isStopped;
             ++m_metersDone) {
            const RecordedMeter &meter = request.meters[m_metersDone];
            RowCursor cursor(store, {meter.id, quantities, request.span});
            if (request.interval == 0ms)
                writeEach(csv, cursor, meter.name);
            else
                writeIntervals(csv, cursor, meter.name, request.interval.count());
        }
    });
}

void Exporter::writeEach(CsvWriter &csv, RowCursor &cursor, const QString &meterName)
{
    const QByteArray name = CsvWriter::textCell(meterName);
    while (advance(cursor)) {
        csv.time(cursor.time());
        csv.cell(name);
        for (const double value : cursor.values())
            csv.number(value);
        endRow(csv);
    }
}

void Exporter::writeIntervals(CsvWriter &csv, RowCursor &cursor, const QString &meterName, qint64 interval)
{
    TimeSpan current{0, 0};
    for (bool hasRow = advance(cursor); hasRow;) {
        const TimeSpan next = intervalAt(cursor.time(), interval);
        current = {std::max(next.from, current.to), next.to};
        std::vector<Summary> summaries(cursor.values().size());
        for (; hasRow && cursor.time() < current.to; hasRow = advance(cursor)) {
            for (size_t i = 0; i < summaries.size(); ++i)
                summaries[i].add(cursor.values()[i]);
        }
        csv.time(current.from);
        csv.text(meterName);
        for (const Summary &summary : summaries) {
            csv.number(summary.minimum);
            csv.number(summary.mean());
            csv.number(summary.maximum);
        }
        endRow(csv);
    }
}

/// Intervals start at round times of the wall clock, and are counted in real time.
TimeSpan Exporter::intervalAt(qint64 time, qint64 interval) const
{
    if (interval == longestInterval.count())
        return Consumption::periodAt(time, Consumption::Period::Day, m_zone);
    const qint64 offset =
        1000LL * m_zone.offsetFromUtc(QDateTime::fromMSecsSinceEpoch(time, QTimeZone::utc()));
    const qint64 start = time - (time + offset) % interval;
    return {start, start + interval};
}

Result<qint64> Exporter::writeConsumption(StoreReader &store, const Request &request)
{
    return writeFile([&](CsvWriter &csv) {
        writeTimeHeadings(csv);
        writeHeading(csv, "meter", tr("Meter"));
        writeHeading(csv, "quantity", tr("Quantity"));
        writeHeading(csv, "energy", tr("Energy"));
        writeHeading(csv, "unit", tr("Unit of measure"));
        writeHeading(csv, "remark", tr("Remark"));
        csv.endRow();
        const bool isNeutral = m_style == CsvStyle::Neutral;
        for (m_meterCount = request.meters.size(); m_metersDone < m_meterCount; ++m_metersDone) {
            const RecordedMeter &meter = request.meters[m_metersDone];
            for (const QString &id : meter.quantities) {
                const Quantity quantity = quantityNamed(id, m_catalog);
                report(0);
                if (m_isStopped || !Consumption::isCounter(quantity))
                    continue;
                const auto periods =
                    Consumption::readRecorded(store, {meter.id, {id}, request.span}, request.period, m_zone);
                if (!periods) {
                    m_problem = periods.error();
                    return;
                }
                for (const Consumption &each : *periods) {
                    csv.time(each.span.from);
                    csv.text(meter.name);
                    csv.text(isNeutral ? id : quantity.label());
                    csv.number(each.energy);
                    csv.text(quantity.unit);
                    csv.text(isNeutral ? each.remarkName() : each.remark());
                    endRow(csv);
                }
            }
        }
    });
}

Result<qint64> Exporter::writeEvents(const QList<Event> &events)
{
    return writeFile([&](CsvWriter &csv) {
        writeTimeHeadings(csv);
        writeHeading(csv, "meter", tr("Meter"));
        writeHeading(csv, "state", tr("State"));
        writeHeading(csv, "alarm", tr("Alarm"));
        writeHeading(csv, "value", tr("Value"));
        writeHeading(csv, "limit", tr("Limit"));
        csv.endRow();
        const bool isNeutral = m_style == CsvStyle::Neutral;
        for (const Event &event : events) {
            csv.time(event.time);
            csv.text(event.meterName);
            const QString stateName = event.isRaised ? QString("raised") : QString("cleared");
            csv.text(isNeutral ? stateName : event.stateText());
            csv.text(isNeutral ? event.kindName() + u' ' + event.subject : event.text(m_catalog));
            csv.number(event.value);
            csv.number(event.limit);
            endRow(csv);
        }
    });
}

Result<qint64> Exporter::writeRows(const QStringList &quantities, const Rows &rows)
{
    return writeFile([&](CsvWriter &csv) {
        writeTimeHeadings(csv);
        for (const QString &id : quantities)
            writeQuantityHeading(csv, id);
        csv.endRow();
        for (qsizetype row = 0; row < rows.size(); ++row) {
            csv.time(rows.times[row]);
            for (const QList<double> &column : rows.columns)
                csv.number(column[row]);
            endRow(csv);
        }
    });
}

Result<qint64> Exporter::writeFile(const std::function<void(CsvWriter &)> &produce)
{
    m_rowsWritten = m_rowsRead = m_metersDone = 0;
    m_isStopped = false;
    m_problem.reset();
    const auto written = OutputFile::write(m_path, [&](QIODevice &file) {
        CsvWriter csv(file, m_style, m_zone);
        produce(csv);
        return csv.finish() && !m_problem;
    });
    if (m_problem)
        return *m_problem;
    if (!written)
        return written.error();
    return m_rowsWritten;
}

/// Scripts read the neutral form, so its headings are the same in every language.
void Exporter::writeHeading(CsvWriter &csv, const QString &name, const QString &label) const
{
    csv.text(m_style == CsvStyle::Neutral ? name : label);
}

void Exporter::writeTimeHeadings(CsvWriter &csv) const
{
    if (m_style == CsvStyle::Neutral)
        csv.text("time");
    else
        csv.timeHeadings();
}

void Exporter::writeQuantityHeading(CsvWriter &csv, const QString &id, const QString &suffix,
                                    const QString &suffixLabel) const
{
    const Quantity quantity = quantityNamed(id, m_catalog);
    const QString unit = quantity.unit.isEmpty() ? QString() : " (" + quantity.unit + u')';
    if (suffix.isEmpty())
        writeHeading(csv, id + unit, quantity.label() + unit);
    else
        writeHeading(csv, id + u' ' + suffix + unit, quantity.label() + ", " + suffixLabel + unit);
}

bool Exporter::advance(RowCursor &cursor)
{
    if (m_rowsRead++ % rowsBetweenReports == 0)
        report(cursor.progress());
    if (!m_isStopped && cursor.next())
        return true;
    if (cursor.problem()) {
        m_problem = cursor.problem();
        m_isStopped = true;
    }
    return false;
}

void Exporter::report(double shareOfMeter)
{
    if (m_isStopped || !m_progress
        || m_progress((double(m_metersDone) + shareOfMeter) / double(m_meterCount)))
        return;
    m_problem = Error{tr("The export was cancelled, and no file was written.")};
    m_isStopped = true;
}

void Exporter::endRow(CsvWriter &csv)
{
    csv.endRow();
    ++m_rowsWritten;
    m_isStopped = m_isStopped || csv.hasFailed();
}

} // namespace fasor
