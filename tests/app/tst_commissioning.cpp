#include "core/simulator/listener.h"
#include "core/site/sitefile.h"
#include "tests/app/panel.h"

using namespace fasor;
using namespace fasor::testing;

/// `commission`, run as a script would.
class CommissioningTest : public QObject {
    Q_OBJECT

private slots:
    void takes32FreshMetersFromSheetToReport()
    {
        Panel panel;
        QString sheet = "Plant 1\n\nName;Link;Unit;Model;Serial;CT ratio;demand_interval;mqtt.token\n";
        QList<VirtualMeter *> meters;
        const auto add = [&](const QString &link, const QString &model, int unit, const QString &more) {
            const int number = int(meters.size()) + 1;
            meters.append(&panel.addMeter(model, 3100000 + number));
            meters.last()->setClockDrift(-1h);
            sheet += QString("M%1;%2;%3;%4;%5;%6/5;%7\n")
                         .arg(number)
                         .arg(link)
                         .arg(unit)
                         .arg(model)
                         .arg(3100000 + number)
                         .arg(50 * number)
                         .arg(more);
        };
        for (int line = 0; line < 8; ++line) {
            const QString link = line % 2 == 0 && Listener::hasPseudoTerminals()
                                     ? panel.addLine("rtu:pty?baud=9600&format=8N2")
                                     : panel.addLine();
            add(link, "kron-ks3000", 10, "5;hunter2");
            add(link, "kron-mbox", 11, "30;");
            add(link, "dossena-mido3d", 1, ";");
            add(panel.addLine("udp://127.0.0.1:0"), "embrasul-md4040", 1, ";");
        }
        setLoad(*meters[5], {"ct=1,2,-3"});
        const QStringList options = {
            "--yes", "--json", "--site", panel.path("plant.fasor"), "--report", panel.path("plant.pdf")};

        const Finished first = panel.commission(sheet, options);
        QVERIFY2(first.status == 0, qPrintable(first.errors));
        QCOMPARE(resultsOf(first), QStringList(32, "configured"));
        for (int index = 0; index < 32; ++index) {
            const QString ratio = meters[index]->setting("ct_ratio");
            QVERIFY2(ratio == QString::number(10 * (index + 1))
                         || ratio == QString("%1/5").arg(50 * (index + 1)),
                     qPrintable(ratio));
            QCOMPARE(meters[index]->unit(), index % 4 < 2 ? 10 + index % 4 : 1);
            const QJsonValue meter = first.json().value("meters")[index];
            QCOMPARE(meter["clock_set"].toBool(), meters[index]->model()->clock.has_value());
            QCOMPARE(findingsOf(meter["wiring"]),
                     index == 5 ? QString("suspect ct_reversed:3") : QString("ok"));
        }
        QCOMPARE(meters[0]->setting("mqtt.token"), "hunter2");
        QVERIFY(first.json().value("meters")[1]["changes"].toArray().contains(
            QJsonObject{{"id", "ct_ratio"}, {"from", 1}, {"to", 20}}));
        QVERIFY(contentOf(panel.path("plant.pdf")).startsWith("%PDF"));
        const QString report = textOfPdf(panel.path("plant.pdf"));
        QVERIFY(report.isEmpty()
                || (report.contains("Pass: 31") && report.contains("Fail: 1") && report.contains("32. M32")));
        QVERIFY(!(first.output + first.errors + report).contains("hunter2"));
        const auto siteWithoutTimes = [&] {
            return QString::fromUtf8(contentOf(panel.path("plant.fasor")))
                .remove(QRegularExpression(R"("time": ".*")"));
        };
        const QString site = siteWithoutTimes();
        QCOMPARE(SiteFile::load(panel.path("plant.fasor"))->meterCount(), 32);

        meters[2]->setSetting("ct_ratio", "7");
        const Finished second = panel.commission(sheet, options);
        QCOMPARE(second.status, 0);
        QCOMPARE(resultsOf(second).count("unchanged"), 31);
        QCOMPARE(meters[2]->setting("ct_ratio"), "30");
        QCOMPARE(siteWithoutTimes(), site);
    }

