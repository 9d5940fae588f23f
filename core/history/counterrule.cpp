#include "core/history/counterrule.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace fasor {
namespace {

using Count = CounterRule::Count;

/// Any feeder may draw this much, whatever it has drawn before.
constexpr double alwaysPossibleKw = 1000;
constexpr double neverPossibleKw = 1e6;
/// So many times the usual load is unusual.
constexpr double unusualFactor = 20;
/// Some counters move in steps of this size.
constexpr double coarsestTickKwh = 1;

double hoursBetween(const Count &before, const Count &after)
{
    return double(std::max<qint64>(std::abs(after.time - before.time), 1)) / 3'600'000;
}

double powerBetween(const Count &before, const Count &after)
{
    return (after.value - before.value) / hoursBetween(before, after);
}

template <typename Number>
Number percentileOf(std::vector<Number> &numbers, qsizetype percent)
{
    if (numbers.empty())
        return 0;
    const auto place = numbers.begin() + (std::ssize(numbers) - 1) * percent / 100;
    std::ranges::nth_element(numbers, place);
    return *place;
}

/// Where a register or a display runs out of digits, in each unit that meters count in.
std::vector<double> rolloverSpans()
{
    std::vector<double> spans = {1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    for (const double unit : {1.0, 0.1, 0.01, 0.001}) {
        for (const int bits : {16, 31, 32})
            spans.push_back(std::ldexp(unit, bits));
    }
    std::erase_if(spans, [](double span) { return span < 5000; });
    return spans;
}

} // namespace

std::vector<CounterRule::Step> CounterRule::stepsOf(const std::vector<Count> &inTime,
                                                    const PeakPower &peakPower)
{
    const std::vector<Count> counts = inOrderOfRecording(inTime);
    std::vector<qint64> pauses;
    for (size_t i = 1; i < counts.size(); ++i)
        pauses.push_back(std::abs(counts[i].time - counts[i - 1].time));
    const qint64 usualStep = pauses.size() > 1 ? percentileOf(pauses, 50) : 0;

    std::vector<Step> steps;
    for (auto start = counts.begin(); start != counts.end();) {
        int device = 0;
        const auto end = std::find_if(start, counts.end(), [&device](const Count &count) {
            device = device == 0 ? count.device : device;
            return count.device != 0 && count.device != device;
        });
        CounterRule({start, end}, usualStep, peakPower).addSteps(steps);
        if (end != counts.end())
            steps.push_back({.span = {std::prev(end)->time, end->time}, .isSwap = true});
        start = end;
    }
    return steps;
}

/// Runs also overlap when two computers record one meter. The counter then falls from one run to the next,
/// and the times are the better guide.
std::vector<Count> CounterRule::inOrderOfRecording(const std::vector<Count> &counts)
{
    if (std::ranges::is_sorted(counts, {}, &Count::run))
        return counts;
    std::vector<Count> recorded = counts;
    std::ranges::stable_sort(recorded, {}, &Count::run);
    const auto falls = [](const Count &before, const Count &after) {
        const bool isSameDevice = before.device == after.device || before.device == 0 || after.device == 0;
        return isSameDevice && std::abs(after.value) < std::abs(before.value);
    };
    const auto fallsIn = [&](const std::vector<Count> &order) {
        return std::inner_product(order.begin(), order.end() - 1, order.begin() + 1, 0, std::plus(), falls);
    };
    // A fall that no load could make up in the time that the runs overlap is a bad reading.
    const auto overlaps = [&](const Count &before, const Count &after) {
        return after.time < before.time && falls(before, after)
               && std::abs(powerBetween(before, after)) < alwaysPossibleKw;
    };
    const bool isContradicted = fallsIn(recorded) > fallsIn(counts)
                                || std::ranges::adjacent_find(recorded, overlaps) != recorded.end();
    return isContradicted ? counts : recorded;
}

CounterRule::CounterRule(std::vector<Count> counts, qint64 usualStep, const PeakPower &peakPower)
    : m_counts(std::move(counts))
    , m_peakPower(peakPower)
    , m_usualStep(usualStep)
    , m_lastDropped{0, noValue}
    , m_searchesLeft(200 * std::ssize(m_counts) + 1'000'000)
{
    faceForward();
    learnLoad();
    // The shortest first, so that a lone bad reading is never taken for the end of a long bad stretch.
    for (const size_t longest : {size_t(1), size_t(8), size_t(64), m_counts.size()}) {
        dropBadStretches(longest);
        dropNoise();
        std::ranges::sort(m_droppedValues);
        dropBadStart();
    }
    dropFrozenStretches();
}

/// Some meters count exported energy downwards from zero.
void CounterRule::faceForward()
{
    qsizetype downwards = 0;
    qsizetype negatives = 0;
    for (size_t i = 1; i < m_counts.size(); ++i) {
        const double before = m_counts[i - 1].value;
        const double after = m_counts[i].value;
        if (before <= 0 && after <= 0)
            downwards += int(after < before) - int(after > before);
        negatives += int(after < 0) - int(after > 0);
    }
    if (negatives > 0 && downwards >= 0) {
        for (Count &count : m_counts)
            count.value = 0 - count.value;
    }
}

/// Only two like rises in a row count as load: bad readings seldom make those.
void CounterRule::learnLoad()
{
    std::vector<double> powers;
    qsizetype moves = 0;
    double previous = 0;
    for (size_t i = 1; i < m_counts.size(); ++i) {

        const double power = powerBetween(m_counts[i - 1], m_counts[i]);
        if (power > 0 && power < neverPossibleKw && power < 4 * previous && previous < 4 * power)
            powers.push_back(std::min(power, previous));
        previous = power;
        moves += power != 0 ? 1 : 0;
    }
    // Noise makes a few too. A load beyond what any feeder may draw must show in most of the counter's moves.
    const auto isHuge = [](double power) { return power > alwaysPossibleKw; };
    if (2 * (std::ranges::count_if(powers, isHuge) + 1) < moves)
        std::erase_if(powers, isHuge);
    m_usualPower = percentileOf(powers, 50);
    m_busyPower = std::min(percentileOf(powers, 99), 100 * m_usualPower);
}

bool CounterRule::canFollow(const Count &before, const Count &after) const
{
    // A minute more, since a counter may be brought up to date only that often.
    const double hours = hoursBetween(before, after) + 1.0 / 60;
    const double gain = after.value - before.value;
    return gain >= 0 && gain <= std::max(alwaysPossibleKw, unusualFactor * m_busyPower) * hours;
}

/// A bad stretch lies between two abrupt steps that cancel. A reset or a preset has no second step.
void CounterRule::dropBadStretches(size_t longest)
{
    std::vector<Count> kept;
    kept.reserve(m_counts.size());
    for (size_t i = 0; i < m_counts.size(); ++i) {
        if (!kept.empty() && !canFollow(kept.back(), m_counts[i])) {
            const size_t reach = m_searchesLeft > 0 ? longest : std::min<size_t>(longest, 64);
            const size_t ahead = stretchAhead(kept.back(), i, reach);
            const size_t behind = stretchBehind(kept, m_counts[i], ahead > 0 ? ahead - 1 : reach);
            if (behind > 0) {
                const auto stretch = std::span(kept).last(behind);
                // A first burst and then a reset would look just the same.
                const bool mayBeReset = m_counts[i].value < stretch[0].value / 100
                                        && canFollow(kept[kept.size() - behind - 1], stretch[0]);
                m_counts[i].isDoubtful |= drop(stretch) || mayBeReset;
                kept.resize(kept.size() - behind);
            } else if (ahead > 0) {
                const Count &back = m_counts[i + ahead];
                // So would a reset and then a burst.
                const bool mayBeReset =
                    m_counts[i + ahead - 1].value < kept.back().value
                    && canFollow(m_counts[i + ahead - 1], back)
                    && back.value - kept.back().value
                           > 3 * m_busyPower * hoursBetween(kept.back(), back) + coarsestTickKwh;
                m_counts[i + ahead].isDoubtful |= drop(std::span(m_counts).subspan(i, ahead)) || mayBeReset;
                i += ahead;
            }
        }
        kept.push_back(m_counts[i]);
    }
    m_counts = std::move(kept);
}

/// How many readings from `start` on lie off the course of `good`, if the counter then jumps back to it.
size_t CounterRule::stretchAhead(const Count &good, size_t start, size_t longest)
{
    const double departure = std::abs(m_counts[start].value - good.value);
    for (size_t i = start + 1; i < m_counts.size() && i - start <= longest; ++i, --m_searchesLeft) {
        if (!canFollow(good, m_counts[i]))
            continue;
        const bool isAbrupt = !canFollow(m_counts[i - 1], m_counts[i])
                              || m_counts[i].value - m_counts[i - 1].value >= departure / 2;
        return isAbrupt ? i - start : 0;
    }
    return 0;
}

/// How many of the latest readings lie above the course to which `next` falls back, if they jumped off it.
size_t CounterRule::stretchBehind(const std::vector<Count> &kept, const Count &next, size_t longest)
{
    const double fall = kept.back().value - next.value;
    for (size_t count = 1; fall > 0 && count < kept.size() && count <= longest; ++count, --m_searchesLeft) {
        const Count &good = kept[kept.size() - count - 1];
        const Count &first = kept[kept.size() - count];
        if (canFollow(good, next))
            return !canFollow(good, first) || first.value - good.value >= fall / 2 ? count : 0;
    }
    return 0;
}

/// Whether they count on like a counter of their own, as true readings do once the clock is put back.
bool CounterRule::drop(std::span<const Count> stretch)
{
    bool isDoubtful = false;
    for (const Count &count : stretch) {
        const bool isNear = std::abs(count.time - m_lastDropped.time) <= longestPause(m_usualStep);
        isDoubtful |= count.isDoubtful
                      || (isNear && count.value > m_lastDropped.value && canFollow(m_lastDropped, count));
        m_droppedValues.push_back(count.value);
        m_lastDropped = count;
    }
    return isDoubtful;
}

/// Several readings in a row that fit neither neighbour. Left in, some would fit a distant one by chance.
void CounterRule::dropNoise()
{
    constexpr size_t shortestNoise = 3;
    const auto fitsNeighbour = [this](size_t i) {
        return i == 0 || i + 1 == m_counts.size() || canFollow(m_counts[i - 1], m_counts[i])
               || canFollow(m_counts[i], m_counts[i + 1]);
    };
    std::vector<Count> kept;
    size_t misfits = 0;
    for (size_t i = 0; i < m_counts.size(); ++i) {
        const bool fits = fitsNeighbour(i);
        if (fits && misfits >= shortestNoise)
            kept.resize(kept.size() - misfits);
        misfits = fits ? 0 : misfits + 1;
        kept.push_back(m_counts[i]);
    }
    m_counts = std::move(kept);
}

/// Nothing comes before the first reading to show it up, but it may have a value that is bad elsewhere.
void CounterRule::dropBadStart()
{
    const double first = m_counts.front().value;
    const auto next =
        std::ranges::find_if(m_counts, [first](const Count &count) { return count.value != first; });
    const bool isIdleAfter = m_counts.end() - next > 1 && std::next(next)->value == next->value;
    if (!isIdleAfter || next->value < first || !std::ranges::binary_search(m_droppedValues, first))
        return;
    if (next - m_counts.begin() == 1)
        m_counts.front().value = next->value;
    else
        next->isDoubtful = true;
}

/// A counter that stands still, and then makes up for it at once, was not idle meanwhile.
void CounterRule::dropFrozenStretches()
{
    std::vector<Count> kept;
    size_t levelSince = 0;
    for (Count count : m_counts) {
        if (!kept.empty() && count.value != kept.back().value) {
            const double sinceLevel = powerBetween(kept[levelSince], count);
            const bool isSudden = count.value - kept.back().value > coarsestTickKwh
                                  && powerBetween(kept.back(), count) > unusualFactor * m_usualPower;
            if (isSudden && kept.size() > levelSince + 1 && sinceLevel > m_usualPower / 10
                && sinceLevel < 3 * m_busyPower) {
                kept.resize(levelSince + 1);
                count.isDoubtful = true;
            }
            levelSince = kept.size();
        }
        kept.push_back(count);
    }
    m_counts = std::move(kept);
}

void CounterRule::addSteps(std::vector<Step> &steps)
{
    double highest = 0;
    for (size_t i = 1; i < m_counts.size(); ++i) {
        const double power =
            canFollow(m_counts[i - 1], m_counts[i]) ? powerBetween(m_counts[i - 1], m_counts[i]) : 0;
        m_secondHighestPower = std::max(m_secondHighestPower, std::min(power, highest));
        highest = std::max(highest, power);
    }
    for (size_t i = 1; i < m_counts.size(); ++i) {
        Step step{.span = {m_counts[i - 1].time, m_counts[i].time},
                  .isGap = isGap(i),
                  .isDoubtful = m_counts[i].isDoubtful || m_counts[i].time < m_counts[i - 1].time};
        if (m_counts[i].value < m_counts[i - 1].value)
            step.energy = gainOverFall(i);
        else
            judgeRise(step, i);
        steps.push_back(step);
    }
}

void CounterRule::judgeRise(Step &step, size_t index)
{
    const Count &before = m_counts[index - 1];
    const Count &after = m_counts[index];
    const double gain = after.value - before.value;
    const double power = powerBetween(before, after);
    step.energy = gain;
    if (gain <= coarsestTickKwh || power <= unusualFactor * m_usualPower)
        return;

    if (const auto isAllowed = powerAllows(index)) {
        step.energy = *isAllowed ? step.energy : std::nullopt;
    } else if (canFollow(before, after)) {
        // An exchange of meters takes time, which dilutes its leap.
        const bool isLeapInGap = step.isGap && m_busyPower > 0
                                 && power > std::max(unusualFactor * m_busyPower, alwaysPossibleKw / 10);
        step.energy = isLeapInGap ? std::nullopt : step.energy;
        step.isDoubtful |= !isLeapInGap && isUnconfirmed(index);
        return;
    } else {
        step.energy.reset();
    }
    if (!step.energy && wasClimbedByDropped(before, after)) {
        step.energy = gain;
        step.isDoubtful = true;
    }
}

std::optional<double> CounterRule::gainOverFall(size_t index) const
{
    static const std::vector<double> spans = rolloverSpans();
    const Count &before = m_counts[index - 1];
    const Count &after = m_counts[index];
    const double fall = before.value - after.value;
    for (const double span : spans) {
        const double gain = span - fall;
        // A signed register goes over at half its span.
        const bool crossesEnd =
            before.value <= span
            && (after.value < 0 ? before.value <= span / 2 && after.value >= -span / 2 : after.value <= gain);
        if (crossesEnd && gain >= 0 && gain <= 3 * m_busyPower * hoursBetween(before, after))
            return gain;
    }
    // The next reading may yet show a last, slight dip to be a bad reading.
    const bool isSlight = fall <= coarsestTickKwh && fall < before.value / 2;
    return index + 1 == m_counts.size() && isSlight ? std::optional(0.0) : std::nullopt;
}

/// Nothing if the recorded power cannot tell.
std::optional<bool> CounterRule::powerAllows(size_t index)
{
    // A few readings cannot show how coarse the counter is.
    constexpr size_t fewestCounts = 8;
    if (!m_peakPower || m_counts.size() < fewestCounts || m_powerQueriesLeft-- <= 0)
        return {};
    // A coarse counter hands over at once what it has gathered since it last moved.
    size_t moved = index - 1;
    while (moved > 0 && m_counts[moved - 1].value == m_counts[moved].value)
        --moved;
    const Count &after = m_counts[index];
    const auto peak =
        m_peakPower({std::max(m_counts[moved].time, m_counts[index - 1].time - 3'600'000), after.time});
    if (!peak)
        return {};
    const double floatTick = 2 * std::abs(after.value) * std::numeric_limits<float>::epsilon();
    const double hours = hoursBetween(m_counts[moved], after) + 1.0 / 60;
    return after.value - m_counts[index - 1].value <= 3 * *peak * hours + coarsestTickKwh + floatTick;
}

/// After the clock is put back, true readings lie between the earlier ones, and are dropped. They still
/// show that the counter passed through every value on the way.
bool CounterRule::wasClimbedByDropped(const Count &before, const Count &after) const
{
    const auto first = std::ranges::upper_bound(m_droppedValues, before.value);
    const auto last = std::ranges::lower_bound(m_droppedValues, after.value);
    const double longestStride = std::min((after.value - before.value) / 4,
                                          3 * m_busyPower * double(longestPause(m_usualStep)) / 3'600'000);
    double reached = before.value;
    for (auto value = first; value < last && *value - reached <= longestStride; ++value)
        reached = *value;
    return last - first >= 8 && after.value - reached <= longestStride;
}

/// An unusual rise with no sound reading on one side of it could as well be a bad reading.
bool CounterRule::isUnconfirmed(size_t index) const
{
    const bool opensRun =
        index == 1 || !canFollow(m_counts[index - 2], m_counts[index - 1]) || m_counts[index - 1].value == 0;
    const bool closesRun = index + 1 == m_counts.size() || !canFollow(m_counts[index], m_counts[index + 1]);
    const double power = powerBetween(m_counts[index - 1], m_counts[index]);
    return (opensRun || closesRun) && m_counts.size() > 4
           && power > unusualFactor * (m_usualPower > 0 ? m_busyPower : m_secondHighestPower);
}

bool CounterRule::isGap(size_t index) const
{
    const auto pause = [this](size_t end) { return m_counts[end].time - m_counts[end - 1].time; };
    // Polled readings and those of a meter's memory come at different paces.
    const qint64 nearby =
        index > 1 && index + 1 < m_counts.size() ? std::min(pause(index - 1), pause(index + 1)) : 0;
    return pause(index) > longestPause(std::max(m_usualStep, nearby));
}

} // namespace fasor
