#include "core/history/envelope.h"
#include "core/history/packing.h"
#include "core/history/rowcursor.h"
#include "core/history/schema.h"
#include "tests/support/historyfixture.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QtConcurrentMap>

using namespace fasor;
using namespace fasor::testing;

/// Every test runs on both stores.
class TestStore : public QObject {
    Q_OBJECT

    static constexpr qint64 start = 1'780'000'000'000;
    const Stream m_volts{"m1", "Main", "voltage.l1"};
    const Selection m_allVolts{"m1", {"voltage.l1"}};
    std::unique_ptr<HistoryFixture> m_history;
    std::unique_ptr<StoreWriter> m_writer;
    std::unique_ptr<StoreReader> m_reader;

    static QList<double> wobble(qsizetype count)
    {
        QRandomGenerator random(7);
        QList<double> values;
        while (values.size() < count)
            values.append(widen(float(219 + 2 * random.generateDouble())));
        return values;
    }

    void tamper(const QString &sql)
    {
        Database database;
        QVERIFY(schema::open(database, m_history->address, Database::Access::Write));
        database.begin(Database::Access::Write);
        database.runOnce(sql);
        QVERIFY(database.commit());
    }

private slots:
    void initTestCase_data() { addRowPerStore(); }

    void init()
    {
        QFETCH_GLOBAL(bool, onServer);
        m_history = std::make_unique<HistoryFixture>(onServer);
        m_writer = std::make_unique<StoreWriter>();
        m_reader = std::make_unique<StoreReader>();
        const auto opened = m_writer->open(m_history->address);
        VERIFY_OK(opened);
        QVERIFY(m_reader->open(m_history->address));
    }

    void cleanup()
    {
        m_reader.reset();
        m_writer.reset();
    }

    void readsTheSameBeforeAndAfterPacking()
    {
        Rows rows = rowsFrom(start, 1000, wobble(1500));
        rows.columns[0][700] = noValue;
        QVERIFY(m_writer->append({batchOf(m_volts, rows)}));
        for (const bool hasWork : {true, false}) {
            const Rows read = m_history->read(m_allVolts);
            QCOMPARE(read.times, rows.times);
            QCOMPARE(packing::packRow(read.columns[0]), packing::packRow(rows.columns[0]));
            QCOMPARE(m_history->read({"m1", {"voltage.l1"}, {start + 3000, start + 5000}}).times,
                     rows.times.mid(3, 2));
            const auto packed = m_writer->pack();
            VERIFY_OK(packed);
            QCOMPARE(*packed, hasWork);
        }
        QVERIFY(!m_reader->pieces(m_allVolts)->first().recent);
    }

    void packingLeavesTheOtherRowsOfItsShelf()
    {
        const auto streamOf = [](qint64 meter) { return Stream{QString::number(meter), "", "voltage.l1"}; };
        for (qint64 meter = 0; meter <= schema::shelfCount; ++meter) {
            const Rows rows = rowsFrom(start, 1000, wobble(meter == 0 ? 600 : 2));
            QVERIFY(m_writer->append({batchOf(streamOf(meter), rows, meter + 1)}));
        }
        QVERIFY(*m_writer->pack());
        for (qint64 meter = 0; meter <= schema::shelfCount; ++meter) {
            const Selection volts{QString::number(meter), {"voltage.l1"}};
            QCOMPARE(m_history->read(volts).columns[0], wobble(meter == 0 ? 600 : 2));
            QCOMPARE(m_reader->pieces(volts)->first().recent != nullptr, meter != 0);
        }
    }

