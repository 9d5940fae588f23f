#include "core/meter/control/backup.h"
#include "core/simulator/listener.h"
#include "core/simulator/virtualline.h"
#include "tests/ui/support/windowdriver.h"
#include "ui/overview/overviewmodel.h"
#include "ui/settings/settingeditor.h"
#include "ui/shell/changedialog.h"
#include "ui/widgets/banner.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTreeView>

using namespace fasor;
using namespace fasor::testing;

#define WAIT_FOR(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, patienceMs)

class TestConfiguration : public QObject {
    Q_OBJECT

    /// Serves these models at units 1, 2, …, and selects the first.
    void serve(const QStringList &models, Page::Place place, const QString &listen = "udp://127.0.0.1:0")
    {
        for (int unit = 1; unit <= models.size(); ++unit)
            m_line->addMeter(*Catalog::builtIn().find(models[unit - 1]), unit,
                             {{}, {}, QString::number(2'100'000 + unit)});
        VERIFY_OK(m_line->listen(linkOf(listen)));
        for (int unit = int(models.size()); unit >= 1; --unit)
            QVERIFY(m_driver->addMeter(m_line->link(), unit, QString("<b>Meter %1").arg(unit)));
        m_driver->navigator().showPage(place);
        if (place == Page::Place::Settings)
            waitForForm();
    }

    void waitForForm()
    {
        WAIT_FOR(button("readSettings")->isEnabled() && m_driver->window().findChild<SettingEditor *>());
    }
    QPushButton *button(const QString &name) { return m_driver->find<QPushButton>(name); }
    SettingEditor *editor(const QString &id) { return m_driver->find<SettingEditor>(id); }
    QString hint(const QString &id) { return m_driver->find<QLabel>(id + ".hint")->text(); }
    QString banner(const QString &name) { return m_driver->find<Banner>(name)->text(); }

    void type(const QString &id, const QString &text)
    {
        auto *field = editor(id)->findChild<QLineEdit *>();
        field->clear();
        QTest::keyClicks(field, text);
    }

    void press(const QString &name)
    {
        WAIT_FOR(button(name)->isVisible() && button(name)->isEnabled());
        QTest::mouseClick(button(name), Qt::LeftButton);
    }

    void closeReport()
    {
        press("close");
        WAIT_FOR(!m_driver->window().findChild<ChangeDialog *>());
    }

    void agreeToNextQuestion()
    {
        m_driver->onNextDialog([](QDialog *dialog) {
            auto *box = qobject_cast<QMessageBox *>(dialog);
            for (QAbstractButton *each : box->buttons()) {
                if (box->buttonRole(each) == QMessageBox::AcceptRole)
                    each->click();
            }
        });
    }

    void showSettingsPage(const QString &title)
    {
        auto *pages = m_driver->find<QListWidget>("settingPages");
        pages->setCurrentItem(pages->findItems(title, Qt::MatchEndsWith).value(0));
    }

    void triggerBackupAction(const QString &text)
    {
        auto *menu = m_driver->find<QMenu>("backupMenu");
        emit menu->aboutToShow();
        for (QAction *action : menu->findChildren<QAction *>()) {
            if (action->text() == text)
                return action->trigger();
        }
        QFAIL("No such action");
    }

    std::unique_ptr<VirtualLine> m_line;
    std::unique_ptr<WindowDriver> m_driver;

private slots:
    void init()
    {
        m_line = std::make_unique<VirtualLine>();
        m_driver = std::make_unique<WindowDriver>();
    }

    void cleanup() { m_driver.reset(); }

    void typedRatioIsExplainedReviewedWrittenAndPutBack()
    {
        serve({"kron-ks3000"}, Page::Place::Settings);
        type("pt_ratio", "13.800");
        type("ct_ratio", "200/5");
        QVERIFY(hint("pt_ratio").contains("two ways"));
        QVERIFY(hint("ct_ratio").endsWith("1 → 40"));
        QVERIFY(!button("reviewEdits")->isEnabled());
        m_driver->screenshot("settings");
        type("pt_ratio", "1");

        press("reviewEdits");
        WAIT_FOR(button("write")->isVisible());
        QCOMPARE(m_line->meter(1)->setting("ct_ratio"), QString("1"));
        press("write");
        WAIT_FOR(banner("status").contains("written and verified"));
        QCOMPARE(m_line->meter(1)->setting("ct_ratio"), QString("40"));
        press("putBack");
        press("write");
        WAIT_FOR(banner("status").contains("written and verified"));
        QCOMPARE(m_line->meter(1)->setting("ct_ratio"), QString("1"));
    }

