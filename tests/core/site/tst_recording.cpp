#include "core/history/packing.h"
#include "core/history/schema.h"
#include "core/simulator/simulator.h"
#include "core/site/recorder.h"
#include "tests/support/historyfixture.h"
#include "tests/support/postgres.h"
#include "tests/support/testing.h"

#include <QSignalSpy>

#ifdef Q_OS_LINUX
#include <csignal>
#include <sys/resource.h>
#endif

using namespace fasor;
using namespace fasor::testing;

class TestRecording : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 60'000;
    const Selection m_volts{"m", {"voltage.l1"}};

    /// A virtual meter that is polled twenty times a second, and the times at which it answered.
    struct Plant {
        explicit Plant(const std::function<void(Site &)> &adjust = {})
        {
            Site site;
            site.lines = {{{},
                           *Link::parse("tcp://127.0.0.1:0", Link::Role::Server),
                           0ms,
                           {{"m", "Main", 1, "kron-mbox", 50ms}}}};
            if (adjust)
                adjust(site);
            connect(&live, &LiveSite::polled, &live, [this](const Monitor *, const Snapshot &snapshot) {
                if (recorder.isRecording() && snapshot.hasContact)
                    polled.append(snapshot.time);
            });
            live.setSite(*simulator.serve(site));
        }
        VirtualMeter &meter() const { return *simulator.lines().first()->meter(1); }
        bool pollsOn(qsizetype cycles)
        {
            const qsizetype goal = polled.size() + cycles;
            return QTest::qWaitFor([&] { return polled.size() >= goal; }, patienceMs);
        }

        Simulator simulator{Catalog::builtIn()};
        LiveSite live{Catalog::builtIn()};
        Alarms alarms{&live};
        Recorder recorder{&live, &alarms};
        QList<qint64> polled;
    };

    QList<qint64> timesWithValues(const HistoryFixture &history) const
    {
        const Rows rows = history.read(m_volts);
        QList<qint64> times;
        for (qsizetype row = 0; row < rows.size(); ++row) {
            if (!std::isnan(rows.columns[0][row]))
                times.append(rows.times[row]);
        }
        return times;
    }

    /// Through an outage, polling goes on; after it, every reading is there once.
    void rideOut(const HistoryFixture &history, const QString &cause, const std::function<void()> &begin,
                 const std::function<void()> &end)
    {
        Plant plant;
        QVERIFY(plant.recorder.start(history.address));
        QTRY_VERIFY_WITH_TIMEOUT(plant.recorder.status().storedRows > 0, patienceMs);
        begin();
        const bool isReported =
            QTest::qWaitFor([&] { return plant.recorder.problem().contains(cause); }, patienceMs);
        const bool hasPolled = plant.pollsOn(20);
        end();
        QVERIFY2(isReported, qPrintable(plant.recorder.problem()));
        QVERIFY(hasPolled);
        QTRY_COMPARE_WITH_TIMEOUT(plant.recorder.problem(), QString(), patienceMs);
        plant.recorder.stop();
        QCOMPARE(plant.recorder.problem(), QString());
        plant.polled.erase(std::unique(plant.polled.begin(), plant.polled.end()), plant.polled.end());
        QCOMPARE(timesWithValues(history), plant.polled);
        QVERIFY(!QFile::exists(history.address.spoolPath()));
    }

private slots:
    void resumesAfterALock_data() { addRowPerStore(); }
    void resumesAfterALock()
    {
        QFETCH(bool, onServer);
        const HistoryFixture history(onServer);
        Database other;
        const auto lock = [&] {
            QVERIFY(schema::open(other, history.address, Database::Access::Write));
            other.begin(Database::Access::Write);
            if (onServer)
                other.runOnce("LOCK TABLE sessions");
        };
        rideOut(history, "lock", lock, [&] { QVERIFY(other.commit()); });
    }

    void resumesAfterAFullDisk()
    {
#ifdef Q_OS_LINUX
        // With this limit, no file of the process can grow.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit full{0, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        rideOut(
            HistoryFixture(), "full", [&] { setrlimit(RLIMIT_FSIZE, &full); },
            [&] { setrlimit(RLIMIT_FSIZE, &usual); });
#else
        QSKIP("Needs a limit on the size of files.");
