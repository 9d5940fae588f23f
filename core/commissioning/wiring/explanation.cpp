#include "core/commissioning/wiring/explanation.h"

#include <numeric>

namespace fasor {
namespace {

using Load = Explanation::Load;

struct LagRange {
    bool contains(double lag) const { return lag >= from && lag <= to; }

    double from;
    double to;
};

constexpr double mostSpreadOfLikePhases = 20;
constexpr LagRange idleMotorLags{40, 77};
constexpr LagRange capacitorLags{-36, -8};
/// At dawn, a solar plant's transformer draws more reactive power than the panels give.
constexpr LagRange magnetisingLags{-80, -8};
constexpr LagRange unevenLags{-30, 70};
/// A phase's own generation cancels any share of its P, and leaves its Q.
constexpr LagRange nettedLags{-36, 216};

// The scale is one of ranks, not of measured frequencies. It puts right wiring on any known load ahead of
// three rotated and reversed CTs, and one reversed CT on idle motors level with the tangle that reads the
// same on the expected load. Any other fault on an unusual load is a coincidence, behind every fault on the
// expected one.
constexpr int oddnessOfAnyFault = 4;
constexpr int oddnessOfCoincidence = 3;
constexpr std::array oddnessOfLoad = {0, 2, 5, 6, 2};

int mistakesIn(const CtLanding &landing, const QList<int> &loaded)
{
    const auto reversed = int(landing.reversed(loaded).size());
    // Whoever reverses them all has one wrong habit. An exchange moves two CTs, and a rotation three.
    return (reversed == loaded.size() ? 1 : reversed)
           + std::max(0, int(landing.misplaced({0, 1, 2}).size()) - 1);
}

std::optional<Load> loadWith(const QList<double> &trueLags, bool isRight, const Expectation &expectation)
{
    if (std::ranges::all_of(trueLags, [&](double lag) { return expectation.allows(lag); }))
        return Load::Expected;
    QList<double> lags;
    for (const double lag : trueLags)
        lags.append(std::remainder(lag - (expectation.isGenerating ? 180 : 0) - 90, 360) + 90);
    const auto areAllIn = [&](LagRange range) {
        return std::ranges::all_of(lags, [&](double lag) { return range.contains(lag); });
    };
    if (expectation.isMixed)
        return isRight && areAllIn(nettedLags) ? std::optional(Load::Netted) : std::nullopt;
    if (expectation.powerFactor)
        return {};

    const auto [lowest, highest] = std::ranges::minmax(lags);
    const double mean = std::accumulate(lags.begin(), lags.end(), 0.0) / double(lags.size());
    const bool agree = highest - lowest <= mostSpreadOfLikePhases;
    if (agree && idleMotorLags.contains(mean))
        return Load::IdleMotors;
    if (agree && (isRight && expectation.isGenerating ? magnetisingLags : capacitorLags).contains(mean))
        return Load::Capacitors;
    return isRight && areAllIn(unevenLags) ? std::optional(Load::Uneven) : std::nullopt;
}

} // namespace

QList<Explanation> Explanation::ranked(const InputReadings &readings, const QList<int> &loaded,
                                       int phaseCount, const QList<VoltageAngles> &systems,
                                       const Expectation &expectation)
{
    QList<Explanation> fitting;
    QList<double> lags(loaded.size());
    for (const CtLanding &landing : CtLanding::all(phaseCount, systems)) {
        // Where a phase may export, a reversed CT explains nothing that the load would not.
        if (expectation.isMixed && landing.isReversed != CtLanding().isReversed)
            continue;
        std::ranges::transform(loaded, lags.begin(),
                               [&](int input) { return landing.trueLag(readings, input); });
        const bool isRight = landing.isAlike({}, loaded);
        if (const auto load = loadWith(lags, isRight, expectation)) {
            const int ofWiring = isRight ? 0 : oddnessOfAnyFault + mistakesIn(landing, loaded);
            const bool isCoincidence =
                *load != Load::Expected && !isRight
                && (landing.reversed(loaded).size() > 1 || !landing.misplaced(loaded).isEmpty());
            fitting.append(
                {landing, *load, isRight,
                 ofWiring + oddnessOfLoad.at(size_t(*load)) + (isCoincidence ? oddnessOfCoincidence : 0)});
        }
    }
    std::ranges::stable_sort(fitting, {}, &Explanation::oddness);

    QList<Explanation> distinct;
    for (const Explanation &each : std::as_const(fitting)) {
        if (std::ranges::none_of(distinct, [&](const Explanation &likelier) {
                return likelier.landing.isAlike(each.landing, loaded);
            }))
            distinct.append(each);
    }
    return distinct;
}

} // namespace fasor
