#include "core/meter/control/auditlog.h"
#include "core/meter/control/backup.h"
#include "core/meter/control/commandrunner.h"
#include "core/meter/control/meterclock.h"
#include "core/meter/control/meterfinder.h"
#include "core/simulator/virtualline.h"
#include "tests/core/meter/control/bench.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <QTimer>

using namespace fasor;
using namespace fasor::testing;

class TestWritePath : public QObject {
    Q_OBJECT

    using Outcome = Change::Outcome;

private slots:
    void otherBitsOfASharedRegisterAreKept()
    {
        Bench bench("kron-mbox");
        bench.scripted.setHoldings(5, bytes("2A0F C0E9"));
        QCOMPARE(bench.value("wiring_type"), QString("42"));
        QVERIFY(bench
                    .set({"wiring_type=42", "demand_interval=5", "sntp.enabled=on", "serial.baud=9600",
                          "network.dhcp=off"})
                    .isSuccess());
        QCOMPARE(bench.writes(), withoutSpaces("06 0005 2A05 | 06 0006 D0E8"));
    }

    void oneBadValueMeansNothingIsWritten_data()
    {
        QTest::addColumn<QStringList>("typed");
        QTest::addColumn<QString>("cause");
        const auto row = [](const QString &typed, const QString &cause) {
            QTest::newRow(qPrintable(typed)) << typed.split(u' ') << cause;
        };
        row("pt_ratio=13.800", "two ways");
        row("pt_ratio=10000", "outside the range");
        row("network.mask=255.0.255.0", "subnet mask");
        row("network.ip=10.0.0.5 network.mask=255.255.255.0 network.gateway=10.0.1.1", "subnet");
        row("network.ip=10.0.0.255 network.mask=255.255.255.0", "broadcast");
        row("lora.app_key=00FF", "32 hexadecimal digits");
        row("lora.device_eui=0011223344556677", "only be read");
        row("lora.quantities=voltage.l1,voltage.l2,voltage.l3,current.l1,current.l2,current.l3,frequency,pulses.1,pulses.2,voltage.l12,voltage.l23",
            "at most 10");
        row("mqtt.token=" + QString(71, u'x'), "At most 70");
        row("mqtt.quantities=running_hours", "does not measure");
        row("bluetooth.name=x", "does not have it");
        row("ct_ratio=41", "contradicts");
        row("nonsense=1", "no setting");
        row("mqtt.host=mqtt://host:1883", "no scheme");
        row("sntp.server=10.1", "host name");
        row("mqtt.topic=a/#", "wildcards");
    }

    void oneBadValueMeansNothingIsWritten()
    {
        QFETCH(QStringList, typed);
        QFETCH(QString, cause);
        Bench bench("kron-ks3000", 0x27);
        const ChangeReport report = bench.set(QStringList{"ct_ratio=40"} + typed);
        QVERIFY2(report.problem.contains(cause), qPrintable(report.problem));
        QCOMPARE(bench.writes(), QString());
    }

    void writeWithNoReplyIsResentOnlyIfItDidNotLand_data()
    {
        QTest::addColumn<QString>("listen");
        QTest::addColumn<bool>("takesEffect");
        QTest::newRow("tcp, obeyed") << "tcp://127.0.0.1:0" << true;
        QTest::newRow("udp, obeyed") << "udp://127.0.0.1:0" << true;
        QTest::newRow("udp, lost") << "udp://127.0.0.1:0" << false;
    }

    void writeWithNoReplyIsResentOnlyIfItDidNotLand()
    {
        QFETCH(QString, listen);
        QFETCH(bool, takesEffect);
        Bench bench("kron-mbox", 0x18, listen);
        bench.scripted.intercept = [&](const QByteArray &request, Peer *) {
            if (Bench::isWrite(request) && takesEffect)
                bench.scripted.usualReply(request);
            return Bench::isWrite(request);
        };
        const ChangeReport report = bench.set({"ct_ratio=40"});
        QCOMPARE(bench.writes().split(u'|'),
                 QStringList(takesEffect ? 1 : 4, withoutSpaces("10 0002 0002 04 00002042")));
        QCOMPARE(report.isSuccess(), takesEffect);
        QCOMPARE(report.changes.first().outcome, takesEffect ? Outcome::Changed : Outcome::Unchanged);
    }

