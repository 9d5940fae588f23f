#include "tests/ui/support/windowdriver.h"
#include "ui/settings/settingeditor.h"

#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QTableView>
#include <QTreeView>
#include <QUndoStack>

using namespace fasor;
using namespace fasor::testing;

/// Nothing is lost by a slip, and no meter is lost from sight.
class TestSlips : public QObject {
    Q_OBJECT

    static Link nowhere(int port) { return *Link::parse("udp://127.0.0.1:" + QString::number(port)); }

    static Site with(Site site, const Link &link, const MeterEntry &meter)
    {
        if (const auto placed = site.placeMeter(link, meter); !placed)
            qFatal("%s", qPrintable(placed.error().message));
        return site;
    }

    /// Cancels the next question, and keeps its words.
    static void refuse(WindowDriver &driver, QString *question)
    {
        driver.onNextDialog([question](QDialog *dialog) {
            *question = qobject_cast<QMessageBox *>(dialog)->informativeText();
            dialog->reject();
        });
    }

    static const QAbstractItemModel *tree(WindowDriver &driver)
    {
        return driver.find<QTreeView>("siteTree")->model();
    }

private slots:
    void removingIsUndoneWithItsAlarmsAndItsPlace()
    {
        WindowDriver driver;
        QVERIFY(driver.openDemo());
        QTRY_VERIFY(!driver.workspace().site().meter("demo-2")->serial.isEmpty());
        Site site = driver.workspace().site();
        site.alarms.append({"demo-2", "current.l1", {}, 9000});
        driver.workspace().edit(site);
        driver.navigator().selectMeter("demo-2");
        driver.onNextDialog([](QDialog *dialog) {
            auto *box = qobject_cast<QMessageBox *>(dialog);
            for (QAbstractButton *button : box->buttons()) {
                if (box->buttonRole(button) != QMessageBox::RejectRole)
                    button->click();
            }
        });
        driver.trigger("remove");
        QVERIFY(!driver.workspace().site().meter("demo-2"));

        driver.trigger("undo");
        QVERIFY(driver.workspace().site().lines.first() == site.lines.first());
        QVERIFY(driver.workspace().site().alarms == site.alarms);
        driver.trigger("undo");
        QCOMPARE(driver.workspace().site().alarms.size(), site.alarms.size() - 1);
        QVERIFY(!driver.find<QAction>("undo")->isEnabled());
        driver.trigger("redo");
        QVERIFY(driver.workspace().site().alarms == site.alarms);
        driver.trigger("closeSite");
        QCOMPARE(driver.workspace().edits().count(), 0);
    }

    void undoingKeepsWhatHappenedSince()
    {
        WindowDriver driver;
        Workspace &workspace = driver.workspace();
        workspace.edit(with({}, nowhere(9), {.id = "a", .name = "A"}));
        workspace.edit(with(workspace.site(), nowhere(9), {.id = "a", .name = "Renamed"}));
        workspace.setSite(with(workspace.site(), nowhere(9), {.id = "a", .name = "Renamed", .unit = 7}));
        driver.trigger("undo");
        QCOMPARE(workspace.site().meter("a")->name, "A");
        QCOMPARE(workspace.site().meter("a")->unit, 7);

        workspace.edit(with(workspace.site(), nowhere(9), {.id = "b", .name = "B", .unit = 2}));
        Site learnt = workspace.site();
        learnt.rememberSerials({{"b", "21000"}});
        workspace.setSite(learnt);
        driver.trigger("undo");
        QVERIFY(!workspace.site().meter("b"));
        driver.trigger("redo");
        QCOMPARE(workspace.site().meter("b")->serial, "21000");
    }

    void undoingNeverPushesOutAnotherMeter()
    {
        WindowDriver driver;
        Workspace &workspace = driver.workspace();
        workspace.setSite(with({}, nowhere(9), {.id = "a", .name = "A"}));
        workspace.edit({});
        const Site taken = with({}, nowhere(9), {.id = "b", .name = "B"});
        workspace.setSite(taken);
        QString explanation;
        refuse(driver, &explanation);
        driver.trigger("undo");
        QTRY_VERIFY(explanation.contains(": B."));
        QVERIFY(workspace.site() == taken);
    }

