#include "core/history/storewriter.h"
#include "core/site/sitefile.h"
#include "tests/support/historyfixture.h"
#include "tests/support/scriptedkron.h"
#include "tests/ui/support/windowdriver.h"

#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QToolButton>

using namespace fasor;
using namespace fasor::testing;

/// The window, when the site's file, its meters or its history change under it.
class TestSiteCare : public QObject {
    Q_OBJECT

    /// Answers the next question with the button that is not Cancel, after a picture of it.
    static void agree(WindowDriver &driver, const QString &picture, QString *question)
    {
        driver.onNextDialog([=](QDialog *dialog) {
            auto *box = qobject_cast<QMessageBox *>(dialog);
            *question = box->text() + u' ' + box->informativeText();
            WindowDriver::savePicture(picture, box);
            for (QAbstractButton *button : box->buttons()) {
                if (box->buttonRole(button) != QMessageBox::RejectRole)
                    button->click();
            }
        });
    }

private slots:
    void anExchangedMeterIsMarkedUntilItIsAccepted()
    {
        const HistoryFixture history;
        ScriptedKron kron;
        WindowDriver driver;
        QVERIFY(driver.addMeter(kron.link(), 1, "QD-01"));
        QVERIFY(driver.workspace().saveAs(history.sitePath));
        QTRY_COMPARE_WITH_TIMEOUT(SiteFile::load(history.sitePath)->lines[0].meters[0].serial, "21000",
                                  patienceMs);
        QVERIFY(!driver.workspace().isModified());

        kron.setSerial(21999);
        kron.setEnergy(2200);
        auto *accept = driver.find<QPushButton>("acceptMeter");
        QTRY_VERIFY_WITH_TIMEOUT(accept->isVisible(), 2 * patienceMs);
        const auto identity = [&] {
            return driver.window()
                .services()
                .health.of(*driver.navigator().scope().monitor())[Check::Topic::Identity]
                .text;
        };
        QCOMPARE(identity(), "Another meter");
        QVERIFY(driver.find<QLabel>("state")->toolTip().contains("another meter"));
        driver.screenshot("exchanged");

        QString question;
        agree(driver, "exchanged-question", &question);
        accept->click();
        QVERIFY(question.contains("21999"));
        QTRY_COMPARE(identity(), "21999");
        QTRY_VERIFY(!accept->isVisible());
        QCOMPARE(driver.workspace().site().lines[0].meters[0].serial, "21999");
    }

    void aFileThatChangesIsMergedOrAskedAbout()
    {
        const HistoryFixture history;
        const ScriptedKron kron;
        WindowDriver driver;
        QVERIFY(driver.addMeter(kron.link()));
        QVERIFY(driver.workspace().saveAs(history.sitePath));
        const auto editFile = [&](QString Site::*field, const QString &text) {
            QVERIFY(SiteFile::update(history.sitePath, [&](Site &site) {
                site.*field = text;
                return Done{};
            }));
        };
        editFile(&Site::timeZone, "Europe/Rome");
        QTRY_COMPARE_WITH_TIMEOUT(driver.workspace().site().timeZone, "Europe/Rome", patienceMs);

        Site mine = driver.workspace().site();
        mine.name = "Mine";
        driver.workspace().setSite(mine);
        editFile(&Site::name, "Theirs");
        editFile(&Site::timeZone, "UTC");
        QString question;
        agree(driver, "conflict", &question);
        driver.trigger("saveSite");
        QVERIFY2(question.contains("the site's name"), qPrintable(question));
        const Site saved = *SiteFile::load(history.sitePath);
        QCOMPARE(saved.name + saved.timeZone, "MineUTC");
    }

    void aSiteSavedElsewhereIsOfferedItsHistory()
    {
        const HistoryFixture old;
        const HistoryFixture moved;
        const ScriptedKron kron;
        WindowDriver driver;
        const Monitor *monitor = driver.addMeter(kron.link());
        QVERIFY(driver.workspace().saveAs(old.sitePath));
        const Selection volts{monitor->entry().id, {"voltage.l1"}};
        if (StoreWriter writer; writer.open(old.address))
            QVERIFY(writer.import({volts.meterId, "Meter", "voltage.l1"}, rowsFrom(1000, 1000, {219, 221})));

        QVERIFY(driver.workspace().saveAs(moved.sitePath));
        auto *offer = driver.find<QToolButton>("earlierHistory");
        QTRY_VERIFY_WITH_TIMEOUT(offer->isVisible(), patienceMs);
        driver.screenshot("earlier-history");
        QString question;
        agree(driver, "earlier-question", &question);
        offer->click();
        QTRY_VERIFY_WITH_TIMEOUT(!offer->isVisible(), patienceMs);
        QCOMPARE(moved.read(volts).columns[0], QList<double>({219, 221}));
        QCOMPARE(old.read(volts).size(), 2);
    }
};

QTEST_MAIN(TestSiteCare)
#include "tst_sitecare.moc"