#endif
    }

    void resumesAfterTheServerCrashes()
    {
        Postgres *server = Postgres::shared();
        if (!server)
            QSKIP("PostgreSQL is not installed.");
        rideOut(
            HistoryFixture(true), "postgresql://", [&] { server->crash(); },
            [&] { QVERIFY(server->start()); });
    }

    void deliversWhatAnEarlierRunLeftWaiting()
    {
        if (!Postgres::shared())
            QSKIP("PostgreSQL is not installed.");
        const HistoryFixture history(true);
        StoreAddress refused = history.address;
        refused.password = "mistyped";
        Plant plant;
        QVERIFY(plant.recorder.start(refused));
        QVERIFY(plant.pollsOn(10));
        plant.recorder.stop();
        QVERIFY2(plant.recorder.problem().contains("password authentication"),
                 qPrintable(plant.recorder.problem()));
        QVERIFY(!contentOf(history.address.spoolPath()).contains("mistyped"));
        QVERIFY(plant.recorder.start(history.address));
        plant.recorder.stop();
        QCOMPARE(timesWithValues(history), plant.polled);
    }

    void stopsWithoutWaitingForALockedStore()
    {
        const HistoryFixture history;
        Database other;
        QVERIFY(schema::open(other, history.address, Database::Access::Write));
        other.begin(Database::Access::Write);
        Plant plant;
        QVERIFY(plant.recorder.start(history.address));
        QVERIFY(plant.pollsOn(5));
        plant.recorder.stopSoon();
        QVERIFY(plant.recorder.isStopping() && !plant.recorder.isRecording());
        QTRY_VERIFY_WITH_TIMEOUT(!plant.recorder.isStopping(), patienceMs);
        QVERIFY2(plant.recorder.problem().contains("next time"), qPrintable(plant.recorder.problem()));
        QVERIFY(QFile::exists(history.address.spoolPath()));
    }

    void recordsTheChosenGroupsAtTheChosenInterval()
    {
        const HistoryFixture history;
        Plant plant([](Site &site) { site.recording = {true, {"live"}, 400ms}; });
        QVERIFY(plant.recorder.start(history.address));
        QVERIFY(!Plant().recorder.start(history.address));
        QVERIFY(plant.pollsOn(40));
        plant.recorder.stop();
        const QList<qint64> times = timesWithValues(history);
        QVERIFY(times.size() >= 4);
        QVERIFY(times.size() <= 2 + (plant.polled.last() - plant.polled.first()) / 400);
        QCOMPARE(history.read({"m", {"energy.active.import"}}).size(), 0);
    }

    void laysOutEachShapeOfSnapshotByItsOwnPoints()
    {
        std::array<Point, 4> points;
        const QStringList ids = {"voltage.l1", "energy.active.import", "mac", "frequency"};
        for (size_t i = 0; i < points.size(); ++i) {
            points[i].quantity.id = ids[qsizetype(i)];
            points[i].group = i == 1 ? QString("energy") : QString("live");
        }
        points[2].codec.type = Codec::Type::Mac;
        RowLayouts layouts({"live", "energy"});
        const auto rowsOf = [&](const QList<size_t> &chosen) {
            Snapshot snapshot;
            for (const size_t i : chosen)
                snapshot.samples.append(Sample{&points[i], {}});
            QStringList rows;
            for (const auto &[places, quantities] : layouts.of(snapshot)) {
                rows.append(quantities);
                for (const qsizetype place : places)
                    rows.last() += QString(" @%1").arg(place);
            }
            return rows;
        };
        for (int round = 0; round < 2; ++round) {
            QCOMPARE(rowsOf({0, 1, 2, 3}),
                     QStringList({"voltage.l1 frequency @0 @3", "energy.active.import @1"}));
            QCOMPARE(rowsOf({0, 3}), QStringList({"voltage.l1 frequency @0 @1", ""}));
            QCOMPARE(rowsOf({1, 3}), QStringList({"frequency @1", "energy.active.import @0"}));
            QCOMPARE(rowsOf({}), QStringList({"", ""}));
        }
    }

    void leavesOutWhatWasReadAcrossASleep()
    {
        const HistoryFixture history;
        Plant plant;
        QVERIFY(plant.recorder.start(history.address));
        QVERIFY(plant.pollsOn(2));
        Monitor *monitor = plant.live.monitor("m");
        Snapshot split = run(monitor->meter()->read({"live"}));
        split.time = 1000 * (split.time / 1000 - 60);
        split.samples.last().reading.time += Milliseconds(8h).count();
        emit plant.live.polled(monitor, split);
        QVERIFY(plant.pollsOn(2));
        plant.recorder.stop();
        const QList<qint64> times = timesWithValues(history);
        QVERIFY(!times.contains(split.time));
        QVERIFY(times.contains(plant.polled.last()));
    }

    void dropsWhatIsOlderThanTheRetention()
    {
        const HistoryFixture history;
        const QDateTime now = QDateTime::currentDateTimeUtc();
        StoreWriter writer;
        QVERIFY(writer.open(history.address));
        for (const int age : {31, 29})
            QVERIFY(writer.import({"m", "Main", "frequency.old"},
                                  rowsFrom(now.addDays(-age).toMSecsSinceEpoch(), 1000, {double(age)})));
        Plant plant([](Site &site) { site.recording.retentionDays = 30; });
        QVERIFY(plant.recorder.start(history.address));
        QTRY_COMPARE_WITH_TIMEOUT(history.read({"m", {"frequency.old"}}).columns[0], QList<double>{29},
                                  patienceMs);
    }

    void aLimitWaitsOutItsDelayAndClearsPastItsHysteresis()
    {
        const auto trace = [](Event::Kind kind, const QList<std::optional<double>> &values) {
            LimitWatch watch({{}, "voltage.l1", 200, 240, 2s, 5}, kind);
            QString states;
            for (const auto value : values) {
                watch.take(value, 1000 * states.size());
                states += watch.isRaised() ? u'#' : u'.';
            }
            return states;
        };
        QCOMPARE(trace(Event::Kind::Above, {241, 241, 240, 241, 241, 241, 236, {}, 235, 241}), ".....###..");
        QCOMPARE(trace(Event::Kind::Above, {241, {}, 241, 241, 241}), "....#");
        QCOMPARE(trace(Event::Kind::Below, {0, 0, 0, 204, 205, {}, {}, {}}), "..##....");
    }

    void raisesClearsAndStoresEachKindOfAlarm()
    {
        const HistoryFixture history;
        Plant plant([](Site &site) {
            site.alarms = {{{}, "voltage.l1", {}, 300}, {"another", "voltage.l2", {}, 1}};
        });
        Instrument &instrument = plant.meter().instrument();
        const auto standing = [&] {
            QStringList texts;
            for (const Event &event : plant.alarms.active("m"))
                texts.append(event.text(Catalog::builtIn()));
            texts.sort();
            return texts.join("; ");
        };
        QVERIFY(plant.recorder.start(history.address));
        instrument.pin("voltage.l1", 310.0);
        instrument.pin("errors.meter", 64.0);
        QTRY_COMPARE_WITH_TIMEOUT(standing(), "Clock battery low; Voltage L1 above 300 V", patienceMs);
        plant.meter().setPowered(false);
        QTRY_COMPARE_WITH_TIMEOUT(standing(), "Clock battery low; No contact; Voltage L1 above 300 V",
                                  patienceMs);
        instrument.pin("errors.meter", 0.0);
        plant.meter().setPowered(true);
        QTRY_COMPARE_WITH_TIMEOUT(standing(), "Voltage L1 above 300 V", patienceMs);
        Site relaxed = plant.live.site();
        relaxed.alarms.clear();
        plant.live.setSite(relaxed);
        QCOMPARE(standing(), "");

        plant.recorder.stop();
        const QList<Event> events = history.events();
        QCOMPARE(events.size(), 6);
        QCOMPARE(std::ranges::count(events, true, &Event::isRaised), 3);
        QCOMPARE(std::ranges::find(events, Event::Kind::Above, &Event::kind)->value, 310);
        const QList<double> volts = history.read(m_volts).columns[0];
        QVERIFY(std::ranges::any_of(volts, [](double value) { return std::isnan(value); }));
        QVERIFY(!volts.contains(0));
    }
};

QTEST_GUILESS_MAIN(TestRecording)
#include "tst_recording.moc"
