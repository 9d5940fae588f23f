#include "tests/core/commissioning/installation.h"

using namespace fasor;
using namespace fasor::testing;

namespace {

/// Unbalanced, with harmonics of up to 60 % in the currents, and errors of 1 % and 1°.
WiringReadings readRoughly(double lag, const Triple &cts, QRandomGenerator &random)
{
    const auto within = [&](double most) { return random.bounded(2 * most) - most; };
    Installation circuit{cts};
    for (int phase = 0; phase < 3; ++phase) {
        circuit.volts[phase] *= 1 + within(0.02);
        circuit.amperes[phase] *= 1 + within(0.4);
        circuit.lags[phase] = lag + within(5);
    }
    WiringReadings readings = circuit.read();
    for (InputReading &input : readings.inputs) {
        input.current *= std::hypot(1, random.bounded(0.6));
        input.power *= phasor(1 + within(0.01), within(1));
    }
    return readings;
}

struct Tally {
    void count(const WiringResult &result, const Triple &cts)
    {
        ++all;
        const bool isNamed = findingsIn(result, false) == findingsFor(cts);
        ++(result.verdictName() == u"ok"             ? ok
           : result.verdictName() == u"inconclusive" ? inconclusive
           : isNamed                                 ? named
                                                     : misnamed);
    }
    double percent(int share) const { return 100.0 * share / all; }

    int all = 0;
    int ok = 0;
    int inconclusive = 0;
    int named = 0;
    int misnamed = 0;
};

} // namespace

/// Measures the rates that docs/wiring.md states, and holds the check to them.
class WiringRatesTest : public QObject {
    Q_OBJECT

private slots:
    void measures_data()
    {
        QTest::addColumn<double>("from");
        QTest::addColumn<double>("to");
        QTest::addColumn<bool>("isStated");
        QTest::addColumn<double>("mostAccused");
        QTest::addColumn<double>("mostPassed");
        QTest::addColumn<double>("mostMisnamed");
        QTest::newRow("ordinary") << -8.0 << 41.0 << false << 0.0 << 0.0 << 1.5;
        QTest::newRow("idle motors") << 50.0 << 76.0 << false << 0.0 << 2.2 << 85.0;
        QTest::newRow("too many capacitors") << -35.0 << -20.0 << false << 0.0 << 2.2 << 96.0;
        QTest::newRow("whole circle") << -180.0 << 180.0 << false << 8.5 << 1.5 << 61.0;
        QTest::newRow("whole circle, stated") << -180.0 << 180.0 << true << 0.0 << 0.0 << 0.0;
    }

    void measures()
    {
        QFETCH(double, from);
        QFETCH(double, to);
        QFETCH(bool, isStated);
        QFETCH(double, mostAccused);
        QFETCH(double, mostPassed);
        QFETCH(double, mostMisnamed);
        QRandomGenerator random(2026);
        const QList<Triple> wrongLandings = everyLanding().mid(1);
        Tally right;
        Tally wrong;
        for (int round = 0; round < 4700; ++round) {
            const double lag = from + random.bounded(to - from);
            const double folded = std::remainder(lag, 180);
            Expectation expectation{.isGenerating = std::abs(lag) > 90};
            if (isStated)
                expectation.powerFactor = std::copysign(std::cos(qDegreesToRadians(folded)), folded);
            const Triple cts = wrongLandings[round % wrongLandings.size()];
            right.count(WiringCheck::run(readRoughly(lag, {1, 2, 3}, random), expectation), {1, 2, 3});
            wrong.count(WiringCheck::run(readRoughly(lag, cts, random), expectation), cts);
        }
        qInfo(
            "right wiring: %.1f %% accused, %.1f %% inconclusive; wrong: %.1f %% passed, %.1f %% misnamed, %.1f %% inconclusive",
            right.percent(right.misnamed), right.percent(right.inconclusive), wrong.percent(wrong.ok),
            wrong.percent(wrong.misnamed), wrong.percent(wrong.inconclusive));
        QVERIFY(right.percent(right.misnamed) <= mostAccused);
        QVERIFY(wrong.percent(wrong.ok) <= mostPassed);
        QVERIFY(wrong.percent(wrong.misnamed) <= mostMisnamed);
    }
};

QTEST_GUILESS_MAIN(WiringRatesTest)
#include "tst_wiringrates.moc"
