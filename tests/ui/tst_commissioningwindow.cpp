#include "core/simulator/virtualline.h"
#include "tests/support/testing.h"
#include "tests/ui/support/windowdriver.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QTreeWidget>

using namespace fasor;
using namespace fasor::testing;

class CommissioningWindowTest : public QObject {
    Q_OBJECT

private slots:
    void theDemoHasOneMiswiredMeter()
    {
        WindowDriver driver;
        QVERIFY(driver.openDemo());
        for (const Monitor *monitor : driver.workspace().live().monitors()) {
            if (monitor->entry().id == absentDemoMeter)
                continue;
            driver.navigator().selectMeter(monitor->entry().id);
            driver.navigator().showPage(Page::Place::Wiring);
            auto *verdict = driver.find<Banner>("wiringVerdict");
            QTRY_VERIFY_WITH_TIMEOUT(verdict->isVisible(), patienceMs);
            const bool isMiswired = monitor->entry().name == u"QD-02";
            QCOMPARE(verdict->text() == u"The wiring looks wrong", isMiswired);
            QCOMPARE(driver.find<QWidget>("wiringCorrected")->isVisible(), isMiswired);
            QCOMPARE(driver.find<QLabel>("wiringFindings")->text().contains("The CT on L2 looks reversed"),
                     isMiswired);
            if (isMiswired)
                driver.screenshot("wiring");
        }
    }

    void theVerdictFollowsTheUserAndTheMeter()
    {
        VirtualLine line;
        VirtualMeter &meter = line.addMeter(*Catalog::builtIn().find("dossena-mido3d"), 1, {});
        meter.instrument().setLoad(*Load().with({"generating"}));
        WindowDriver driver;
        QVERIFY(driver.addMeter(*line.listen(linkOf("tcp://127.0.0.1:0"))));
        driver.navigator().showPage(Page::Place::Wiring);
        auto *verdict = driver.find<Banner>("wiringVerdict");
        QTRY_COMPARE_WITH_TIMEOUT(verdict->text(), "The wiring looks wrong", patienceMs);

        QTest::keyClick(driver.find<QComboBox>("wiringLoad"), Qt::Key_Down);
        QCOMPARE(verdict->text(), "The wiring looks right");
        QVERIFY(driver.workspace().site().lines.first().meters.first().circuit.isGenerating);
        driver.screenshot("wiring-right");
        driver.navigator().selectSite();
        driver.selectModel("dossena-mido3d");
        driver.navigator().showPage(Page::Place::Wiring);
        QCOMPARE(driver.find<QComboBox>("wiringLoad")->currentText(), "Generates");
        QTRY_VERIFY_WITH_TIMEOUT(verdict->isVisible(), patienceMs);

        meter.setPowered(false);
        QTRY_VERIFY_WITH_TIMEOUT(!verdict->isVisible() || verdict->text() == u"Inconclusive", patienceMs);
    }

    void aLoadStepAndAClampMeterProveAnIdleMotor()
    {
        VirtualLine line;
        VirtualMeter &meter = line.addMeter(*Catalog::builtIn().find("kron-ks3000"), 1, {{}, {}, "2100001"});
        Load load = *Load().with({"pf=0.4", "current=50"});
        meter.instrument().setLoad(load);
        WindowDriver driver;
        QVERIFY(driver.addMeter(*line.listen(linkOf("tcp://127.0.0.1:0"))));
        driver.navigator().showPage(Page::Place::Wiring);
        auto *verdict = driver.find<Banner>("wiringVerdict");
        QTRY_COMPARE_WITH_TIMEOUT(verdict->text(), "Inconclusive", patienceMs);
        driver.screenshot("wiring-idle");

        driver.find<QPushButton>("clampMeter")->click();
        const auto compareWith = [&](double amperes) {
            for (const QString &name : QStringList{"clamp1", "clamp2", "clamp3"})
                driver.find<QDoubleSpinBox>(name)->setValue(amperes);
            driver.find<QPushButton>("startTrial")->click();
        };
        QPointer<Banner> status = driver.find<Banner>("trialStatus");
        compareWith(1000);
        QTRY_COMPARE_WITH_TIMEOUT(status->text(), "The ratio looks wrong", patienceMs);
        QVERIFY(driver.find<QLabel>("trialFindings")->text().contains("100/5"));
        driver.screenshot("clamp", WindowDriver::dialog());
        compareWith(50);
        QTRY_COMPARE_WITH_TIMEOUT(status->text(), "The CT ratio is proven", patienceMs);
        WindowDriver::dialog()->reject();
        QTRY_VERIFY_WITH_TIMEOUT(!status, patienceMs);

        driver.find<QPushButton>("loadStep")->click();
        status = driver.find<Banner>("trialStatus");
        driver.find<QPushButton>("startTrial")->click();
        QTRY_VERIFY_WITH_TIMEOUT(status->text().startsWith("Switch the load on"), patienceMs);
        load.heater = 15;
        meter.instrument().setLoad(load);
        QTRY_COMPARE_WITH_TIMEOUT(status->text(), "The wiring looks right", patienceMs);
        driver.screenshot("load-step", WindowDriver::dialog());
        WindowDriver::dialog()->reject();
        load.heater = 0;
        meter.instrument().setLoad(load);

        QTRY_COMPARE_WITH_TIMEOUT(verdict->text(), "The wiring looks right", patienceMs);
        QVERIFY(driver.find<QLabel>("wiringFindings")->text().contains("Proven by a load step"));
        driver.screenshot("wiring-proven");
        driver.navigator().selectSite();
        driver.screenshot("checklist-proven");
    }

