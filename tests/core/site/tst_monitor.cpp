#include "core/modbus/traffic.h"
#include "core/simulator/listener.h"
#include "core/simulator/pseudoterminal.h"
#include "core/simulator/virtualline.h"
#include "core/site/livesite.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"

#include <QAbstractEventDispatcher>
#include <QSignalSpy>
#include <QTimer>

#include <deque>

using namespace fasor;
using namespace fasor::testing;

namespace {

constexpr int monitorPatienceMs = 40'000;

/// KS-3000s on a virtual line, each polled by a monitor whose snapshots are kept.
struct PolledLine {
    explicit PolledLine(const QString &listen, const QStringList &faultNames = {}, int units = 1)
    {
        for (int unit = 1; unit <= units; ++unit)
            line.addMeter(*Catalog::builtIn().find("kron-ks3000"), unit,
                          {{}, {}, QString::number(100 + unit)});
        std::ignore = line.listen(linkOf(listen));
        setFaults(faultNames);
        bus = std::make_unique<Bus>(line.link());
        bus->setTimeout(400ms);
    }

    void setFaults(const QStringList &names)
    {
        LineFaults faults{.lateBy = 500ms};
        for (const QString &name : names)
            QVERIFY(faults.add(name));
        line.setFaults(faults);
    }

    Monitor &poll(int unit, Milliseconds interval = 0ms, const QStringList &groups = {liveGroup})
    {
        auto *monitor =
            new Monitor(bus.get(), {.unit = unit, .interval = interval}, Catalog::builtIn(), &owner);
        monitor->setGroups(groups);
        QObject::connect(monitor, &Monitor::polled, monitor,
                         [this, unit](const Snapshot &snapshot) { snapshots[unit].append(snapshot); });
        monitor->start();
        return *monitor;
    }

    qsizetype goodCycles(int unit = 1) const
    {
        return std::ranges::count_if(snapshots.value(unit),
                                     [](const Snapshot &snapshot) { return !snapshot.fault; });
    }

    VirtualLine line;
    std::unique_ptr<Bus> bus;
    QHash<int, QList<Snapshot>> snapshots;
    QObject owner;
};

} // namespace

class MonitorTest : public QObject {
    Q_OBJECT

private slots:
    void readsRightValuesDespiteAFault_data()
    {
        QTest::addColumn<QString>("listen");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<bool>("losesNothing");
        const QMap<QByteArray, QString> links = {{"tcp", "tcp://127.0.0.1:0"},
                                                 {"udp", "udp://127.0.0.1:0"},
                                                 {"gateway", "rtu-tcp://127.0.0.1:0"},
                                                 {"serial", "rtu:pty?baud=115200"}};
        const auto rows = [&](const QByteArray &fault, const QByteArray &kinds, bool losesNothing) {
            for (const QByteArray &kind : kinds.split(' ')) {
                if (kind != "serial" || Listener::hasPseudoTerminals())
                    QTest::newRow(fault + " on " + kind)
                        << links[kind] << QString::fromLatin1(fault) << losesNothing;
            }
        };
        for (const char *fault : {"echo", "noise"})
            rows(fault, "udp gateway serial", true);
        for (const char *fault : {"split", "stray", "max-read=44", "gap=16"})
            rows(fault, "tcp udp gateway serial", true);
        for (const char *fault : {"damage=0.15", "cut=0.15", "late=0.15"})
            rows(fault, "tcp udp gateway serial", false);
        rows("duplicate", "tcp udp gateway", true);
        for (const char *fault : {"close=3", "idle=2", "idle=40"})
            rows(fault, "tcp gateway", true);
        rows("mute=8", "tcp gateway", false);
    }

