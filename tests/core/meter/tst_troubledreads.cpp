#include "core/meter/control/meterclock.h"
#include "core/modbus/mbap.h"
#include "core/modbus/traffic.h"
#include "core/site/alarms.h"
#include "core/site/diagnosis/linehealth.h"
#include "tests/support/scriptedkron.h"

#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTimer>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>
#endif

using namespace fasor;
using namespace fasor::testing;

namespace {

struct Rig {
    explicit Rig(const QString &listen = "tcp://127.0.0.1:0")
        : kron(listen)
    {
    }

    /// The value, or else its quality.
    QString read(const QString &id = "voltage.l1", const QStringList &groups = {"live", "energy"})
    {
        last = run(meter.read(groups));
        return textOf(id);
    }
    QString textOf(const QString &id) const
    {
        const Reading *reading = last.find(id);
        if (!reading)
            return "none";
        return reading->isGood() ? QString::number(reading->number().value_or(0)) : reading->qualityName();
    }
    void refuseWhile(const std::function<bool(const QByteArray &)> &isRefused, char code)
    {
        kron.intercept = [=, this](const QByteArray &request, Peer *peer) {
            return isRefused(request) && kron.refuse(request, peer, code);
        };
    }

    ScriptedKron kron;
    Bus bus{kron.link()};
    Meter meter{&bus, 1, Catalog::builtIn()};
    Snapshot last;
};

const QString energyId = QStringLiteral("energy.active.import");

} // namespace

/// A value is good only when its meaning is certain, and a refusal costs only what was refused.
class TestTroubledReads : public QObject {
    Q_OBJECT

private slots:
    void givesNoValueUntilTheByteOrderIsKnown()
    {
        for (const int refusals : {1, 2, 5}) {
            Rig rig;
            rig.kron.setFloatOrder(true);
            int left = refusals;
            rig.refuseWhile(
                [&](const QByteArray &request) { return ScriptedKron::reads(request, 42901) && left-- > 0; },
                2);
            for (QString value; value != "1000";) {
                value = rig.read(energyId, {"energy"});
                QVERIFY2(value == "1000" || (value == "bad_reply" && left > -2), qPrintable(value));
            }
        }
    }

    void aMeterWithoutTheRegisterHasTheFactoryOrder()
    {
        Rig rig;
        rig.refuseWhile([](const QByteArray &request) { return ScriptedKron::reads(request, 42901); }, 2);
        QCOMPARE(rig.read(), "220.1");
    }

    void noticesAnotherMastersByteOrderAtNoCost()
    {
        Rig rig;
        QCOMPARE(rig.read(), "220.1");
        rig.kron.requests.clear();
        QCOMPARE(rig.read(), "220.1");
        QCOMPARE(rig.kron.requests.size(), rig.meter.plan({"live", "energy"}).size());
        for (const bool isAbcd : {true, false, true}) {
            rig.kron.setFloatOrder(isAbcd);
            QCOMPARE(rig.read("frequency"), "60");
            QCOMPARE(rig.textOf(energyId), "1000");
        }
    }

    void noticesAnExchangeBetweenTwoReads()
    {
        Rig rig;
        QCOMPARE(rig.read(energyId), "1000");
        rig.kron.setSerial(21001);
        rig.kron.setEnergy(1002);
        QCOMPARE(rig.read(energyId), "1002");
        QCOMPARE(rig.meter.identity().nameplate.serial, "21001");
    }

    void anotherMastersReplyIsNeverOurs_data()
    {
        QTest::addColumn<QByteArray>("foreignRequest");
        QTest::newRow("low registers") << withCrc("01 04 00C8 0002");
        QTest::newRow("one that is also a reply") << withCrc("01 04 0320 0002");
        QTest::newRow("one that starts like our reply") << withCrc("01 04 0410 0002");
    }

    void anotherMastersReplyIsNeverOurs()
    {
        QFETCH(QByteArray, foreignRequest);
        Rig rig("rtu-tcp://127.0.0.1:0");
        rig.bus.setTimeout(150ms);
        rig.kron.intercept = [&](const QByteArray &, Peer *peer) {
            peer->write(foreignRequest + withCrc("01 04 04 11111111"));
            return true;
        };
        const auto bytes = run(rig.meter.readSpan({Table::Input, 2, 2}));
        QVERIFY(!bytes);
        QVERIFY2(bytes.error().message().contains("second master"), qPrintable(bytes.error().message()));
        Monitor monitor(&rig.bus, {}, Catalog::builtIn());
        QCOMPARE(LineHealth::of({&monitor}).hints().first().kind, LineHealth::Hint::Kind::SecondMaster);
    }

