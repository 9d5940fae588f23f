#include "tests/core/commissioning/installation.h"

using namespace fasor;
using namespace fasor::testing;

class WiringCheckTest : public QObject {
    Q_OBJECT

private slots:
    void tellsAll48LandingsApart()
    {
        QRandomGenerator random(48);
        QCOMPARE(everyLanding().size(), 48);
        for (int round = 0; round < 60; ++round) {
            const Expectation expectation{.isGenerating = round % 3 == 0};
            Installation circuit = randomCircuit(random);
            for (double &lag : circuit.lags)
                lag += expectation.isGenerating ? 180 : 0;
            const InputReadings right = circuit.read().inputs;
            for (const Triple &cts : everyLanding()) {
                circuit.cts = cts;
                const WiringResult result = WiringCheck::run(circuit.read(), expectation);
                const double meanLag =
                    std::remainder((circuit.lags[0] + circuit.lags[1] + circuit.lags[2]) / 3, 180);
                // Near power factor 1, these read just like one reversed CT on idle motors.
                const bool isLikeOneReversed =
                    QList<Triple>{{3, -1, -2}, {-3, 1, -2}, {-3, -1, 2}}.contains(cts) && meanLag < 18;
                // And phases of very unlike power factors can make an exchange read like right wiring.
                const auto [least, most] = std::ranges::minmax(circuit.lags);
                const bool isLikeUneven =
                    most - least > 20 && QList<Triple>{{-3, 2, -1}, {-2, -1, 3}, {1, -3, -2}}.contains(cts);
                if (isRotatedAndReversed(cts) || ((isLikeOneReversed || isLikeUneven) && !result.corrected)) {
                    QCOMPARE(findingsIn(result, false), "inconclusive ambiguous:123");
                    continue;
                }
                QCOMPARE(findingsIn(result, false), findingsFor(cts));
                const InputReadings corrected = result.corrected.value_or(result.measured);
                for (int phase = 0; phase < 3; ++phase)
                    QVERIFY(std::abs(corrected[phase].power / right[phase].power - 1.0) < 0.02);
            }
        }
    }

    void raisesNoFalseAlarm()
    {
        QRandomGenerator random(7);
        for (int round = 0; round < 5000; ++round)
            QCOMPARE(findingsIn(WiringCheck::run(randomCircuit(random).read()), false), "ok");
    }

    void neverPassesAWrongLandingInDelta()
    {
        for (const Triple &cts : everyLanding()) {
            for (const double lag : {-8.0, 15.0, 41.0}) {
                WiringReadings readings =
                    Installation{.cts = cts, .lags = {lag, lag, lag}, .type = WiringType::Delta}.read();
                for (InputReading &input : readings.inputs)
                    input = {0, input.current};
                const WiringResult result = WiringCheck::run(readings);
                QVERIFY(result.verdictName() != u"ok");
                QCOMPARE(result.gist().contains(u"total_only"), findingsFor(cts) == u"ok");
            }
        }
    }

