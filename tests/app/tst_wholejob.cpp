#include "core/history/storereader.h"
#include "tests/app/plant.h"

using namespace fasor;
using namespace fasor::testing;

/// The main job, from the command line, through what befalls a site in service.
class TestWholeJob : public QObject {
    Q_OBJECT

    static void setCounters(Plant &plant, double kwh)
    {
        for (VirtualMeter *meter : std::as_const(plant.meters))
            meter->instrument().pin("energy.active.import", kwh);
    }

    static void exchange(Plant &plant, int unit, int serial)
    {
        VirtualMeter *&meter = plant.meters[unit - 1];
        meter->setPowered(false);
        meter = &plant.addMeter(meter->model()->id, serial, unit);
    }

    /// Records until every meter's counter is in the history once more, and then ends as `end` says.
    static Finished record(const Plant &plant, const std::function<void(QProcess &)> &prepare = {},
                           void (QProcess::*end)() = &QProcess::terminate)
    {
        const auto counts = [&] {
            QMap<QString, qsizetype> rows;
            StoreReader store;
            const auto meters =
                store.open(StoreAddress::forSite(plant.path("plant.fasor"))) ? store.meters() : Error{};
            for (const RecordedMeter &meter : meters ? *meters : QList<RecordedMeter>()) {
                const auto pieces = store.pieces({meter.id, {"energy.active.import"}});
                for (const Piece &piece : pieces ? *pieces : QList<Piece>())
                    rows[meter.id] += piece.rowCount;
            }
            return rows;
        };
        const auto before = counts();
        const Site site = plant.site();
        Process log(cliPath(), plant.words("log SITE --json"), prepare);
        std::ignore = QTest::qWaitFor(
            [&] {
                const auto now = counts();
                return std::ranges::all_of(site.lines[0].meters, [&](const MeterEntry &meter) {
                    return now[meter.id] > before[meter.id];
                });
            },
            60000);
        (log.handle().*end)();
        return log.finish();
    }

    /// "A 4.5", for each meter.
    static QString totalsOf(const Plant &plant, const QString &site = "SITE")
    {
        QMap<QString, double> totals;
        const QStringList lines =
            plant
                .cli("export " + site
                     + " -o - --consumption month --quantity energy.active.import --locale C")
                .output.split(u'\n', Qt::SkipEmptyParts);
        for (const QString &line : lines.mid(1))
            totals[line.section(u',', 1, 1)] += line.section(u',', 3, 3).toDouble();
        QStringList parts;
        for (const auto [name, total] : totals.asKeyValueRange())
            parts.append(name + u' ' + QString::number(total, 'g', 4));
        return parts.join(", ");
    }

    static QString eventsOf(const Plant &plant, const QString &kind)
    {
        QStringList states;
        for (const QString &line :
             plant.cli("export SITE -o - --events --locale C").output.split(u'\n').filter(kind))
            states.append(line.section(u',', 1, 2));
        return states.join(u' ');
    }

private slots:
    void initTestCase()
    {
#ifndef Q_OS_LINUX
        QSKIP("Needs signals and limits.");
#endif
    }

    void totalsAreRightThroughAFullDiskAKillASwapAndAClockJump()
    {
        if (!withClockOffBy({}))
            QSKIP("libfaketime is not installed.");
        Plant plant;
        writeFile(plant.path("panel.csv"),
                  QString("name,link,unit,ct_ratio\nA,%1,1,200/5\nB,%1,2,1.500/5\nC,%1,3,200-5\nD,%1,4,40\n")
                      .arg(plant.link)
                      .toUtf8());
        QCOMPARE(plant.cli("commission @panel.csv --site SITE --yes").status, 0);
        QCOMPARE(plant.meters[1]->setting("ct_ratio"), "300");
        QCOMPARE(plant.cli("site set SITE --retention 90").status, 0);

        setCounters(plant, 1000);
        QCOMPARE(record(plant).jsonLines().last()["complete"].toBool(), true);

        setCounters(plant, 1001);
        const Finished full = plant.cli("log SITE --duration 1.5 --json", withRoomFor(0));
        QVERIFY2(full.status == 1 && !full.jsonLines().last()["complete"].toBool()
                     && full.errors.contains("full"),
                 qPrintable(full.errors));

        setCounters(plant, 1002);
        QCOMPARE(record(plant, {}, &QProcess::kill).status, -1);

        setCounters(plant, 4294967);
        QCOMPARE(record(plant).status, 0);

        setCounters(plant, 1003);
        QCOMPARE(record(plant, withClockOffBy("-605")).status, 0);

        exchange(plant, 1, 2100099);
        setCounters(plant, 1004);
        plant.meters[0]->instrument().pin("energy.active.import", 1010.0);
        const Finished ahead = record(plant, withClockOffBy("+10y"));
        QVERIFY2(ahead.errors.contains("not trusted") && ahead.errors.contains("site accept"),
                 qPrintable(ahead.errors));
        QVERIFY(record(plant, withClockOffBy("+10y")).errors.contains("not trusted"));

        setCounters(plant, 1005.5);
        plant.meters[0]->instrument().pin("energy.active.import", 1011.5);
        QCOMPARE(record(plant).status, 0);
        QCOMPARE(totalsOf(plant), "A 4.5, B 5.5, C 5.5, D 5.5");
    }

