#include "core/history/packing.h"
#include "core/history/pipeline.h"
#include "core/history/retentionclock.h"
#include "core/history/schema.h"
#include "core/history/spool.h"
#include "core/site/recorder.h"
#include "tests/support/historyfixture.h"
#include "tests/support/postgres.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

using namespace fasor;
using namespace fasor::testing;

/// What a year in a cabinet does to a recording.
class TestUnattended : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 60'000;
    static constexpr qint64 day = 86'400'000;

    static Batch::Row rowOf(double volts, const QString &meter = "m")
    {
        return {{meter, meter, "voltage.l1"}, qint64(1000 * volts), packing::packRow({volts})};
    }
    static QList<double> voltsIn(const HistoryFixture &history, const QString &meter = "m")
    {
        return history.read({meter, {"voltage.l1"}}).columns[0];
    }

    static Pipeline::Status record(const StoreAddress &address, const QList<Batch::Row> &rows)
    {
        Pipeline pipeline(address);
        for (const Batch::Row &row : rows)
            pipeline.add(row);
        return pipeline.finish();
    }

    static bool execute(const StoreAddress &address, const QStringList &statements)
    {
        Database database;
        if (!schema::open(database, address, Database::Access::Write))
            return false;
        database.begin(Database::Access::Write);
        for (const QString &statement : statements)
            database.runOnce(statement);
        return bool(database.commit());
    }

    static QByteArray soundSpool()
    {
        const HistoryFixture other;
        QByteArrayList batches;
        for (int number = 1; number <= 300; ++number)
            batches.append(Batch{"earlier", number, {rowOf(number, "earlier")}}.toBytes());
        if (Spool spool; !spool.open(other.address.spoolPath()) || !spool.push(batches))
            return {};
        return contentOf(other.address.spoolPath());
    }

