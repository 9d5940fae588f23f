#include "core/commissioning/wiring/loadstep.h"
#include "core/commissioning/wiring/proofs.h"
#include "tests/core/commissioning/installation.h"

using namespace fasor;
using namespace fasor::testing;

namespace {

using Shares = std::array<double, 3>;

/// With a heater of up to 12 A on each phase.
Installation heated(Installation circuit, const Shares &shares = {1, 1, 1})
{
    for (int phase = 0; phase < 3; ++phase) {
        const Complex sum = phasor(circuit.amperes[phase], circuit.lags[phase]) + 12 * shares[phase];
        circuit.amperes[phase] = std::abs(sum);
        circuit.lags[phase] = qRadiansToDegrees(std::arg(sum));
    }
    return circuit;
}

/// Each of `stages` is read eight times, with noise of 0.5 %.
WiringTrials stepsThrough(const Installation &base, const QList<Shares> &stages, QRandomGenerator &random)
{
    LoadStep step;
    for (const Shares &shares : stages) {
        for (int reading = 0; reading < 8; ++reading) {
            WiringReadings readings = heated(base, shares).read();
            for (InputReading &input : readings.inputs)
                input.power *= 1.0 + phasor(random.bounded(0.005), random.bounded(360.0));
            step.take(readings);
        }
    }
    return {step.steps()};
}

WiringTrials heaterStepOn(const Installation &base)
{
    QRandomGenerator random(1);
    return stepsThrough(base, {{}, {1, 1, 1}}, random);
}

WiringResult clamped(const Installation &circuit, double ctRatio, const WiringTrials::Currents &clamp)
{
    WiringReadings readings = circuit.read();
    readings.ctRatio = ctRatio;
    return WiringCheck::run(readings, {}, {.clamp = clamp});
}

} // namespace

/// The load step, the clamp meter, and what a site keeps of them.
class WiringTrialsTest : public QObject {
    Q_OBJECT

private slots:
    void aStepSettlesAll48LandingsOnAnyBaseLoad()
    {
        QRandomGenerator random(12);
        for (int round = 0; round < 40; ++round) {
            Installation base;
            for (int phase = 0; phase < 3; ++phase) {
                base.amperes[phase] = round == 1 ? 0 : random.bounded(90.0);
                base.lags[phase] = round == 0 ? -90 : random.bounded(360.0);
            }
            for (const Triple &cts : everyLanding()) {
                base.cts = cts;
                const WiringTrials trials = stepsThrough(base, {{}, {1, 1, 1}}, random);
                QCOMPARE(findingsIn(WiringCheck::run(heated(base).read(), {}, trials), false),
                         findingsFor(cts));
            }
        }
    }

    void oneHeaterMayGoFromPhaseToPhase()
    {
        QRandomGenerator random(3);
        for (const Triple &cts : everyLanding()) {
            const Installation base{.cts = cts, .lags = {70, -60, 170}};
            const WiringTrials trials =
                stepsThrough(base, {{}, {1, 0, 0}, {}, {0, 1, 0}, {}, {0, 0, 1}, {}}, random);
            QCOMPARE(findingsIn(WiringCheck::run(base.read(), {}, trials), false), findingsFor(cts));
        }
    }

    void noStepProvesNothing()
    {
        QRandomGenerator random(4);
        const auto after = [&](const QList<Shares> &stages) {
            return findingsIn(WiringCheck::run(Installation().read(), {}, stepsThrough({}, stages, random)));
        };
        QCOMPARE(after({{}, {}, {}}), "inconclusive no_step:123");
        QCOMPARE(after({{}, {1, 0, 1}}), "inconclusive no_step:2");
    }

    void neitherOneWrongReplyNorADriftIsAStep()
    {
        LoadStep spike;
        LoadStep drift;
        for (int reading = 0; reading < 60; ++reading) {
            const double share = reading / 10.0;
            spike.take((reading == 20 ? heated({}) : Installation()).read());
            drift.take(heated({}, {share, share, share}).read());
        }
        QVERIFY(spike.steps() == WiringTrials::Steps());
        QVERIFY(drift.steps() == WiringTrials::Steps());
    }

    void aClampMeterProvesTheRatio()
    {
        QVERIFY(clamped({}, 20, {51, 48.5, 50}).isRatioConfirmed);
        QVERIFY(!clamped({}, 20, {51, std::nullopt, 50}).isRatioConfirmed);

        const WiringResult all = clamped({}, 20, {74, 76, 75.5});
        QCOMPARE(findingsIn(all), "suspect ct_ratio_mismatch:123");
        QCOMPARE(all.findings.first().fittingPrimary, 150);
        QVERIFY(all.findings.first().text.contains("150/5"));
        const WiringResult one = clamped({}, 20, {50, 101, 50});
        QCOMPARE(findingsIn(one), "suspect ct_ratio_mismatch:2");
        QCOMPARE(one.findings.first().fittingPrimary, 200);

        QCOMPARE(findingsIn(clamped({.amperes = {30, 50, 60}}, 20, {50, 30, 60})),
                 "inconclusive ct_ratio_unproven:12");
        QVERIFY(!clamped({.amperes = {0.1, 0.1, 0.1}}, 20, {0.1, 0.1, 0.1}).isRatioConfirmed);
        QVERIFY(!clamped({.cts = {1, 0, 3}}, 20, {50, 50, 50}).findings.first().fittingPrimary);
    }

    void aStepsProofLastsUntilAFaultShows()
    {
        const Installation motors{.lags = {66, 66, 66}};
        MeterPapers papers;
        const auto settled = [&](const Installation &now, const QString &serial = "21") {
            return findingsIn(Proofs::settle(WiringCheck::run(now.read()), papers, serial, 1), false);
        };
        Proofs::keep(papers, "21", motors.read(), {});
        QVERIFY(!papers.wiringProof);
        Proofs::keep(papers, "21", heated(motors).read(), {}, heaterStepOn(motors));
        Proofs::keep(papers, "21", Installation().read(), {});
        QCOMPARE(papers.wiringProof->method, Proof::Method::LoadStep);

        QCOMPARE(settled(motors), "ok");
        QCOMPARE(settled({.amperes = {0, 0, 0}}), "ok");
        QCOMPARE(settled(motors, "22"), "inconclusive ambiguous:123");
        QCOMPARE(settled({.cts = {1, -2, 3}}), "suspect ct_reversed:2");
        QCOMPARE(settled({.cts = {1, 0, 3}}), "inconclusive no_load:2");
    }

    void aFailedTestStandsUntilOnePasses()
    {
        const Installation hidden{.cts = {-2, -3, -1}, .lags = {70, 70, 70}};
        MeterPapers papers;
        const auto settled = [&](double ctRatio) {
            return findingsIn(Proofs::settle(WiringCheck::run(Installation().read()), papers, "21", ctRatio));
        };
        Proofs::keep(papers, "21", heated(hidden).read(), {}, heaterStepOn(hidden));
        Proofs::keep(papers, "21", Installation().read(), {});
        QCOMPARE(settled(1), "suspect step_failed:123");
        Proofs::keep(papers, "21", heated({}).read(), {}, heaterStepOn({}));
        QCOMPARE(settled(1), "ok");

        Proofs::keep(papers, "21", Installation().read(), {}, {.clamp = {100, 100, 100}});
        QCOMPARE(settled(1), "suspect ct_ratio_mismatch:123");
        QCOMPARE(settled(2), "ok");
    }
};

QTEST_GUILESS_MAIN(WiringTrialsTest)
#include "tst_wiringtrials.moc"
