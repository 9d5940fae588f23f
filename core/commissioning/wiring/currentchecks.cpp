#include "core/commissioning/wiring/wiringcheck.h"

#include <QtMath>

#include <numbers>

namespace fasor {
namespace {

constexpr double leastAmperes = 0.25;
/// A 5 A input measures angles poorly below this.
constexpr double leastSecondaryAmperes = 0.02;
/// The most that a 5 A input reads.
constexpr double mostSecondaryAmperes = 6;
constexpr double currentUnbalanceLimit = 0.4;

} // namespace

double WiringCheck::leastCurrentFor(const WiringReadings &readings)
{
    const double highest = std::ranges::max(readings.inputs, {}, &InputReading::current).current;
    return std::max({leastAmperes, leastSecondaryAmperes * readings.ctRatio.value_or(1), highest / 50});
}

bool WiringCheck::hasOwnPower(int input) const
{
    // Harmonics take their share of V × I, but never most of it in a load that can be judged.
    const double share =
        std::abs(m_inputs[input].power) / (m_inputs[input].voltage * m_inputs[input].current);
    return m_readings.isComplete[input] && share > 0.5 && share < 1.25;
}

void WiringCheck::checkCurrents()
{
    QList<int> loaded;
    QList<int> idle;
    for (const int input : std::as_const(m_live))
        (m_inputs[input].current >= leastCurrent() ? loaded : idle).append(input);
    if (m_type == WiringType::DeltaTwoCts && loaded.size() == 2)
        idle.clear();

    if (!idle.isEmpty()) {
        add("no_load", Finding::Weight::Doubt, idle,
            loaded.isEmpty()
                ? tr("There is too little load to judge the CTs: switch some on and check again.")
                : tr("There is too little current on %1: either it has no load, or its CT is open or shorted.")
                      .arg(names(idle)),
            listed(m_live, &InputReading::current) + u' '
                + tr("The check needs %1.").arg(amount(leastCurrent(), "A", 2)));
    }
    if (loaded.isEmpty())
        return;
    checkCurrentLevels(loaded);

    QList<int> unclear = loaded;
    unclear.removeIf([&](int input) { return hasOwnPower(input); });
    if (m_type == WiringType::DeltaTwoCts || (isDelta() && !unclear.isEmpty())) {
        checkTotalPower(loaded);
    } else if (unclear.isEmpty()) {
        checkLanding(loaded);
    } else {
        add("ambiguous", Finding::Weight::Doubt, unclear,
            tr("P and Q on %1 do not agree with voltage times current, so the angles cannot be trusted. The current may be heavily distorted.")
                .arg(names(unclear)),
            listed(unclear, &InputReading::current) + u' ' + lagsOf(unclear));
    }
}

void WiringCheck::checkCurrentLevels(const QList<int> &loaded)
{
    const auto [lowest, highest] =
        std::ranges::minmax({m_inputs[0].current, m_inputs[1].current, m_inputs[2].current});
    if (m_readings.ctRatio == 1 && highest <= mostSecondaryAmperes) {
        add("ct_ratio_factory", Finding::Weight::Note, {},
            tr("The CT ratio is still 1: if the meter is behind CTs, set their ratio."),
            listed(loaded, &InputReading::current));
    }
    const double mean = (m_inputs[0].current + m_inputs[1].current + m_inputs[2].current) / 3;
    const double unbalance = std::max(highest - mean, mean - lowest) / mean;
    if (loaded.size() == 3 && unbalance > currentUnbalanceLimit) {
        add("current_unbalance", Finding::Weight::Note, loaded,
            tr("The currents are unbalanced by %1: if the load is balanced, check that the CTs have the same ratio.")
                .arg(amount(100 * unbalance, "%", 0)),
            listed(loaded, &InputReading::current));
    }
}

void WiringCheck::checkLanding(const QList<int> &loaded)
{
    const int phaseCount = isThreePhase() ? 3 : int(m_used.size());
    const QList<CtLanding> landings =
        CtLanding::explaining(m_inputs, loaded, phaseCount, possibleSystems(), m_expectation);
    if (landings.isEmpty()) {
        add("ambiguous", Finding::Weight::Doubt, loaded,
            tr("No way of landing the CTs gives the expected load: say what power factor to expect, and check the phase sequence."),
            lagsOf(loaded));
        return;
    }
    // One current alone cannot tell another phase's CT from an unusual load.
    const CtLanding &landing = landings.first();
    if (landings.size() > 1 || (loaded.size() == 1 && !landing.misplaced(loaded).isEmpty())) {
        add("ambiguous", Finding::Weight::Doubt, loaded,
            tr("More than one wiring would give these readings: trace the CT wires, or check again with another load."),
            lagsOf(loaded));
        return;
    }
    m_result.angles = landing.angles;
    reportLanding(landing, loaded);
}

void WiringCheck::reportLanding(const CtLanding &landing, const QList<int> &loaded)
{
    const QList<int> misplaced = landing.misplaced(loaded);
    const QList<int> reversed = landing.reversed(loaded);
    if (misplaced.isEmpty() && reversed.isEmpty())
        return;
    m_result.corrected = landing.corrected(m_inputs);
    const QString alternative = otherExplanation(landing, loaded);

    if (!reversed.isEmpty()) {
        const QString text = reversed.size() == 1
                                 ? tr("The CT on %1 looks reversed: swap its S1 and S2.")
                                 : tr("The CTs on %1 look reversed: swap S1 and S2 of each.");
        add("ct_reversed", Finding::Weight::Suspicion, reversed, text.arg(names(reversed)),
            (lagsOf(reversed) + u' ' + alternative).trimmed());
    }
    if (misplaced.isEmpty())
        return;

    QStringList moves;
    for (const int input : misplaced)
        moves.append(tr("from input %1 to %2").arg(names({input}), names({landing.source[input]})));
    const bool isSwap = misplaced.size() == 2 && landing.source[misplaced[0]] == misplaced[1]
                        && landing.source[misplaced[1]] == misplaced[0];
    QString text =
        isSwap
            ? tr("The CTs on %1 look exchanged: swap their pairs of wires.").arg(names(misplaced))
            : tr("The CTs look to be on the wrong phases: move the pairs of wires %1.").arg(moves.join(", "));
    if (isSwap && m_isSequenceReversed)
        text = tr("The voltage wires on %1 look exchanged: swapping them also mends the phase sequence.")
                   .arg(names(misplaced));

    QString evidence = lagsOf(misplaced) + u' ' + (reversed.isEmpty() ? alternative : QString());
    if (!isSwap && !m_readings.hasSequenceAlarm)
        evidence =
            evidence.trimmed() + u' '
            + tr(
                "This meter does not report the phase sequence; if that is reversed, the wires move the other way round.");
    add("ct_wrong_phase", Finding::Weight::Suspicion, misplaced, text, evidence.trimmed());
}

QString WiringCheck::otherExplanation(const CtLanding &landing, const QList<int> &loaded) const
{
    // Currents that are all turned alike are also what another kind of load gives through right wiring.
    const auto turnOf = [&](int input) { return m_inputs[input].lag() - landing.trueLag(m_inputs, input); };
    if (std::ranges::any_of(loaded, [&](int input) {
            return std::abs(std::remainder(turnOf(input) - turnOf(loaded.first()), 360)) > 1;
        }))
        return {};
    const InputReading &first = m_inputs[loaded.first()];
    return (first.power.real() < 0
                ? tr("If the circuit really generates at power factor %1, the wiring is right: say so and check again.")
                : tr("If the circuit really consumes at power factor %1, the wiring is right: say so and check again."))
        .arg(powerFactorText(first.lag()));
}

void WiringCheck::checkTotalPower(const QList<int> &loaded)
{
    double amperes = 0;
    for (const int input : loaded)
        amperes += m_inputs[input].current / double(loaded.size());
    const double expected = std::numbers::sqrt3 * *m_readings.lineVoltages[0] * amperes;
    const InputReading total{0, 0, m_readings.totalPower.value_or(0)};
    const QString evidence =
        tr("The meter adds up %1 and %2; its voltages and currents make %3.")
            .arg(amount(total.power.real() / 1000, "kW", 2), amount(total.power.imag() / 1000, "kvar", 2),
                 amount(expected / 1000, "kVA", 2));

    // A wrong CT cancels part of the total, or turns it away from the expected power factor.
    const bool addsUp = std::abs(std::abs(total.power) / expected - 1) < 0.15;
    if (addsUp && m_expectation.allows(total.lag()))
        return;
    if (addsUp && m_expectation.allows(total.lag() + 180)) {
        add("ct_reversed", Finding::Weight::Suspicion, loaded,
            tr("The CTs on %1 look reversed: swap S1 and S2 of each.").arg(names(loaded)), evidence);
        return;
    }
    add("ambiguous", Finding::Weight::Doubt, loaded,
        tr("The total power does not fit a balanced load. A CT may be wrong, but in delta the readings do not say which."),
        evidence);
}

} // namespace fasor
