#include "tests/ui/support/fakeshell.h"
#include "tests/ui/support/windowdriver.h"
#include "ui/charts/chartpage.h"
#include "ui/charts/chartsfeature.h"
#include "ui/features.h"
#include "ui/readings/readingsfeature.h"
#include "ui/recording/recordingfeature.h"
#include "ui/traffic/trafficfeature.h"

#include <QDockWidget>
#include <QSignalSpy>
#include <QToolBar>
#include <QTreeView>

using namespace fasor;
using namespace fasor::testing;

/// Each feature works with no window and no other feature, and the window with none of them.
class TestFeatures : public QObject {
    Q_OBJECT

    /// The demo's meters, once each has been read. Empty if one never is.
    static QList<Monitor *> openDemo(Shell &shell)
    {
        shell.services().document.openDemo();
        const QList<Monitor *> monitors = shell.services().workspace.live().monitors();
        const auto isRead = [](const Monitor *monitor) {
            return monitor->entry().id == absentDemoMeter || monitor->reading("voltage.l1").isGood();
        };
        return QTest::qWaitFor([&] { return std::ranges::all_of(monitors, isRead); }, patienceMs)
                   ? monitors
                   : QList<Monitor *>();
    }

private slots:
    void standsAlone_data()
    {
        QTest::addColumn<int>("place");
        for (int place = 0; place < allFeatures().size(); ++place)
            QTest::addRow("feature %d", place + 1) << place;
    }

    void standsAlone()
    {
        QFETCH(int, place);
        FakeShell shell({allFeatures().at(place)});
        QVERIFY(shell.pages.size() + shell.docks.size() + shell.menuActions().size() > 0);
        if (shell.pages.isEmpty() && shell.docks.isEmpty())
            return;

        const QList<Monitor *> monitors = openDemo(shell);
        QVERIFY(!monitors.isEmpty());
        for (QDockWidget *dock : std::as_const(shell.docks))
            dock->show();
        int shown = shell.select(nullptr);
        for (Monitor *monitor : monitors) {
            shown += shell.select(monitor);
            QVERIFY(!shell.grab().isNull());
        }
        QCOMPARE(shown > 0, !shell.pages.isEmpty());
    }

    void readingsAskForAChartThatNeedNotExist()
    {
        FakeShell shell({&ReadingsFeature::install});
        Monitor *monitor = openDemo(shell).value(0);
        QVERIFY(monitor);
        shell.select(monitor);
        const QSignalSpy asked(&shell.services().requests, &Requests::addToChart);

        auto *view = shell.findChild<QTreeView *>("readings");
        emit view->activated(view->model()->index(0, 0, view->model()->index(0, 0)));
        QCOMPARE(asked.size(), 1);
        QCOMPARE(asked[0][0].toString(), monitor->entry().id);
        QVERIFY(asked[0][1].toStringList().contains("voltage.l1"));
    }

    void chartsAnswerWhoeverAsks()
    {
        FakeShell shell({&ChartsFeature::install});
        Monitor *monitor = openDemo(shell).value(0);
        QVERIFY(monitor);
        shell.select(monitor);
        const QSignalSpy wanted(&shell.services().navigator, &Navigator::pageWanted);

        emit shell.services().requests.chartSpan(monitor->entry().id, {"frequency"}, {0, 3'600'000});
        const QList<TraceKey> expected = {{monitor->entry().id, "frequency"}};
        QCOMPARE(qobject_cast<ChartPage *>(shell.pages.first())->traces(), expected);
        QCOMPARE(wanted.size(), 1);
    }

    void trafficAndRecordingAnswerWhoeverAsks()
    {
        FakeShell shell({&TrafficFeature::install, &RecordingFeature::install});
        auto *record = shell.findChild<QAction *>("record");
        QVERIFY(!record->isEnabled());
        QVERIFY(!openDemo(shell).isEmpty());
        QVERIFY(record->isChecked());
        record->trigger();
        QVERIFY(!shell.services().workspace.site().recording.isOn);

        emit shell.services().requests.startRecording();
        QVERIFY(record->isChecked());
        QTRY_VERIFY(shell.services().historian.isRecording());
        emit shell.services().requests.showTraffic();
        QVERIFY(shell.docks.first()->isVisible());
    }

    void theWindowNeedsNoFeature()
    {
        MainWindow window(Catalog::builtIn(), {});
        const Monitor *monitor = openDemo(window).value(0);
        QVERIFY(monitor);
        Navigator &navigator = window.services().navigator;
        QCOMPARE(navigator.scope().kind, Scope::Kind::Site);
        navigator.selectMeter(monitor->entry().id);
        QCOMPARE(navigator.title(), monitor->entry().name);
        QVERIFY(!navigator.page());
    }

    void theToolBarFollowsADaysWork()
    {
        WindowDriver driver;
        QStringList names;
        for (const QAction *action : driver.find<QToolBar>("toolBar")->actions())
            names.append(action->objectName());
        QCOMPARE(names.join(u' '), "openSite saveSite exportCsv  scan addMeter record report  readOnly");
    }
};

QTEST_MAIN(TestFeatures)
#include "tst_features.moc"
