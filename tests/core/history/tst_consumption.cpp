#include "core/history/consumption.h"
#include "tests/support/historyfixture.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

using namespace fasor;
using namespace fasor::testing;

namespace {

constexpr qint64 minute = 60'000;
constexpr qint64 midnight = 1'780'272'000'000;
const QString counterId = QStringLiteral("energy.active.import");

struct Total {
    QString text() const
    {
        return QString(QString::number(energy, 'g', 7) + u' ' + marks.join(u' ')).trimmed();
    }

    double energy = 0;
    QStringList marks;
};

Total totalOf(const QList<Consumption> &periods)
{
    Total total;
    for (const Consumption &period : periods) {
        total.energy += period.energy.value_or(0);
        total.marks += period.remarkName().split(u' ', Qt::SkipEmptyParts);
    }
    total.marks.removeDuplicates();
    total.marks.removeIf([](const QString &mark) { return mark == "partial" || mark == "no_readings"; });
    return total;
}

QList<Consumption> hoursOf(const Rows &rows)
{
    const auto [first, last] = std::ranges::minmax(rows.times);
    return Consumption::of(rows, {first, last + 1}, Consumption::Period::Hour, QTimeZone::utc());
}

Total totalIn(const HistoryFixture &history)
{
    StoreReader reader;
    const auto periods = reader.open(history.address)
                             ? Consumption::readRecorded(reader, {"m", {counterId}},
                                                         Consumption::Period::Hour, QTimeZone::utc())
                             : Error{};
    return periods ? totalOf(*periods) : Total{noValue, {}};
}

QList<double> series(int count, const std::function<double(int)> &valueAt)
{
    QList<double> values;
    for (int i = 0; i < count; ++i)
        values.append(valueAt(i));
    return values;
}

/// A feeder that is steady, idle or shifting, with bursts of up to 300 kW.
Rows trueCounter(QRandomGenerator &random)
{
    const qint64 step = QList<qint64>{10'000, minute, 15 * minute}[random.bounded(3)];
    double power = random.bounded(4) == 0 ? 0 : random.bounded(80.0);
    double count = 100 + random.bounded(1e6);
    const auto next = [&](int) {
        if (random.bounded(100) == 0)
            power = random.bounded(3) == 0 ? 0 : random.bounded(80.0);
        const double burst = random.bounded(150) == 0 ? random.bounded(300.0) : 0;
        return count += (power * (0.8 + random.bounded(0.4)) + burst) * double(step) / 3.6e6;
    };
    return rowsFrom(midnight, step, series(600, next));
}

/// Spoils `length` readings from `start` on, in one of the ways that meters and lines do.
void spoil(QList<double> &values, qsizetype start, qsizetype length, QRandomGenerator &random)
{
    const int kind = random.bounded(6);
    const double offset = std::pow(10, random.bounded(6.0) - 1) * (random.bounded(2) == 0 ? 1 : -1);
    const double frozen = values[start] + offset;
    for (qsizetype i = start; i < start + length; ++i)
        values[i] = QList<double>{
            0, 4294967, frozen, values[i] + offset, random.bounded(1e7), values[i] / 1000}[kind];
}

} // namespace

class TestConsumption : public QObject {
    Q_OBJECT

private slots:
    void givesWhatTheCounterGained_data()
    {
        QTest::addColumn<qint64>("step");
        QTest::addColumn<QList<double>>("values");
        QTest::addColumn<QString>("total");
        const auto row = [](const char *name, qint64 step, const QList<double> &values,
                            const QString &total) { QTest::newRow(name) << step << values << total; };
        row("a spike", 15 * minute, {500, 500, 4294967, 500}, "0");
        row("a small spike", 15 * minute, {500, 500, 530, 500, 500}, "0");
        row("a spike at the end", minute, {500, 500, 500, 4294967}, "0 reset");
        row("zeros at the start", minute, {0, 0, 500, 501, 502}, "2 reset");
        for (const int phase : {0, 5})
            row(phase == 0 ? "dips, from the first reading" : "dips", minute,
                series(1441, [phase](int i) { return i % 10 == phase ? 20292.7 : 20292.8; }), "0");
        row("a pump", 15 * minute, series(97, [](int i) { return 10 + 0.005 * i + (i >= 40 ? 7.5 : 0); }),
            "7.98");
        row("an export counter", 15 * minute, {-10, -11, -12}, "2");
        row("zeros for hours", minute, series(600, [](int i) { return i > 100 && i < 500 ? 0 : 900 + i; }),
            "599 gap");
        row("too high for hours", minute,
            series(600, [](int i) { return i > 100 && i < 500 ? 4294967 : 900 + i; }), "599 gap");
        row("frozen for hours", minute,
            series(600, [](int i) { return i > 100 && i < 500 ? 1000 : 900 + i; }), "599 doubtful gap");
        row("a reset that regains its level", minute,
            series(100, [](int i) { return i < 20 ? 10 + i : i - 20; }), "98 reset");
        row("32 bits of Wh roll over", minute,
            series(20, [](int i) { return std::fmod(4294957.0 + i, 4294967.296); }), "19");
        row("a signed counter rolls over", minute,
            series(20, [](int i) { return std::remainder(2147470.0 + i, 4294967.296); }), "19");
        row("eight digits roll over", minute,
            series(20, [](int i) { return std::fmod(99999990.0 + i, 1e8); }), "19");
        row("a 5 MW feeder", minute, series(20, [](int i) { return 80.0 * i + 7; }), "1520");
        row("a last rise that nothing confirms", 15 * minute, {500, 500, 500, 500, 530}, "30 doubtful");
    }

