#include "core/meter/control/auditlog.h"
#include "tests/app/plant.h"

using namespace fasor;
using namespace fasor::testing;

/// No command loses a file, whatever it is told to write and wherever the disk fills.
class TestFullDisk : public QObject {
    Q_OBJECT

    std::unique_ptr<Plant> m_plant;

private slots:
    void initTestCase()
    {
#ifndef Q_OS_LINUX
        QSKIP("Needs a limit on the size of files.");
#endif
        m_plant = std::make_unique<Plant>();
        QCOMPARE(m_plant->cli("log SITE --duration 1.5").status, 0);
        QCOMPARE(m_plant->cli("config backup LINK -o @backup.json").status, 0);
        writeFile(m_plant->path("panel.csv"),
                  QString("name,link,unit\nMain,%1,4\n").arg(m_plant->link).toUtf8());
    }

    void aWriteThatFailsKeepsTheOldFile_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("file");
        const auto row = [](const char *command, const QString &file) {
            QTest::newRow(command) << command << file;
        };
        row("site add SITE LINK --unit 9 --name E", "plant.fasor");
        row("site set SITE --retention 5", "plant.fasor");
        row("site set SITE --publish mqtt://127.0.0.1/plant", "plant.fasor");
        row("site alarm SITE --quantity voltage.l1 --above 240", "plant.fasor");
        row("site accept SITE --name A --serial 7", "plant.fasor");
        row("site remove SITE --name B", "plant.fasor");
        row("commission @panel.csv --site SITE --yes", "plant.fasor");
        row("commission @new.csv --template", "new.csv");
        row("commission @new.csv --from-site SITE", "new.csv");
        row("commission @new.xlsx --from-site SITE", "new.xlsx");
        row("check LINK --site SITE", "plant.fasor");
        row("verify LINK --duration 0.1 -o @out.json", "out.json");
        row("export SITE -o @out.xlsx", "out.xlsx");
        row("commission @panel.csv --report @out.pdf --yes", "out.pdf");
        row("report SITE -o @out.pdf", "out.pdf");
        row("study SITE --meter A --rules brazil -o @out.pdf", "out.pdf");
        row("study SITE --meter A --rules brazil -o @out.xlsx", "out.xlsx");
        row("config backup LINK --unit 2 -o @backup.json", "backup.json");
        row("export SITE -o @out.csv", "out.csv");
        row("export SITE -o @out.csv --consumption hour", "out.csv");
        row("memory LINK --unit 2 -o @out.csv", "out.csv");
    }

    void aWriteThatFailsKeepsTheOldFile()
    {
        QFETCH(QString, command);
        QFETCH(QString, file);
        if (file.startsWith("out"))
            writeFile(m_plant->path(file), "the old content");
        const auto before = m_plant->files();
        const auto putBack = [&] {
            before.contains(file) ? writeFile(m_plant->path(file), before[file])
                                  : void(QFile::remove(m_plant->path(file)));
        };
        const Finished whole = m_plant->cli(command);
        QVERIFY2(whole.status == 0, qPrintable(whole.errors));
        const qint64 size = QFileInfo(m_plant->path(file)).size();
        putBack();

        // Readings and dates change the size a little from run to run.
        const qint64 margin =
            file.endsWith(".pdf") || file.endsWith(".xlsx") || file == "out.json" ? 2000 : 1;
        for (const qint64 room : {0LL, 1LL, size / 3, size * 2 / 3, size - margin}) {
            const Finished failed = m_plant->cli(command, withRoomFor(room));
            QVERIFY2(failed.status > 0 && failed.errors.contains("Cannot write"),
                     qPrintable(QString("%1 of %2: %3").arg(room).arg(size).arg(failed.errors)));
            QCOMPARE(m_plant->files().keys(), before.keys());
            QVERIFY(m_plant->files() == before);
        }
    }

    void nothingIsSentThatCannotBeRecorded_data()
    {
        QTest::addColumn<QString>("command");
        for (const char *command :
             {"config set LINK ct_ratio=41", "config apply LINK @backup.json", "command LINK reset-energy",
              "command LINK sync-demand --broadcast", "clock sync LINK",
              "clock sync LINK --broadcast --unit 1", "address LINK --serial 2100001 --to 9",
              "raw LINK --send 0600040001", "commission @ratio.csv"})
            QTest::newRow(command) << QString(QString::fromLatin1(command) + " --yes");
    }

    void nothingIsSentThatCannotBeRecorded()
    {
        QFETCH(QString, command);
        m_plant->meters[0]->setSetting("ct_ratio", "7");
        writeFile(m_plant->path("ratio.csv"),
                  QString("name,link,unit,ct_ratio\nA,%1,1,8\n").arg(m_plant->link).toUtf8());
        // Longer than a backup, so that the disk can also fill between the backup and the audit line.
        QDir().mkpath(AuditLog::folder());
        writeFile(AuditLog::path(), QByteArray(10'000, '\n'));
        for (const qint64 room : {0, 500, 10'000, 10'050}) {
            m_plant->writes = 0;
            const Finished failed = m_plant->cli(command, withRoomFor(room));
            QVERIFY2(failed.status > 0 && (failed.errors + failed.output).contains("Nothing was sent"),
                     qPrintable(failed.errors));
            QCOMPARE(m_plant->writes, 0);
        }
    }

    void noOutputReplacesAFileOfAnotherKind()
    {
        QVERIFY(QFile::copy(m_plant->path("plant.fasor"), m_plant->path("site.pdf")));
        QVERIFY(QFile::copy(m_plant->path("plant.history.sqlite"), m_plant->path("history.pdf")));
        QVERIFY(QFile::link(m_plant->path("plant.fasor"), m_plant->path("link.pdf")));
        const auto before = m_plant->files();
        for (const QString &command : QStringList{"config backup LINK -o @", "export SITE -o @",
                                                  "memory LINK --unit 2 -o @", "report SITE -o @"}) {
            for (const QString &name : QStringList{
                     "plant.fasor", "plant.history.sqlite", "plant.history.sqlite-wal", "plant.spool.sqlite",
                     "backup.json", "panel.csv", "site.pdf", "history.pdf", "link.pdf"}) {
                if (!command.startsWith("config") || name != "backup.json")
                    QVERIFY2(m_plant->cli(command + name).status == 2, qPrintable(command + name));
            }
        }
        QCOMPARE(m_plant->cli("site add @backup.json LINK --name X").status, 2);
        QVERIFY(m_plant->files() == before);
    }

    void aFullStandardOutputIsAFailure()
    {
        const auto toFullDisk = [](QProcess &process) { process.setStandardOutputFile("/dev/full"); };
        for (const QString &command : QStringList{"read LINK", "export SITE -o -", "watch LINK"})
            QCOMPARE(m_plant->cli(command, toFullDisk).status, 1);
    }

    void nothingElseTakesThePlaceOfAClosedStream()
    {
        Process log("sh",
                    {"-c", R"(exec "$0" log "$1" <&- >&- 2>&-)", cliPath(), m_plant->path("plant.fasor")});
        const QString spool = m_plant->path("plant.spool.sqlite");
        QVERIFY(QTest::qWaitFor([&] { return QFile::exists(spool); }, 30'000));
        for (const int descriptor : {0, 1, 2})
            QCOMPARE(
                QFile::symLinkTarget(QString("/proc/%1/fd/%2").arg(log.handle().processId()).arg(descriptor)),
                "/dev/null");
        log.pressCtrlC();
        QVERIFY(log.finish().status >= 0);
        QVERIFY(!QFile::exists(spool));
    }

    void aReaderNeedsNoRightToWriteAndLeavesNothing()
    {
        const auto before = m_plant->files();
        const QString folder = m_plant->path({});
        const auto permissions = QFile::permissions(folder);
        for (const QString &helper : QDir(folder).entryList({"*-wal", "*-shm"}))
            QFile::remove(m_plant->path(helper));
        for (const bool isFolderWritable : {false, true}) {
            QFile::setPermissions(m_plant->path("plant.history.sqlite"), QFile::ReadOwner);
            QFile::setPermissions(folder,
                                  isFolderWritable ? permissions : QFile::ReadOwner | QFile::ExeOwner);
            const Finished exported = m_plant->cli("export SITE -o -", withoutPrivileges());
            QFile::setPermissions(folder, permissions);
            QVERIFY2(exported.status == 0 && exported.output.count(u'\n') > 10, qPrintable(exported.errors));
            QCOMPARE(QDir(folder).entryList(QDir::Files, QDir::Name), before.keys());
        }
    }

    void cleanupTestCase() { m_plant.reset(); }
};

QTEST_GUILESS_MAIN(TestFullDisk)
#include "tst_fulldisk.moc"
