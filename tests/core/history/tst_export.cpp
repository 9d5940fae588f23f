#include "core/history/exporter.h"
#include "core/history/packing.h"
#include "core/history/tariff.h"
#include "tests/support/historyfixture.h"
#include "tests/support/testing.h"

#include <QBuffer>
#include <QRandomGenerator>

using namespace fasor;
using namespace fasor::testing;

class TestExport : public QObject {
    Q_OBJECT

    using Period = Consumption::Period;
    static constexpr qint64 hour = 3'600'000;
    const QTimeZone m_rome{"Europe/Rome"};
    const qint64 m_midnight = msOf("2026-03-10T00:00+01:00");

    QByteArray csvOf(CsvStyle style, const std::function<void(CsvWriter &)> &write,
                     const QTimeZone &zone = QTimeZone::utc())
    {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        CsvWriter csv(buffer, style, zone);
        write(csv);
        return csv.finish() ? buffer.data() : QByteArray();
    }

    QStringList exported(const HistoryFixture &history, CsvStyle style, Exporter::Request request)
    {
        StoreReader reader;
        const QString path = history.folder.filePath("out.csv");
        request.meters = reader.open(history.address) ? *reader.meters() : QList<RecordedMeter>();
        const auto rows = Exporter(path, style, m_rome, Catalog::builtIn()).write(reader, request);
        const QStringList lines = QString::fromUtf8(contentOf(path)).split("\r\n", Qt::SkipEmptyParts);
        return rows && *rows == lines.size() - 1 ? lines : QStringList();
    }

    static void fill(const HistoryFixture &history, const Stream &stream, const Rows &rows)
    {
        StoreWriter writer;
        QVERIFY(writer.open(history.address));
        QVERIFY(writer.import(stream, rows));
    }

    /// A reading each minute, of a counter that gains 60 an hour.
    Rows steadyCounter(int hours) const
    {
        QList<double> values(60 * hours + 1);
        std::iota(values.begin(), values.end(), 5000);
        return rowsFrom(m_midnight, 60'000, values);
    }

    QStringList hourly(const Rows &counter, int hours) const
    {
        QStringList texts;
        for (const Consumption &each :
             Consumption::of(counter, {m_midnight, m_midnight + hours * hour}, Period::Hour, m_rome))
            texts.append(
                ((each.energy ? QString::number(*each.energy) : QString()) + u' ' + each.remarkName())
                    .trimmed());
        return texts;
    }

private slots:
    void packsAnyValueWithoutLoss()
    {
        QRandomGenerator random(1);
        for (int round = 0; round < 300; ++round) {
            QList<double> values;
            QList<qint64> times;
            for (int i = random.bounded(60); i > 0; --i) {
                const std::array choices = {std::bit_cast<double>(random.generate64()),
                                            widen(float(random.generateDouble() * 400 - 200)),
                                            random.bounded(100'000) / 1000.0,
                                            double(random.generate()),
                                            noValue,
                                            0.0};
                values.append(choices.at(random.bounded(6)));
                times.append(qint64(random.generate64()) >> random.bounded(64));
            }
            QVERIFY(packing::unpackTimes(packing::packTimes(times), times.size()) == times);
            for (const QByteArray &bytes : {packing::packRow(values), packing::packColumn(values)}) {
                const auto back = packing::unpackValues(bytes, values.size());
                QVERIFY(back);
                for (qsizetype i = 0; i < values.size(); ++i)
                    QVERIFY(std::isfinite(values[i]) ? back->at(i) == values[i] : std::isnan(back->at(i)));
                QVERIFY(!packing::unpackValues(bytes, values.size() + 1));
                QVERIFY(bytes.isEmpty() || !packing::unpackValues(bytes.chopped(1), values.size()));
            }
        }
    }

    void packsWithTheFewestDecimals()
    {
        QRandomGenerator random(6);
        for (int round = 0; round < 20'000; ++round) {
            const int decimals = random.bounded(19);
            const qint64 tens = random.bounded(qint64(std::pow(10, random.bounded(15))));
            const qint64 mantissa = 10 * tens + random.bounded(1, 10);
            const QByteArray text = QByteArray::number(mantissa) + "e-" + QByteArray::number(decimals);
            const double value = round % 2 == 0 ? text.toDouble() : -text.toDouble();
            QVERIFY2(packing::packRow({value}).at(0) == 5 + 2 * decimals, text);
        }
        QCOMPARE(packing::packRow({0, 1000, 1e15}), bytes("05 00 05 A0 1F 03 80 80 D0 B1 D2 FE 9A 86 43"));
    }

    void packsAsDocumented()
    {
        QCOMPARE(packing::packColumn({220.1, 220.2, noValue, 220}), bytes("07 E4 44 04 01 06"));
        QCOMPARE(packing::packTimes({1000, 2000, 3001}), bytes("D0 0F 00 02"));
    }

    void writesTextAsText_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QByteArray>("cell");
        QTest::newRow("plain") << "Ação" << QByteArray("Ação");
        QTest::newRow("formula") << "=1+1" << QByteArray("'=1+1");
        QTest::newRow("padded formula") << " @x" << QByteArray("' @x");
        QTest::newRow("minus") << "-QD" << QByteArray("'-QD");
        QTest::newRow("separators") << "a;b" << QByteArray("\"a;b\"");
        QTest::newRow("quotes and lines") << "a\"b\nc" << QByteArray("\"a\"\"b\nc\"");
    }

    void writesTextAsText()
    {
        QFETCH(QString, text);
        QTEST(csvOf(CsvStyle::Neutral, [&](CsvWriter &csv) { csv.text(text); }), "cell");
    }

    void writesNumbersAndTimesInEachForm()
    {
        const auto row = [](CsvWriter &csv) {
            csv.time(msOf("2026-01-02T03:04:05.067Z"));
            for (const double number : {-1234.5, 1e-7, 1e15, -0.0, noValue})
                csv.number(number);
            csv.number({});
            csv.endRow();
        };
        const QTimeZone stJohns("America/St_Johns");
        QCOMPARE(csvOf(CsvStyle::Neutral, row, stJohns),
                 "2026-01-01T23:34:05.067-03:30,-1234.5,0.0000001,1000000000000000,0,,\r\n");
        QCOMPARE(csvOf(CsvStyle::Excel, row, stJohns),
                 "\xEF\xBB\xBF"
                 "01/01/2026 23:34:05;-3,5;-1234,5;0,0000001;1000000000000000;0;;\r\n");
        QCOMPARE(CsvWriter::styleFor(QLocale("it")), CsvStyle::Excel);
        QCOMPARE(CsvWriter::styleFor(QLocale("pt_BR")), CsvStyle::Excel);
        QCOMPARE(CsvWriter::styleFor(QLocale::c()), CsvStyle::Neutral);
    }

    void noticesADeviceThatFails()
    {
        QBuffer closed;
        CsvWriter csv(closed, CsvStyle::Neutral);
        csv.text("x");
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("not open"));
        QVERIFY(!csv.finish());
    }