    /// The link dies at each request in turn, before or after the meter obeys it, for good or for a moment.
    void reportIsTrueWhereverTheLinkIsCut()
    {
        const QStringList typed = {"ct_ratio=40", "mqtt.host=" + QString(50, u'h'), "sntp.enabled=on",
                                   "sntp.timezone=-3"};
        QSet<Outcome> seen;
        bool wasCut = true;
        for (int step = 0; wasCut; ++step) {
            for (int variant = 0; variant < 4; ++variant) {
                Bench bench("kron-ks3000");
                const MeterSettings original = bench.settings();
                const ChangePlan plan = *bench.plan(typed);
                int count = 0;
                bench.scripted.intercept = [&](const QByteArray &request, Peer *peer) {
                    const int index = count++;
                    if (index < step || (index > step && variant / 2 == 1))
                        return false;
                    if (index == step && variant % 2 == 1)
                        bench.scripted.usualReply(request);
                    // A gateway says this at once, which spares the test a timeout for every request.
                    peer->write(bench.scripted.framed(QByteArray(1, char(request[0] | 0x80)) + '\x0B', 1));
                    return true;
                };
                const ChangeReport report =
                    run(ChangeWriter::apply(&bench.meter, plan, ChangeWriter::Restart::Later));
                wasCut = count > step;
                bench.scripted.intercept = {};
                const QStringList writes = bench.writes().split(u'|');
                // Only a write that was lost on its way may come twice.
                QVERIFY(writes.size() - QSet(writes.begin(), writes.end()).size() <= (variant == 2 ? 1 : 0));

                const MeterSettings now = bench.settings();
                for (const Change &change : report.changes) {
                    seen.insert(change.outcome);
                    const QString held = now.value(*change.setting);
                    QVERIFY(change.outcome != Outcome::Changed || held == change.to);
                    QVERIFY(change.outcome != Outcome::Different || held == change.found);
                    QVERIFY(change.mayHaveChanged() || held == change.from);
                    QVERIFY(change.outcome == Outcome::Changed || !report.isSuccess());
                }
                QVERIFY(run(ChangeWriter::apply(&bench.meter, ChangePlan::wayBack(now, plan),
                                                ChangeWriter::Restart::Later))
                            .isSuccess());
                QCOMPARE(bench.settings().registers, original.registers);
            }
        }
        // A passing cut leaves no setting unchanged or half written: its piece is sent again.
        QCOMPARE(seen, QSet({Outcome::NotSent, Outcome::Changed, Outcome::Unconfirmed}));
    }

    void meterThatChangedSinceThePlanIsLeftAlone()
    {
        Bench bench("kron-mbox");
        const ChangePlan plan = *bench.plan({"sntp.enabled=on"});
        bench.scripted.setHoldings(6, bytes("0800"));
        QVERIFY(!run(ChangeWriter::apply(&bench.meter, plan, ChangeWriter::Restart::Later)).isSuccess());
        bench.scripted.setHoldings(6, bytes("0000"));
        bench.scripted.setInputs(0, bytes("0000 0001"));
        QVERIFY(!run(ChangeWriter::apply(&bench.meter, plan, ChangeWriter::Restart::Later)).isSuccess());
        QCOMPARE(bench.writes(), QString());
    }

    void readOnlyModeBlocksEverything()
    {
        Bench bench("kron-mbox");
        bench.bus.setReadOnly(true);
        QVERIFY(!bench.set({"ct_ratio=40", "unit=5"}).isSuccess());
        QVERIFY(!run(CommandRunner::run(&bench.meter, *bench.meter.model()->command("restart"))));
        QVERIFY(!run(CommandRunner::broadcast(&bench.bus, bench.meter.model(),
                                              *bench.meter.model()->command("sync-demand"))));
        QVERIFY(!run(MeterClock::sync(&bench.meter, QTimeZone::utc())));
        QCOMPARE(bench.writes(), QString());
    }