    void restartIsOfferedAndTheFormShowsTheMeterAfterwards()
    {
        serve({"kron-ks3000"}, Page::Place::Settings);
        showSettingsPage("LoRa");
        QVERIFY(editor("lora.app_key")->isVisible() && !editor("lora.app_session_key")->isVisible());
        QCOMPARE(editor("lora.app_key")->findChild<QLineEdit *>()->echoMode(), QLineEdit::Password);
        QVERIFY(editor("lora.device_eui")->findChild<QLineEdit *>()->isReadOnly());
        QTest::keyClick(editor("lora.activation")->findChild<QComboBox *>(), Qt::Key_Up);
        QVERIFY(!editor("lora.app_key")->isVisible() && editor("lora.app_session_key")->isVisible());
        m_driver->screenshot("settings-lora");
        type("ct_ratio", "200/5");

        press("reviewEdits");
        WAIT_FOR(banner("warnings").contains("not filled in"));
        m_driver->screenshot("settings-review", WindowDriver::dialog());
        press("write");
        press("restart");
        WAIT_FOR(banner("status").contains("Every change"));
        closeReport();
        waitForForm();
        QCOMPARE(editor("ct_ratio")->typed(), QString("40"));
        QVERIFY(!button("discardEdits")->isEnabled());
    }

    void quantitiesArePickedByName()
    {
        serve({"kron-mbox", "embrasul-md4040"}, Page::Place::Settings);
        showSettingsPage("IoT");
        auto *picker = editor("iot.quantities")->findChild<QComboBox *>();
        emit picker->activated(picker->findText("Voltage L1"));
        editor("iot.quantities")->findChildren<QPushButton *>().first()->click();
        QCOMPARE(editor("iot.quantities")->typed(), QString("voltage.l1,energy.active.import"));
        m_driver->screenshot("settings-list");

        // The edit waits while another meter is looked at.
        m_driver->selectModel("embrasul-md4040");
        WAIT_FOR(m_driver->window().findChild<SettingEditor *>("holidays"));
        QVERIFY(!button("reviewEdits")->isEnabled());
        m_driver->selectModel("kron-mbox");
        press("reviewEdits");
        press("write");
        WAIT_FOR(m_line->meter(1)->setting("iot.quantities") == "voltage.l1,energy.active.import");
    }

    void siteFollowsANewAddress()
    {
        serve({"dossena-mido3d"}, Page::Place::Settings);
        type("unit", "17");
        press("reviewEdits");
        WAIT_FOR(banner("warnings").contains("address 17"));
        press("write");
        WAIT_FOR(m_driver->workspace().site().lines.first().meters.first().unit == 17);
        QCOMPARE(m_line->meter(17)->setting("unit"), QString("17"));
    }

    void siteFollowsANewSpeed()
    {
        if (!Listener::hasPseudoTerminals())
            QSKIP("This system has no pseudo-terminals.");
        serve({"kron-mbox"}, Page::Place::Settings, "rtu:pty?baud=9600&format=8N2");
        editor("serial.baud")->setTyped("19200");
        press("reviewEdits");
        press("write");
        press("restart");
        WAIT_FOR(m_driver->workspace().site().lines.first().link.baud == 19200);
    }

    void readOnlyModeDisablesEveryWrite()
    {
        serve({"kron-mbox"}, Page::Place::Settings);
        type("ct_ratio", "40");
        m_driver->workspace().setReadOnly(true);
        QVERIFY(!button("reviewEdits")->isEnabled() && !m_driver->find<QAction>("applyBackup")->isEnabled());
        m_driver->navigator().showPage(Page::Place::Clock);
        QVERIFY(!button("syncClock")->isEnabled());
        m_driver->navigator().showPage(Page::Place::Commands);
        QVERIFY(!button("restart")->isEnabled() && button("status")->isEnabled());
    }