    void waitsOutAnExchangeThatAnotherMasterHasBegun()
    {
        Rig rig("rtu-tcp://127.0.0.1:0");
        rig.kron.intercept = [&, isFirst = true](const QByteArray &request, Peer *peer) mutable {
            const bool begins = std::exchange(isFirst, false);
            if (begins) {
                peer->write(rig.kron.framed(rig.kron.usualReply(request), 1) + withCrc("01 04 00C8 0002"));
                QTimer::singleShot(100ms, peer, [peer] { peer->write(withCrc("01 04 04 11111111")); });
            } else {
                QTimer::singleShot(150ms, peer, [&rig, peer, request] {
                    peer->write(rig.kron.framed(rig.kron.usualReply(request), 1));
                });
            }
            return true;
        };
        QVERIFY(run(rig.meter.readSpan({Table::Input, 2, 4})));
        QCOMPARE(pdu::hex(*run(rig.meter.readSpan({Table::Input, 26, 2}))), "00 00 70 42");
    }

    void aLimitIsOnTheSizeWhereTheSignIsADirection()
    {
        const auto raises = [](const QString &quantity, Event::Kind kind, double limit, double value) {
            return LimitWatch({{}, quantity, limit, limit}, kind).take(value, 0);
        };
        QVERIFY(raises("current.l1", Event::Kind::Above, 400, -450));
        QVERIFY(!raises("power_factor.total", Event::Kind::Below, 0.92, -0.925));
        QVERIFY(raises("power_factor.total", Event::Kind::Below, 0.92, -0.9));
        QVERIFY(raises("current.l1", Event::Kind::Below, 0, -1));
        QVERIFY(!raises("power.active.total", Event::Kind::Above, 400, -450));
    }

    void aLinesPauseIsNoDelayOfTheClock_data() { addRowPerLink(); }
    void aLinesPauseIsNoDelayOfTheClock()
    {
        QFETCH(QString, listen);
        Rig rig(listen);
        QVERIFY(run(rig.meter.prepare()));
        Link paused = rig.kron.link();
        paused.pause = 1000ms;
        rig.bus.setLink(paused);
        QVERIFY(run(rig.meter.ping()));
        const auto reading = run(MeterClock::read(&rig.meter, QTimeZone::utc()));
        VERIFY_OK(reading);
        QVERIFY(reading->delay < 400ms);
    }