    void writesNothingUnlessAllIsWell()
    {
        Panel panel;
        const QString link = panel.addLine();
        panel.addMeter("kron-mbox", 2100001);
        panel.addMeter("dossena-mido3d", 0);
        const QString sheet =
            QString("name,link,unit,serial,ct_ratio,demand_interval\nA,%1,5,2100001,40,\nB,%1,1,,20,")
                .arg(link);

        const Finished dryRun = panel.commission(sheet, {"--dry-run", "--json"});
        QCOMPARE(dryRun.status, 0);
        QCOMPARE(resultsOf(dryRun), QStringList({"planned", "planned"}));
        QCOMPARE(dryRun.json().value("meters")[0]["changes"][0]["to"], 5);
        const Finished declined = panel.commission(sheet, {}, "n\n");
        QCOMPARE(declined.status, 2);
        QVERIFY2(declined.errors.contains("CT ratio: 1 → 20"), qPrintable(declined.errors));
        // Only the meter itself can tell that this row is a model without the setting.
        const Finished unsuited = panel.commission(sheet + "15");
        QCOMPARE(unsuited.status, 2);
        QVERIFY2(unsuited.errors.contains("Row 3, column F"), qPrintable(unsuited.errors));
        QCOMPARE(panel.commission(sheet + "99").status, 2);
        QCOMPARE(panel.commission(sheet, {"--yes", "--read-only"}).status, 2);
        QCOMPARE(panel.commission(sheet, {"--yes", "--site", panel.path("panel.csv")}).status, 2);
        QCOMPARE(panel.commission(sheet, {"--yes", "--report", panel.path("missing/report.pdf")}).status, 2);
        QCOMPARE(panel.writes, 0);
    }

    void oneFailureSparesTheOthers()
    {
        Panel panel;
        const QString link = panel.addLine();
        const VirtualMeter &stranger = panel.addMeter("kron-mbox", 2100001, 2);
        const VirtualMeter &otherModel = panel.addMeter("dossena-mido3d", 0, 3);
        const VirtualMeter &leaving = panel.addMeter("kron-mbox", 2100002, 4);
        const VirtualMeter &arriving = panel.addMeter("kron-ks3000", 2100003);
        const Finished finished = panel.commission(
            QString(
                "name,link,unit,model,serial,ct_ratio\nA,%1,1,,,10\nB,%1,2,,999,20\nC,%1,3,kron-mbox,,30\n"
                "D,%1,4,,2100003,40\nE,%1,5,,2100002,50")
                .arg(link));
        QCOMPARE(finished.status, 1);
        QCOMPARE(resultsOf(finished),
                 QStringList({"failed", "failed", "failed", "configured", "configured"}));
        QCOMPARE(stranger.setting("ct_ratio") + otherModel.setting("ct_ratio"), "11");
        QCOMPARE(arriving.setting("ct_ratio") + leaving.setting("ct_ratio"), "4050");
    }

    void worksOnTheOthersWhileOneRestarts()
    {
        Panel panel;
        const QString link = panel.addLine();
        QString sheet = "name,link,unit,serial,sntp.timezone\n";
        QList<int> order;
        for (int unit = 1; unit <= 4; ++unit) {
            VirtualMeter &meter = panel.addMeter("kron-ks3000", 2100000 + unit);
            meter.setRestartTime(unit == 1 ? 4s : 300ms);
            meter.setClockDrift(-1h);
            meter.addPart([&order, &meter, unit](const QModbusRequest &request) {
                if (!pdu::isRead(request) && meter.unit() == unit)
                    order.append(unit);
                return std::nullopt;
            });
            sheet += QString("M%1,%2,%1,%3,1\n").arg(unit).arg(link).arg(2100000 + unit);
        }
        const Finished finished = panel.commission(sheet, {"--yes"});
        QVERIFY2(finished.status == 0, qPrintable(finished.errors + finished.output));
        QCOMPARE(order.last(), 1);
        QVERIFY2(finished.errors.contains("3 of 4 done, about"), qPrintable(finished.errors));
    }

    void aBadLineGivesNoMeterAnothersValues()
    {
        Panel panel;
        const QString link = panel.addLine();
        QString sheet = "name,link,unit,serial,ct_ratio,sntp.timezone\n";
        QList<VirtualMeter *> meters;
        for (int unit = 1; unit <= 5; ++unit) {
            meters.append(&panel.addMeter("kron-ks3000", 2180000 + unit));
            sheet += QString("M%1,%2,%1,%3,%1%1,%1\n").arg(unit).arg(link).arg(2180000 + unit);
        }
        LineFaults faults;
        for (const QString &fault :
             QStringList{"late=0.02", "late-by=500", "damage=0.02", "drop=0.02", "stray=0.05"})
            QVERIFY(faults.add(fault));
        panel.line().setFaults(faults);
        const QStringList results = resultsOf(panel.commission(sheet));
        QVERIFY(results.contains("configured"));
        for (int unit = 1; unit <= 5; ++unit) {
            const VirtualMeter &meter = *meters[unit - 1];
            const QString found = QString("%1 %2").arg(meter.unit()).arg(meter.setting("ct_ratio"));
            const QStringList halfWay = {"254 1", QString("%1 1").arg(unit)};
            QVERIFY2(found == QString("%1 %1%1").arg(unit)
                         || (results[unit - 1] == u"failed" && halfWay.contains(found)),
                     qPrintable(found));
        }
        panel.line().setFaults({});
        QCOMPARE(panel.commission(sheet).status, 0);
        QCOMPARE(resultsOf(panel.commission(sheet)), QStringList(5, "unchanged"));
    }

