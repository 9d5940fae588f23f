#include "ui/plots/series.h"

namespace fasor {

Series reduceForPlot(const Series &series, TimeSpan span, int columns)
{
    auto first = std::ranges::lower_bound(series, span.from, {}, &ChartSample::time);
    auto end = std::ranges::upper_bound(series, span.to, {}, &ChartSample::time);
    first -= first != series.begin() ? 1 : 0;
    end += end != series.end() ? 1 : 0;

    const qint64 columnWidth = std::max<qint64>(1, span.length() / std::max(columns, 1));
    Series reduced;
    while (first < end) {
        // Columns are cut from the epoch, not from the edge, so that a moving chart does not shimmer.
        const qint64 columnEnd = (first->time / columnWidth + 1) * columnWidth;
        auto last = first;
        auto lowest = first;
        auto highest = first;
        while (last + 1 < end && last[1].time < columnEnd && last[1].isGap() == first->isGap()) {
            ++last;
            lowest = last->value < lowest->value ? last : lowest;
            highest = last->value > highest->value ? last : highest;
        }
        std::array kept = {first, std::min(lowest, highest), std::max(lowest, highest), last};
        std::for_each(kept.begin(), std::unique(kept.begin(), kept.end()),
                      [&](auto sample) { reduced.append(*sample); });
        first = last + 1;
    }
    return reduced;
}

TimeSpan heardSpan(const Series &live)
{
    const auto firstGood = std::ranges::find_if_not(live, &ChartSample::isGap);
    if (firstGood == live.end())
        return {0, 0};
    const auto failing =
        std::find_if_not(live.rbegin(), live.rend(), std::mem_fn(&ChartSample::isGap)).base();
    return {firstGood->time, failing == live.end() ? TimeSpan::endOfTime : failing->time + 1};
}

Series joinSeries(const Series &recorded, const Series &live, TimeSpan heard)
{
    Series joined;
    const auto take = [&joined](const Series &samples, TimeSpan part) {
        std::ranges::copy_if(samples, std::back_inserter(joined),
                             [&](const ChartSample &sample) { return part.contains(sample.time); });
    };
    take(recorded, {0, heard.from});
    // A history lags a little behind the present; where it merely ends, there is no gap.
    if (!joined.isEmpty() && joined.size() == recorded.size() && joined.last().isGap()
        && heard.from - joined.last().time <= longestPause(0))
        joined.removeLast();
    take(live, heard);
    take(recorded, {heard.to, TimeSpan::endOfTime});
    return joined;
}

ChartSample sampleNear(const Series &series, qint64 time, qint64 reach)
{
    const ChartSample none{time, qQNaN()};
    if (series.isEmpty())
        return none;
    const auto after = std::ranges::lower_bound(series, time, {}, &ChartSample::time);
    const auto next = after == series.end() ? after - 1 : after;
    const auto previous = after == series.begin() ? after : after - 1;
    auto nearest = time - previous->time < next->time - time ? previous : next;
    // A gap just after a sample is no reading: it only ends that sample's line.
    if (nearest->isGap() && nearest != series.begin() && nearest[-1].time + 1 == nearest->time)
        --nearest;
    const bool isOnLine = previous != next && !previous->isGap() && !next->isGap();
    return isOnLine || std::abs(nearest->time - time) <= reach ? *nearest : none;
}

std::pair<double, double> extremesIn(const Series &series, TimeSpan span)
{
    std::pair extremes(noValue, noValue);
    for (const ChartSample &sample : series) {
        if (span.contains(sample.time))
            extremes = {std::fmin(extremes.first, sample.value), std::fmax(extremes.second, sample.value)};
    }
    return extremes;
}

void TimeMean::add(const ChartSample &sample)
{
    if (sample.isGap())
        return;
    if (m_latest) {
        const qint64 step = std::max<qint64>(sample.time - m_latest->time, 1);
        // At either end the one neighbour may lie beyond a silence, so those two count as much as that
        // neighbour.
        const auto weight = double(std::min(step, m_latestStep.value_or(step)));
        if (m_latestStep) {
            m_sum += (m_latest->value + m_first.value_or(0)) * weight;
            m_weight += m_first ? 2 * weight : weight;
            m_first.reset();
        } else {
            m_first = m_latest->value;
        }
        m_latestStep = step;
        m_latestWeight = weight;
    }
    m_latest = sample;
}

double TimeMean::value() const
{
    if (!m_latest)
        return noValue;
    if (m_first)
        return (*m_first + m_latest->value) / 2;
    return (m_sum + m_latest->value * m_latestWeight) / (m_weight + m_latestWeight);
}

} // namespace fasor
