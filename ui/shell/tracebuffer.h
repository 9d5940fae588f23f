#pragma once

#include "core/site/livesite.h"
#include "ui/plots/series.h"

namespace fasor {

/// Keeps, in memory, what the charted quantities have read since they were put on a chart.
class TraceBuffer : public QObject {
    Q_OBJECT

public:
    /// A day at one reading a second. Older samples are dropped.
    static constexpr qsizetype mostSamples = 86'400;

    explicit TraceBuffer(const LiveSite &live, QObject *parent = nullptr);

    /// Starts on the keys that are new, and forgets those that are left out.
    void follow(const QList<TraceKey> &keys);
    Series series(const TraceKey &key) const { return m_series.value(key.meterId).value(key.pointId); }

private:
    void record(const Monitor *monitor, const Snapshot &snapshot);

    const LiveSite &m_live;
    /// By meter, then by point.
    QHash<QString, QHash<QString, Series>> m_series;
};

} // namespace fasor