    void namesOtherFaults()
    {
        using Type = WiringType;
        const QList<std::pair<Installation, QString>> cases = {
            {{.pts = {1, 0, 3}, .alarm = true}, "suspect phase_missing:2"},
            {{.cts = {-1, 2, 3}, .pts = {1, 2, 0}}, "suspect phase_missing:3 ct_reversed:1"},
            {{.pts = {0, 0, 0}}, "suspect phase_missing:123"},
            {{.cts = {1, 3, 2}, .pts = {1, 3, 2}, .alarm = true}, "suspect phase_sequence:123"},
            {{.pts = {1, 3, 2}, .alarm = true}, "suspect phase_sequence:123 ct_wrong_phase:23"},
            {{.pts = {1, 3, 2}}, "inconclusive ambiguous:123"},
            {{.pts = {1, 1, 3}}, "suspect voltage_angle:12"},
            {{.pts = {1, -2, 3}}, "suspect voltage_angle:123"},
            {{.volts = {220, 190, 225}}, "suspect voltage_unbalance:123"},
            {{.volts = {150, 150, 150}}, "suspect voltage_not_nominal:123"},
            {{.volts = {66, 66, 66}}, "suspect pt_ratio_factory:"},
            {{.amperes = {3, 3, 3}}, "ok ct_ratio_factory:"},
            {{.amperes = {50, 50, 10}}, "ok current_unbalance:123"},
            {{.cts = {-1, 3, 2}, .amperes = {0.1, 0.1, 0.1}}, "inconclusive no_load:123"},
            {{.cts = {1, 0, 3}}, "inconclusive no_load:2"},
            {{.cts = {2, 0, 0}}, "inconclusive no_load:23 ambiguous:1"},
            {{.lags = {46, 46, 46}}, "inconclusive ambiguous:123"},
            {{.lags = {20, 70, 20}}, "inconclusive ambiguous:123"},
            {{.cts = {1, 1, 3}}, "inconclusive ambiguous:123"},
            {{.cts = {1, 0, 0}, .pts = {1, 0, 0}}, "suspect phase_missing:23 wiring_type:23"},
            {{.cts = {1, 0, 0}, .pts = {1, 0, 0}, .alarm = true, .type = Type::SinglePhase},
             "inconclusive phase_alarm:1"},
            {{.cts = {1, 0, 0}, .pts = {1, 0, 0}, .type = Type::SinglePhase}, "ok"},
            {{.cts = {-1, 0, 0}, .pts = {1, 0, 0}, .type = Type::SinglePhase}, "suspect ct_reversed:1"},
            {{.type = Type::SinglePhase}, "suspect wiring_type:23"},
            {{.cts = {1, 0, 0}, .type = Type::BalancedStar}, "ok"},
            {{.cts = {1, 3, 0}, .pts = {1, 3, 0}, .type = Type::TwoPhase}, "ok"},
            {{.cts = {3, 1, 0}, .pts = {1, 3, 0}, .type = Type::TwoPhase}, "suspect ct_wrong_phase:12"},
            {{.cts = {2, 1, 0}, .pts = {1, 2, 0}, .angles = {0, 180, 0}, .type = Type::TwoPhase},
             "inconclusive ambiguous:12"},
            {{.cts = {1, -2, 3}, .type = Type::Delta}, "suspect ct_reversed:2"},
            {{.pts = {1, 2, 0}, .type = Type::Delta}, "suspect phase_missing:3"},
            {{.type = Type::DeltaTwoCts}, "ok"},
        };
        for (const auto &[circuit, expected] : cases)
            QCOMPARE(findingsIn(WiringCheck::run(circuit.read())), expected);
    }

    void judgesTwoCtsByTheirTotal()
    {
        for (const auto &[first, third, expected] :
             QList<std::tuple<double, double, QString>>{{1, 1, "inconclusive total_only:13"},
                                                        {-1, -1, "suspect ct_reversed:13"},
                                                        {1, -1, "inconclusive ambiguous:13"}}) {
            WiringReadings readings = Installation{.cts = {1, 0, 3}, .type = WiringType::DeltaTwoCts}.read();
            for (InputReading &input : readings.inputs)
                input = {0, input.current};
            readings.totalPower = first * phasor(381 * 50, 25 + 30) + third * phasor(381 * 50, 25 - 30);
            QCOMPARE(findingsIn(WiringCheck::run(readings)), expected);
        }
    }

    void saysWhatElseWouldExplainIt()
    {
        const WiringReadings idleMotor = Installation{.lags = {66, 66, 66}}.read();
        const Finding doubt = WiringCheck::run(idleMotor).findings.first();
        QVERIFY(doubt.evidence.contains("first: right wiring, at power factor 0.41 lagging"));
        QVERIFY(doubt.text.contains("A load step settles it"));
        QCOMPARE(findingsIn(WiringCheck::run(idleMotor, {.powerFactor = 0.4})), "ok");
        const WiringReadings inverter = Installation{.lags = {180, 180, 180}}.read();
        QVERIFY(WiringCheck::run(inverter).findings.first().evidence.contains("generates"));
        QCOMPARE(findingsIn(WiringCheck::run(inverter, {.isGenerating = true})), "ok");
        QCOMPARE(
            findingsIn(WiringCheck::run(Installation{.lags = {-40, -40, -40}}.read(), {.powerFactor = -0.8})),
            "ok");
    }

    void accusesNoUnusualLoad()
    {
        const auto verdictAt = [](double lag, const Expectation &expectation) {
            return WiringCheck::run(
                       Installation{.amperes = {50, 44, 57}, .lags = {lag, lag + 1.5, lag - 1.5}}.read(),
                       expectation)
                .verdictName();
        };
        for (int lag = 50; lag <= 76; ++lag)
            QCOMPARE(verdictAt(lag, {}), "inconclusive");
        for (int lead = 20; lead <= 35; ++lead)
            QCOMPARE(verdictAt(-lead, {}), "inconclusive");
        for (int lag = 105; lag <= 250; ++lag)
            QVERIFY2(verdictAt(lag, {.isGenerating = true}) != u"suspect", qPrintable(QString::number(lag)));
    }

    void aStatedPowerFactorNamesRotatedAndReversedCts()
    {
        for (const Triple &cts : everyLanding())
            QCOMPARE(findingsIn(WiringCheck::run(Installation{cts}.read(), {.powerFactor = 0.9})),
                     findingsFor(cts));
    }