    void takesABatchOnlyOnce()
    {
        Batch batch = batchOf(m_volts, rowsFrom(start, 1000, wobble(600)));
        batch.events = {{start, "m1", "Main", Event::Kind::Above, true, "voltage.l1", "", 250.123456789, 240},
                        {start + 1, "m1", "Main", Event::Kind::NoContact, false, "timeout", ""}};
        const Batch spooled = *Batch::fromBytes(batch.toBytes());
        QVERIFY(m_writer->append({spooled}));
        QVERIFY(*m_writer->pack());
        StoreWriter afterACrash;
        QVERIFY(afterACrash.open(m_history->address));
        QVERIFY(afterACrash.append({spooled, spooled}));
        QCOMPARE(m_history->read(m_allVolts).size(), 600);
        QCOMPARE(m_reader->pieces(m_allVolts)->size(), 1);
        QCOMPARE(m_history->events(), batch.events);
    }

    void mergesGroupsAndAClockSetBack()
    {
        QVERIFY(m_writer->import(m_volts, rowsFrom(start, 1000, {1, 3, 5})));
        QVERIFY(m_writer->import(m_volts, rowsFrom(start + 500, 1000, {2, 4})));
        QVERIFY(m_writer->append({batchOf({"m1", "Main", "frequency"}, rowsFrom(start + 1000, 1000, {60}))}));
        const Rows read = m_history->read({"m1", {"frequency", "voltage.l1"}});
        QCOMPARE(read.columns[1], QList<double>({1, 2, 3, 4, 5}));
        QCOMPARE(read.columns[0][2], 60);
        QVERIFY(std::isnan(read.columns[0][1]));
    }

    void walksEachRowOnceAcrossWeeksAndSilences()
    {
        constexpr qint64 hour = 3'600'000;
        const Rows early = rowsFrom(start, hour / 4, wobble(3000));
        const Rows late = rowsFrom(start + 9000 * hour, hour, wobble(400));
        QVERIFY(m_writer->import(m_volts, early));
        QVERIFY(m_writer->append({batchOf(m_volts, late)}));
        QCOMPARE(*m_reader->extent(m_allVolts), TimeSpan({start, late.times.last() + 1}));
        QCOMPARE(m_reader->extent({"m1", {"voltage.l1"}, {0, start}})->length(), 0);
        const Rows read = m_history->read(m_allVolts);
        QCOMPARE(read.times, early.times + late.times);
        QCOMPARE(read.columns[0], early.columns[0] + late.columns[0]);
    }

    void keepsNamesAsTextAndFollowsARename()
    {
        const QString name = "Ação'); DROP TABLE meters; -- ? :a $1 \\ %1";
        QVERIFY(m_writer->import(m_volts, rowsFrom(start, 1000, {1})));
        QVERIFY(m_writer->import({"m1", name, "voltage.l1 frequency"}, {{start + 1}, {{2}, {60}}}));
        const auto meters = m_reader->meters();
        QCOMPARE(meters->size(), 1);
        QCOMPARE(meters->first().name, name);
        QCOMPARE(meters->first().quantities, QStringList({"voltage.l1", "frequency"}));
    }