    void whatWorkedBeforeIsSoonAskedAgain()
    {
        Rig rig;
        QCOMPARE(rig.read(energyId), "1000");
        rig.refuseWhile(
            [](const QByteArray &request) { return pdu::wordAt(request, 1) >= 200 && request[0] == 4; }, 2);
        QCOMPARE(rig.read(energyId), "refused");
        QCOMPARE(rig.textOf("voltage.l1"), "220.1");
        QVERIFY(rig.last.fault);
        rig.kron.intercept = {};
        QTRY_COMPARE_WITH_TIMEOUT(rig.read(energyId), "1000", 30'000);
        QVERIFY(!rig.last.fault);
    }

    void refusalsAreAskedAgainInProportion()
    {
        const Point *point = (*Catalog::builtIn().find("kron-ks3000"))->point(energyId);
        const auto triesInAnHour = [&](bool hasWorked) {
            Refusals refusals;
            const Clock::time_point start = Clock::now();
            refusals.add(point, Fault::fromException(2), hasWorked, start);
            qsizetype tries = 0;
            for (auto now = start; now < start + 1h; now += 1s)
                tries += refusals.takeDue({"energy"}, now).size();
            return tries;
        };
        QVERIFY(triesInAnHour(true) >= 3600 / 15);
        QCOMPARE(triesInAnHour(false), 8);
    }

    void aBusyMeterIsAskedAgain()
    {
        for (int busyAt = 0; busyAt < 5; ++busyAt) {
            Rig rig;
            int count = 0;
            rig.refuseWhile([&](const QByteArray &) { return count++ == busyAt; }, 6);
            QCOMPARE(rig.read(), "220.1");
            QVERIFY(!rig.last.fault);
        }
    }

    void aFailureInOneRegisterCostsOneValue()
    {
        Rig rig;
        rig.refuseWhile([](const QByteArray &request) { return ScriptedKron::reads(request, 30027); }, 4);
        QCOMPARE(rig.read("frequency"), "refused");
        QCOMPARE(std::ranges::count(rig.last.samples, Quality::Refused,
                                    [](const Sample &sample) { return sample.reading.quality; }),
                 1);
        QCOMPARE(rig.textOf("voltage.l1"), "220.1");
    }

    void aSlowBlockCostsOnlyItself_data() { addRowPerLink(); }
    void aSlowBlockCostsOnlyItself()
    {
        QFETCH(QString, listen);
        Rig rig(listen);
        rig.bus.setTimeout(300ms);
        // It answers in order, as a real meter does.
        Clock::time_point freeAt;
        rig.kron.intercept = [&](const QByteArray &request, Peer *peer) {
            freeAt = std::max(freeAt, Clock::now()) + (ScriptedKron::reads(request, 30027) ? 500ms : 2ms);
            QTimer::singleShot(
                timeUntil(freeAt), Qt::PreciseTimer, peer,
                [peer, frame = rig.kron.framed(rig.kron.usualReply(request), 1)] { peer->write(frame); });
            return true;
        };
        for (int cycle = 0; cycle < 2; ++cycle) {
            QCOMPARE(rig.read(energyId), "1000");
            QVERIFY(!rig.last.find("frequency")->isGood());
            QVERIFY2(rig.last.fault.value_or(Fault()).message().contains("The meter is slow"),
                     qPrintable(rig.last.fault.value_or(Fault()).message()));
        }
    }

    void readsAServerThatGreetsEachConnection()
    {
        Rig rig;
        rig.kron.intercept = [&, greeted = 0](const QByteArray &, Peer *peer) mutable {
            if (std::exchange(greeted, rig.kron.connections) != rig.kron.connections)
                peer->write("Gateway ready\r\n");
            return false;
        };
        QCOMPARE(rig.read(), "220.1");
        QCOMPARE(rig.kron.connections, 1);
    }

    void findsTheNextWholeReplyAfterAnyJunk()
    {
        QRandomGenerator random(4);
        for (int round = 0; round < 3000; ++round) {
            const MbapFrame request{quint16(random.bounded(1, 65536)), 1, bytes("04 0002 0002")};
            const MbapFrame reply{request.transaction, 1, bytes("04 04 43660000")};
            QByteArray junk =
                MbapFrame{quint16(request.transaction - 1), 1, bytes("04 04 11111111")}.toBytes();
            if (round % 3 == 0)
                junk.truncate(random.bounded(int(junk.size())));
            else if (round % 3 == 1)
                junk[2 + random.bounded(4)] = char(random.bounded(256));
            else
                std::ranges::generate(junk,
                                      [&] { return char(random.bounded(3) == 0 ? random.bounded(256) : 0); });

            MbapStream stream;
            stream.append(junk + reply.toBytes());
            std::optional<MbapFrame> frame;
            do {
                stream.takeJunk(request);
                frame = stream.takeFrame();
            } while (frame && frame->transaction != request.transaction);
            QVERIFY2(frame && frame->pdu == reply.pdu, junk.toHex(' ').constData());
        }
    }

    void readsAndWritesUnitZeroOnModbusTcp()
    {
        Rig rig;
        rig.kron.unit = 0;
        rig.meter.setUnit(0);
        QCOMPARE(rig.read(), "220.1");
        QVERIFY(Site().placeMeter(rig.kron.link(), {.name = "Zero", .unit = 0}));
        QVERIFY(!Site().placeMeter(linkOf("udp://127.0.0.1"), {.name = "Zero", .unit = 0}));
    }

    void aMeterThatComesBackIsBelievedAtOnce_data() { addRowPerLink(); }
    void aMeterThatComesBackIsBelievedAtOnce()
    {
        QFETCH(QString, listen);
        Rig rig(listen);
        QCOMPARE(rig.read(), "220.1");
        rig.kron.intercept = [](const QByteArray &, Peer *) { return true; };
        rig.bus.setTimeout(10ms);
        QRandomGenerator random(5);
        for (int round = 0; round < 40; ++round)
            QVERIFY(!run(rig.meter.readSpan(
                {random.bounded(2) == 0 ? Table::Input : Table::Holding, 2, 2 * random.bounded(1, 4)})));
        rig.kron.intercept = {};
        rig.bus.setTimeout(5s);
        QCOMPARE(rig.read(), "220.1");
    }

    void aPortThatAnotherProgramHasLockedIsBusyByAnyName()
    {
#ifdef Q_OS_UNIX
        Rig rig("rtu:pty");
        const QTemporaryDir folder;
        QVERIFY(QFile::link(rig.kron.link().address, folder.filePath("alias")));
        const int other = ::open(qPrintable(rig.kron.link().address), O_RDWR | O_NOCTTY);
        QCOMPARE(::flock(other, LOCK_EX), 0);
        rig.bus.setLink(linkOf("rtu:" + folder.filePath("alias")));
        rig.read();
        QCOMPARE(rig.last.fault.value_or(Fault()).name(), "port_busy");
        QVERIFY(rig.kron.received.isEmpty());
        ::close(other);
        QTRY_COMPARE(rig.read(), "220.1");
#else
        QSKIP("Windows lets only one program open a port.");
#endif
    }
};

QTEST_GUILESS_MAIN(TestTroubledReads)
#include "tst_troubledreads.moc"
