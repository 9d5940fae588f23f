#include "core/commissioning/wiring/proofs.h"

#include "core/support/language.h"

#include <QTimeZone>

namespace fasor {
namespace {

/// Whether it rests on the load of the moment.
bool isAboutLanding(const Finding &finding)
{
    static const QStringList kinds = {"ct_reversed", "ct_wrong_phase", "ambiguous", "no_load",
                                      "polarity_unknown"};
    return kinds.contains(finding.kind);
}

bool isMismatch(const Finding &finding)
{
    return finding.kind == u"ct_ratio_mismatch";
}

WiringResult only(WiringResult result, const std::function<bool(const Finding &)> &isKept)
{
    result.findings.removeIf(std::not_fn(isKept));
    return result;
}

std::optional<Proof> proofFor(const std::optional<Proof> &proof, const QString &serial)
{
    return proof && proof->serial == serial ? proof : std::nullopt;
}

Finding failureOf(const Proof &proof, const QString &kind, const QString &text)
{
    Finding finding{kind, Finding::Weight::Suspicion, {}, {}, {}};
    QList<int> inputs;
    for (int input = 0; input < 3; ++input) {
        if (proof.findings.contains(QString::number(input + 1))) {
            inputs.append(input);
            finding.phases.append(input + 1);
        }
    }
    finding.text = text.arg(WiringCheck::names(inputs));
    return finding;
}

} // namespace

void Proofs::keep(MeterPapers &papers, const QString &serial, const WiringReadings &readings,
                  const Expectation &expectation, const WiringTrials &trials)
{
    using Verdict = WiringResult::Verdict;
    const QDateTime now = QDateTime::fromSecsSinceEpoch(QDateTime::currentSecsSinceEpoch(), QTimeZone::utc());
    const WiringResult result = WiringCheck::run(readings, expectation, trials);
    const WiringResult landing = only(result, isAboutLanding);
    const bool isRight = only(result, std::not_fn(&Finding::isAboutRatio)).verdict() == Verdict::Ok;
    const auto earlier = proofFor(papers.wiringProof, serial);
    if (trials.steps && isRight) {
        // The stated power factor was the step's, not the circuit's.
        Expectation usual = expectation;
        usual.powerFactor.reset();
        papers.wiringProof = {Proof::Method::LoadStep,
                              now,
                              true,
                              serial,
                              0,
                              only(WiringCheck::run(readings, usual), isAboutLanding).gist()};
    } else if (trials.steps && landing.verdict() == Verdict::Suspect) {
        papers.wiringProof = {Proof::Method::LoadStep, now, false, serial, 0, landing.gist()};
    } else if (isRight && (!earlier || earlier->method == Proof::Method::Readings)) {
        papers.wiringProof = {Proof::Method::Readings, now, true, serial};
    }

    if (const QString mismatch = only(result, isMismatch).gist();
        result.isRatioConfirmed || !mismatch.isEmpty())
        papers.ratioProof = {Proof::Method::Clamp,         now,     mismatch.isEmpty(), serial,
                             readings.ctRatio.value_or(0), mismatch};
}

WiringResult Proofs::settle(WiringResult result, const MeterPapers &papers, const QString &serial,
                            std::optional<double> ctRatio)
{
    result.wiringProof = proofFor(papers.wiringProof, serial);
    if (const auto proof = proofFor(papers.ratioProof, serial);
        proof && proof->ctRatio == ctRatio.value_or(0))
        result.ratioProof = proof;

    if (const auto &proof = result.wiringProof; proof && !proof->hasPassed) {
        result.findings.prepend(
            failureOf(*proof, "step_failed",
                      tr("The last load step found a wrong CT on %1. Mend that, and repeat the step.")));
    } else if (proof) {
        const WiringResult landing = only(result, isAboutLanding);
        // An accusation that the step did not see may be of a fault that came later, and so may one dead CT.
        const bool isIdle = std::ranges::max(result.measured, {}, &InputReading::current).current
                            < WiringCheck::leastCurrentFor({.inputs = result.measured, .ctRatio = ctRatio});
        const bool isInDoubt =
            landing.verdict() == WiringResult::Verdict::Inconclusive && !landing.gist().contains(u"no_load");
        const bool isSettled =
            isIdle
            || (proof->method == Proof::Method::LoadStep && (isInDoubt || landing.gist() == proof->findings));
        if (isSettled) {
            result.findings.removeIf(isAboutLanding);
            result.corrected.reset();
        }
    }
    if (const auto &proof = result.ratioProof) {
        result.findings.removeIf(std::mem_fn(&Finding::guessesAtRatio));
        if (!proof->hasPassed)
            result.findings.prepend(failureOf(
                *proof, "ct_ratio_mismatch",
                tr("The clamp meter did not agree with the current on %1. Check the CT ratio, and compare again.")));
    }
    return result;
}

QString Proofs::methodText(const Proof &proof)
{
    return QStringList{tr("Readings"), tr("Load step"), tr("Clamp meter")}[int(proof.method)];
}

QString Proofs::text(const Proof &proof, const QTimeZone &zone)
{
    const QStringList passed = {tr("Proven by the readings on %1."), tr("Proven by a load step on %1."),
                                tr("Proven by a clamp meter on %1.")};
    return (proof.hasPassed ? passed[int(proof.method)] : tr("Failed its test on %1."))
        .arg(language::minuteText(proof.time.toTimeZone(zone)));
}

} // namespace fasor
