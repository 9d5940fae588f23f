#include "core/simulator/simulator.h"
#include "core/support/language.h"
#include "tests/ui/support/windowdriver.h"
#include "ui/charts/chartpage.h"
#include "ui/plots/legend.h"

#include <QAction>
#include <QRandomGenerator>
#include <QTreeWidget>

using namespace fasor;
using namespace fasor::testing;

class LiveChartTest : public QObject {
    Q_OBJECT

    static QString legendAt(WindowDriver &driver, Legend::Column column)
    {
        return driver.find<Legend>()->topLevelItem(0)->text(column);
    }

private slots:
    void aMeanIsTippedByNeitherPaceNorSilence()
    {
        const auto meanOf = [](const Series &series) {
            TimeMean mean;
            for (const ChartSample &sample : series)
                mean.add(sample);
            return mean.value();
        };
        QVERIFY(std::isnan(meanOf({{0, noValue}})));
        QCOMPARE(meanOf({{0, 7}}), 7);
        QCOMPARE(meanOf({{0, 10}, {1000, 10}, {2000, noValue}, {900'000, 20}, {901'000, 20}}), 15);

        // An hour by the minute, and an hour by the second.
        Series series;
        for (qint64 time = 0; time < 7'200'000; time += time < 3'600'000 ? 60'000 : 1000)
            series.append({time, time < 3'600'000 ? 100.0 : 200.0});
        QVERIFY(std::abs(meanOf(series) - 150) < 0.5);
    }

    void reductionKeepsEverySpikeAndGap()
    {
        QRandomGenerator random(7);
        for (int round = 0; round < 50; ++round) {
            Series series;
            for (qint64 time = 0; time < 20'000; ++time)
                series.append({time * 1000, random.bounded(1.0)});
            const int spike = random.bounded(10'000);
            const int gap = 10'000 + random.bounded(10'000);
            series[spike].value = round % 2 == 0 ? 50 : -50;
            series[gap].value = qQNaN();

            const Series reduced = reduceForPlot(series, {0, 20'000'000}, 200);
            QVERIFY(reduced.size() <= 4 * 200 + 10);
            QVERIFY(std::ranges::is_sorted(reduced, {}, &ChartSample::time));
            QCOMPARE(sampleNear(reduced, series[spike].time, 0).value, series[spike].value);
            QVERIFY(sampleNear(reduced, series[gap].time, 0).isGap());
        }
    }

    void joinsAHistoryThatLagsButNotOneThatStopped()
    {
        const Series recorded = {{1000, 1}, {2000, 2}, {2001, noValue}};
        const auto gapsBefore = [&](const Series &live) {
            return std::ranges::count_if(joinSeries(recorded, live, heardSpan(live)), &ChartSample::isGap);
        };
        QCOMPARE(gapsBefore({{1500, 3}}), 0);
        QCOMPARE(gapsBefore({{4000, 3}}), 0);
        QCOMPARE(gapsBefore({{60'000, 3}}), 1);
        QCOMPARE(sampleNear(recorded, 2001, 100).value, 2);
    }

    void scalesHoldTheirValuesInRoundSteps()
    {
        QRandomGenerator random(8);
        for (int round = 0; round < 2000; ++round) {
            const double magnitude = std::pow(10, random.bounded(-3, 9));
            const double lowest = (random.bounded(2.0) - 1) * magnitude;
            const double highest = lowest + random.bounded(magnitude) * random.bounded(2);
            const ValueScale scale = valueScale(lowest, highest, 6, 0.001);
            QVERIFY(scale.minimum <= lowest + 1e-9 && scale.maximum >= highest - 1e-9
                    && scale.maximum > scale.minimum);
            QVERIFY(lowest < 0 || scale.minimum >= 0);
        }
    }

    void ticksFallOnTheZonesRoundHours()
    {
        // Summer time ends in Rome on this night.
        const QTimeZone rome("Europe/Rome");
        const qint64 from = QDateTime({2026, 10, 24}, {17, 10}, rome).toMSecsSinceEpoch();
        QStringList labels;
        for (const TimeTick &tick : timeTicks({from, from + 24 * 3'600'000LL}, 5, rome))
            labels.append(tick.label);
        QCOMPARE(labels, (QStringList{"18:00", "25 Oct", "06:00", "12:00"}));

        labels.clear();
        for (const TimeTick &tick : timeTicks({from, from + 365 * 24 * 3'600'000LL}, 5, rome))
            labels.append(tick.label);
        QCOMPARE(labels, (QStringList{"Jan 2027", "Apr 2027", "Jul 2027", "Oct 2027"}));
    }

    void chartsSeveralMetersWithAPlotPerUnit()
    {
        WindowDriver driver;
        QVERIFY(driver.openDemo());
        const Monitor *first = driver.selectModel("kron-mbox");
        driver.navigator().showPage(Page::Place::Charts);
        driver.trigger("chooseQuantities");
        driver.find<QListWidget>("meters")->setCurrentRow(0);
        auto *quantities = driver.find<QTreeWidget>("quantities");
        quantities->findItems("Voltage L1 (V)", Qt::MatchRecursive).first()->setCheckState(0, Qt::Checked);
        driver.screenshot("choose-quantities", WindowDriver::dialog());
        WindowDriver::dialog()->accept();

        auto *plot = driver.find<PlotView>();
        QCOMPARE(plot->curves().size(), 4);
        QCOMPARE(plot->curves().first().label, first->entry().name + QStringLiteral(" · Active power L1"));
        QCOMPARE(plot->curves().last().label, QStringLiteral("QD-01 · Voltage L1"));
        QCOMPARE(plot->plots().size(), 2);
        QTRY_VERIFY_WITH_TIMEOUT(plot->curves().last().samples.size() >= 2, patienceMs);
        language::apply("it");
        QTRY_VERIFY_WITH_TIMEOUT(plot->curves().last().label.endsWith("Tensione L1"), patienceMs);
        QVERIFY(!plot->grab().isNull());
        language::apply("en");
        driver.screenshot("charts");

        QCOMPARE(plot->plots()[0].frame().area.left(), plot->plots()[1].frame().area.left());
        QVERIFY(plot->plots()[0].frame().area.bottom() < plot->plots()[1].frame().area.top());
        driver.find<Legend>()->setCurrentItem(driver.find<Legend>()->topLevelItem(3));
        driver.trigger("removeTraces");
        QCOMPARE(plot->plots().size(), 1);
    }

    void oneClickChoosesAndTheSiteKeepsIt()
    {
        VirtualLine line;
        line.addMeter(*Catalog::builtIn().find("kron-ks3000"), 1, {.serial = "1"});
        WindowDriver driver;
        const QString id = driver.addMeter(*line.listen(linkOf("tcp://127.0.0.1:0")))->entry().id;
        driver.navigator().showPage(Page::Place::Charts);
        const auto titlesAfter = [&](const QString &action) {
            driver.trigger(action);
            QStringList titles;
            for (const UnitPlot &plot : driver.find<PlotView>()->plots())
                titles.append(plot.title());
            return titles.join(u'|');
        };
        QCOMPARE(titlesAfter("chartPreset2"), "Active power (kW)|Reactive power (kvar)");
        QCOMPARE(titlesAfter("chartPreset0"), "Voltage (V)");
        QCOMPARE(titlesAfter("chartPreset1"), "Current (A)");

        const QTemporaryDir folder;
        QVERIFY(driver.workspace().saveAs(folder.filePath("plant.fasor")));
        driver.workspace().close();
        QVERIFY(driver.workspace().open(folder.filePath("plant.fasor")));
        driver.navigator().selectMeter(id);
        QVERIFY(driver.find<ChartPage>()->traces()
                == QList<TraceKey>({{id, "current.l1"}, {id, "current.l2"}, {id, "current.l3"}}));
        QVERIFY(driver.find<QAction>("chartPreset1")->isChecked());
    }

    void drawsLimitsAndEventsAndSumsUpTheSpan()
    {
        VirtualLine line;
        VirtualMeter &meter = line.addMeter(*Catalog::builtIn().find("kron-ks3000"), 1, {.serial = "1"});
        meter.instrument().pin("voltage.l1", 220.0);
        WindowDriver driver;
        const QString id = driver.addMeter(*line.listen(linkOf("tcp://127.0.0.1:0")), 1, "Pump")->entry().id;
        Site site = driver.workspace().site();
        site.alarms = {{{}, "voltage.l1", 202, 231}, {{}, "voltage.l2", 100}};
        site.charts[id] = {{id, "voltage.l1"}};
        driver.workspace().edit(site);
        driver.navigator().showPage(Page::Place::Charts);
        const auto *plot = driver.find<PlotView>();
        QCOMPARE(plot->plots().first().limits(), QList<double>({202, 231}));
        QTRY_COMPARE_WITH_TIMEOUT(legendAt(driver, Legend::Mean), "220.0 V", patienceMs);

        meter.instrument().pin("voltage.l1", 240.0);
        QTRY_COMPARE_WITH_TIMEOUT(plot->marks().size(), 1, patienceMs);
        QVERIFY(plot->marks().first().text.startsWith("Pump: Voltage L1 above 231 V"));
        QCOMPARE(legendAt(driver, Legend::Minimum), "220.0 V");
        QCOMPARE(legendAt(driver, Legend::Maximum), "240.0 V");
        const auto mean = [&] { return legendAt(driver, Legend::Mean).chopped(1).toDouble(); };
        QTRY_VERIFY_WITH_TIMEOUT(mean() > 221 && mean() < 240, patienceMs);
    }

    void leavesAGapAndExportsIt()
    {
        VirtualLine line;
        VirtualMeter &meter = line.addMeter(*Catalog::builtIn().find("kron-ks3000"), 1, {.serial = "1"});
        meter.instrument().pin("voltage.l1", 220.5);
        QVERIFY(line.listen(linkOf("tcp://127.0.0.1:0")));
        WindowDriver driver;
        const Monitor *monitor = driver.addMeter(line.link(), 1, "Pump");
        QVERIFY(monitor);
        driver.navigator().showPage(Page::Place::Charts);
        driver.find<ChartPage>()->setTraces({{monitor->entry().id, "voltage.l1"}});
        auto *plot = driver.find<PlotView>();
        const auto latest = [plot] { return plot->curves().first().samples.last(); };
        QCOMPARE(legendAt(driver, Legend::Name), QStringLiteral("Pump · Voltage L1"));
        QCOMPARE(legendAt(driver, Legend::Value), "220.5 V");

        meter.instrument().pin("voltage.l1", {});
        QTRY_VERIFY_WITH_TIMEOUT(latest().isGap(), patienceMs);
        QCOMPARE(legendAt(driver, Legend::Value), QStringLiteral("—"));
        meter.instrument().pin("voltage.l1", 221.0);
        QTRY_COMPARE_WITH_TIMEOUT(latest().value, 221.0, patienceMs);

        const QTemporaryDir folder;
        driver.chooseFile(folder.filePath("chart.csv"), "Neutral");
        driver.trigger("exportCsv");
        const QString csv = QString::fromUtf8(contentOf(folder.filePath("chart.csv")));
        const QRegularExpression shape(QStringLiteral(
            R"(^Time,Pump · Voltage L1 \(V\)\r\n(\S+,220\.5\r\n)+(\S+,\r\n)+(\S+,221\r\n)+$)"));
        QVERIFY2(shape.match(csv).hasMatch(), qPrintable(csv));

        driver.chooseFile(folder.filePath("chart.png"));
        driver.trigger("saveImage");
        QVERIFY(QImage(folder.filePath("chart.png")).width() >= plot->width());
    }

    void zoomsPansPausesAndReadsOut()
    {
        VirtualLine line;
        line.addMeter(*Catalog::builtIn().find("kron-ks3000"), 1, {.serial = "1"});
        QVERIFY(line.listen(linkOf("tcp://127.0.0.1:0")));
        WindowDriver driver;
        QVERIFY(driver.addMeter(line.link()));
        driver.navigator().showPage(Page::Place::Charts);
        auto *plot = driver.find<PlotView>();
        const auto *pause = driver.find<QAction>("pauseChart");
        const qint64 length = plot->span().length();

        QTest::keyClick(plot, Qt::Key_Plus);
        QCOMPARE(plot->span().length(), length / 2);
        QVERIFY(!pause->isChecked());

        const QPoint centre = plot->rect().center();
        const qint64 before = plot->span().to;
        QTest::mousePress(plot, Qt::LeftButton, {}, centre);
        QTest::mouseMove(plot, centre + QPoint(200, 0));
        QTest::mouseRelease(plot, Qt::LeftButton, {}, centre + QPoint(200, 0));
        QVERIFY(pause->isChecked());
        const TimeSpan held = plot->span();
        QVERIFY(held.to < before);
        driver.find<ChartPage>()->redraw();
        QCOMPARE(plot->span(), held);

        // The cursor is now over a time before the first reading.
        QVERIFY(plot->cursorTime());
        QCOMPARE(legendAt(driver, Legend::Value), QStringLiteral("—"));
        driver.trigger("pauseChart");
        QVERIFY(plot->span().to >= before);
    }
};

QTEST_MAIN(LiveChartTest)
#include "tst_livechart.moc"
