#include "core/commissioning/wiring/wiringcheck.h"

#include <numbers>
#include <numeric>

namespace fasor {
namespace {

/// Below this, an input only picks up its neighbours.
constexpr double deadVolts = 20;
constexpr double nominalTolerance = 0.1;
constexpr double voltageUnbalanceLimit = 0.05;

constexpr std::array lowPhaseVoltages = {110, 115, 120, 127, 220, 230, 240, 254, 277, 347, 400};
constexpr std::array lowLineVoltages = {208, 220, 230, 240, 380, 400, 415, 440, 460, 480, 600, 660, 690};
constexpr std::array highLineVoltages = {1000,   2300,   3300,    3800,    4160,    6000,   6600,
                                         7200,   8400,   10'000,  11'400,  13'200,  13'800, 15'000,
                                         20'000, 23'000, 25'000,  30'000,  34'500,  44'000, 66'000,
                                         69'000, 88'000, 132'000, 138'000, 150'000, 230'000};
constexpr std::array ptSecondaryVoltages = {100, 110, 115, 120};

bool isNearAny(double voltage, const auto &nominals)
{
    return std::ranges::any_of(
        nominals, [&](int nominal) { return std::abs(voltage / nominal - 1) <= nominalTolerance; });
}

double meanOf(const QList<double> &values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / double(values.size());
}

} // namespace

bool WiringCheck::checkPhaseVoltages()
{
    const double highest = std::ranges::max(m_inputs, {}, &InputReading::voltage).voltage;
    QList<int> dead;
    QList<double> voltages;
    for (const int input : std::as_const(m_used)) {
        const bool isLive = m_inputs[input].voltage >= std::max(deadVolts, highest / 2);
        (isLive ? m_live : dead).append(input);
        if (isLive)
            voltages.append(m_inputs[input].voltage);
    }
    if (m_live.isEmpty()
        && std::ranges::all_of(m_readings.lineVoltages, [](auto voltage) { return voltage > deadVolts; })) {
        add("wiring_type", Finding::Weight::Suspicion, {},
            tr("There is voltage between phases but none to neutral: the wiring type should probably be delta."),
            lineVoltagesText());
        return false;
    }
    if (!dead.isEmpty()) {
        add("phase_missing", Finding::Weight::Suspicion, dead,
            tr("There is no voltage on %1: check the fuse, the breaker and the wire.").arg(names(dead)),
            listed(m_used, &InputReading::voltage));
        const bool isIdle =
            std::ranges::all_of(dead, [&](int input) { return m_inputs[input].current < leastCurrent(); });
        if (isIdle && !m_live.isEmpty() && m_live.last() < dead.first()) {
            add("wiring_type", Finding::Weight::Doubt, dead,
                m_live.size() == 1
                    ? tr("If this circuit has one phase only, the wiring type should be single-phase.")
                    : tr("If this circuit has two phases only, the wiring type should be two-phase."),
                listed(m_used, &InputReading::current));
        }
    }
    if (m_live.isEmpty())
        return false;
    checkUnusedInputs();
    checkNominalVoltage(voltages, false);
    checkVoltageBalance(voltages);
    return checkVoltageAngles();
}

bool WiringCheck::checkLineVoltages()
{
    QList<double> voltages;
    for (const auto &voltage : m_readings.lineVoltages)
        voltages.append(*voltage);
    // A lost phase pulls down the two voltages that it is part of.
    const double least = std::max(deadVolts, 0.75 * std::ranges::max(voltages));
    QList<int> dead = m_used;
    dead.removeIf([&](int input) { return voltages[input] >= least || voltages[(input + 2) % 3] >= least; });
    if (!dead.isEmpty()) {
        add("phase_missing", Finding::Weight::Suspicion, dead,
            tr("There is no voltage on %1: check the fuse, the breaker and the wire.").arg(names(dead)),
            lineVoltagesText());
        return false;
    }
    m_live = m_used;
    checkNominalVoltage(voltages, true);
    checkVoltageBalance(voltages);
    return std::ranges::min(voltages) >= least;
}

bool WiringCheck::checkVoltageAngles()
{
    // A meter that gives exact zeros does not measure between phases.
    if (std::ranges::none_of(m_readings.lineVoltages, [](auto voltage) { return voltage > 0; }))
        return true;
    QList<int> odd;
    for (const int input : std::as_const(m_live)) {
        const int next = (input + 1) % 3;
        if (!m_live.contains(next) || !m_readings.lineVoltages[input])
            continue;
        const double one = m_inputs[input].voltage;
        const double other = m_inputs[next].voltage;
        const double share =
            *m_readings.lineVoltages[input] / std::sqrt(one * one + one * other + other * other);
        if (share < 0.75)
            odd << input << next;
    }
    if (odd.isEmpty())
        return true;
    std::ranges::sort(odd);
    odd.erase(std::unique(odd.begin(), odd.end()), odd.end());
    add("voltage_angle", Finding::Weight::Suspicion, odd,
        tr("The voltages on %1 are not 120° apart: look for one phase on two inputs, or a reversed PT.")
            .arg(names(odd)),
        lineVoltagesText());
    return false;
}

void WiringCheck::checkUnusedInputs()
{
    // A meter set to a balanced star may copy L1 to the other phases.
    if (isThreePhase())
        return;
    QList<int> busy = {0, 1, 2};
    busy.removeIf([&](int input) {
        return m_used.contains(input) || m_inputs[input].voltage < deadVolts
               || m_inputs[input].current < leastCurrent();
    });
    if (!busy.isEmpty()) {
        add("wiring_type", Finding::Weight::Suspicion, busy,
            tr("There is load on %1, which this wiring type leaves out: check the wiring type.")
                .arg(names(busy)),
            listed(busy, &InputReading::current));
    }
}

void WiringCheck::checkNominalVoltage(const QList<double> &voltages, bool isBetweenPhases)
{
    const double mean = meanOf(voltages);
    const auto isLineVoltage = [](double voltage) {
        return isNearAny(voltage, lowLineVoltages) || isNearAny(voltage, highLineVoltages);
    };
    const double betweenPhases = isBetweenPhases ? mean : mean * std::numbers::sqrt3;
    // A single-phase meter may be connected between two phases.
    const bool mayBeLineVoltage = isBetweenPhases || m_type == WiringType::SinglePhase;
    if ((mayBeLineVoltage && isLineVoltage(mean)) || isNearAny(betweenPhases, highLineVoltages)
        || (!isBetweenPhases && isNearAny(mean, lowPhaseVoltages)))
        return;

    const QString evidence = isBetweenPhases ? lineVoltagesText() : listed(m_live, &InputReading::voltage);
    if (m_readings.ptRatio == 1 && isNearAny(betweenPhases, ptSecondaryVoltages)) {
        add("pt_ratio_factory", Finding::Weight::Suspicion, {},
            tr("This looks like a PT's secondary voltage, and the PT ratio is still 1: set the ratio."),
            evidence);
        return;
    }
    add("voltage_not_nominal", Finding::Weight::Suspicion, m_live,
        tr("%1 is not within 10% of any usual nominal voltage: check the PT ratio and the neutral.")
            .arg(amount(mean, "V")),
        evidence);
}

void WiringCheck::checkVoltageBalance(const QList<double> &voltages)
{
    const double mean = meanOf(voltages);
    const auto [lowest, highest] = std::ranges::minmax(voltages);
    const double unbalance = std::max(highest - mean, mean - lowest) / mean;
    if (unbalance <= voltageUnbalanceLimit)
        return;
    add("voltage_unbalance", Finding::Weight::Suspicion, m_live,
        tr("The voltages are unbalanced by %1: look for a loose neutral or a bad contact.")
            .arg(amount(100 * unbalance, "%", 0)),
        isDelta() ? lineVoltagesText() : listed(m_live, &InputReading::voltage));
}

void WiringCheck::checkSequence()
{
    // A phase that is only low may be what a shared alarm calls missing.
    const bool isExplained =
        m_live != m_used
        || (m_readings.isAlarmShared
            && std::ranges::count(m_result.findings, QString("voltage_unbalance"), &Finding::kind) > 0);
    if (!m_readings.hasSequenceAlarm.value_or(false) || isExplained)
        return;
    const bool hasThreeVoltages =
        isDelta() || std::ranges::min(m_inputs, {}, &InputReading::voltage).voltage >= deadVolts;
    if (!isThreePhase() || !hasThreeVoltages) {
        // A meter that expects three phases is bound to miss those that the user has said are not there.
        if (m_readings.type == m_type)
            add("phase_alarm", Finding::Weight::Doubt, m_live,
                tr("The meter's own phase alarm is set: look for a missing phase or a wrong sequence, and check the wiring type."),
                listed({0, 1, 2}, &InputReading::voltage));
        return;
    }
    m_isSequenceReversed = true;
    add("phase_sequence", Finding::Weight::Suspicion, {0, 1, 2},
        tr("The phase sequence looks reversed: swap two voltage wires, and their CTs with them."),
        m_readings.isAlarmShared ? tr("The meter reports reversed or missing phases, and none is missing.")
                                 : tr("The meter reports a wrong phase sequence."));
}

QList<VoltageAngles> WiringCheck::possibleSystems() const
{
    if (m_type == WiringType::TwoPhase) {
        // Halfway between the 0.866 of two phases of a star and the 1 of a centre-tapped winding.
        const bool isSplitPhase =
            m_readings.lineVoltages[0] > 0.933 * (m_inputs[0].voltage + m_inputs[1].voltage);
        return isSplitPhase ? QList<VoltageAngles>{{0, 180, 0}} : QList{forwardSequence, reverseSequence};
    }
    // With a phase missing, the meter's alarm says nothing of the sequence.
    if (m_live.size() < 3 && !m_isSequenceReversed)
        return {forwardSequence, reverseSequence};
    return {m_isSequenceReversed ? reverseSequence : forwardSequence};
}

} // namespace fasor
