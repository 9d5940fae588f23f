#include "core/meter/control/changewriter.h"
#include "core/meter/control/commandrunner.h"
#include "core/meter/control/meterclock.h"
#include "core/simulator/simulator.h"
#include "tests/ui/support/windowdriver.h"
#include "ui/checklist/checklistmodel.h"
#include "ui/settings/settingeditor.h"
#include "ui/widgets/banner.h"

#include <QAbstractItemModelTester>
#include <QtWidgets>

using namespace fasor;
using namespace fasor::testing;

class ChecklistTest : public QObject {
    Q_OBJECT

    using Topic = Check::Topic;

    QTableView *table() { return m_driver->find<QTableView>("checklist"); }
    QString summary() { return m_driver->find<Banner>("checklistSummary")->text(); }
    QString nameOf(const QString &meterId) { return m_driver->workspace().site().meter(meterId)->name; }
    QString cell(const QString &meterId, Topic topic)
    {
        return cellText(table()->model(), nameOf(meterId), 1 + int(topic));
    }

    void click(const QString &meterId, Topic topic)
    {
        m_driver->navigator().selectSite();
        const QAbstractItemModel *model = table()->model();
        const QModelIndex name = model->match(model->index(0, 0), Qt::DisplayRole, nameOf(meterId)).value(0);
        QTest::mouseClick(table()->viewport(), Qt::LeftButton, {},
                          table()->visualRect(name.siblingAtColumn(1 + int(topic))).center());
        QCoreApplication::processEvents();
    }

    VirtualMeter &virtualMeter(const QString &meterId)
    {
        const Site &site = m_driver->workspace().site();
        return *m_driver->workspace().simulator()->lines()[site.lineOf(meterId) - site.lines.data()]->meter(
            site.meter(meterId)->unit);
    }

    std::unique_ptr<WindowDriver> m_driver;

private slots:
    void init()
    {
        m_driver = std::make_unique<WindowDriver>();
        QVERIFY(m_driver->openDemo());
        QTRY_COMPARE_WITH_TIMEOUT(summary(), "6 of 9 need attention", patienceMs);
    }

    void cleanup() { m_driver.reset(); }

    void theDemoHasAFaultOfEachKind()
    {
        QCOMPARE(m_driver->navigator().page()->title(), "Checklist");
        const QAbstractItemModelTester tester(m_driver->find<ChecklistModel>());
        QCOMPARE(cell("demo-9", Topic::Reachable), "No reply");
        QCOMPARE(cell("demo-9", Topic::Recording), "Interrupted");
        QCOMPARE(cell("demo-8", Topic::Identity), "Another meter");
        QCOMPARE(cell("demo-3", Topic::Ratios), "CT ratio still 1");
        QCOMPARE(cell("demo-7", Topic::Clock), QStringLiteral("Clock −1 h 4 min"));
        QCOMPARE(cell("demo-2", Topic::Wiring), "CT reversed");
        QCOMPARE(cell("demo-6", Topic::Alarms), "1 alarm");

        m_driver->find<QCheckBox>("onlyOpen")->click();
        QCOMPARE(table()->model()->rowCount(), 6);
        const QTemporaryDir folder;
        m_driver->chooseFile(folder.filePath("left.csv"), "Neutral");
        m_driver->trigger("exportCsv");
        QCOMPARE(contentOf(folder.filePath("left.csv")).count('\n'), 7);
        QVERIFY(contentOf(folder.filePath("left.csv")).contains("swap its S1 and S2"));
    }

    void theTreeTheHeaderAndTheOverviewAgreeWithIt()
    {
        QCOMPARE(cellText(m_driver->find<QTreeView>("siteTree")->model(), "QD-02", 1), "CT reversed");
        QCOMPARE(cellText(m_driver->find<QTableView>("overview")->model(), "QD-02", 1), "CT reversed");
        m_driver->navigator().selectMeter("demo-2");
        QCOMPARE(m_driver->find<QLabel>("state")->text(), "CT reversed");
    }