    void marksAFaultyCellUntilTheSheetIsReloaded()
    {
        VirtualLine line;
        line.addMeter(*Catalog::builtIn().find("dossena-mido3d"), 1, {});
        const QString link = line.listen(linkOf("tcp://127.0.0.1:0"))->toString();
        const QTemporaryDir folder;
        const auto save = [&](const QString &unit) {
            writeFile(folder.filePath("a.csv"),
                      QString("Panel\nname,link,unit,ct_ratio\nA,%1,%2,150/5\n").arg(link, unit).toUtf8());
        };
        save("300");
        WindowDriver driver;
        driver.trigger("commission");
        driver.chooseFile(folder.filePath("a.csv"));
        driver.find<QPushButton>("commissionOpen")->click();
        const QAbstractItemModel *grid = driver.find<QTableView>("sheetGrid")->model();
        QTRY_COMPARE_WITH_TIMEOUT(grid->index(1, 2).data(), "300", patienceMs);
        QCOMPARE(grid->headerData(1, Qt::Vertical).toInt(), 3);
        QVERIFY(grid->index(1, 2).data(Qt::DecorationRole).isValid()
                && !grid->index(1, 1).data(Qt::DecorationRole).isValid());
        driver.screenshot("sheet-faults", WindowDriver::dialog());

        save("1");
        driver.find<QPushButton>("commissionReload")->click();
        QTRY_VERIFY_WITH_TIMEOUT(driver.find<QPushButton>("commissionRun")->isEnabled(), patienceMs);
        QVERIFY(!grid->index(1, 2).data(Qt::DecorationRole).isValid());
    }

    void previewsTheChosenMetersAndRemembersTheDetails()
    {
        WindowDriver driver;
        QVERIFY(driver.openDemo());
        driver.trigger("report");
        QTest::keyClicks(driver.find<QLineEdit>("reportCustomer"), "Acme");
        auto *meters = driver.find<QListWidget>("reportMeters");
        for (int row = 2; row < meters->count(); ++row)
            meters->item(row)->setCheckState(Qt::Unchecked);
        meters->setCurrentRow(1);
        driver.find<QPlainTextEdit>("reportNotes")->setPlainText("Sealed");
        emit WindowDriver::dialog() -> findChild<EmptyState *>()->triggered();
        QTRY_COMPARE_WITH_TIMEOUT(driver.find<QSpinBox>("reportPage")->maximum(), 3, patienceMs);
        QVERIFY(!driver.find<QLabel>("reportPaper")->pixmap().isNull());
        driver.find<QTabWidget>("reportTabs")->setCurrentIndex(1);
        driver.screenshot("report-meters", WindowDriver::dialog());

        WindowDriver::dialog()->reject();
        QCOMPARE(driver.workspace().site().report.customer, "Acme");
        QCOMPARE(driver.workspace().site().lines.first().meters[1].papers.notes, "Sealed");
    }