    void readsRightValuesDespiteAFault()
    {
        QFETCH(QString, listen);
        QFETCH(QString, fault);
        QFETCH(bool, losesNothing);
        if (fault == "idle=2" && isUnderWine())
            QSKIP("Requests cross the peer's close, and Wine's WSAAsyncSelect misses an earlier reset.");
        PolledLine rig(listen, {fault});
        rig.line.meter(1)->instrument().pin("voltage.l1", 231.0);
        rig.line.meter(1)->instrument().pin("power.active.l3", 1250.0);
        if (losesNothing)
            rig.bus->setTimeout(5s);
        rig.poll(1, fault == "idle=40" ? 100ms : 10ms);
        QTRY_VERIFY_WITH_TIMEOUT(rig.goodCycles() >= 8, monitorPatienceMs);
        for (const Snapshot &snapshot : rig.snapshots.value(1)) {
            QVERIFY(!losesNothing || !snapshot.fault);
            if (!snapshot.fault) {
                QCOMPARE(snapshot.find("voltage.l1")->number(), 231.0);
                QCOMPARE(snapshot.find("power.active.l3")->number(), 1250.0);
            }
        }
    }

    void remembersHowToSplitARefusedRead()
    {
        PolledLine rig("tcp://127.0.0.1:0", {"max-read=44"});
        const Monitor &monitor = rig.poll(1);
        QTRY_VERIFY(rig.goodCycles() >= 10);
        QCOMPARE(rig.bus->traffic()->totals().exceptions, 1);
        const QList<Block> plan = monitor.meter()->plan({liveGroup});
        QCOMPARE(plan.size(), 2);
        for (const Block &block : plan)
            QVERIFY(block.span.contains(block.points.first()->span)
                    && block.span.contains(block.points.last()->span));
    }

    void keepsThePauseThatAMeterNeeds_data() { addRowPerLink(); }
    void keepsThePauseThatAMeterNeeds()
    {
        QFETCH(QString, listen);
        PolledLine rig(listen, {"pause=50"});
        Link link = rig.line.link();
        link.pause = 50ms;
        rig.bus->setLink(link);
        rig.bus->setTimeout(5s);
        rig.poll(1);
        QTRY_VERIFY(rig.goodCycles() >= 3);
        QCOMPARE(rig.bus->traffic()->totals().timeouts, 0);
    }

    void aMeterThatNeedsAPauseIgnoresAHastyMaster()
    {
        PolledLine rig("udp://127.0.0.1:0", {"pause=60000"});
        rig.poll(1);
        QTRY_VERIFY(rig.bus->traffic()->totals().timeouts > 0);
        QCOMPARE(rig.goodCycles(), 0);
    }