    void embrasulsReservedRegisterIsNotWritable()
    {
        const ModelPtr model = *Catalog::builtIn().find("embrasul-md4040");
        for (const int address : {0, 3, 62, 68, 565})
            QVERIFY(!model->isWritable({Table::Holding, address, 1}));
        QVERIFY(!model->isWritable({Table::Holding, 2, 3}));
    }

    void auditLogAndBackupHoldNoSecret()
    {
        Bench bench("kron-ks3000");
        QVERIFY(bench.set({"mqtt.token=first-secret"}).isSuccess());
        const ChangeReport report = bench.set({"mqtt.token=second-secret", "demand_interval=5"});
        const AuditEntry entry = AuditLog::latest().last();
        QCOMPARE((QStringList{entry.serial, entry.subject, entry.from, entry.to, entry.result}),
                 (QStringList{"4002892", "demand_interval", "0", "5", "done"}));
        QVERIFY(contentOf(AuditLog::path()).contains("mqtt.token"));
        QVERIFY(!contentOf(AuditLog::path()).contains("secret"));
        QVERIFY(contentOf(report.backupPath).contains("\"demand_interval\": \"0\""));
        QVERIFY(!contentOf(report.backupPath).contains("-secret"));
    }

    void nothingIsWrittenThatCannotBeRecorded()
    {
        Bench bench("kron-mbox");
        const QTemporaryDir folder;
        writeFile(folder.filePath("file"), "x");
        const QByteArray usual = qgetenv("FASOR_DATA");
        qputenv("FASOR_DATA", folder.filePath("file").toLocal8Bit());
        const ChangeReport report = bench.set({"ct_ratio=40"});
        qputenv("FASOR_DATA", usual);
        QVERIFY(report.problem.contains("audit log"));
        QCOMPARE(bench.writes(), QString());
    }

    void riskyChangesComeWithWarnings()
    {
        Bench bench("kron-mbox");
        QVERIFY(bench.plan({"ct_ratio=40"})->warnings.isEmpty());
        QVERIFY(bench.plan({"memory.interval=5"})->warnings.join(u' ').contains("erases"));
        QVERIFY(bench.plan({"network.dhcp=on"})->warnings.join(u' ').contains("cut off"));
        QVERIFY(bench.plan({"unit=7"})->warnings.join(u' ').contains("address 7"));
    }

    void restartIsWaitedForAndVerified()
    {
        VirtualLine line;
        VirtualMeter &simulated = line.addMeter(*Catalog::builtIn().find("kron-ks3000"), 1, {{}, {}, "77"});
        line.addMeter(*Catalog::builtIn().find("dossena-mido3d"), 2, {});
        Bus bus(*line.listen(linkOf("udp://127.0.0.1:0")));
        Meter meter(&bus, 1, Catalog::builtIn());
        const auto set = [&](const QString &id, const QString &typed) {
            const ChangePlan plan = *ChangePlan::make(*run(MeterSettings::read(&meter)), {{id, typed}});
            return run(ChangeWriter::apply(&meter, plan, ChangeWriter::Restart::IfNeeded));
        };
        const ChangeReport restarted = set("serial.baud", "19200");
        QVERIFY(restarted.isSuccess() && restarted.hasRestarted && !restarted.awaitsRestart);
        QCOMPARE(simulated.baud(), 19200);

        QVERIFY(set("unit", "2").problem.contains("Another device"));
        const ChangeReport moved = set("unit", "9");
        QCOMPARE(moved.problem, QString());
        QCOMPARE(moved.movedTo->unit, 9);
        QCOMPARE(meter.unit(), 9);
        QCOMPARE(simulated.unit(), 9);
    }

    void lineFollowsANewSpeed()
    {
        if (!Listener::hasPseudoTerminals())
            QSKIP("This system has no pseudo-terminals.");
        VirtualLine line;
        line.addMeter(*Catalog::builtIn().find("kron-mbox"), 1, {{}, {}, "77"});
        Bus bus(*line.listen(linkOf("rtu:pty?baud=9600&format=8N2")));
        Meter meter(&bus, 1, Catalog::builtIn());
        const ChangePlan plan =
            *ChangePlan::make(*run(MeterSettings::read(&meter)), {{"serial.baud", "38400"}});
        const ChangeReport report = run(ChangeWriter::apply(&meter, plan, ChangeWriter::Restart::IfNeeded));
        QCOMPARE(report.problem, QString());
        QCOMPARE(report.movedTo->link.baud, 38400);
        QCOMPARE(bus.link().baud, 38400);
    }