    void keepsTheRepeatedHourApart_data() { addRowPerStore(); }
    void keepsTheRepeatedHourApart()
    {
        QFETCH(bool, onServer);
        const HistoryFixture history(onServer);
        fill(history, {"m", "QD", "voltage.l1"},
             rowsFrom(msOf("2026-10-25T02:00+02:00"), hour / 2, {1, 2, 10.5, noValue}));
        QCOMPARE(exported(history, CsvStyle::Neutral, {}),
                 QStringList({"time,meter,voltage.l1 (V)", "2026-10-25T02:00:00.000+02:00,QD,1",
                              "2026-10-25T02:30:00.000+02:00,QD,2", "2026-10-25T02:00:00.000+01:00,QD,10.5",
                              "2026-10-25T02:30:00.000+01:00,QD,"}));
        QCOMPARE(
            exported(history, CsvStyle::Excel, {{}, {}, 1h}).mid(1),
            QStringList({"25/10/2026 02:00:00;2;QD;1;1,5;2", "25/10/2026 02:00:00;1;QD;10,5;10,5;10,5"}));
        QCOMPARE(exported(history, CsvStyle::Neutral, {{}, {}, 24h}),
                 QStringList({"time,meter,voltage.l1 min (V),voltage.l1 mean (V),voltage.l1 max (V)",
                              "2026-10-25T00:00:00.000+02:00,QD,1,4.5,10.5"}));
    }