    void probesADeadMeterEverLessOftenAndTakesItBack()
    {
        PolledLine rig("udp://127.0.0.1:0", {"dead=2"}, 3);
        rig.bus->setTimeout(100ms);
        rig.poll(1, 20ms);
        const Monitor &dead = rig.poll(2, 20ms);
        rig.poll(3, 20ms);
        QTRY_VERIFY_WITH_TIMEOUT(rig.snapshots[2].size() >= 3, monitorPatienceMs);
        QCOMPARE(dead.stateText(), "No reply");
        QVERIFY(dead.problem().contains("unit address"));
        const QList<Snapshot> probes = rig.snapshots[2];
        QVERIFY(probes[2].time - probes[1].time >= 1000);
        QVERIFY(rig.goodCycles(1) > 5 && rig.goodCycles(3) > 5);

        rig.setFaults({});
        QTRY_COMPARE_WITH_TIMEOUT(dead.state(), Monitor::State::Online, 30'000);
        QVERIFY(dead.reading("voltage.l1").isGood());
    }

    void showsNoValueOnceAMeterIsLost()
    {
        PolledLine rig("udp://127.0.0.1:0");
        const Monitor &monitor = rig.poll(1, 10ms);
        QTRY_VERIFY(monitor.reading("voltage.l1").isGood());
        rig.setFaults({"dead=1"});
        QTRY_COMPARE_WITH_TIMEOUT(monitor.state(), Monitor::State::Offline, monitorPatienceMs);
        QCOMPARE(monitor.reading("voltage.l1").quality, Quality::NoReply);
        QVERIFY(!monitor.reading("voltage.l1").number());
    }

    void letsAnOldReadingGoStale()
    {
        PolledLine rig("udp://127.0.0.1:0");
        const Monitor &monitor = rig.poll(1, 1s);
        QTRY_VERIFY(monitor.reading("voltage.l1").isGood());
        const Point &point = *monitor.model()->point("voltage.l1");
        const qint64 expiry = monitor.reading(point).time + monitor.lifetimeOf(liveGroup).count();
        QVERIFY(monitor.readingAt(point, expiry).isGood());
        QCOMPARE(monitor.readingAt(point, expiry + 1).quality, Quality::Stale);
        QVERIFY(!monitor.readingAt(point, expiry + 1).number());
    }

    void followsAByteOrderThatAnyoneOnTheLineChanges_data()
    {
        QTest::addColumn<int>("unit");
        QTest::newRow("to the meter") << 1;
        QTest::newRow("by broadcast") << 0;
    }

    void followsAByteOrderThatAnyoneOnTheLineChanges()
    {
        QFETCH(int, unit);
        PolledLine rig("udp://127.0.0.1:0");
        rig.line.meter(1)->instrument().pin("voltage.l1", 221.5);
        const Monitor &monitor = rig.poll(1);
        QTRY_VERIFY_WITH_TIMEOUT(rig.goodCycles() > 0, monitorPatienceMs);

        const ByteOrder order = *ByteOrder::fromName("CDAB");
        const Request write{.unit = unit, .pdu = pdu::writeRegister(2900, pdu::word(order.nibbles()))};
        QVERIFY(run(rig.bus->send(write)));
        const qsizetype cycles = rig.goodCycles();
        QTRY_VERIFY_WITH_TIMEOUT(rig.goodCycles() > cycles + 1, monitorPatienceMs);
        QCOMPARE(monitor.meter()->byteOrder().name(), "CDAB");
        for (const Snapshot &snapshot : std::as_const(rig.snapshots[1]))
            QCOMPARE(snapshot.find("voltage.l1")->number().value_or(221.5), 221.5);
    }

    void givesNoValueForANaN()
    {
        PolledLine rig("tcp://127.0.0.1:0", {"nan=voltage.l2"});
        const Monitor &monitor = rig.poll(1, 10ms);
        QTRY_VERIFY(monitor.reading("voltage.l1").isGood());
        QCOMPARE(monitor.reading("voltage.l2").quality, Quality::NoValue);
        QVERIFY(!monitor.reading("voltage.l2").number());
    }

    void pollsSlowGroupsLessOften()
    {
        PolledLine rig("tcp://127.0.0.1:0");
        rig.poll(1, 10ms, {});
        QTRY_VERIFY(rig.goodCycles() >= 20);
        const auto cyclesWith = [&](const QString &id) {
            return std::ranges::count_if(rig.snapshots[1],
                                         [&](const Snapshot &snapshot) { return snapshot.find(id); });
        };
        QCOMPARE(cyclesWith("voltage.l1"), rig.snapshots[1].size());
        QCOMPARE(cyclesWith("energy.active.import"), 1);
    }

    void namesAnAbsentUnitAndARefusedConnection()
    {
        PolledLine rig("tcp://127.0.0.1:0", {"gateway"});
        const Monitor &monitor = rig.poll(9);
        QTRY_COMPARE(monitor.stateText(), "Absent");
        delete rig.line.listener();
        QTRY_COMPARE_WITH_TIMEOUT(monitor.stateText(), "Connection refused", monitorPatienceMs);
        QVERIFY(monitor.problem().contains(rig.line.link().endpoint()));
    }

    void resumesWhenTheAdapterReturns()
    {
        if (!Listener::hasPseudoTerminals())
            QSKIP("No pseudo-terminals");
        PolledLine rig("rtu:pty?baud=115200");
        PseudoTerminal *adapter = rig.line.listener()->terminal();
        rig.bus->setLink(linkOf("rtu:" + adapter->steadyName()));
        const Monitor &monitor = rig.poll(1);
        QTRY_COMPARE(monitor.state(), Monitor::State::Online);

        adapter->unplug();
        QTRY_COMPARE(monitor.state(), Monitor::State::Offline);
        QVERIFY(monitor.fault()->isLinkDown());
        const QSignalSpy wakeUps(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::awake);
        QEventLoop loop;
        QTimer::singleShot(500ms, &loop, &QEventLoop::quit);
        loop.exec();
        QVERIFY2(wakeUps.size() < 100, "The event loop spins");

        QVERIFY(adapter->plugIn());
        QTRY_COMPARE_WITH_TIMEOUT(monitor.state(), Monitor::State::Online, monitorPatienceMs);
    }

    void holdsOneSocketForAllMetersOfAnEndpoint()
    {
        PolledLine rig("tcp://127.0.0.1:0", {"sockets=2", "close=5"}, 3);
        Site site;
        for (int unit = 1; unit <= 3; ++unit)
            QVERIFY(site.placeMeter(rig.line.link(),
                                    {.name = QString::number(unit), .unit = unit, .interval = 10ms}));
        LiveSite live(Catalog::builtIn());
        live.setSite(site);
        QTRY_VERIFY(rig.line.requestCount() > 100);
        QCOMPARE(rig.line.mostConnections(), 1);
        for (const Monitor *monitor : live.monitors())
            QCOMPARE(monitor->state(), Monitor::State::Online);
    }

    void aLargeSiteClosesInStepsAndBeforeItReopens()
    {
        std::deque<VirtualLine> lines(650);
        Site site;
        for (VirtualLine &line : lines)
            QVERIFY(site.placeMeter(*line.listen(linkOf("udp://127.0.0.1:0")), {.name = "Meter"}));
        QList<QPointer<Bus>> old;
        std::optional<bool> wereAllClosed;
        LiveSite live(Catalog::builtIn());
        live.setSite(site);
        for (const LineEntry &line : std::as_const(site.lines))
            old.append(live.busAt(line.link));

        live.setSite({});
        old.removeAll(nullptr);
        QVERIFY(!old.isEmpty());
        QVERIFY(std::ranges::all_of(old, &Bus::isReadOnly));

        live.setSite(site);
        connect(live.busAt(site.lines.first().link)->traffic(), &Traffic::recorded, &live, [&] {
            wereAllClosed = wereAllClosed.value_or(std::ranges::all_of(old, &QPointer<Bus>::isNull));
        });
        QTRY_VERIFY_WITH_TIMEOUT(wereAllClosed.has_value(), monitorPatienceMs);
        QVERIFY(*wereAllClosed);
    }

    void aSiteAnnouncesEachCycleAndMayEndAMonitorInOne()
    {
        const PolledLine rig("udp://127.0.0.1:0");
        Site site;
        const QString id = *site.placeMeter(rig.line.link(), {.name = "Main", .interval = 10ms});
        LiveSite live(Catalog::builtIn());
        live.setSite(site);
        const QPointer monitor = live.monitor(id);
        QStringList heard;
        connect(monitor, &Monitor::polled, this, [&] { heard << "monitor"; });
        connect(&live, &LiveSite::polled, this, [&] {
            heard << "site";
            if (heard.size() > 1)
                live.setSite({});
        });
        QTRY_VERIFY(!monitor);
        QCOMPARE(heard, QStringList({"site", "monitor", "site"}));
    }

    void aSiteKeepsWhatDidNotChange()
    {
        PolledLine rig("udp://127.0.0.1:0", {}, 2);
        Site site;
        const QString kept = *site.placeMeter(rig.line.link(), {.name = "Kept", .unit = 1, .interval = 10ms});
        const QString gone = *site.placeMeter(rig.line.link(), {.name = "Gone", .unit = 2, .interval = 0ms});
        LiveSite live(Catalog::builtIn());
        live.setSite(site);
        const QPointer monitor = live.monitor(kept);
        QTRY_COMPARE(monitor->meter()->identity().nameplate.serial, "101");

        site.removeMeter(gone);
        QVERIFY(site.placeMeter(rig.line.link(), {.id = kept, .name = "Moved", .unit = 2, .interval = 10ms}));
        live.setSite(site);
        QCOMPARE(live.monitors(), QList<Monitor *>{monitor});
        QTRY_COMPARE(monitor->meter()->identity().nameplate.serial, "102");
    }
};

QTEST_GUILESS_MAIN(MonitorTest)
#include "tst_monitor.moc"