    void anotherMeterNeedsAttentionUntilItIsAccepted()
    {
        Plant plant;
        QCOMPARE(record(plant).status, 0);
        QCOMPARE(plant.site().lines[0].meters[0].serial, "2100001");
        exchange(plant, 1, 2100099);
        plant.meters[0]->setClockDrift(0ms);
        QVERIFY(record(plant).output.contains("other_meter"));
        QVERIFY(plant.cli("report SITE -o @out.pdf")
                    .output.contains(QRegularExpression("A +Attention +This is another meter")));

        QCOMPARE(plant.cli("site accept SITE --name A").status, 0);
        QVERIFY(!plant.cli("report SITE -o @out.pdf").output.contains("another meter"));
        QCOMPARE(record(plant).status, 0);
        QCOMPARE(eventsOf(plant, "other_meter"), "A,raised A,cleared");
    }

    void entriesAndHistoriesFollowTheirMeters_data()
    {
        QTest::addColumn<bool>("knowsSerials");
        QTest::newRow("a site that knows them") << true;
        QTest::newRow("a site of version 1") << false;
    }

    void entriesAndHistoriesFollowTheirMeters()
    {
        QFETCH(bool, knowsSerials);
        Plant plant;
        const Site before = plant.site();
        if (knowsSerials)
            QCOMPARE(record(plant).status, 0);
        writeFile(
            plant.path("panel.csv"),
            QString("name,link,unit,serial\nA,%1,2,2100001\nB,%1,5,2100002\n").arg(plant.link).toUtf8());

        // Someone adds a meter while the sheet is being carried out.
        Process commission(cliPath(), plant.words("commission @panel.csv --site SITE --yes"));
        QTRY_VERIFY_WITH_TIMEOUT(plant.writes > 0, 60000);
        QCOMPARE(plant.cli("site add SITE LINK --unit 9 --name E").status, 0);
        QCOMPARE(commission.finish().status, 0);

        const Site after = plant.site();
        QCOMPARE(after.meterCount(), 5);
        QCOMPARE(after.meter(before.lines[0].meters[0].id)->unit, 2);
        QCOMPARE(after.meter(before.lines[0].meters[1].id)->unit, 5);
        QCOMPARE(plant.cli("address LINK --serial 2100001 --to 6 --site SITE --yes").status, 0);
        QCOMPARE(plant.site().meter(before.lines[0].meters[0].id)->unit, 6);
    }

    void offersTheOldHistoryOfAMeterOrASite()
    {
        Plant plant;
        setCounters(plant, 1000);
        QCOMPARE(record(plant).status, 0);
        QCOMPARE(plant.cli("site remove SITE --name A").status, 0);
        QVERIFY(
            plant.cli("site add SITE LINK --unit 1 --name A --interval 100").errors.contains("site resume"));
        setCounters(plant, 1001);
        QVERIFY(record(plant).errors.contains("site resume"));
        QCOMPARE(plant.cli("site resume SITE --json").json()["resumed"].toInt(), 1);
        QCOMPARE(totalsOf(plant), "A 1, B 1, C 1, D 1");

        QVERIFY(QFile::rename(plant.path("plant.history.sqlite"), plant.path("old.history.sqlite")));
        setCounters(plant, 1003);
        QVERIFY(record(plant).errors.contains("old.history.sqlite holds earlier readings"));
        QCOMPARE(plant.cli("site resume SITE").status, 0);
        QCOMPARE(totalsOf(plant), "A 3, B 3, C 3, D 3");
        QCOMPARE(plant.cli("site list SITE").errors, QString());
    }

