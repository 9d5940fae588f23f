#include "core/site/alarmbands.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

using namespace fasor;

class AlarmBandsTest : public QObject {
    Q_OBJECT

private slots:
    void threeLikeRulesAreOneBand()
    {
        const QList<AlarmRule> rules = {{"a", "voltage.l23", 342},
                                        {"a", "frequency", 59},
                                        {"a", "voltage.l12", 342},
                                        {"a", "voltage.l31", 342}};
        const QList<AlarmBand> expected = {{rules[2], true}, {rules[1]}};
        QVERIFY(AlarmBand::fromRules(rules) == expected);
    }

    void noRuleIsLostOrGainedOnTheWay()
    {
        QRandomGenerator random(5);
        const QStringList quantities = {"current.l1", "current.l2", "current.l3", "frequency"};
        for (int round = 0; round < 500; ++round) {
            QList<AlarmRule> rules;
            for (int count = random.bounded(14); count > 0; --count)
                rules.append({{}, quantities[random.bounded(4)], {}, random.bounded(2)});
            QVERIFY(std::ranges::is_permutation(AlarmBand::toRules(AlarmBand::fromRules(rules)), rules));
        }
    }

    void presetsFollowTheNameplate()
    {
        QCOMPARE(AlarmBand::forVoltage("a", 127, 10, false).rule,
                 AlarmRule({"a", "voltage.l1", 114.3, 139.7, 5s, 1.27}));
        QCOMPARE(AlarmBand::forVoltage("a", 13'800, 5, true).rule,
                 AlarmRule({"a", "voltage.l12", 13'110, 14'490, 5s, 69}));
        QCOMPARE(AlarmBand::forCurrent("a", 200, 90).rule, AlarmRule({"a", "current.l1", {}, 180, 30s, 3.6}));
    }

    void theNominalVoltageFollowsTheCountry()
    {
        QCOMPARE(AlarmBand::nominalNear(226, 60, false), 220);
        QCOMPARE(AlarmBand::nominalNear(222, 50, false), 230);
        QCOMPARE(AlarmBand::nominalNear(13'500, 60, true), 13'800);
        QVERIFY(!AlarmBand::nominalNear(170, 60, false));
        QVERIFY(!AlarmBand::nominalNear(0, 0, false));
    }
};

QTEST_GUILESS_MAIN(AlarmBandsTest)
#include "tst_alarmbands.moc"
