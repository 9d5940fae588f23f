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
    const InputReading own = inStar(m_inputs)[input];
    const double share = std::abs(own.power) / (own.voltage * own.current);
    return (m_readings.isComplete[input] || isDelta()) && share > 0.5 && share < 1.25;
}

/// In delta a meter measures against a neutral of its own making, or with two CTs perhaps against L2. The
/// size of an element's power tells which: the second is √3 times the first.
void WiringCheck::findElements()
{
    const auto measuresAgainstL2 = [this](int input) {
        return std::abs(m_inputs[input].power)
               > 0.72 * *m_readings.lineVoltages[input / 2] * m_inputs[input].current;
    };
    if (m_type != WiringType::DeltaTwoCts || !(measuresAgainstL2(0) || measuresAgainstL2(2)))
        return;
    const auto voltage = [this](int input) {
        return std::polar(1.0, qDegreesToRadians(m_result.angles[input]));
    };
    for (const int input : {0, 2})
        m_toStar[input] = voltage(input) / (voltage(input) - voltage(1));
}

InputReadings WiringCheck::inStar(InputReadings readings) const
{
    for (int input = 0; isDelta() && input < 3; ++input) {
        readings[input].voltage = *m_readings.lineVoltages[input] / std::numbers::sqrt3;
        readings[input].power *= m_toStar[input];
    }
    return readings;
}

void WiringCheck::checkStep()
{
    InputReadings steps = {};
    QList<int> stepped;
    QList<int> unchanged;
    for (const int input : inputsWithCts(m_readings, m_expectation)) {
        const auto &step = (*m_trials.steps)[input];
        steps[input].power = step.value_or(0);
        (step && m_live.contains(input) ? stepped : unchanged).append(input);
    }
    if (!unchanged.isEmpty())
        add("no_step", Finding::Weight::Doubt, unchanged,
            tr("No load was seen to come on at %1. It must stand out from the changes of the other loads, and stay on for a few seconds.")
                .arg(names(unchanged)),
            listed(unchanged, &InputReading::current));
    if (!stepped.isEmpty())
        checkLanding(inStar(steps), stepped, {.powerFactor = m_expectation.powerFactor.value_or(1)});
}

void WiringCheck::checkCurrents()
{
    findElements();
    const QList<int> withCts = inputsWithCts(m_readings, m_expectation);
    QList<int> loaded;
    QList<int> idle;
    for (const int input : withCts) {
        if (m_live.contains(input))
            (m_inputs[input].current >= leastCurrent() ? loaded : idle).append(input);
    }
    if (!loaded.isEmpty())
        checkCurrentLevels(loaded);
    if (m_trials.steps)
        return checkStep();
    // The second CT may be on the meter's second input.
    if (m_type == WiringType::DeltaTwoCts && idle == QList{2} && m_inputs[1].current >= leastCurrent())
        return checkTotalPower({0, 1});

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

    QList<int> unclear = loaded;
    unclear.removeIf([&](int input) { return hasOwnPower(input); });
    if (isDelta() && !unclear.isEmpty()) {
        checkTotalPower(loaded);
    } else if (unclear.isEmpty()) {
        checkLanding(inStar(m_inputs), loaded, m_expectation);
    } else {
        add("ambiguous", Finding::Weight::Doubt, unclear,
            tr("P and Q on %1 do not agree with voltage times current, so the angles cannot be trusted. The current may be heavily distorted.")
                .arg(names(unclear)),
            listed(unclear, &InputReading::current) + u' ' + lagsOf(unclear, m_inputs));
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
    if (addsUp && m_expectation.allows(total.lag())) {
        add("total_only", Finding::Weight::Doubt, loaded,
            tr("The total power fits, but the meter gives none per phase, so no CT's own phase and polarity were checked. Trace their wires."),
            evidence);
        return;
    }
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
