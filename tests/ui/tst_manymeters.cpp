#include "core/simulator/virtualline.h"
#include "tests/ui/support/windowdriver.h"
#include "ui/settings/commonform.h"
#include "ui/settings/differencetable.h"
#include "ui/settings/settingeditor.h"
#include "ui/widgets/banner.h"

#include <QtWidgets>

using namespace fasor;
using namespace fasor::testing;

/// Settings and alarms for several meters at once.
class ManyMetersTest : public QObject {
    Q_OBJECT

    QPushButton *button(const QString &name) { return m_driver->find<QPushButton>(name); }
    DifferenceTable *table() { return m_driver->find<DifferenceTable>(); }
    QTreeWidgetItem *row(const QString &label)
    {
        return table()->findItems(label, Qt::MatchRecursive).value(0);
    }
    QString ratios() { return QStringList{ratioOf(1), ratioOf(2), ratioOf(3)}.join(u' '); }
    QString ratioOf(int unit) { return m_line->meter(unit)->setting("ct_ratio"); }

    void openSettings()
    {
        m_driver->navigator().showPage(Page::Place::SettingsOfSeveral);
        QTRY_VERIFY_WITH_TIMEOUT(table()->isVisible() && row("CT ratio"), patienceMs);
    }

    void typeRatio(const QString &text)
    {
        table()->setCurrentItem(row("CT ratio"));
        auto *field = m_driver->find<CommonForm>()->findChild<SettingEditor *>()->findChild<QLineEdit *>();
        field->selectAll();
        QTest::keyClicks(field, text);
    }

    void reviewAndWrite()
    {
        button("reviewCommonEdits")->click();
        QTRY_VERIFY_WITH_TIMEOUT(button("write")->isVisible() && button("write")->isEnabled(), patienceMs);
        m_driver->screenshot("common-review", WindowDriver::dialog());
        button("write")->click();
        QTRY_VERIFY_WITH_TIMEOUT(m_driver->find<Banner>("status")->text().contains("written and verified"),
                                 patienceMs);
        button("close")->click();
    }

    std::unique_ptr<VirtualLine> m_line;
    std::unique_ptr<WindowDriver> m_driver;

private slots:
    void init()
    {
        m_line = std::make_unique<VirtualLine>();
        m_driver = std::make_unique<WindowDriver>();
        QVERIFY(m_line->listen(linkOf("udp://127.0.0.1:0")));
        for (int unit = 1; const QString &model : QStringList{"kron-ks3000", "kron-mbox", "dossena-mido3d"}) {
            m_line
                ->addMeter(*Catalog::builtIn().find(model), unit,
                           {.serial = QString::number(2'100'000 + unit)})
                .setSetting("ct_ratio", unit == 2 ? "30" : "40");
            QVERIFY(m_driver->addMeter(m_line->link(), unit, "M" + QString::number(unit)));
            ++unit;
        }
        m_driver->navigator().selectSite();
    }

    void cleanup() { m_driver.reset(); }

    void showsWhereTheyDifferAndSetsAllInOnePlan()
    {
        openSettings();
        QCOMPARE(row("CT ratio")->text(DifferenceTable::FirstMeter), "40");
        QCOMPARE(row("CT ratio")->text(DifferenceTable::FirstMeter + 1), QStringLiteral("≠ 30"));
        m_driver->find<QCheckBox>("onlyDifferences")->click();
        QVERIFY(!row("CT ratio")->isHidden() && row("PT ratio")->isHidden());

        typeRatio("1.500/5");
        QCOMPARE(m_driver->workspace().unwritten().size(), 3);
        QCOMPARE(ratios(), "40 30 40");
        m_driver->screenshot("common-settings");
        reviewAndWrite();
        QCOMPARE(ratios(), "300 300 300");
        QTRY_VERIFY_WITH_TIMEOUT(m_driver->workspace().unwritten().isEmpty(), patienceMs);
    }

    void aValueThatOneMeterRefusesIsWrittenToNone()
    {
        openSettings();
        typeRatio("2,5");
        const QString hint = m_driver->find<QLabel>("commonHint")->text();
        QVERIFY2(hint.contains("M3: ") && hint.contains("whole"), qPrintable(hint));
        QVERIFY(!button("reviewCommonEdits")->isEnabled());
    }

    void theAddressCannotBeGivenToAll()
    {
        openSettings();
        table()->setCurrentItem(row("Unit address"));
        QVERIFY(!m_driver->find<CommonForm>()->findChild<SettingEditor *>());
        QVERIFY(m_driver->find<QLabel>("commonHint")->text().contains("No two meters may share it"));
    }

    void editsStayWithTheMetersThatTheyWereTypedFor()
    {
        auto *tree = m_driver->find<QTreeView>("siteTree");
        const QModelIndex line = tree->model()->index(0, 0, tree->model()->index(0, 0));
        tree->selectionModel()->select({tree->model()->index(0, 0, line), tree->model()->index(1, 0, line)},
                                       QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        openSettings();
        typeRatio("80");
        m_driver->navigator().selectSite();
        QVERIFY(m_driver->find<Banner>("commonNotice")->text().contains("when you began to edit"));
        reviewAndWrite();
        QCOMPARE(ratios(), "80 80 40");
    }

    void aMeterThatIsAwayIsNamedAndLeftOut()
    {
        m_line->meter(2)->setPowered(false);
        openSettings();
        QVERIFY(m_driver->find<Banner>("commonNotice")->text().startsWith("Not read, and so left out: M2"));
        typeRatio("80");
        reviewAndWrite();
        QCOMPARE(ratios(), "80 30 80");
    }

    void usualLimitsFollowEachMetersOwnCts()
    {
        const QList<Monitor *> monitors = m_driver->workspace().live().monitors();
        QTRY_VERIFY_WITH_TIMEOUT(
            std::ranges::all_of(
                monitors,
                [this](const Monitor *monitor) {
                    return m_driver->window().services().health.setups().of(*monitor).settings.has_value();
                }),
            patienceMs);
        int longestList = 0;
        m_driver->onNextDialog([&](QDialog *alarms) {
            // The second time, they take the place of the first.
            for (int time = 0; time < 2; ++time) {
                m_driver->onNextDialog([](QDialog *presets) { presets->accept(); });
                alarms->findChild<QPushButton *>("alarmPresets")->click();
            }
            for (const QComboBox *box : alarms->findChildren<QComboBox *>())
                longestList = std::max(longestList, box->count());
            m_driver->screenshot("usual-limits", alarms);
            alarms->accept();
        });
        m_driver->trigger("alarms");

        const QList<AlarmRule> rules = m_driver->workspace().site().alarms;
        QCOMPARE(rules.size(), 18);
        QVERIFY(rules.contains(AlarmRule{monitors[0]->entry().id, "voltage.l2", 198, 242, 5s, 2.2}));
        QVERIFY(rules.contains(AlarmRule{monitors[0]->entry().id, "current.l3", {}, 200, 30s, 4}));
        QVERIFY(rules.contains(AlarmRule{monitors[1]->entry().id, "current.l1", {}, 150, 30s, 3}));
        QVERIFY(longestList > 1 && longestList <= 20);
        m_driver->trigger("undo");
        QVERIFY(m_driver->workspace().site().alarms.isEmpty());
    }
};

QTEST_MAIN(ManyMetersTest)
#include "tst_manymeters.moc"
