#pragma once

#include "core/history/rows.h"

#include <cmath>

namespace fasor {

struct ChartSample {
    bool isGap() const { return std::isnan(value); }

    qint64 time = 0;
    /// NaN where there is no value; the line breaks there.
    double value = 0;
};

/// In order of time.
using Series = QList<ChartSample>;

/// The samples in `span` and the one on either side, cut down to each pixel column's first, lowest,
/// highest and last, so that every spike and gap survives and painting takes the same time for any span.
Series reduceForPlot(const Series &series, TimeSpan span, int columns);

/// The time that samples polled by this window stand for: from their first value on, or until they
/// began to fail, since another program may hold the port and be recording.
TimeSpan heardSpan(const Series &live);
/// `live` within `heard`, and `recorded` on either side of it.
Series joinSeries(const Series &recorded, const Series &live, TimeSpan heard);

/// The sample nearest to `time`; a gap if `time` is in one, or beyond the ends by more than `reach`.
ChartSample sampleNear(const Series &series, qint64 time, qint64 reach);

/// Of the values in `span`; NaN if it has none.
std::pair<double, double> extremesIn(const Series &series, TimeSpan span);

/// The mean of samples that come in order of time. Each counts for the time to its nearer neighbour, so
/// neither a faster pace nor a silence tips it.
class TimeMean {
public:
    void add(const ChartSample &sample);
    /// NaN if no sample had a value.
    double value() const;

private:
    std::optional<ChartSample> m_latest;
    std::optional<qint64> m_latestStep;
    /// Until it has been counted.
    std::optional<double> m_first;
    double m_latestWeight = 1;
    double m_sum = 0;
    double m_weight = 0;
};

} // namespace fasor