    void handWrittenSitesGetIdsOfTheirOwnForASharedDatabase()
    {
        const Plant plant;
        QSet<QString> ids;
        for (const QString &name : QStringList{"one.fasor", "two.fasor"}) {
            const QByteArray typed =
                "{'format': 'fasor-site', 'version': 1,"
                " 'alarms': [{'meter': 'COM3#1', 'quantity': 'frequency', 'below': 49}],"
                " 'lines': [{'link': 'rtu:COM3', 'meters': [{'name': 'Main', 'unit': 1}]}]}";
            writeFile(plant.path(name), QByteArray(typed).replace('\'', '"'));
            const QJsonObject site =
                plant.cli("site set @" + name + " --database postgresql://u@127.0.0.1/d --json").json();
            QCOMPARE(site["alarms"][0]["meter"], site["meters"][0]["id"]);
            ids.insert(site["meters"][0]["id"].toString());
        }
        QCOMPARE(ids.size(), 2);
    }

    void anAlarmThatEndedBetweenTwoRunsIsCleared()
    {
        Plant plant;
        QCOMPARE(plant.cli("site alarm SITE --name A --quantity voltage.l1 --above 231,0").status, 0);
        for (const double volts : {240, 220, 220}) {
            plant.meters[0]->instrument().pin("voltage.l1", volts);
            QCOMPARE(record(plant).status, 0);
        }
        QCOMPARE(eventsOf(plant, "above"), "A,raised A,cleared");
    }

    void saysAtOnceWhatIsNotRecordedOrExported()
    {
        Plant plant;
        QCOMPARE(record(plant).status, 0);
        writeFile(plant.path("plant.spool.sqlite"),
                  contentOf(FASOR_SOURCE_DIR "/tests/app/stored/version1/waiting.spool.sqlite"));
        const Finished exported = plant.cli("export SITE -o - --locale it");
        QVERIFY2(exported.errors.contains("waiting in the spool"), qPrintable(exported.errors));
        QVERIFY2(exported.output.section(u'\n', 0, 0).contains("Tensione L1"),
                 qPrintable(exported.output.left(200)));

        writeFile(plant.path("plant.fasor"),
                  contentOf(plant.path("plant.fasor")).replace("kron-mbox", "my-pm1"));
        Process log(cliPath(), plant.words("log SITE"),
                    [](QProcess &process) { process.setProcessChannelMode(QProcess::MergedChannels); });
        QVERIFY(log.readLine().startsWith("Recording to"));
        QVERIFY(log.readLine().contains("my-pm1"));
    }

    void refusesWhatWouldBeMisread()
    {
        Plant plant;
        for (const QString &units : QStringList{"", " --unit 1,3"})
            QCOMPARE(plant.cli("clock sync LINK --broadcast --model kron-ks3000 --yes" + units).status, 2);
        QCOMPARE(plant.writes, 0);
        QVERIFY(plant.cli("memory LINK --unit 3").errors.contains("cannot download"));

        const auto limitAfter = [&](const QString &options) {
            const Finished set = plant.cli("site alarm SITE --quantity voltage.l1 --json --above " + options);
            return set.status == 0 ? set.json()["alarms"][0]["above"].toDouble() : -1;
        };
        QCOMPARE(limitAfter("116,5"), 116.5);
        QCOMPARE(limitAfter("13.800 --lang pt_BR"), -1);
        QCOMPARE(limitAfter("13.800,5 --lang pt_BR"), 13800.5);
        QCOMPARE(limitAfter("253.125"), 253.125);
        QCOMPARE(plant.cli("watch LINK --duration 0,5 --interval 1.000").status, 0);
    }
};

QTEST_GUILESS_MAIN(TestWholeJob)
#include "tst_wholejob.moc"