    void leavingAsksAboutUnwrittenSettings()
    {
        WindowDriver driver;
        QVERIFY(driver.openDemo());
        const QString name = driver.selectModel("kron-ks3000")->entry().name;
        driver.navigator().showPage(Page::Place::Settings);
        QTRY_VERIFY_WITH_TIMEOUT(driver.window().findChild<SettingEditor *>("ct_ratio"), patienceMs);
        QTest::keyClicks(driver.find<SettingEditor>("ct_ratio")->findChild<QLineEdit *>(), "7");
        driver.navigator().selectSite();
        QCOMPARE(cellText(tree(driver), name + " *", 0), name + " *");
        driver.screenshot("unwritten");

        for (const QString &action : QStringList{"closeSite", "quit", "newSite", "openDemo"}) {
            QString question;
            refuse(driver, &question);
            driver.trigger(action);
            QVERIFY2(question.contains(name), qPrintable(action));
            QVERIFY(driver.window().isVisible());
            QCOMPARE(driver.workspace().unwritten().size(), 1);
        }
    }

    void leavingAsksAboutARecording()
    {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.workspace().setSite(with({}, nowhere(9), {.name = "A"}));
        QVERIFY(driver.workspace().saveAs(folder.filePath("plant.fasor")));
        driver.trigger("record");
        const Historian &historian = driver.window().services().historian;
        QTRY_VERIFY(historian.isRecording());
        QString question;
        refuse(driver, &question);
        driver.trigger("quit");
        QVERIFY(question.contains("Recording stops"));
        QVERIFY(historian.isRecording() && driver.window().isVisible());
    }

    void namesakesAreToldApart()
    {
        WindowDriver driver;
        Site site =
            with(with({}, nowhere(9), {.id = "a", .name = "M"}), nowhere(19), {.id = "b", .name = "M"});
        site = with(site, nowhere(9), {.id = "c", .name = "Alone", .unit = 2});
        site.lines[0].name = "North";
        site.lines[1].name = "South";
        driver.workspace().setSite(site);
        const QAbstractItemModel *overview = driver.find<QTableView>("overview")->model();
        for (const QString &name : QStringList{"M (North)", "M (South)", "Alone"})
            QCOMPARE(cellText(overview, name, 0), name);

        const MeterNames three(with(site, nowhere(9), {.id = "d", .name = "M", .unit = 3}));
        QCOMPARE(QSet({three.of("a", {}), three.of("b", {}), three.of("d", {})}).size(), 3);
    }

    void theFilterFindsASerialNumberAndEnterOpensIt()
    {
        WindowDriver driver;
        QVERIFY(driver.openDemo());
        const Monitor *wanted = driver.workspace().live().monitor("demo-2");
        auto *filter = driver.find<QLineEdit>("treeFilter");
        const auto *noMatch = driver.find<QTreeView>("siteTree")->findChild<QLabel *>();
        QVERIFY(!noMatch->isVisible());
        filter->setText("nothing of the kind");
        QVERIFY(noMatch->isVisible());
        filter->setText(wanted->foundSerial());
        QVERIFY(!noMatch->isVisible());
        QTest::keyClick(filter, Qt::Key_Return);
        QCOMPARE(driver.navigator().scope().monitor(), wanted);
    }

    void anAlarmShowsOnItsLineAndItsSite()
    {
        WindowDriver driver;
        QVERIFY(driver.openDemo());
        Site site = driver.workspace().site();
        const QString line = site.lineOf("demo-4")->title();
        QTRY_COMPARE_WITH_TIMEOUT(cellText(tree(driver), site.name, 1), "6 to check", patienceMs);
        QVERIFY(cellText(tree(driver), line, 1).endsWith("online"));
        site.alarms.append({"demo-4", "current.l1", {}, 1});
        driver.workspace().edit(site);
        QTRY_COMPARE(cellText(tree(driver), line, 1), "1 to check");
        QCOMPARE(cellText(tree(driver), site.name, 1), "7 to check");
        driver.screenshot("alarmed-line");
        driver.trigger("undo");
        QTRY_VERIFY(cellText(tree(driver), line, 1).endsWith("online"));
    }
};

QTEST_MAIN(TestSlips)
#include "tst_slips.moc"