    void backupIsSavedComparedAndAppliedToALine()
    {
        serve({"embrasul-md4040", "embrasul-md4040", "dossena-mido3d"}, Page::Place::Settings);
        showSettingsPage("Relays");
        m_driver->screenshot("settings-relays");
        m_line->meter(1)->setSetting("holidays", "07/09");
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.json");
        m_driver->chooseFile(path);
        triggerBackupAction("Save…");
        WAIT_FOR(Backup::load(path));

        triggerBackupAction("<b>Meter 2");
        WAIT_FOR(WindowDriver::dialog() && WindowDriver::dialog()->findChild<QTreeView *>());
        QCOMPARE(cellText(WindowDriver::dialog()->findChild<QTreeView *>()->model(), "Holidays", 1),
                 QString("7 Sep"));
        WindowDriver::dialog()->reject();

        m_driver->navigator().selectLine(m_line->link());
        m_driver->chooseFile(path);
        m_driver->trigger("applyBackup");
        press("write");
        WAIT_FOR(banner("status").contains("written and verified"));
        QCOMPARE(m_line->meter(2)->setting("holidays"), QString("07/09"));
        closeReport();
        m_driver->trigger("auditLog");
        QCOMPARE(WindowDriver::dialog()->findChild<QTreeView *>()->model()->index(0, 2).data().toString(),
                 QString("set holidays"));
        m_driver->screenshot("audit-log", WindowDriver::dialog());
    }

    void selectedClocksAreSynced()
    {
        serve({"kron-mbox", "embrasul-md4040", "dossena-mido3d"}, Page::Place::Clock);
        QAbstractItemModel *clocks = m_driver->find<QTreeView>("clocks")->model();
        const QAbstractItemModelTester tester(clocks);
        m_line->meter(1)->setClockDrift(-2h - 30s);
        WAIT_FOR(m_driver->find<QLabel>("drift")->text() == "−2 h 0 min");
        m_driver->screenshot("clock");

        m_driver->navigator().selectLine(m_line->link());
        const auto *overview = m_driver->find<OverviewModel>();
        WAIT_FOR(cellText(overview, "<b>Meter 1", overview->columnCount() - 2).startsWith("-7,2"));
        agreeToNextQuestion();
        m_driver->trigger("syncClocks");
        WAIT_FOR(banner("syncOutcome").contains("within a second"));
        QCOMPARE(clocks->rowCount(), 2);
        QCOMPARE(cellText(clocks, "<b>Meter 1", 3), QString("Within a second"));
        QVERIFY(!button("broadcastClock")->isVisible());
        m_driver->screenshot("clocks");
        m_driver->selectModel("dossena-mido3d");
        QVERIFY(!m_driver->find<QAction>("syncClocks")->isEnabled());
    }

    void destructiveCommandAsksFirst()
    {
        serve({"kron-ks3000"}, Page::Place::Commands);
        const Monitor *monitor = m_driver->navigator().scope().monitor();
        WAIT_FOR(monitor->reading("energy.active.import").number() > 100);
        QString question;
        m_driver->onNextDialog([&](QDialog *dialog) {
            question = qobject_cast<QMessageBox *>(dialog)->informativeText();
            dialog->reject();
        });
        press("reset-energy");
        QVERIFY(question.contains("lost"));
        agreeToNextQuestion();
        press("output-1-on");
        WAIT_FOR(m_driver->find<QLabel>("output.1")->text() == "On");
        QVERIFY(monitor->reading("energy.active.import").number() > 100);
        m_driver->screenshot("commands");

        agreeToNextQuestion();
        press("reset-energy");
        WAIT_FOR(monitor->reading("energy.active.import").number().value_or(100) < 1);
    }

    void windowCanCloseInTheMiddleOfARestart()
    {
        serve({"kron-mbox"}, Page::Place::Commands);
        agreeToNextQuestion();
        press("restart");
        WAIT_FOR(banner("commandOutcome").contains("Waiting"));
        const QPointer meter = m_driver->navigator().scope().monitor()->meter();
        m_driver.reset();
        QTest::qWait(300);
        QVERIFY(!meter);
    }
};

QTEST_MAIN(TestConfiguration)
#include "tst_configuration.moc"