    void meterIsFoundAtItsNewIpAddress()
    {
#ifndef Q_OS_LINUX
        QSKIP("Only Linux has all of 127.0.0.0/8 on its loopback.");
#endif
        Bench old("kron-mbox");
        Bench moved("kron-mbox", 0x32, QString("tcp://127.0.0.2:%1").arg(old.scripted.link().port));
        old.scripted.setHoldings(3100, bytes("0100 007F"));
        old.scripted.intercept = [&](const QByteArray &request, Peer *) {
            if (request == bytes("05 0005 FF00")) {
                moved.scripted.setHoldings(3100, old.scripted.holdings(3100, 2));
                old.scripted.unit = 99;
            }
            return old.scripted.unit == 99;
        };
        const ChangeReport report = old.set({"network.ip=127.0.0.2"}, ChangeWriter::Restart::IfNeeded);
        QCOMPARE(report.problem, QString());
        QCOMPARE(report.movedTo->link.address, QString("127.0.0.2"));

        MeterSettings elsewhere = moved.settings();
        elsewhere.setValue(*elsewhere.find("network.ip"), "192.168.104.15");
        QCOMPARE(MeterFinder::linkAfterRestart(elsewhere).address, QString("127.0.0.2"));
    }

    void pollUnderWayNeverDecodesWithTheOldFloatOrder()
    {
        VirtualLine line;
        line.addMeter(*Catalog::builtIn().find("kron-mbox"), 1, {{}, {}, "77"});
        Bus bus(*line.listen(linkOf("tcp://127.0.0.1:0")));
        Meter meter(&bus, 1, Catalog::builtIn());
        VERIFY_OK(run(meter.prepare()));
        auto poll = meter.read({"live", "minmax"}, Priority::Poll);
        VERIFY_OK(run(meter.send(pdu::writeRegister(2900, bytes("0123")))));
        const Snapshot snapshot = run(std::move(poll));
        QVERIFY(std::abs(snapshot.find("voltage.l1.max")->number().value_or(0) - 220) < 20);
    }

    void commandWithNoReplyIsJudgedByItsEffect()
    {
        for (const bool obeys : {true, false}) {
            Bench bench("kron-mbox");
            bench.scripted.setInputs(200, bytes("0080 BB44"));
            bench.scripted.intercept = [&](const QByteArray &request, Peer *) {
                if (Bench::isWrite(request) && obeys)
                    bench.scripted.setInputs(200, bytes("0000 0000"));
                return Bench::isWrite(request);
            };
            const auto report =
                run(CommandRunner::run(&bench.meter, *bench.meter.model()->command("reset-energy")));
            QCOMPARE(report->isConfirmed, obeys);
            QCOMPARE(bench.writes(), withoutSpaces("05 0027 FF00"));
        }
    }

    void clockIsSetDespiteASlowLine()
    {
        Bench bench("embrasul-md4040", 0, "udp://127.0.0.1:0");
        bench.bus.setTimeout(10s);
        const ClockLayout layout = *bench.meter.model()->clock;
        const QTimeZone zone(-3 * 3600);
        qint64 lead = 3'600'000;
        // Each frame takes 700 ms, each way.
        bench.scripted.intercept = [&](const QByteArray &request, Peer *peer) {
            QTimer::singleShot(700ms, peer, [&, request, peer] {
                const QDateTime now = wallTime(QDateTime::currentDateTimeUtc(), zone);
                if (Bench::isWrite(request))
                    lead = now.msecsTo(layout.decode(request.mid(6)));
                bench.scripted.setHoldings(10, layout.encode(now.addMSecs(lead)));
                const QByteArray reply = bench.scripted.framed(bench.scripted.usualReply(request), 1);
                QTimer::singleShot(700ms, peer, [peer, reply] { peer->write(reply); });
            });
            return true;
        };
        VERIFY_OK(run(MeterClock::sync(&bench.meter, zone)));
        QVERIFY2(std::abs(lead) < 600, qPrintable(QString::number(lead)));
    }

