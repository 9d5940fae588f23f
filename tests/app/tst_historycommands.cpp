#include "core/simulator/simulator.h"
#include "core/site/sitefile.h"
#include "tests/support/historyfixture.h"
#include "tests/support/postgres.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"

#include <QJsonArray>

using namespace fasor;
using namespace fasor::testing;

class TestHistoryCommands : public QObject {
    Q_OBJECT

    Simulator m_simulator{Catalog::builtIn()};
    QString m_link;

    /// Returns the meter's id.
    QString createSite(const HistoryFixture &history) const
    {
        const Finished added = runCli({"site", "add", history.sitePath, m_link, "--unit", "1", "--name",
                                       "=QGBT", "--interval", "100", "--json"});
        if (history.address.isServer())
            runCli({"site", "set", history.sitePath, "--database", history.address.server.toString()});
        return added.json()["meters"][0]["id"].toString();
    }

private slots:
    void initTestCase()
    {
        Site site;
        site.lines = {{{},
                       *Link::parse("tcp://127.0.0.1:0", Link::Role::Server),
                       0ms,
                       {{"a", "A", 1, "kron-mbox"}, {"b", "B", 2, "kron-ks3000"}}}};
        m_link = m_simulator.serve(site)->lines.first().link.toString();
        qputenv("PGPASSWORD", Postgres::password);
    }

    void editsASite()
    {
        const HistoryFixture history;
        const QString path = history.sitePath;
        createSite(history);
        QCOMPARE(runCli({"site", "add", path, m_link, "--unit", "2", "--name", "Second"}).status, 0);
        QCOMPARE(
            runCli({"site", "set", path, "--group", "live,thd", "--retention", "30", "--zone", "Europe/Rome"})
                .status,
            0);
        QCOMPARE(runCli({"site", "alarm", path, "--name", "Second", "--quantity", "voltage.l1", "--above",
                         "240.5"})
                     .status,
                 0);
        QVERIFY(runCli({"site", "list", path}).output.contains("Second"));
        QCOMPARE(SiteFile::load(path)->alarms.first().above, 240.5);
        QCOMPARE(SiteFile::load(path)->recording.retentionDays, 30);
        const QStringList band = {"site", "alarm", path, "--quantity", "current.l2", "--all-phases"};
        QCOMPARE(runCli(band + QStringList{"--above", "80,5"}).status, 0);
        QCOMPARE(SiteFile::load(path)->alarms.mid(1), QList<AlarmRule>({{{}, "current.l1", {}, 80.5},
                                                                        {{}, "current.l2", {}, 80.5},
                                                                        {{}, "current.l3", {}, 80.5}}));
        QCOMPARE(runCli(band).status, 0);
        QCOMPARE(SiteFile::load(path)->alarms.size(), 1);

        const QByteArray before = contentOf(path);
        const QList<QStringList> mistakes = {
            {"site", "add", path, m_link, "--unit", "2", "--name", "Twin"},
            {"site", "add", path, m_link, "--unit", "3"},
            {"site", "remove", path, m_link},
            {"site", "remove", path, "--name", "Nobody"},
            {"site", "rename", path},
            {"site", "set", path, "--database", "postgresql://u:secret@127.0.0.1/d"},
            {"site", "set", path, "--name", "X"},
            {"site", "alarm", path, "--quantity", "voltag", "--above", "1"},
            {"site", "alarm", path, "--quantity", "voltage.l1", "--above", "1,500"},
            {"site", "alarm", path, "--quantity", "frequency", "--above", "61", "--all-phases"},
            {"log", path + "x"},
            {"export", path, "-o", path},
            {"export", path, "-o", history.folder.path()},
            {"export", path, "-o", path + ".csv"},
            {"export", path}};
        for (const QStringList &mistake : mistakes)
            QVERIFY2(runCli(mistake).status == 2, qPrintable(mistake.join(u' ')));
        QCOMPARE(contentOf(path), before);
        QCOMPARE(QDir(history.folder.path()).entryList(QDir::Files), QStringList{"plant.fasor"});

        QCOMPARE(runCli({"site", "remove", path, m_link, "--unit", "2"}).status, 0);
        QCOMPARE(runCli({"site", "remove", path, "=QGBT", "--json"}).json()["meters"].toArray().size(), 0);
    }

