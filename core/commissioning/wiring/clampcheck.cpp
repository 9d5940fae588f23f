#include "core/commissioning/wiring/wiringcheck.h"

namespace fasor {
namespace {

/// A clamp meter's own error, and the load's change between two readings.
constexpr double clampTolerance = 0.1;
constexpr int standardSecondary = 5;
constexpr std::array standardPrimaries = {
    5,   10,  15,  20,  25,  30,   40,   50,   60,   75,   80,   100,  120,  125,  150,  200,  250,  300,
    400, 500, 600, 750, 800, 1000, 1200, 1250, 1500, 1600, 2000, 2500, 3000, 3200, 4000, 5000, 6000, 8000};

bool agrees(double amperes, double clamped)
{
    return std::abs(amperes - clamped) <= clampTolerance * clamped;
}

std::optional<int> standardPrimaryNear(double ratio)
{
    const double wanted = ratio * standardSecondary;
    const int nearest =
        std::ranges::min(standardPrimaries, {}, [&](int primary) { return std::abs(primary - wanted); });
    return std::isfinite(wanted) && agrees(nearest, wanted) ? std::optional(nearest) : std::nullopt;
}

bool agreeInAnotherOrder(const InputReadings &read, const WiringTrials::Currents &clamp,
                         const QList<int> &inputs)
{
    QList<int> order = inputs;
    while (std::ranges::next_permutation(order).found) {
        if (std::ranges::equal(order, inputs,
                               [&](int own, int phase) { return agrees(read[own].current, *clamp[phase]); }))
            return true;
    }
    return false;
}

} // namespace

void WiringCheck::checkClamp()
{
    const InputReadings read = m_result.corrected.value_or(m_inputs);
    const QList<int> withCts = inputsWithCts(m_readings, m_expectation);
    QList<int> compared;
    QList<int> tooLow;
    QList<int> wrong;
    QStringList pairs;
    for (const int input : withCts) {
        const auto clamped = m_trials.clamp[input];
        if (!clamped || !(m_readings.isComplete[input] || isDelta()))
            continue;
        pairs.append(tr("%1: %2 on the meter, %3 on the clamp.")
                         .arg(names({input}), amount(read[input].current, "A", 2), amount(*clamped, "A", 2)));
        (std::max(*clamped, read[input].current) < leastCurrent() ? tooLow : compared).append(input);
        if (compared.contains(input) && !agrees(read[input].current, *clamped))
            wrong.append(input);
    }
    const QString evidence = pairs.join(u' ');
    if (!tooLow.isEmpty())
        add("ct_ratio_unproven", Finding::Weight::Doubt, tooLow,
            tr("There is too little current on %1 to prove the ratio.").arg(names(tooLow)), evidence);
    m_result.isRatioConfirmed = compared == withCts && wrong.isEmpty();
    if (m_result.isRatioConfirmed || !wrong.isEmpty())
        m_result.findings.removeIf(std::mem_fn(&Finding::guessesAtRatio));
    if (!wrong.isEmpty() && agreeInAnotherOrder(read, m_trials.clamp, compared)) {
        add("ct_ratio_unproven", Finding::Weight::Doubt, wrong,
            tr("The clamp's currents are the meter's in another order: check which phase each was taken on, and which each CT is on."),
            evidence);
        return;
    }

    // CTs of one ratio are one finding, and their mean is the better measure of it.
    const auto factorOf = [&](int input) { return *m_trials.clamp[input] / read[input].current; };
    while (!wrong.isEmpty()) {
        QList<int> alike = wrong;
        alike.removeIf([&](int input) {
            return input != wrong.first() && !agrees(factorOf(input), factorOf(wrong.first()));
        });
        wrong.removeIf([&](int input) { return alike.contains(input); });
        double factor = 0;
        for (const int input : std::as_const(alike))
            factor += factorOf(input) / double(alike.size());
        reportMismatch(alike,
                       m_readings.ctRatio ? standardPrimaryNear(factor * *m_readings.ctRatio) : std::nullopt,
                       evidence);
    }
}

void WiringCheck::reportMismatch(const QList<int> &inputs, std::optional<int> primary,
                                 const QString &evidence)
{
    QString advice =
        tr("No standard ratio would fit: look for an open or shorted CT, or another number of turns.");
    if (primary) {
        const bool isAll =
            inputs.size()
            == std::ranges::count_if(inputsWithCts(m_readings, m_expectation),
                                     [this](int input) { return m_trials.clamp[input].has_value(); });
        advice =
            (isAll
                 ? tr("A CT ratio of %1 would fit: check the nameplate, and set it.")
                 : tr("A CT of %1 would fit, but the meter has one ratio for all phases: check the nameplates."))
                .arg(QString("%1/%2 (%3)")
                         .arg(*primary)
                         .arg(standardSecondary)
                         .arg(*primary / standardSecondary));
    }
    add("ct_ratio_mismatch", Finding::Weight::Suspicion, inputs,
        tr("The current on %1 is not what the clamp meter reads.").arg(names(inputs)) + u' ' + advice,
        evidence);
    m_result.findings.last().fittingPrimary = primary;
}

} // namespace fasor