    void eachCellLeadsToWhereItIsMended()
    {
        const auto reached = [this](const QString &meterId, Topic topic) {
            click(meterId, topic);
            return m_driver->navigator().title() + ": " + m_driver->navigator().page()->title();
        };
        QCOMPARE(reached("demo-9", Topic::Reachable), "QD-05: Diagnostics");
        QCOMPARE(reached("demo-2", Topic::Wiring), "QD-02: Wiring");
        QCOMPARE(reached("demo-7", Topic::Clock), nameOf("demo-7") + ": Clock");
        QCOMPARE(reached("demo-8", Topic::Identity), "QD-04: Dashboard");
        QVERIFY(m_driver->find<QPushButton>("acceptMeter")->isVisible());
        QCOMPARE(reached("demo-3", Topic::Ratios), nameOf("demo-3") + ": Settings");
        QTRY_VERIFY_WITH_TIMEOUT(m_driver->window().findChild<SettingEditor *>("ct_ratio"), patienceMs);
        QTRY_VERIFY(m_driver->find<SettingEditor>("ct_ratio")->isVisible());

        for (const Topic topic : {Topic::Recording, Topic::Alarms}) {
            QString opened;
            m_driver->onNextDialog([&](QDialog *dialog) {
                opened = dialog->windowTitle();
                dialog->reject();
            });
            click("demo-6", topic);
            QTRY_COMPARE(opened, MeterHealth::titleOf(topic));
        }
    }

    void aMendedFaultTurnsGreen()
    {
        Load load = virtualMeter("demo-2").instrument().load();
        load.currentInputs = {1, 2, 3};
        virtualMeter("demo-2").instrument().setLoad(load);
        // As a sheet does it: past the Clock page.
        QVERIFY(run(MeterClock::sync(m_driver->workspace().live().monitor("demo-7")->meter(),
                                     m_driver->workspace().site().zone())));
        QTRY_COMPARE_WITH_TIMEOUT(cell("demo-7", Topic::Clock), "On time", patienceMs);
        QTRY_COMPARE_WITH_TIMEOUT(cell("demo-2", Topic::Wiring), "Proven", 2 * patienceMs);
        QTRY_COMPARE(summary(), "4 of 9 need attention");
    }

    void aMeterWaitsForItsRestartUntilItHasHadIt()
    {
        virtualMeter("demo-1").setRestartTime(20ms);
        Meter *meter = m_driver->workspace().live().monitor("demo-1")->meter();
        const auto plan =
            ChangePlan::make(*run(MeterSettings::read(meter)), {{"sntp.server", "ntp.example"}});
        run(ChangeWriter::apply(meter, *plan, ChangeWriter::Restart::Later));
        QTRY_COMPARE_WITH_TIMEOUT(cell("demo-1", Topic::Reachable), "Restart needed", patienceMs);
        click("demo-1", Topic::Reachable);
        QCOMPARE(m_driver->navigator().page()->title(), "Commands");

        m_driver->navigator().selectSite();
        QVERIFY(run(CommandRunner::run(meter, *meter->model()->command("restart"))));
        QTRY_COMPARE_WITH_TIMEOUT(cell("demo-1", Topic::Reachable), "Online", patienceMs);
    }

    void theDemoKeepsToItsOwnAuditLog()
    {
        const QByteArray before = contentOf(AuditLog::path());
        Meter *meter = m_driver->workspace().live().monitor("demo-3")->meter();
        const auto plan = ChangePlan::make(*run(MeterSettings::read(meter)), {{"ct_ratio", "100/5"}});
        run(ChangeWriter::apply(meter, *plan, ChangeWriter::Restart::Later));
        QTRY_COMPARE_WITH_TIMEOUT(cell("demo-3", Topic::Ratios), QStringLiteral("CT ×20"), patienceMs);

        const QStringList logs = m_driver->workspace().auditPaths();
        QCOMPARE(AuditLog::latestIn(logs).size(), 1);
        QCOMPARE(contentOf(AuditLog::path()), before);
        QVERIFY(QDir(AuditLog::folder() + "/backups").entryList(QDir::Files).isEmpty());
        m_driver->workspace().close();
        QVERIFY(!QFile::exists(logs.first()));
    }
};

QTEST_MAIN(ChecklistTest)
#include "tst_checklist.moc"