    void logsUntilASignalWhileOthersRead_data() { addRowPerStore(); }
    void logsUntilASignalWhileOthersRead()
    {
        QFETCH(bool, onServer);
        const HistoryFixture history(onServer);
        const Selection volts{createSite(history), {"voltage.l1"}};
        QCOMPARE(
            runCli({"site", "alarm", history.sitePath, "--quantity", "voltage.l1", "--above", "10"}).status,
            0);
        Process log(cliPath(), {"log", history.sitePath, "--json"});
        QVERIFY(log.readLine().contains("\"kind\":\"above\""));
        QTRY_VERIFY_WITH_TIMEOUT(history.read(volts).size() >= 5, 60'000);
        QCOMPARE(runCli({"log", history.sitePath, "--duration", "1"}).status, 2);

        const QString csv = history.folder.filePath("out.csv");
        const Finished exported = runCli({"export", history.sitePath, "-o", csv, "--locale", "it", "--lang",
                                          "en", "--quantity", "frequency,voltage.l1", "--json"});
        QVERIFY2(exported.json()["rows"].toInt() >= 5, qPrintable(exported.errors));
        QVERIFY(contentOf(csv).startsWith(
            "\xEF\xBB\xBFTime;UTC offset (h);Meter;Frequency (Hz);Voltage L1 (V)\r\n"));
        QVERIFY(contentOf(csv).contains(";'=QGBT;"));
        QCOMPARE(runCli({"export", history.sitePath, "-o", csv, "--events", "--json"}).json()["rows"], 1);
        QVERIFY(contentOf(csv).contains("raised,above voltage.l1"));
        QVERIFY(!contentOf(history.sitePath).contains("secret"));
#ifdef Q_OS_UNIX
        log.handle().terminate();
        const Finished stopped = log.finish();
        QVERIFY2(stopped.status == 0, qPrintable(stopped.errors));
        QCOMPARE(stopped.jsonLines().last()["complete"], true);
        QVERIFY(!QFile::exists(history.address.spoolPath()));
#endif
    }

    void keepsItsReadingsWhenKilled()
    {
        const HistoryFixture history;
        const Selection volts{createSite(history), {"voltage.l1"}};
        Process log(cliPath(), {"log", history.sitePath});
        QTRY_VERIFY_WITH_TIMEOUT(history.read(volts).size() >= 10, 60'000);
        const QList<qint64> seen = history.read(volts).times;
        log.handle().kill();
        log.finish();
        QCOMPARE(history.read(volts).times.mid(0, seen.size()), seen);

        const Finished again = runCli({"log", history.sitePath, "--duration", "1"});
        QVERIFY2(again.status == 0, qPrintable(again.errors));
        const QList<qint64> all = history.read(volts).times;
        QCOMPARE(all.mid(0, seen.size()), seen);
        QVERIFY(std::ranges::adjacent_find(all) == all.end());
    }

    void exportsASpanInTheSitesZone()
    {
        const HistoryFixture history;
        StoreWriter writer;
        QVERIFY(writer.open(history.address));
        QVERIFY(writer.import({createSite(history), "A", "voltage.l1"},
                              rowsFrom(msOf("2026-01-01T00:00Z"), 1000, QList<double>(1'048'576, 1))));
        runCli({"site", "set", history.sitePath, "--zone", "America/Sao_Paulo"});
        const QString csv = history.folder.filePath("out.csv");
        const QStringList command = {"export", history.sitePath, "-o", csv, "--json"};
        QCOMPARE(runCli(command
                        + QStringList{"--from", "2026-01-01", "--to", "2026-01-01T03:02Z", "--every", "1m"})
                     .json()["rows"],
                 2);
        QVERIFY(contentOf(csv).contains("\n2026-01-01T00:00:00.000-03:00,A,1,1,1\r"));
        for (const QString &option : QStringList{"--from=01/02/2026", "--from=2026-02-30", "--to=1960-01-01",
                                                 "--every=0", "--meter=Z", "--quantity=volt", "--locale=fr"})
            QVERIFY2(runCli(command + QStringList{option}).status == 2, qPrintable(option));
        const Finished whole = runCli(command);
        QCOMPARE(whole.json()["fits_excel"], false);
        QVERIFY(whole.errors.contains("Excel"));
    }

    void downloadsTheMemory()
    {
        const HistoryFixture history;
        createSite(history);
        const QString csv = history.folder.filePath("memory.csv");
        QCOMPARE(runCli({"memory", m_link, "--json"}).json()["capacity"], 768);
        const Finished all = runCli({"memory", m_link, "-o", csv, "--site", history.sitePath, "--json"});
        QVERIFY2(all.status == 0, qPrintable(all.errors));
        QVERIFY(all.json()["good_blocks"].toInt() > 300);
        QCOMPARE(contentOf(csv).count('\n'), all.json()["good_blocks"].toInt() + 1);
        QVERIFY(runCli({"memory", m_link, "--site", history.sitePath, "--new", "--json"})
                    .json()["good_blocks"]
                    .toInt(9)
                <= 1);
        QCOMPARE(runCli({"memory", m_link, "--new"}).status, 2);
        QVERIFY(runCli({"memory", m_link, "--unit", "2", "-o", csv}).errors.contains("no mass memory"));
    }
};

QTEST_GUILESS_MAIN(TestHistoryCommands)
#include "tst_historycommands.moc"