private slots:
    void aSpoolThatCannotBeDeliveredIsSetAside_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QByteArray sound = soundSpool();
        QTest::newRow("zeros") << QByteArray(8192, 0);
        QTest::newRow("text") << QByteArray(5000, 'x');
        QTest::newRow("cut short") << sound.left(sound.size() / 2);
        QTest::newRow("a page of zeros")
            << QByteArray(sound).replace(sound.size() - 8192, 4096, QByteArray(4096, 0));
    }

    void aSpoolThatCannotBeDeliveredIsSetAside()
    {
        QFETCH(QByteArray, content);
        const HistoryFixture history;
        writeFile(history.address.spoolPath(), content);
        const Pipeline::Status status = record(history.address, {rowOf(220)});
        QVERIFY2(status.notices.join(u' ').contains("set aside"), qPrintable(status.problem));
        QCOMPARE(voltsIn(history), QList<double>{220});
        QVERIFY(QFileInfo(history.address.spoolPath() + ".damaged").size() >= content.size());
        QCOMPARE(record(history.address, {rowOf(221)}), (Pipeline::Status{{}, 1}));
    }

    void noDamageToASpoolStopsTheRecording()
    {
        QRandomGenerator random(7);
        const QByteArray sound = soundSpool();
        for (int round = 0; round < 25; ++round) {
            const HistoryFixture history;
            QByteArray content = sound;
            const qsizetype page = 4096LL * random.bounded(int(sound.size() / 4096));
            for (int count = 0; count < 20; ++count)
                content[page + random.bounded(round % 2 == 0 ? 120 : 4096)] = char(random.bounded(256));
            writeFile(history.address.spoolPath(), content);
            const Pipeline::Status first = record(history.address, {rowOf(220)});
            const Pipeline::Status second = record(history.address, {rowOf(221)});
            QVERIFY2(voltsIn(history).contains(221) && second.problem.isEmpty(),
                     qPrintable(QString::number(round) + second.problem));
            QVERIFY2(voltsIn(history).contains(220) || first.lostBatches > 0,
                     qPrintable(QString::number(round)));
        }
    }

    void aHistoryThatAPowerCutZeroedIsSetAside()
    {
        const HistoryFixture history;
        writeFile(history.address.filePath(), QByteArray(8192, 0));
        QVERIFY(record(history.address, {rowOf(220)}).notices.join(u' ').contains("set aside"));
        QCOMPARE(voltsIn(history), QList<double>{220});
        QCOMPARE(contentOf(history.address.filePath() + ".damaged"), QByteArray(8192, 0));
    }

    void aDeletedHistoryIsNoticedAndBegunAnew_data() { addRowPerStore(); }
    void aDeletedHistoryIsNoticedAndBegunAnew()
    {
#ifdef Q_OS_WIN
        QSKIP("Windows lets no one delete a database that is open.");
#endif
        QFETCH(bool, onServer);
        const HistoryFixture history(onServer);
        Pipeline pipeline(history.address);
        pipeline.add(rowOf(220));
        QTRY_COMPARE_WITH_TIMEOUT(pipeline.status().storedRows, 1, patienceMs);
        QVERIFY(onServer ? execute(history.address,
                                   {"SET client_min_messages = warning", "DROP SCHEMA fasor CASCADE"})
                         : QFile::remove(history.address.filePath()));
        QVERIFY(QFile::remove(history.address.spoolPath()));
        pipeline.add(rowOf(221));
        QTRY_COMPARE_WITH_TIMEOUT(voltsIn(history), QList<double>{221}, patienceMs);
        const Pipeline::Status status = pipeline.finish();
        QVERIFY(status.hasLostHistory && status.notices.join(u' ').contains("deleted"));
    }

    void oneRefusedRowHoldsUpNoOther_data() { addRowPerStore(); }
    void oneRefusedRowHoldsUpNoOther()
    {
        QFETCH(bool, onServer);
        const HistoryFixture history(onServer);
        QVERIFY(execute(
            history.address,
            {onServer
                 ? QString("ALTER TABLE recent ADD CHECK (time_ms <> 222000)")
                 : QString(
                       "CREATE TRIGGER picky BEFORE INSERT ON recent WHEN NEW.time_ms = 222000 BEGIN SELECT RAISE(ABORT, 'no'); END")}));
        const Pipeline::Status status =
            record(history.address, {rowOf(220), rowOf(221), rowOf(222), rowOf(223), rowOf(224)});
        QCOMPARE(voltsIn(history), QList<double>({220, 221, 223, 224}));
        QCOMPARE(std::pair(status.storedRows, status.refusedRows), std::pair(4LL, 1LL));
        QCOMPARE(Spool::waitingRows(history.address.refusedPath()), 1);
    }

    void aMissingRightIsNamed()
    {
        if (!Postgres::shared())
            QSKIP("PostgreSQL is not installed.");
        const HistoryFixture history(true);
        QVERIFY(execute(history.address, {"CREATE USER guest PASSWORD 'guest'"}));
        StoreAddress guest = history.address;
        guest.server.setUserName(guest.password = "guest");
        QVERIFY(StoreReader().open(guest).error().message.contains("lacks USAGE on the schema fasor"));
        QVERIFY(execute(history.address, {"GRANT USAGE ON SCHEMA fasor TO guest"}));
        QVERIFY(StoreWriter().open(guest).error().message.contains("permission denied for table about"));

        // Only the owner can migrate, and until then the others record as before.
        QVERIFY(execute(history.address,
                        {"GRANT ALL ON ALL TABLES IN SCHEMA fasor TO guest",
                         "GRANT ALL ON ALL SEQUENCES IN SCHEMA fasor TO guest",
                         "ALTER TABLE streams DROP COLUMN serial", "UPDATE about SET version = 1"}));
        QCOMPARE(record(guest, {rowOf(220)}), (Pipeline::Status{{}, 1}));
        QCOMPARE(record(history.address, {rowOf(221)}), (Pipeline::Status{{}, 1}));
        QCOMPARE(voltsIn(history), QList<double>({220, 221}));
    }

    void whoMayOnlyReadLeavesNoFileBehind()
    {
        const QTemporaryDir folder(QDir::tempPath() + QStringLiteral("/São #1 %41 XXXXXX"));
        const QString path = folder.filePath("plant.spool.sqlite");
        writeFile(path, soundSpool());
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::ReadOther));
#ifdef Q_OS_UNIX
        // Root may write anyway, and is a guest only in another user's file.
        std::ignore = ::chown(QFile::encodeName(path).constData(), 1, 1);