    void nonsenseDateHasNoDrift()
    {
        Bench bench("kron-mbox");
        bench.scripted.setHoldings(2000, bytes("0007 2413 0431 0210"));
        const auto reading = run(MeterClock::read(&bench.meter, QTimeZone::utc()));
        QVERIFY(!reading->drift());
        QCOMPARE(MeterClock::driftText(*reading), QString("Invalid date"));
        Bench old("kron-ks3000", 0x14);
        QVERIFY(!run(MeterClock::sync(&old.meter, QTimeZone::utc())));
        QCOMPARE(old.writes(), QString());
    }

    void cloneCrossesLayoutsAndLeavesOutWhatIsUnique()
    {
        Bench source("kron-ks3000", 0x27);
        QVERIFY(source
                    .set({"ct_ratio=1.7320", "mqtt.topic=plant/a", "mqtt.name=first", "mqtt.token=abc",
                          "network.ip=10.0.0.5", "network.mask=255.255.255.0", "network.gateway=10.0.0.1",
                          "lora.device_address=26011BDA"})
                    .isSuccess());
        const QTemporaryDir folder;
        VERIFY_OK(Backup::of(source.settings(), Backup::Secrets::Included).save(folder.filePath("a.json")));
        const auto backup = Backup::load(folder.filePath("a.json"));
        VERIFY_OK(backup);
        QVERIFY(backup->differencesFrom(source.settings()).isEmpty());

        Bench target("kron-ks3000", 0x32);
        target.scripted.setInputs(0, bytes("0000 0002"));
        target.scripted.setHoldings(3100, bytes("0900 000A"));
        const auto plan = backup->planFor(target.settings());
        VERIFY_OK(plan);
        QVERIFY(run(ChangeWriter::apply(&target.meter, *plan, ChangeWriter::Restart::Later)).isSuccess());
        QCOMPARE(target.scripted.holdings(43566 - 40001, 4), QByteArray("plant/a", 8));
        QStringList left;
        for (const Difference &difference : backup->differencesFrom(target.settings()))
            left.append(difference.id);
        QCOMPARE(left, (QStringList{"network.ip", "mqtt.name", "lora.device_address"}));

        QVERIFY(source.set({"mqtt.name=other"}).isSuccess());
        QCOMPARE(backup->planFor(source.settings())->changes.first().to, QString("first"));
        QVERIFY(!backup->planFor(Bench("kron-mbox").settings()));
    }

    void backupOfAMeterWithNoAddressStillApplies()
    {
        Bench bench("kron-mbox");
        Backup backup = Backup::of(bench.settings());
        QVERIFY(
            bench.set({"network.ip=10.0.0.5", "network.mask=255.0.0.0", "demand_interval=5"}).isSuccess());
        const auto plan = backup.planFor(bench.settings());
        VERIFY_OK(plan);
        QCOMPARE(plan->changes.size(), 3);
        QVERIFY(plan->warnings.join(u' ').contains("IP address"));
        backup.values.append(Assignment{"solar.cycle_day", "32"});
        QVERIFY(!backup.planFor(bench.settings()));
    }

    void backupSurvivesAnEditor()
    {
        Bench bench("embrasul-md4040");
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.json");
        VERIFY_OK(Backup::of(bench.settings()).save(path));
        const QString text = QString::fromUtf8(contentOf(path)).replace("\n", "\r\n");
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            writeFile(path, QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(text));
            const auto backup = Backup::load(path);
            VERIFY_OK(backup);
            QVERIFY(backup->values.size() > 50);
            QVERIFY(backup->planFor(bench.settings())->isEmpty());
        }
        writeFile(path,
                  QString(text).replace(QRegularExpression("\"version\": \\d"), "\"version\": 3").toUtf8());
        QVERIFY(Backup::load(path).error().message.contains("newer"));
        writeFile(path, text.left(300).toUtf8());
        QVERIFY(Backup::load(path).error().message.contains("damaged"));
    }
};

QTEST_GUILESS_MAIN(TestWritePath)
#include "tst_writepath.moc"
