#include "core/commissioning/wiring/wiringcheck.h"

namespace fasor {
namespace {

/// By how many degrees the landing turns the currents, if it turns them all alike. Right wiring on another
/// load reads just the same.
std::optional<double> commonTurn(const CtLanding &landing, const InputReadings &seen,
                                 const QList<int> &loaded)
{
    const auto turnOf = [&](int input) {
        return std::remainder(seen[input].lag() - landing.trueLag(seen, input), 360);
    };
    const bool areAlike = std::ranges::all_of(loaded, [&](int input) {
        return std::abs(std::remainder(turnOf(input) - turnOf(loaded.first()), 360)) < 1;
    });
    return areAlike ? std::optional(std::abs(turnOf(loaded.first()))) : std::nullopt;
}

} // namespace

void WiringCheck::checkLanding(const InputReadings &seen, const QList<int> &loaded,
                               const Expectation &expectation)
{
    const int phaseCount = isThreePhase() ? 3 : int(m_used.size());
    const QList<Explanation> ranked =
        Explanation::ranked(seen, loaded, phaseCount, possibleSystems(), expectation);
    if (ranked.isEmpty())
        return reportDoubt(ranked, seen, loaded);

    const Explanation &best = ranked.first();
    if (best.isRight && expectation.isMixed) {
        add("polarity_unknown", Finding::Weight::Doubt, loaded,
            tr("Where a phase may export, a reversed CT reads just like a right one. A load step tells them apart."),
            lagsOf(loaded, seen));
        return;
    }
    const bool isClear = ranked.size() == 1 || ranked[1].oddness - best.oddness >= Explanation::clearMargin;
    // Too many real loads lie 60° from the usual ones. And one current alone cannot tell another phase's CT
    // from an unusual load.
    const auto turn = commonTurn(best.landing, seen, loaded);
    const bool mayBeTheLoad = turn && !expectation.powerFactor && *turn < (expectation.isMixed ? 150 : 90);
    const bool isLone = loaded.size() == 1 && !best.landing.misplaced(loaded).isEmpty() && !m_trials.steps;
    if (!isClear || (best.isRight ? best.load != Explanation::Load::Expected : mayBeTheLoad || isLone))
        return reportDoubt(ranked, seen, loaded);
    m_result.angles = best.landing.angles;
    if (!best.isRight)
        reportLanding(ranked, seen, loaded);
}

void WiringCheck::reportDoubt(const QList<Explanation> &ranked, const InputReadings &seen,
                              const QList<int> &loaded)
{
    QString text = tr("More than one wiring would give these readings.");
    if (ranked.isEmpty())
        text = tr("No way of landing the CTs gives the expected load. Check the phase sequence.");
    else if (ranked.first().isRight || commonTurn(ranked.first().landing, seen, loaded).value_or(180) < 90)
        text = tr(
            "This is either an unusual load, such as idle motors or too many capacitors, or misplaced CTs. Move no wire yet.");
    text +=
        u' '
        + (m_trials.steps
               ? tr("Repeat the step with a load between each phase and neutral, while the others are steady.")
               : tr("A load step settles it, and so does stating the power factor."));

    QStringList likeliest;
    for (const Explanation &each : ranked.mid(0, 2))
        likeliest.append(describe(each, seen, loaded));
    add("ambiguous", Finding::Weight::Doubt, loaded, text,
        lagsOf(loaded, seen)
            + (likeliest.isEmpty()
                   ? QString()
                   : u' ' + tr("What would fit, the likeliest first: %1.").arg(likeliest.join("; "))));
}

QString WiringCheck::describe(const Explanation &explanation, const InputReadings &seen,
                              const QList<int> &loaded) const
{
    const CtLanding &landing = explanation.landing;
    QStringList parts;
    if (explanation.isRight)
        parts.append(tr("right wiring"));
    if (const QList<int> misplaced = landing.misplaced(loaded); !misplaced.isEmpty())
        parts.append(tr("another phase's CT on %1").arg(names(misplaced)));
    if (const QList<int> reversed = landing.reversed(loaded); !reversed.isEmpty())
        parts.append(tr("a reversed CT on %1").arg(names(reversed)));
    parts.append(explanation.load >= Explanation::Load::Uneven || m_expectation.isMixed
                     ? tr("with unlike loads on the phases")
                     : tr("at power factor %1").arg(powerFactorText(landing.trueLag(seen, loaded.first()))));
    return parts.join(", ");
}

void WiringCheck::reportLanding(const QList<Explanation> &ranked, const InputReadings &seen,
                                const QList<int> &loaded)
{
    const CtLanding &landing = ranked.first().landing;
    const QList<int> misplaced = landing.misplaced(loaded);
    const QList<int> reversed = landing.reversed(loaded);
    // Under a mixed load, only a step shows which way round they are.
    if (!m_expectation.isMixed || m_trials.steps) {
        InputReadings &corrected = m_result.corrected.emplace(landing.corrected(inStar(m_inputs)));
        for (int input = 0; input < 3; ++input)
            corrected[input] = {m_inputs[input].voltage, corrected[input].current,
                                corrected[input].power / m_toStar[input]};
    }
    const QString alternative = otherExplanation(ranked, seen, loaded);

    if (!reversed.isEmpty()) {
        const QString text = reversed.size() == 1
                                 ? tr("The CT on %1 looks reversed: swap its S1 and S2.")
                                 : tr("The CTs on %1 look reversed: swap S1 and S2 of each.");
        add("ct_reversed", Finding::Weight::Suspicion, reversed, text.arg(names(reversed)),
            (lagsOf(reversed, seen) + u' ' + alternative).trimmed());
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

    QString evidence = lagsOf(misplaced, seen) + u' ' + (reversed.isEmpty() ? alternative : QString());
    if (!isSwap && !m_readings.hasSequenceAlarm)
        evidence =
            evidence.trimmed() + u' '
            + tr(
                "This meter does not report the phase sequence; if that is reversed, the wires move the other way round.");
    add("ct_wrong_phase", Finding::Weight::Suspicion, misplaced, text, evidence.trimmed());
}

QString WiringCheck::otherExplanation(const QList<Explanation> &ranked, const InputReadings &seen,
                                      const QList<int> &loaded) const
{
    if (m_trials.steps)
        return {};
    if (commonTurn(ranked.first().landing, seen, loaded)) {
        const InputReading &first = seen[loaded.first()];
        return (first.power.real() < 0
                    ? tr("If the circuit really generates at power factor %1, the wiring is right: say so and check again.")
                    : tr("If the circuit really consumes at power factor %1, the wiring is right: say so and check again."))
            .arg(powerFactorText(first.lag()));
    }
    const bool hasNearRival = ranked.size() > 1
                              && (ranked[1].load == Explanation::Load::IdleMotors
                                  || ranked[1].oddness - ranked[0].oddness < 2 * Explanation::clearMargin);
    return hasNearRival
               ? tr("Less likely: %1. A load step would tell.").arg(describe(ranked[1], seen, loaded))
               : QString();
}

} // namespace fasor