    void givesWhatTheCounterGained()
    {
        QFETCH(qint64, step);
        QFETCH(QList<double>, values);
        QTEST(totalOf(hoursOf(rowsFrom(midnight, step, values))).text(), "total");
    }

    void survivesAClockPutBack_data()
    {
        QTest::addColumn<qint64>("backBy");
        QTest::addColumn<double>("kilowatts");
        QTest::newRow("605 s") << 605'000LL << 6.0;
        QTest::newRow("an hour, on a large load") << 3'605'000LL << 900.0;
    }

    void survivesAClockPutBack()
    {
        QFETCH(qint64, backBy);
        QFETCH(double, kilowatts);
        Rows rows =
            rowsFrom(midnight, 10'000, series(1441, [&](int i) { return 1000 + kilowatts * i / 360; }));
        for (qsizetype i = 720; i < rows.size(); ++i)
            rows.times[i] -= backBy;
        const QString expected = QString::number(4 * kilowatts) + " doubtful";
        QCOMPARE(totalOf(hoursOf(rows)).text(), expected);
        // As a history of version 1 gives them: nothing tells which came first.
        rows.sortByTime();
        QCOMPARE(totalOf(hoursOf(rows)).text(), expected);
    }

    void theHistoryKeepsTheOrderOfRecording_data() { addRowPerStore(); }
    void theHistoryKeepsTheOrderOfRecording()
    {
        QFETCH(bool, onServer);
        const HistoryFixture history(onServer);
        const Stream stream{"m", "Main", counterId};
        qint64 number = 0;
        // Each run has a writer of its own; the second starts before the first, by the clock.
        for (const auto &[start, first] :
             {std::pair(midnight, 100.0), {midnight - 60 * minute, 103}, {midnight + 3 * minute, 106}}) {
            StoreWriter writer;
            QVERIFY(writer.open(history.address));
            QVERIFY(writer.append(
                {batchOf(stream, rowsFrom(start, minute, {first, first + 1, first + 2}), ++number)}));
        }
        QCOMPARE(totalIn(history).energy, 8);
    }

    void twoRecordersOfOneMeterCountItOnce()
    {
        const HistoryFixture history;
        StoreWriter writer;
        QVERIFY(writer.open(history.address));
        for (const int half : {0, 1}) {
            const Rows rows = rowsFrom(midnight + half * minute / 2, minute,
                                       series(50, [half](int i) { return 100 + i + half / 2.0; }));
            QVERIFY(writer.append({batchOf({"m", "Main", counterId}, rows, half + 1)}));
        }
        QCOMPARE(totalIn(history).text(), "49.5");
    }

    void anotherSerialNumberIsAnotherCounter_data() { addRowPerStore(); }
    void anotherSerialNumberIsAnotherCounter()
    {
        QFETCH(bool, onServer);
        const HistoryFixture history(onServer);
        StoreWriter writer;
        QVERIFY(writer.open(history.address));
        const auto streamOf = [](const QString &serial) {
            return Stream{"m", "Main", counterId, Stream::Source::Polling, serial};
        };
        QVERIFY(writer.append(
            {batchOf(streamOf("1"), rowsFrom(midnight, 15 * minute, {1000, 1001.5, 1003}), 1),
             batchOf(streamOf("2"), rowsFrom(midnight + 45 * minute, 15 * minute, {1010, 1011.5}), 2)}));
        QCOMPARE(totalIn(history).text(), "4.5 reset swap");
    }

    void recordedPowerTellsABurstFromAPreset_data()
    {
        QTest::addColumn<double>("gain");
        QTest::addColumn<double>("watts");
        QTest::addColumn<QString>("total");
        QTest::newRow("no power to show for it") << 12.0 << 0.0 << "0 reset";
        QTest::newRow("a load of 700 kW") << 12.0 << 7e5 << "12";
        QTest::newRow("a furnace of 30 MW") << 500.0 << 3e7 << "500";
    }

    void recordedPowerTellsABurstFromAPreset()
    {
        QFETCH(double, gain);
        QFETCH(double, watts);
        const HistoryFixture history;
        StoreWriter writer;
        QVERIFY(writer.open(history.address));
        QVERIFY(writer.import({"m", "Main", counterId}, rowsFrom(midnight, minute, series(30, [&](int i) {
                                                                     return i > 10 ? 50 + gain : 50;
                                                                 }))));
        QVERIFY(writer.import(
            {"m", "Main", "power.active.total"},
            rowsFrom(midnight, 1000, series(1800, [&](int i) { return i / 60 == 10 ? watts : 0; }))));
        QTEST(totalIn(history).text(), "total");
    }

    void aTrueCounterIsNeverCorrected()
    {
        QRandomGenerator random(1);
        for (int round = 0; round < 500; ++round) {
            const Rows rows = trueCounter(random);
            const Total total = totalOf(hoursOf(rows));
            QVERIFY2(std::abs(total.energy - (rows.columns[0].last() - rows.columns[0].first())) < 1e-3
                         && !total.marks.contains("reset"),
                     qPrintable(QString::number(round)));
        }
    }

    /// With good readings on both sides, nearly always the true total, and otherwise a mark.
    void badStretchesLeaveTheTrueTotalOrAMark()
    {
        QRandomGenerator random(2);
        constexpr int rounds = 3000;
        int exact = 0;
        for (int round = 0; round < rounds; ++round) {
            Rows rows = trueCounter(random);
            QList<double> &values = rows.columns[0];
            const double truth = values.last() - values.first();
            for (qsizetype start = 5 + random.bounded(100); start < 400; start += 5 + random.bounded(200)) {
                const qsizetype length = 1 + random.bounded(random.bounded(2) == 0 ? 3 : 150);
                spoil(values, start, length, random);
                start += length;
            }
            const Total total = totalOf(hoursOf(rows));
            const bool isExact = std::abs(total.energy - truth) < 1e-3;
            exact += isExact ? 1 : 0;
            QVERIFY2(isExact || total.marks.contains("reset") || total.marks.contains("doubtful"),
                     qPrintable(QString("round %1: %2, not %3").arg(round).arg(total.text()).arg(truth)));
        }
        QVERIFY2(exact > rounds * 0.95, qPrintable(QString::number(exact)));
    }

    /// Each hour is judged alone: one that has no mark is right.
    void anUnmarkedHourIsRightDespiteResetsAndJumps()
    {
        QRandomGenerator random(3);
        for (int round = 0; round < 2000; ++round) {
            Rows rows = trueCounter(random);
            const QList<Consumption> truth = hoursOf(rows);
            QList<double> &values = rows.columns[0];
            const qsizetype at = 50 + random.bounded(500);
            const double shift = random.bounded(2) == 0 ? -values[at] : 1e4 + random.bounded(1e6);
            for (qsizetype i = at; i < values.size(); ++i)
                values[i] += shift;
            for (int count = 0; count < 3; ++count)
                values[1 + random.bounded(598)] = random.bounded(2) == 0 ? -5e6 : 4e7;

            const QList<Consumption> found = hoursOf(rows);
            // A dropped reading on the hour moves a step's worth from one hour to the next.
            const double tolerance = 2 * 400 * double(rows.usualStep()) / 3.6e6;
            for (qsizetype hour = 0; hour < found.size(); ++hour) {
                const bool isMarked = found[hour].hasReset || found[hour].isDoubtful || found[hour].hasGap;
                QVERIFY2(isMarked
                             || std::abs(found[hour].energy.value_or(0) - truth[hour].energy.value_or(0))
                                    <= tolerance,
                         qPrintable(QString::number(round)));
            }
            QVERIFY2(totalOf(found).marks.contains("reset")
                         && totalOf(found).energy <= totalOf(truth).energy + 1e-3,
                     qPrintable(QString("round %1: %2, not %3")
                                    .arg(round)
                                    .arg(totalOf(found).text(), totalOf(truth).text())));
        }
    }
};

QTEST_GUILESS_MAIN(TestConsumption)
#include "tst_consumption.moc"