    void leavesNoHalfFile()
    {
        const HistoryFixture history;
        fill(history, {"m", "QD", "voltage.l1"}, rowsFrom(m_midnight, 1000, QList<double>(20'000, 220)));
        const QTemporaryDir folder;
        writeFile(folder.filePath("out.csv"), "earlier");
        StoreReader reader;
        QVERIFY(reader.open(history.address));
        Exporter exporter(folder.filePath("out.csv"), CsvStyle::Neutral, m_rome, Catalog::builtIn(),
                          [](double share) { return share < 0.5; });
        QVERIFY(exporter.write(reader, {*reader.meters()}).error().message.contains("cancelled"));
        QCOMPARE(contentOf(folder.filePath("out.csv")), "earlier");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"out.csv"});
    }

    void warnsOnlyBeyondExcel()
    {
        QVERIFY(Exporter::excelWarning(1'048'575).isEmpty());
        QVERIFY(Exporter::excelWarning(1'048'576).contains("Excel"));
    }

    void countsConsumption()
    {
        QCOMPARE(hourly(steadyCounter(2), 3), QStringList({"60", "60", "no_readings"}));
        QCOMPARE(hourly(steadyCounter(2).mid(30, 100), 2), QStringList({"30 partial", "60"}));
    }

    void marksAResetAndNeverSpikes()
    {
        Rows reset = steadyCounter(3);
        Rows swapped = reset;
        Rows blip = reset;
        for (qsizetype i = 90; i < reset.size(); ++i) {
            reset.columns[0][i] -= 5090;
            swapped.columns[0][i] += 900'000;
        }
        blip.columns[0][90] = 0;
        QCOMPARE(hourly(reset, 3), QStringList({"60", "59 reset", "60"}));
        QCOMPARE(hourly(swapped, 3), QStringList({"60", "59 reset", "60"}));
        QCOMPARE(hourly(blip, 3), QStringList({"60", "60", "60"}));
    }

    void spreadsAGapAndMarksIt()
    {
        Rows counter = steadyCounter(5);
        counter.times.remove(70, 150);
        counter.columns[0].remove(70, 150);
        QCOMPARE(hourly(counter, 5), QStringList({"60", "60 gap", "60 gap", "60 gap", "60"}));
    }

    void leavesOutAMeterSwappedDuringAGap()
    {
        Rows counter = steadyCounter(5);
        counter.times.remove(70, 150);
        counter.columns[0].remove(70, 150);
        for (qsizetype i = 70; i < counter.size(); ++i)
            counter.columns[0][i] += 10'000;
        QCOMPARE(hourly(counter, 5), QStringList({"60", "9 reset gap", "reset gap", "20 reset gap", "60"}));
    }

    void followsTheCalendar()
    {
        QCOMPARE(Consumption::periodAt(msOf("2026-10-25T12:00Z"), Period::Day, m_rome).length(), 25 * hour);
        QCOMPARE(Consumption::periodAt(msOf("2026-03-15T12:00Z"), Period::Month, m_rome).length(),
                 (31 * 24 - 1) * hour);
        QCOMPARE(
            Consumption::periodAt(msOf("2026-03-15T12:00Z"), Period::Hour, QTimeZone("Asia/Colombo")).from,
            msOf("2026-03-15T11:30Z"));
        QVERIFY(Consumption::isCounter(quantityNamed("energy.active.import", Catalog::builtIn())));
        QVERIFY(
            !Consumption::isCounter(quantityNamed("energy.active.import.today.peak", Catalog::builtIn())));
    }

    void letsTheMemoryFillInWherePollingIsSilent()
    {
        const HistoryFixture history;
        fill(history, {"m", "QD", "energy.active.import"}, steadyCounter(3).mid(120, 61));
        // The meter's clock is a minute and a half slow.
        QList<double> stored;
        for (int quarter = -1; quarter <= 12; ++quarter)
            stored.append(5001.5 + 15 * quarter);
        fill(history, {"m", "QD", "energy.active.import", Stream::Source::Memory},
             rowsFrom(m_midnight - hour / 4, hour / 4, stored));
        const QStringList lines = exported(
            history, CsvStyle::Neutral,
            {{}, {m_midnight, m_midnight + 3 * hour}, 0ms, Exporter::Content::Consumption, Period::Hour});
        QCOMPARE(lines.size(), 4);
        QVERIFY(!lines.join(u' ').contains("reset"));
        QCOMPARE(lines[3], "2026-03-10T02:00:00.000+01:00,QD,energy.active.import,60,kWh,");
    }

    void laysTariffsOutLikeABill()
    {
        QLocale::setDefault(QLocale::c());
        const ModelPtr model = *Catalog::builtIn().find("embrasul-md4040");
        const QHash<QString, Value> values = {{"energy.active.import.this_month.peak", 10.0},
                                              {"energy.active.import.this_month.off_peak", 200.0},
                                              {"energy.active.import.this_month.reserved", 3.5},
                                              {"energy.active.export.this_month.peak", 1.0},
                                              {"demand.active.max.this_month.peak", 40.0},
                                              {"demand.active.max.this_month.off_peak", 90.0},
                                              {"demand.active.max.this_month.reserved", 5.0},
                                              {"demand.active.this_month.peak.top1", 40.0},
                                              {"demand.active.this_month.peak.top1.date", QString("--10-16")},
                                              {"demand.active.this_month.peak.top1.time", QString("18:45")}};
        const auto readings = [&](const Point &point) {
            return values.contains(point.id()) ? Reading{values[point.id()], 0, Quality::Good} : Reading();
        };
        QCOMPARE(Tariff::periodsOf(*model).size(), 6);
        QVERIFY(Tariff::periodsOf(**Catalog::builtIn().find("kron-mbox")).isEmpty());
        const Tariff::Sheet bill = Tariff::bill(*model, "this_month", readings);
        QCOMPARE(bill[0], QStringList({"", "Peak", "Off-peak", "Reserved", "All tariffs"}));
        QCOMPARE(bill.last().mid(1), QStringList({"1.00", "—", "—", "—"}));
        QCOMPARE(bill[1], QStringList({"Active energy imported (kWh)", "10.00", "200.00", "3.50", "213.50"}));
        QCOMPARE(bill[4].last(), "90");
        const Tariff::Sheet peaks = Tariff::peaks(*model, "this_month", readings);
        QCOMPARE(peaks.size(), 9);
        QCOMPARE(peaks[1], QStringList({"Active demand, 1st (W)", "40", "16 Oct 18:45", "—", "", "—", ""}));
    }
};

QTEST_GUILESS_MAIN(TestExport)
#include "tst_export.moc"
