#include "core/simulator/virtualline.h"
#include "core/site/sitefile.h"
#include "core/support/language.h"
#include "tests/support/historyfixture.h"
#include "tests/ui/support/windowdriver.h"
#include "ui/dashboard/figuretile.h"
#include "ui/widgets/banner.h"

#include <QLabel>
#include <QPushButton>

using namespace fasor;
using namespace fasor::testing;

class DashboardTest : public QObject {
    Q_OBJECT

    /// A virtual KS-3000, and the window.
    struct Board {
        Board() { std::ignore = line.listen(linkOf("tcp://127.0.0.1:0")); }
        QString figure(const QString &tile) { return driver.find<FigureTile>(tile)->figure(); }

        VirtualLine line;
        VirtualMeter &meter = line.addMeter(*Catalog::builtIn().find("kron-ks3000"), 1, {.serial = "1"});
        WindowDriver driver;
    };

private slots:
    void unitsAreThoseThatPeopleSay()
    {
        language::apply("en");
        const auto said = [](double value, const QString &unit, int decimals) {
            return ScaledUnit::fitting(unit, decimals, value).text(value);
        };
        QCOMPARE(said(950, "W", 0), "950 W");
        QCOMPARE(said(-31'250, "W", 0), "-31.25 kW");
        QCOMPARE(said(2'400'000, "var", 0), "2.400 Mvar");
        QCOMPARE(said(220.44, "V", 1), "220.4 V");
        QCOMPARE(said(13'800, "V", 1), "13.80 kV");
        QCOMPARE(said(1'200, "A", 2), "1,200 A");
        QCOMPARE(said(123'456, "kWh", 2), "123.5 MWh");
        QCOMPARE(said(qQNaN(), "W", 0), QStringLiteral("—"));
        language::apply("pt_BR");
        QCOMPARE(said(31'250, "W", 0), "31,25 kW");
    }

    void aUnitDoesNotJumpAbout()
    {
        SteadyUnit unit;
        const auto at = [&](std::chrono::seconds time, double watts) {
            return unit.fit("W", 0, watts, 4, SteadyUnit::Time(time)).unit;
        };
        QCOMPARE(at(0s, 990), "W");
        for (auto time = 1s; time < 1h; time += 2s) {
            QCOMPARE(at(time, 1010), "kW");
            QCOMPARE(at(time + 1s, 990), "kW");
        }
        QCOMPARE(at(1h + 9min, 990), "kW");
        QCOMPARE(at(1h + 11min, 990), "W");
    }

    void opensFirstAndNeverShowsAStaleFigure()
    {
        Board board;
        board.meter.instrument().pin("power.active.total", 31'250.0);
        board.meter.instrument().pin("voltage.l2", 7'967.0);
        QVERIFY(board.driver.addMeter(board.line.link()));
        QCOMPARE(board.driver.navigator().page()->title(), "Dashboard");
        QTRY_COMPARE(board.figure("powerTile"), "31.25 kW");
        QCOMPARE(board.driver.find<QLabel>("voltage.l2")->text(), "7.967 kV");

        board.meter.setPowered(false);
        QTRY_COMPARE_WITH_TIMEOUT(board.figure("powerTile"), QStringLiteral("—"), patienceMs);
        QCOMPARE(board.driver.find<QLabel>("voltage.l2")->text(), QStringLiteral("—"));
    }

    void aFindingComesWithItsRemedy()
    {
        Board board;
        board.meter.instrument().setLoad(*Load::typical(1).with({"ct=1,2,-3"}));
        QVERIFY(board.driver.addMeter(board.line.link()));
        const auto *matter = board.driver.find<Banner>("matter");
        QTRY_VERIFY_WITH_TIMEOUT(matter->text().contains("L3 looks reversed: swap its S1 and S2"),
                                 patienceMs);
        matter->findChild<QPushButton *>()->click();
        QTRY_COMPARE(board.driver.navigator().page()->title(), "Wiring");
    }

    void energyTodayCountsFromTheSitesMidnight()
    {
        // These are twelve hours apart, so in one of them the day is neither just begun nor about to end.
        const int hour = QDateTime::currentDateTime().toTimeZone(QTimeZone("Asia/Tokyo")).time().hour();
        Site site;
        site.timeZone = hour >= 6 && hour < 18 ? QString("Asia/Tokyo") : QString("America/Sao_Paulo");
        const qint64 midnight = QDateTime::currentDateTime()
                                    .toTimeZone(site.zone())
                                    .date()
                                    .startOfDay(site.zone())
                                    .toMSecsSinceEpoch();
        const qint64 minutes = (QDateTime::currentMSecsSinceEpoch() - midnight) / 60'000;
        // An hour of yesterday, and then 0.5 kWh a minute.
        QList<double> counter;
        for (qint64 minute = -60; minute <= minutes; ++minute)
            counter.append(1000 + 0.5 * double(minute));

        Board board;
        const HistoryFixture history;
        QVERIFY(site.placeMeter(board.line.link(), {.id = "m", .name = "M"}));
        QVERIFY(SiteFile::save(site, history.sitePath));
        StoreWriter writer;
        QVERIFY(writer.open(history.address));
        QVERIFY(writer.import({"m", "M", "energy.active.import"},
                              rowsFrom(midnight - 3'600'000, 60'000, counter)));
        const auto opened = board.driver.workspace().open(history.sitePath);
        VERIFY_OK(opened);
        board.driver.navigator().selectMeter("m");
        QTRY_COMPARE_WITH_TIMEOUT(board.figure("energyTile"),
                                  QString::number(0.5 * double(minutes), 'f', 1) + " kWh", patienceMs);
        QCOMPARE(board.driver.find<FigureTile>("energyTile")->note(), "Since midnight");
    }

    void withNoHistoryItSaysWhatItCovers()
    {
        Board board;
        board.meter.instrument().pin("energy.active.import", 500.0);
        Monitor *monitor = board.driver.addMeter(board.line.link());
        QTRY_VERIFY_WITH_TIMEOUT(monitor->reading("energy.active.import").isGood(), patienceMs);
        QTRY_VERIFY(board.figure("powerTile").endsWith("kW"));
        monitor->refresh();
        QTRY_COMPARE_WITH_TIMEOUT(board.figure("energyTile"), "0.00 kWh", patienceMs);
        QVERIFY(QTime::currentTime() < QTime(0, 6)
                || board.driver.find<FigureTile>("energyTile")->note().startsWith("Only since"));
    }

    void totalsSayWhenAMeterIsMissing()
    {
        Board board;
        VirtualMeter &other = board.line.addMeter(board.meter.model(), 2, {.serial = "2"});
        board.meter.instrument().pin("power.active.total", 1500.0);
        other.instrument().pin("power.active.total", 30'000.0);
        QVERIFY(board.driver.addMeter(board.line.link(), 1, "A")
                && board.driver.addMeter(board.line.link(), 2, "B"));
        board.driver.navigator().selectSite();
        board.driver.navigator().showPage(Page::Place::Overview);
        const auto *totals = board.driver.find<QLabel>("totals");
        QTRY_VERIFY(totals->text().startsWith("Total: 31.50 kW  "));
        other.setPowered(false);
        QTRY_VERIFY_WITH_TIMEOUT(totals->text().startsWith("Total: 1.50 kW (1 of 2 meters)"), patienceMs);
    }
};

QTEST_MAIN(DashboardTest)
#include "tst_dashboard.moc"
