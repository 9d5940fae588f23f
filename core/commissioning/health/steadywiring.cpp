#include "core/commissioning/health/steadywiring.h"

namespace fasor {
namespace {

constexpr qint64 readingsForFirstVerdict = 3;
constexpr qint64 readingsToOverturn = 8;

} // namespace

SteadyWiring::Judgement SteadyWiring::judge(const WiringReadings &readings) const
{
    const WiringResult result = WiringCheck::run(readings, m_expectation);
    const auto countOf = [&](const QStringList &kinds) {
        return std::ranges::count_if(result.findings,
                                     [&](const Finding &finding) { return kinds.contains(finding.kind); });
    };
    const bool hasCurrent = std::ranges::max(readings.inputs, {}, &InputReading::current).current
                            >= WiringCheck::leastCurrentFor(readings);
    const auto ofLoad = countOf({"ct_reversed", "ct_wrong_phase", "ct_ratio_factory", "current_unbalance",
                                 "ambiguous", "polarity_unknown", "total_only"});
    return {readings, result.gist(), !hasCurrent && result.findings.size() == countOf({"no_load"}),
            result.findings.size() == ofLoad};
}

bool SteadyWiring::take(const WiringReadings &readings, Milliseconds interval)
{
    const Judgement latest = judge(readings);
    if (m_standing && latest.gist == m_standing->gist) {
        m_standing = latest;
        m_dissent.clear();
        return false;
    }
    if (m_standing && latest.isIdle && m_standing->restsOnLoad) {
        m_dissent.clear();
        return false;
    }

    m_dissent.append(latest);
    // A meter that is seldom read must not keep a wrong verdict for hours.
    const qint64 toOverturn =
        std::clamp<qint64>(60s / std::max<Milliseconds>(interval, 1s), 2, readingsToOverturn);
    if (m_dissent.size() < (m_standing ? toOverturn : std::min(readingsForFirstVerdict, toOverturn - 1)))
        return false;
    m_standing =
        *std::ranges::max_element(m_dissent.crbegin(), m_dissent.crend(), {}, [this](const Judgement &each) {
            return std::ranges::count(m_dissent, each.gist, &Judgement::gist);
        });
    m_dissent.clear();
    return true;
}

bool SteadyWiring::expect(const Expectation &expectation)
{
    if (std::exchange(m_expectation, expectation) == expectation)
        return false;
    m_dissent.clear();
    if (m_standing)
        m_standing = judge(m_standing->readings);
    return true;
}

std::optional<WiringResult> SteadyWiring::result() const
{
    return m_standing ? std::optional(WiringCheck::run(m_standing->readings, m_expectation)) : std::nullopt;
}

} // namespace fasor