    void severalLoggersShareIt()
    {
        QFETCH_GLOBAL(bool, onServer);
        const HistoryFixture shared(onServer);
        // Each retries as the pipeline does: a file takes one writer at a time.
        const auto log = [&](int logger) {
            for (int number = 1, failures = 0; number <= 10 && failures < 100; ++failures) {
                StoreWriter writer;
                for (bool isWell = bool(writer.open(shared.address)); isWell && number <= 10;
                     number += int(isWell)) {
                    Batch batch = batchOf(
                        m_volts, rowsFrom(start + number * 100'000 + logger, 1000, wobble(100)), number);
                    batch.session = QString::number(logger);
                    isWell = writer.append({batch}) && writer.pack(150);
                }
            }
        };
        QThreadPool pool;
        pool.setMaxThreadCount(3);
        QList<int> loggers = {1, 2, 3};
        QtConcurrent::blockingMap(&pool, loggers, log);
        QCOMPARE(shared.read(m_allVolts).size(), 3000);
    }

    void keepsEverySpikeAtEveryZoom()
    {
        Rows rows = rowsFrom(start, 1000, wobble(100'000));
        rows.columns[0][31'337] = 400;
        rows.columns[0][31'338] = 0.5;
        QVERIFY(m_writer->import(m_volts, rows));
        const qint64 spikeAt = rows.times[31'337];
        for (qint64 reach = 10'000; reach < 100'000'000'000; reach *= 7) {
            const auto envelopes =
                readEnvelopes(*m_reader, {"m1", {"voltage.l1"}, {spikeAt - reach, spikeAt + reach}}, 100);
            VERIFY_OK(envelopes);
            const Envelope &envelope = envelopes->first();
            QVERIFY(envelope.size() <= 100);
            const Extent highest = std::ranges::max(envelope, {}, &Extent::maximum);
            QCOMPARE(highest.maximum, 400);
            QVERIFY(highest.first <= spikeAt && spikeAt <= highest.last);
            QCOMPARE(std::ranges::min(envelope, {}, &Extent::minimum).minimum, 0.5);
            QCOMPARE(std::ranges::count(envelope, true, &Extent::followsGap), 1);
        }
    }

    void showsFailedReadsAndPausesAsGaps()
    {
        QVERIFY(m_writer->import(m_volts, rowsFrom(start, 1000, {1, 2, noValue, 4, 5})));
        QVERIFY(m_writer->append({batchOf(m_volts, rowsFrom(start + 5000, 1000, {6, 7})),
                                  batchOf(m_volts, rowsFrom(start + 60'000, 1000, {8, 9}), 2)}));
        const auto envelopes =
            readEnvelopes(*m_reader, {"m1", {"voltage.l1"}, {start, start + 100'000}}, 1000);
        QList<double> afterGaps;
        for (const Extent &extent : envelopes->first()) {
            if (extent.followsGap)
                afterGaps.append(extent.minimum);
        }
        QCOMPARE(afterGaps, QList<double>({1, 4, 8}));
    }

    void forgetsOnlyOldReadingsOfThatMeter()
    {
        const Rows rows = rowsFrom(start, 1000, wobble(2048));
        QVERIFY(m_writer->import(m_volts, rows));
        QVERIFY(m_writer->import({"m2", "Other", "voltage.l1"}, rows));
        QVERIFY(m_writer->append({batchOf(m_volts, rowsFrom(start - 5000, 1000, {1}))}));
        QVERIFY(m_writer->forget("m1", rows.times[600]));
        QVERIFY(m_writer->shrink());
        QCOMPARE(m_history->read(m_allVolts).times, rows.times.mid(512));
        QCOMPARE(m_history->read({"m2", {"voltage.l1"}}).size(), 2048);
    }

    void reportsDamageInsteadOfNumbers()
    {
        QVERIFY(m_writer->import(m_volts, rowsFrom(start, 1000, wobble(100))));
        tamper("UPDATE columns SET data = substr(data, 1, 50) WHERE place = 1");
        RowCursor cursor(*m_reader, m_allVolts);
        QVERIFY(!cursor.next());
        QVERIFY(cursor.problem()->message.contains("damaged"));
    }

    void refusesANewerVersionAndForeignData()
    {
        tamper("UPDATE about SET version = 3");
        QVERIFY(StoreWriter().open(m_history->address).error().message.contains("newer"));
        QVERIFY(StoreReader().open(m_history->address).error().message.contains("newer"));

        const HistoryFixture foreign;
        QVERIFY(StoreReader().open(foreign.address).error().message.contains("Nothing has been recorded"));
        const QByteArray content(5000, 'x');
        writeFile(foreign.address.filePath(), content);
        QVERIFY(StoreWriter().open(foreign.address).error().message.contains("another program"));
        QCOMPARE(contentOf(foreign.address.filePath()), content);
    }
};

QTEST_GUILESS_MAIN(TestStore)
#include "tst_store.moc"
