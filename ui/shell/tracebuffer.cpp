#include "ui/shell/tracebuffer.h"

namespace fasor {

TraceBuffer::TraceBuffer(const LiveSite &live, QObject *parent)
    : QObject(parent)
    , m_live(live)
{
    connect(&live, &LiveSite::polled, this, &TraceBuffer::record);
}

void TraceBuffer::follow(const QList<TraceKey> &keys)
{
    QHash<QString, QHash<QString, Series>> kept;
    for (const TraceKey &key : keys) {
        Series &samples = kept[key.meterId][key.pointId] = series(key);
        const Monitor *monitor = m_live.monitor(key.meterId);
        const Reading latest = monitor ? monitor->reading(key.pointId) : Reading();
        if (samples.isEmpty() && latest.number())
            samples.append({latest.time, *latest.number()});
    }
    m_series = kept;
}

void TraceBuffer::record(const Monitor *monitor, const Snapshot &snapshot)
{
    const auto followed = m_series.find(monitor->entry().id);
    if (followed == m_series.end())
        return;
    const bool isLost = snapshot.fault && !snapshot.hasContact;
    for (auto [pointId, samples] : followed->asKeyValueRange()) {
        const Reading *reading = snapshot.find(pointId);
        if (!reading && !isLost)
            continue;
        // A clock that was set back would put the samples out of order.
        while (!samples.isEmpty() && samples.last().time > snapshot.time)
            samples.removeLast();
        // Nothing failed while the computer slept, and yet there is no data.
        if (reading && !samples.isEmpty()
            && Milliseconds(snapshot.time - samples.last().time)
                   > monitor->lifetimeOf(monitor->model()->point(pointId)->group))
            samples.append({samples.last().time + 1, qQNaN()});
        samples.append({snapshot.time, reading ? reading->number().value_or(qQNaN()) : qQNaN()});
        if (samples.size() > mostSamples)
            samples.remove(0, samples.size() - mostSamples);
    }
}

} // namespace fasor