    void takesNoAddressBeforeItsOccupantIsSeenElsewhere()
    {
        Panel panel;
        const QString link = panel.addLine();
        VirtualMeter &leaving = panel.addMeter("kron-ks3000", 2100001, 4);
        VirtualMeter &arriving = panel.addMeter("kron-ks3000", 2100002);
        const VirtualMeter &left = panel.addMeter("kron-ks3000", 2100003, 7);
        const VirtualMeter &right = panel.addMeter("kron-ks3000", 2100004, 8);
        leaving.setRestartTime(1500ms);
        bool hasShared = false;
        arriving.addPart([&](const QModbusRequest &) {
            hasShared |= arriving.unit() == leaving.unit();
            return std::nullopt;
        });
        const Finished finished = panel.commission(
            QString("name,link,unit,serial\nA,%1,4,2100002\nB,%1,5,2100001\nC,%1,8,2100003\nD,%1,7,2100004")
                .arg(link));
        QCOMPARE(resultsOf(finished), QStringList({"configured", "configured", "failed", "failed"}));
        QVERIFY(!hasShared);
        QCOMPARE(QList({arriving.unit(), leaving.unit(), left.unit(), right.unit()}), QList({4, 5, 7, 8}));
    }

    void theNextRunGivesTheRestartThatAKilledOneOwed()
    {
        Panel panel;
        const QString link = panel.addLine();
        VirtualMeter &meter = panel.addMeter("kron-ks3000", 2190001, 1);
        const QString sheet = QString("name,link,unit,sntp.timezone\nA,%1,1,2").arg(link);
        writeFile(panel.path("panel.csv"), sheet.toUtf8());
        Site site;
        QVERIFY(site.placeMeter(linkOf(link), {.name = "A"}));
        QVERIFY(SiteFile::save(site, panel.path("a.fasor")));
        const auto reported = [&] {
            return resultsOf(runCli({"report", panel.path("a.fasor"), "-o", panel.path("a.pdf"), "--json"}));
        };

        Process killed(cliPath(), {"commission", panel.path("panel.csv"), "--yes"});
        meter.addPart([&](const QModbusRequest &) {
            if (meter.setting("sntp.timezone") == u"2")
                killed.handle().kill();
            return std::nullopt;
        });
        QCOMPARE(killed.finish().status, -1);
        QCOMPARE(reported(), QStringList{"attention"});
        const QString text = textOfPdf(panel.path("a.pdf"));
        QVERIFY(text.isEmpty() || text.contains("waiting for a restart"));

        QCOMPARE(panel.commission(sheet, {"--dry-run", "--json"}).json().value("meters")[0]["restart_needed"],
                 true);
        const Finished next = panel.commission(sheet);
        QCOMPARE(resultsOf(next), QStringList{"configured"});
        QCOMPARE(next.json().value("meters")[0]["restarted"], true);
        QCOMPARE(resultsOf(panel.commission(sheet)), QStringList{"unchanged"});
    }

    void followsALineToItsNewSpeed()
    {
        if (!Listener::hasPseudoTerminals())
            QSKIP("This needs a pseudo-terminal.");
        Panel panel;
        const QString link = panel.addLine("rtu:pty?baud=9600&format=8N2");
        panel.addMeter("kron-mbox", 2100001, 1);
        const VirtualMeter &last = panel.addMeter("kron-mbox", 2100002, 2);
        const QString sheet = QString("name,link,unit,serial.baud\nA,%1,1,19200\nB,%1,2,19200").arg(link);
        QCOMPARE(resultsOf(panel.commission(sheet, {"--yes", "--json", "--site", panel.path("a.fasor")})),
                 QStringList(2, "configured"));
        QCOMPARE(last.baud(), 19200);
        QCOMPARE(SiteFile::load(panel.path("a.fasor"))->lines.first().link.baud, 19200);
        QCOMPARE(resultsOf(panel.commission(sheet)), QStringList(2, "unchanged"));
    }
};

QTEST_GUILESS_MAIN(CommissioningTest)
#include "tst_commissioning.moc"
