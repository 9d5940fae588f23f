#include "core/meter/control/auditlog.h"
#include "core/simulator/listener.h"
#include "core/simulator/virtualline.h"
#include "tests/support/process.h"
#include "tests/support/scriptedmeter.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace fasor;
using namespace fasor::testing;

namespace {

/// One field of each entry of "meters", joined.
QString columnOf(const QJsonObject &json, const QString &field)
{
    QStringList cells;
    for (const auto &meter : json["meters"].toArray())
        cells.append(meter.toObject()[field].toVariant().toString());
    return cells.join(u' ');
}

/// `fasor-cli simulate` with these options, and the link of its first meter.
struct SimulatedLine {
    explicit SimulatedLine(const QStringList &options)
        : process(cliPath(), QStringList{"simulate", "--json", "--model", "kron-ks3000"} + options)
        , link(columnOf(QJsonDocument::fromJson(process.readLine().toUtf8()).object(), "link")
                   .section(u' ', 0, 0))
    {
    }

    Process process;
    QString link;
};

} // namespace

class LineCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void scanListsMetersAndSharedAddresses()
    {
        const SimulatedLine line(
            {"--listen", "udp://127.0.0.1:0", "--unit", "2,254", "--fault", "shared=254"});
        const Finished one = runCli({"scan", line.link, "--units", "1-3", "--json"});
        QCOMPARE(one.status, 0);
        QCOMPARE(columnOf(one.json(), "model"), "kron-ks3000");
        QCOMPARE(columnOf(one.json(), "serial"), "2100001");
        const Finished both = runCli({"scan", line.link, "--units", "2,254", "--json"});
        QCOMPARE(both.status, 1);
        QCOMPARE(columnOf(both.json(), "kind"), "meter shared_address");
        QCOMPARE(runCli({"scan", line.link, "--units", "40", "--timeout", "50"}).status, 1);
    }

    void scanFindsTheSpeedOfABarePort()
    {
        if (!Listener::hasPseudoTerminals())
            QSKIP("No pseudo-terminals");
        const SimulatedLine line(
            {"--listen", "rtu:pty?baud=19200", "--unit", "254", "--fault", "speed", "--fault", "echo"});
        const Finished scan =
            runCli({"scan", line.link.section(u'?', 0, 0) + "?format=8N1", "--units", "254", "--json"});
        QCOMPARE(columnOf(scan.json(), "link"), line.link);
    }

    void simulateHoldsItsPortBusy()
    {
        if (!Listener::hasPseudoTerminals())
            QSKIP("No pseudo-terminals");
        const SimulatedLine line({"--listen", "rtu:pty", "--fault", "busy"});
        QVERIFY(runCli({"read", line.link}).errors.contains("is busy"));
    }

    void watchOutlivesAnUnpluggedAdapter()
    {
        if (!Listener::hasPseudoTerminals())
            QSKIP("No pseudo-terminals");
        const SimulatedLine line({"--listen", "rtu:pty", "--fault", "unplug=1500"});
        Process watch(cliPath(), {"watch", line.link, "--interval", "50", "--json", "--duration", "50"});
        for (const QString &quality : QStringList{"\"good\"", "\"link_down\"", "\"good\""}) {
            QString printed;
            while (!printed.contains(quality)) {
                printed = watch.readLine();
                QVERIFY(!printed.isEmpty());
            }
        }
    }

    void addressAsksThenUntanglesAndRecords()
    {
        VirtualLine line;
        for (const QString &serial : QStringList{"101", "102"})
            line.addMeter(*Catalog::builtIn().find("kron-mbox"), 254, {{}, {}, serial}).setRestartTime(100ms);
        const QString link = line.listen(linkOf("tcp://127.0.0.1:0"))->toString();
        line.setFaults({.reportsAbsent = true});
        const QStringList command = {"address", link, "--serial", "101,102", "--to", "6,5", "--json"};
        QCOMPARE(columnOf(runCli(command + QStringList{"--dry-run"}).json(), "result"), "dry_run dry_run");
        QVERIFY(runCli(command, "n\n").status != 0);
        QVERIFY(runCli(command + QStringList{"--read-only", "--yes"}).status != 0);
        QVERIFY(!line.meter(5) && !line.meter(6));

        const Finished done = runCli(command + QStringList{"--yes"});
        QCOMPARE(done.status, 0);
        QCOMPARE(columnOf(done.json(), "unit"), "6 5");
        QCOMPARE(line.meter(5)->instrument().nameplate().serial, "102");
        QCOMPARE(AuditLog::latest().last().action + AuditLog::latest().last().to, "address5");
        const Finished taken = runCli({"address", link, "--serial", "101", "--to", "5", "--yes"});
        QCOMPARE(taken.status, 1);
        QVERIFY(taken.errors.contains("is taken"));
    }

    void aChangeIsVerifiedWhereTheMeterHasMovedTo()
    {
        VirtualLine line;
        line.addMeter(*Catalog::builtIn().find("dossena-mido3d"), 1, {}).setRestartTime(100ms);
        const QString link = line.listen(linkOf("rtu-tcp://127.0.0.1:0"))->toString();
        line.setFaults({.answersFromNewAddress = true});
        const Finished set = runCli({"config", "set", link, "unit=9", "--yes", "--timeout", "300"});
        QVERIFY2(set.status == 0, qPrintable(set.errors));
        QVERIFY(line.meter(9));
    }

    void rawReadsInEveryByteOrder()
    {
        ScriptedMeter meter("udp://127.0.0.1:0");
        meter.setHoldings(68, bytes("3888 4316"));
        const Finished read = runCli({"raw", meter.link().toString(), "--read", "68", "--json"});
        QCOMPARE(meter.received, bytes("01 03 00 44 00 02 84 1E"));
        const QJsonObject first = read.json()["registers"].toArray().first().toObject();
        QCOMPARE(float(first["CDAB"].toObject()["float"].toDouble()), 150.2208F);
        QVERIFY(runCli({"raw", meter.link().toString(), "--read", "40069"}).output.contains("150.2208"));
        const Finished rare =
            runCli({"raw", meter.link().toString(), "--read", "68", "--order", "bcda", "--json"});
        QCOMPARE(rare.json()["registers"].toArray().first().toObject()["BCDA"].toObject()["u32"].toInteger(),
                 0x16388843);
        QVERIFY(runCli({"raw", meter.link().toString(), "--send", "03 0044 0002"})
                    .output.startsWith("03 04 38 88 43 16  ("));
        const Finished refused = runCli({"raw", meter.link().toString(), "--send", "04 0000 0001", "--json"});
        QCOMPARE(refused.status, 1);
        QCOMPARE(refused.json()["exception"].toInt(), 2);
    }

    void rawReadsAsFarAsTheMeterLetsIt()
    {
        ScriptedMeter meter;
        meter.setInputs(0, QByteArray(140, '\1'));
        const Finished read =
            runCli({"raw", meter.link().toString(), "--read", "30001", "--count", "200", "--json"});
        QCOMPARE(read.status, 1);
        QCOMPARE(read.json()["registers"].toArray().size(), 70);
        QVERIFY2(read.errors.contains("stopped at register 30071"), qPrintable(read.errors));
    }

    void rawAsksBeforeAWrite()
    {
        ScriptedMeter meter;
        const QStringList command = {"raw", meter.link().toString(), "--send", "10 0004 0001 02 00DC"};
        QVERIFY(runCli(command, "n\n").status != 0);
        QVERIFY(runCli(command + QStringList{"--yes", "--read-only"}).status != 0);
        QCOMPARE(runCli(command + QStringList{"--dry-run"}).status, 0);
        QCOMPARE(meter.received, QByteArray());
        QCOMPARE(runCli(command + QStringList{"--yes", "--json"}).json()["reply"].toString(),
                 "10 00 04 00 01");
        QCOMPARE(meter.holdings(4, 1), bytes("00DC"));
        QCOMPARE(AuditLog::latest().last().subject, "function 16 at 4");
    }

    void rawBroadcastsAWrite()
    {
        ScriptedMeter meter("udp://127.0.0.1:0");
        const Finished sent = runCli(
            {"raw", meter.link().toString(), "--broadcast", "--send", "05 0004 FF00", "--yes", "--json"});
        QCOMPARE(sent.status, 0);
        QCOMPARE(meter.received, withCrc("00 05 00 04 FF 00"));
        QVERIFY(sent.json()["reply"].isNull());
        QCOMPARE(AuditLog::latest().last().unit, 0);
        QCOMPARE(AuditLog::latest().last().result, "unconfirmed");
    }

    void refusesBadInput_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("cause");
        const auto row = [](const QString &arguments, const QString &cause) {
            QTest::newRow(qPrintable(arguments)) << arguments << cause;
        };
        row("scan LINK --units 3-256", "--units");
        row("scan LINK --hosts 127.0.0.0/8", "at most 1024");
        row("scan rtu:none --discover", "network link");
        row("address LINK --serial 5", "--to");
        row("address LINK --serial 5 --to 248", "1 to 247");
        row("address LINK --serial 5,5 --to 1,2", "each of them once");
        row("address LINK --serial x --to 2", "not a serial number");
        row("raw LINK", "either");
        row("raw LINK --read 1 --count 0", "--count");
        row("raw LINK --read 1 --order AABB", "--order");
        row("raw LINK --send 6 --yes", "pairs of hexadecimal");
        row("raw LINK --broadcast --read 1", "cannot be broadcast");
        row("raw LINK --broadcast --send 0300000001", "cannot be broadcast");
        row("raw LINK --broadcast --unit 2 --send 0500040000 --yes", "either");
        row("simulate --fault gremlins", "no fault");
        row("simulate --fault late=2", "late=0.2");
    }

    void refusesBadInput()
    {
        QFETCH(QString, arguments);
        QFETCH(QString, cause);
        const ScriptedMeter meter;
        const Finished finished = runCli(arguments.replace("LINK", meter.link().toString()).split(u' '));
        QCOMPARE(finished.status, 2);
        QVERIFY2(finished.errors.contains(cause), qPrintable(finished.errors));
        QCOMPARE(meter.connections, 0);
    }
};

QTEST_GUILESS_MAIN(LineCommandsTest)
#include "tst_linecommands.moc"
