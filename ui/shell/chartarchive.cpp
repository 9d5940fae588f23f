#include "ui/shell/chartarchive.h"

#include "ui/shell/historian.h"

#include <QDateTime>

namespace fasor {
namespace {

constexpr qsizetype mostArchivedTraces = 48;
/// How late another logger's readings may be, and so how often the present is read again.
constexpr qint64 recordingLagMs = 2000;
/// Readings that waited in a spool arrive long after their time.
constexpr qint64 longestCachingMs = 60'000;
/// Leaves room, on either side of a close view, for readings that are minutes apart.
constexpr qint64 edgeReachMs = 3'600'000;

Series seriesOf(const Envelope &envelope)
{
    Series series;
    for (const Extent &extent : envelope) {
        const ChartSample previous =
            series.isEmpty() ? ChartSample{extent.first, extent.minimum} : series.last();
        if (extent.followsGap && !series.isEmpty())
            series.append({previous.time + 1, noValue});
        // The order within a column is not kept, so the line goes to the nearer extreme first.
        const bool rises = previous.value - extent.minimum <= extent.maximum - previous.value;
        const qint64 first = series.isEmpty() ? extent.first : std::max(extent.first, series.last().time);
        series.append({first, rises ? extent.minimum : extent.maximum});
        if (extent.last > extent.first || extent.minimum != extent.maximum)
            series.append({std::max(extent.last, first), rises ? extent.maximum : extent.minimum});
    }
    if (!series.isEmpty())
        series.append({series.last().time + 1, noValue});
    return series;
}

} // namespace

ChartArchive::ChartArchive(const Historian &historian, QObject *parent)
    : QObject(parent)
    , m_historian(historian)
{
    connect(&historian, &Historian::historyChanged, this, [this] {
        ++m_generation;
        m_traces.clear();
        m_wanted.clear();
        m_problem.clear();
        m_nextTry.setRemainingTime(0);
        emit loaded();
    });
}

Series ChartArchive::samples(const TraceKey &key, TimeSpan view, int columns)
{
    const auto kept = std::ranges::find(std::as_const(m_traces), key, &Trace::key);
    const Trace trace = kept == m_traces.cend() ? Trace{key} : *kept;
    m_wanted.removeIf([&](const Trace &wanted) { return wanted.key == key; });
    if (!serves(trace, view, columns) && m_nextTry.hasExpired() && m_historian.hasHistory()) {
        // Columns are cut from the epoch, so that the curve stays as it is when it is read again.
        const qint64 width = std::max<qint64>(view.length() / columns, 1);
        const qint64 margin = std::max(view.length() / 2, std::min(edgeReachMs, 8 * view.length()));
        m_wanted.append(
            {key, {(view.from - margin) / width * width, (view.to + margin) / width * width}, width});
        QMetaObject::invokeMethod(this, &ChartArchive::load, Qt::QueuedConnection);
    }
    return reduceForPlot(trace.samples, view, columns);
}

bool ChartArchive::serves(const Trace &trace, TimeSpan view, int columns)
{
    const qint64 lookahead = view.length() / 4;
    const qint64 age = QDateTime::currentMSecsSinceEpoch() - trace.readAt;
    const bool showsPresent = view.to > trace.readAt - recordingLagMs;
    return trace.span.from <= view.from - lookahead && view.to + lookahead <= trace.span.to
           && trace.columnWidth <= 3 * view.length() / columns / 2
           && age < (showsPresent ? std::clamp(trace.columnWidth, recordingLagMs, longestCachingMs)
                                  : longestCachingMs);
}

void ChartArchive::load()
{
    if (m_isLoading || m_wanted.isEmpty())
        return;
    m_isLoading = true;
    m_historian.read(
        this, [traces = m_wanted](StoreReader &store) { return read(store, traces); },
        [this, generation = m_generation](const Result<QList<Trace>> &traces) {
            m_isLoading = false;
            // Whatever is still lacking is asked for again by the redraw.
            m_wanted.clear();
            if (generation == m_generation)
                keep(traces);
            emit loaded();
        });
}

Result<QList<ChartArchive::Trace>> ChartArchive::read(StoreReader &store, QList<Trace> traces)
{
    for (Trace &leader : traces) {
        if (leader.readAt != 0)
            continue;
        // One meter's quantities share their times and their chunks, so they are read together.
        Selection selection{leader.key.meterId, {}, leader.span};
        QList<Trace *> together;
        for (Trace &trace : traces) {
            if (trace.key.meterId == selection.meterId && trace.span == leader.span
                && trace.columnWidth == leader.columnWidth) {
                trace.readAt = QDateTime::currentMSecsSinceEpoch();
                selection.quantities.append(trace.key.pointId);
                together.append(&trace);
            }
        }
        const auto envelopes =
            readEnvelopes(store, selection, int(leader.span.length() / leader.columnWidth));
        if (!envelopes)
            return envelopes.error();
        for (qsizetype i = 0; i < together.size(); ++i)
            together[i]->samples = seriesOf(envelopes->at(i));
    }
    return traces;
}

void ChartArchive::keep(const Result<QList<Trace>> &traces)
{
    m_problem = traces ? QString() : traces.error().message;
    if (!traces) {
        m_nextTry.setRemainingTime(3s);
        return;
    }
    m_traces.removeIf(
        [&](const Trace &old) { return std::ranges::find(*traces, old.key, &Trace::key) != traces->end(); });
    m_traces = (*traces + m_traces).mid(0, mostArchivedTraces);
}

} // namespace fasor