#else
        QCOMPARE(SqliteFile("//server/share/a b").uri(), "file:////server/share/a%20b");
#endif
        QCOMPARE(Spool::waitingRows(path), 300);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"plant.spool.sqlite"});
    }

    void aLockThatNobodyHoldsIsTakenOver()
    {
        const HistoryFixture history;
        LiveSite live(Catalog::builtIn());
        Alarms alarms(&live);
        for (const QByteArray &lock :
             {QByteArray("1\nfasor-cli\nanother-host\n0123\n4567\n"), QByteArray(), QByteArray(64, 0)}) {
            writeFile(history.address.lockPath(), lock);
            Recorder recorder(&live, &alarms);
            QVERIFY(recorder.start(history.address));
            QVERIFY(!Recorder(&live, &alarms).start(history.address));
        }
    }

    void theSpoolsLogIsAsSmallAsItsSite_data()
    {
        QTest::addColumn<int>("batchBytes");
        QTest::addColumn<int>("mostBytes");
        QTest::newRow("a few meters") << 2'000 << 600'000;
        QTest::newRow("thousands") << 400'000 << 5'000'000;
    }

    void theSpoolsLogIsAsSmallAsItsSite()
    {
        QFETCH(int, batchBytes);
        QFETCH(int, mostBytes);
        const HistoryFixture history;
        Spool spool;
        QVERIFY(spool.open(history.address.spoolPath()));
        for (int place = 1; place <= 60; ++place) {
            QVERIFY(spool.push({QByteArray(batchBytes, char(place))}));
            QVERIFY(spool.dropThrough(place));
        }
        QVERIFY(QFileInfo(history.address.spoolPath() + "-wal").size() < mostBytes);
    }

    void oldReadingsGoInStepsThatNeedLittleRoom()
    {
        const HistoryFixture history;
        QRandomGenerator random(8);
        QList<double> noise(3'000'000);
        std::ranges::generate(noise, [&] { return random.generateDouble(); });
        QVERIFY(StoreWriter().open(history.address));
        if (StoreWriter filler; filler.open(history.address))
            QVERIFY(filler.import({"m", "m", "voltage.l1"}, rowsFrom(0, 1000, noise)));
        QVERIFY(QFileInfo(history.address.filePath()).size() > 30'000'000);

        StoreWriter writer;
        QVERIFY(writer.open(history.address));
        QVERIFY(writer.forget("m", 2'990'000'000));
        QVERIFY(writer.shrink());
        QVERIFY(QFileInfo(history.address.filePath() + "-wal").size() < 1'500'000);
        QVERIFY(QFileInfo(history.address.filePath()).size() < 1'000'000);
        QVERIFY(voltsIn(history).endsWith(noise.last()));
    }

    void aLeapOfTheClockDeletesNothingEarly()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("clock.json");
        const qint64 then = 20'000 * day;
        const auto believed = [&](qint64 now, qint64 fileChangedAt) {
            return (RetentionClock(path, {then, fileChangedAt}, now).believedTime(now, 0ms, 90) - then) / day;
        };
        QCOMPARE(believed(then + 3650 * day, then + 3650 * day), 0);
        // The run in doubt has stamped the file, and that is no witness.
        QCOMPARE(believed(then + 100 * day, then + 100 * day), 0);
        QCOMPARE(believed(then + 2 * day, then), 2);
        QCOMPARE(believed(then + 100 * day, then + 2 * day), 2);

        // If the leap was true, old readings go at the pace of the recording, until the clock is trusted
        // again.
        RetentionClock clock(path, {}, then + 100 * day);
        for (int days = 1; days <= 90; ++days)
            QCOMPARE((clock.believedTime(then + (100 + days) * day, 24h, 90) - then) / day,
                     days < 90 ? 2 + days : 190);
        QVERIFY(!clock.isInDoubt());
    }
};

QTEST_GUILESS_MAIN(TestUnattended)
#include "tst_unattended.moc"
