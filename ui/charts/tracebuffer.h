#pragma once

#include "core/site/livesite.h"
#include "ui/plots/series.h"

namespace fasor {

class CsvWriter;

/// One quantity of one meter.
struct TraceKey {
    bool operator==(const TraceKey &) const = default;

    QString meterId;
    QString pointId;
};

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

/// A trace, as a column of a CSV file.
struct ChartColumn {
    TraceKey key;
    QString heading;
    Series live;
};

/// Writes a row per moment, with empty cells where a column has no sample, and returns their number.
/// `nextOf` gives a column's samples in order of time, and then nothing.
qint64 writeColumns(CsvWriter &csv, const QList<ChartColumn> &columns,
                    const std::function<std::optional<ChartSample>(qsizetype column)> &nextOf);

} // namespace fasor