    void neverNamesTheWrongPhaseOnAnIdleMotor()
    {
        for (int degrees = 42; degrees <= 76; ++degrees) {
            for (const Triple &cts : {Triple{-1, 2, 3}, Triple{1, -2, 3}, Triple{1, 2, -3}}) {
                const double lag = degrees;
                const QString found =
                    findingsIn(WiringCheck::run(Installation{.cts = cts, .lags = {lag, lag, lag}}.read()));
                QVERIFY2(found == findingsFor(cts) || found.startsWith("inconclusive"),
                         qPrintable(QString::number(lag) + u' ' + found));
            }
        }
    }

    void aMixedLoadMayExportOnAnyPhase()
    {
        const Expectation mixed{.isMixed = true};
        for (int exporting = 0; exporting < 8; ++exporting) {
            Installation house;
            for (int phase = 0; phase < 3; ++phase)
                house.lags[phase] = (exporting >> phase & 1) != 0 ? 178 : 20;
            QCOMPARE(findingsIn(WiringCheck::run(house.read(), mixed)), "inconclusive polarity_unknown:123");
        }
        QCOMPARE(
            findingsIn(WiringCheck::run(Installation{.cts = {2, 1, 3}, .lags = {15, 15, 185}}.read(), mixed)),
            "suspect ct_wrong_phase:12");
    }

    void heedsTheMetersAlarmInEveryWiringType()
    {
        for (const QString &name : wiringTypeNames()) {
            const WiringResult result =
                WiringCheck::run(Installation{.alarm = true, .type = *wiringTypeNamed(name)}.read());
            QVERIFY2(result.verdictName() != u"ok"
                         && result.gist().contains(QRegularExpression("phase_(alarm|sequence)")),
                     qPrintable(name + u' ' + findingsIn(result)));
        }
    }

    void judgesTwoCtsByTheirElements()
    {
        for (const double lag : {0.0, 25.0, 40.0}) {
            for (const Triple &cts :
                 {Triple{1, 0, 3}, Triple{-1, 0, 3}, Triple{1, 0, -3}, Triple{-1, 0, -3}, Triple{3, 0, 1}}) {
                const Installation circuit{
                    .cts = cts, .lags = {lag, lag, lag}, .type = WiringType::DeltaTwoCts};
                WiringReadings aron = circuit.read();
                for (const int input : {0, 2}) {
                    const Complex own = phasor(220, circuit.angles[input]);
                    aron.inputs[input].power *= (own - phasor(220, circuit.angles[1])) / own;
                }
                const WiringResult result =
                    WiringCheck::run(aron, {.powerFactor = std::cos(qDegreesToRadians(lag))});
                QCOMPARE(findingsIn(result), findingsFor({cts[0], 2, cts[2]}));
                QCOMPARE(WiringCheck::run(aron).verdictName() == u"ok", cts == Triple({1, 0, 3}));
            }
        }
    }

    void givesTheRemedy()
    {
        const auto remedy = [](const Triple &cts) {
            return WiringCheck::run(Installation{cts}.read()).findings.first().text;
        };
        QCOMPARE(remedy({1, -2, 3}), "The CT on L2 looks reversed: swap its S1 and S2.");
        QVERIFY(remedy({2, 3, 1}).contains("from input L1 to L2, from input L2 to L3, from input L3 to L1"));
    }

    void doubtsWhatItCannotTrust()
    {
        WiringReadings unread = Installation().read();
        unread.isComplete[1] = false;
        QCOMPARE(findingsIn(WiringCheck::run(unread)), "inconclusive no_readings:2");
        WiringReadings distorted = Installation().read();
        distorted.inputs[0].power *= 0.2;
        QCOMPARE(findingsIn(WiringCheck::run(distorted)), "inconclusive ambiguous:1");
    }

    void parsesExpectations()
    {
        QCOMPARE(*Expectation::parsePowerFactor("0,8"), 0.8);
        QCOMPARE(*Expectation::parsePowerFactor("0.9 Cap."), -0.9);
        QVERIFY(*Expectation::parseGenerating("Geração") && *Expectation::parseGenerating("generating"));
        QVERIFY(!*Expectation::parseGenerating("consumo"));
        QVERIFY(Expectation::parseLoad("Misto")->isMixed && !Expectation::parseLoad("generating")->isMixed);
        for (const QString &bad : QStringList{"", "0", "1.2", "-0.8", "high"})
            QVERIFY(!Expectation::parsePowerFactor(bad) && !Expectation::parseGenerating(bad));
    }
};

QTEST_GUILESS_MAIN(WiringCheckTest)
#include "tst_wiringcheck.moc"