    void commissionsPastedCells()
    {
        VirtualLine line;
        VirtualMeter &kron = line.addMeter(*Catalog::builtIn().find("kron-ks3000"), 254, {{}, {}, "2100001"});
        kron.setRestartTime(20ms);
        line.addMeter(*Catalog::builtIn().find("dossena-mido3d"), 1, {})
            .instrument()
            .setLoad(*Load().with({"ct=2,1,3"}));
        const QString link = line.listen(linkOf("rtu-tcp://127.0.0.1:0"))->toString();
        const QString cells =
            QString(
                "name\tlink\tunit\tserial\tCT ratio\nQD-01\t%1\t5\t2100001\t200/5\nQD-02\t%1\t1\t\t100/5\n")
                .arg(link);
        WindowDriver driver;
        driver.trigger("commission");
        auto *runButton = driver.find<QPushButton>("commissionRun");
        const auto paste = [&](const QString &text) {
            QGuiApplication::clipboard()->setText(text);
            driver.find<QPushButton>("commissionPaste")->click();
        };

        paste(QString(cells).replace("200/5", "mai/00"));
        QVERIFY(driver.find<QPlainTextEdit>("commissionFaults")->toPlainText().startsWith("Row 2, column E"));
        QVERIFY(!runButton->isEnabled());

        paste(cells);
        QTRY_VERIFY_WITH_TIMEOUT(runButton->isEnabled(), patienceMs);
        auto *jobs = driver.find<QTreeWidget>("commissionJobs");
        QCOMPARE(jobs->topLevelItem(1)->child(0)->text(0), "CT ratio: 1 → 20");
        QCOMPARE(kron.unit(), 254);

        runButton->click();
        QTRY_VERIFY_WITH_TIMEOUT(
            WindowDriver::dialog()->findChild<QProgressBar *>()->text().contains("of 2 done, about"),
            patienceMs);
        QTRY_VERIFY_WITH_TIMEOUT(driver.find<QPushButton>("commissionReport")->isEnabled(), 3 * patienceMs);
        QCOMPARE(driver.find<Banner>("visitMessage")->text(), "Configured: 2 of 2. With remarks: 1.");
        QCOMPARE(kron.unit(), 5);
        QCOMPARE(kron.setting("ct_ratio"), "40");
        QCOMPARE(jobs->topLevelItem(1)->text(3), "The wiring looks wrong");
        QCOMPARE(driver.workspace().site().meterCount(), 2);
        QVERIFY(!runButton->isEnabled());
        driver.screenshot("commission", WindowDriver::dialog());
    }

    void stoppingThePlanLeavesNothingToRun()
    {
        VirtualLine line;
        line.addMeter(*Catalog::builtIn().find("dossena-mido3d"), 1, {});
        const QString link = line.listen(linkOf("tcp://127.0.0.1:0"))->toString();
        WindowDriver driver;
        driver.trigger("commission");
        QGuiApplication::clipboard()->setText(QString("name,link,unit\nA,%1,1\nB,%1,2").arg(link));
        driver.find<QPushButton>("commissionPaste")->click();
        auto *close = driver.find<QPushButton>("visitClose");
        QCOMPARE(close->text(), "Stop");
        close->click();
        QTRY_COMPARE_WITH_TIMEOUT(close->text(), "Close", patienceMs);
        QCOMPARE(driver.find<QTreeWidget>("commissionJobs")->topLevelItem(1)->text(2), "Cancelled");
        QVERIFY(!driver.find<QPushButton>("commissionRun")->isEnabled());
    }

    void writesTheDemosReportAndSheet()
    {
        const QTemporaryDir folder;
        WindowDriver driver;
        QVERIFY(driver.openDemo());
        driver.trigger("report");
        QCOMPARE(WindowDriver::dialog()->focusWidget()->objectName(), "reportCustomer");
        QPointer<Banner> message = driver.find<Banner>("visitMessage");
        driver.find<QLineEdit>("reportLogo")->setText(folder.filePath("missing.png"));
        driver.find<QPushButton>("reportWrite")->click();
        QVERIFY(message->text().contains("missing.png"));

        driver.find<QLineEdit>("reportLogo")->clear();
        driver.chooseFile(folder.filePath("demo.pdf"));
        driver.find<QPushButton>("reportWrite")->click();
        QTRY_VERIFY_WITH_TIMEOUT(message->text().startsWith("Wrote"), 3 * patienceMs);
        QVERIFY(contentOf(folder.filePath("demo.pdf")).startsWith("%PDF"));
        QVERIFY2(
            message->text().endsWith(QStringLiteral("Pass: 3 · Attention: 4 · Fail: 1 · Not reached: 1")),
            qPrintable(message->text()));
        driver.screenshot("report", WindowDriver::dialog());
        driver.find<QPushButton>("visitClose")->click();
        QTRY_VERIFY_WITH_TIMEOUT(!message, patienceMs);

        driver.trigger("commission");
        driver.chooseFile(folder.filePath("demo.csv"));
        driver.find<QPushButton>("commissionFromSite")->click();
        QTRY_VERIFY_WITH_TIMEOUT(driver.find<Banner>("visitMessage")->text().startsWith("Wrote"),
                                 3 * patienceMs);
        QCOMPARE(contentOf(folder.filePath("demo.csv")).count('\n'),
                 1 + driver.workspace().site().meterCount());
    }
};

QTEST_MAIN(CommissioningWindowTest)
#include "tst_commissioningwindow.moc"
