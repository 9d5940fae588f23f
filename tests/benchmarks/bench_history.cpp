// What storing, charting and exporting cost; docs/history-speed.md has the method.
// Usage: bench_history [soak | chart | export | sql | study]

#include "core/history/packing.h"
#include "core/history/schema.h"
#include "core/history/storewriter.h"
#include "core/simulator/simulator.h"
#include "core/site/sitefile.h"
#include "core/study/gatherer.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/historyfixture.h"
#include "ui/charts/chartpage.h"
#include "ui/features.h"
#include "ui/plots/plotview.h"
#include "ui/shell/chartarchive.h"
#include "ui/window/mainwindow.h"

#include <QApplication>
#include <QProcess>
#include <QRandomGenerator>
#include <QSettings>
#include <QTemporaryDir>

#include <cstdio>
#include <numbers>

using namespace fasor;
using namespace fasor::measuring;

namespace {

constexpr int recordedMeters = 1000;
constexpr int chartedSeries = 8;
constexpr qint64 secondsPerDay = 86'400;
constexpr qint64 dayMs = 1000 * secondsPerDay;

/// The live values of an M-Box, each a float whose every digit is noise: the worst case for packing.
struct NoisyMeter {
    static constexpr qsizetype variety = 10'007;

    NoisyMeter()
    {
        QRandomGenerator random(1);
        for (const Point *point : must(Catalog::builtIn().find("kron-mbox"))->pointsIn({"live"})) {
            quantities.append(point->id());
            const double level = 100 + random.bounded(900);
            QList<double> &values = noise.emplace_back();
            while (values.size() < variety)
                values.append(widen(float(level * (0.95 + random.bounded(0.1)))));
        }
    }

    Stream stream(int meter) const
    {
        return {QString::number(meter), "Meter " + QString::number(meter), quantities.join(u' ')};
    }

    void fill(const StoreAddress &address, qint64 start, int days, int meter = 1, int stepSeconds = 1) const
    {
        StoreWriter writer;
        must(writer.open(address));
        for (qint64 day = 0; day < days; ++day) {
            Rows rows{{}, QList<QList<double>>(noise.size())};
            for (qint64 second = day * secondsPerDay; second < (day + 1) * secondsPerDay;
                 second += stepSeconds) {
                rows.times.append(start + 1000 * second + second * second % 7);
                for (qsizetype i = 0; i < noise.size(); ++i)
                    rows.columns[i].append(noise[i][second % variety]);
            }
            must(writer.import(stream(meter), rows));
        }
    }

    QStringList quantities;
    QList<QList<double>> noise;
};

/// An hour of rows, given to the store as the recorder gives them, but with no waiting.
void measureSoak()
{
    const BenchFolder place;
    const NoisyMeter noisy;
    StoreWriter writer;
    must(writer.open(place.address));
    QList<Stream> streams;
    for (int meter = 0; meter < recordedMeters; ++meter)
        streams.append(noisy.stream(meter));
    std::printf(
        "\nThe store alone, %d meters of %lld noisy floats\nminute  resident MB  file MB  bytes a value\n",
        recordedMeters, noisy.noise.size());
    for (qint64 half = 0; half < 2 * 3600; ++half) {
        Batch batch{"soak", half + 1};
        for (qint64 meter = half % 2; meter < recordedMeters; meter += 2) {
            QList<double> values;
            for (const QList<double> &column : noisy.noise)
                values.append(column[(half / 2 + 7 * meter) % NoisyMeter::variety]);
            batch.rows.append({streams[meter], 1'800'000'000'000 + 500 * half, packing::packRow(values)});
        }
        must(writer.append({batch}));
        must(writer.pack());
        if (const qint64 second = (half + 1) / 2; half % 1200 == 1199)
            std::printf("%6lld %12.1f %8.0f %14.2f\n", second / 60,
                        megabytesOf(QCoreApplication::applicationPid(), "VmRSS:"), place.bytesOnDisk() / 1e6,
                        place.bytesOnDisk() / double(second * recordedMeters * noisy.noise.size()));
    }
}

/// Gives the other meters the chunks of the first, which is far quicker than packing them anew.
void copyFirstMeter(const StoreAddress &address, const NoisyMeter &noisy)
{
    StoreWriter writer;
    Database database;
    must(writer.open(address));
    must(schema::open(database, address, Database::Access::Write));
    for (int meter = 2; meter <= chartedSeries; ++meter) {
        must(writer.import(noisy.stream(meter), {}));
        database.begin(Database::Access::Write);
        database.run(
            "INSERT INTO chunks SELECT ?, last_ms, chunk, first_ms, step_ms, row_count, extremes FROM chunks WHERE stream = 1",
            {meter});
        database.run("INSERT INTO columns SELECT ?, chunk, place, data FROM columns WHERE stream = 1",
                     {meter});
        must(database.commit());
    }
}

/// In a new window, so that nothing has been read before.
void openAndPan(const QString &sitePath, const QList<TraceKey> &traces, TimeSpan span)
{
    MainWindow window(Catalog::builtIn(), allFeatures());
    window.resize(1366, 768);
    window.show();
    window.services().document.open(sitePath);
    window.services().navigator.showPage(Page::Place::Charts);
    auto *charts = window.findChild<ChartPage *>();
    auto *plot = window.findChild<PlotView *>();
    const auto settle = [&] {
        do
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        while (charts->findChild<ChartArchive *>()->isLoading());
    };
    settle();

    QElapsedTimer timer;
    timer.start();
    charts->showSpan(span);
    charts->setTraces(traces);
    settle();
    plot->repaint();
    const qint64 openingMs = timer.restart();
    if (std::ranges::any_of(plot->curves(),
                            [&](const Curve &curve) { return curve.samples.size() < plot->columns(); }))
        qFatal("A curve is incomplete.");

    constexpr int frames = 200;
    qint64 slowestMs = 0;
    for (int frame = 0; frame < frames; ++frame) {
        const qint64 before = timer.elapsed();
        // To and fro, by a third of the view: far enough to need more of the history.
        const qint64 shift =
            qRound64(std::sin(2 * std::numbers::pi * frame / frames) * double(span.length()) / 3);
        charts->showSpan({span.from + shift, span.to + shift});
        QApplication::processEvents();
        slowestMs = std::max(slowestMs, timer.elapsed() - before);
    }
    std::printf("%6d %6lld %8lld %9.0f %17lld\n",
                traces.first().meterId == traces.last().meterId ? 1 : chartedSeries,
                span.length() / 3'600'000, openingMs, 1000.0 * frames / double(timer.elapsed()), slowestMs);
}

void measureChart()
{
    const BenchFolder place;
    const NoisyMeter noisy;
    // Well in the past, since a view that reaches the present follows the clock.
    const qint64 start = QDateTime::currentMSecsSinceEpoch() - 45 * dayMs;
    noisy.fill(place.address, start, 30);
    copyFirstMeter(place.address, noisy);
    Site site;
    site.lines = {{{}, must(Link::parse("tcp://127.0.0.1:0", Link::Role::Server))}};
    QList<TraceKey> ofOne;
    QList<TraceKey> ofEach;
    for (int meter = 1; meter <= chartedSeries; ++meter) {
        site.lines.first().meters.append(
            {noisy.stream(meter).meterId, noisy.stream(meter).meterName, meter, "kron-mbox"});
        ofOne.append({"1", noisy.quantities[meter]});
        ofEach.append({QString::number(meter), "voltage.l1"});
    }
    Simulator simulator(Catalog::builtIn());
    must(SiteFile::save(must(simulator.serve(site)), place.sitePath));

    std::printf(
        "\n%d series from 30 days of one-second data (%.0f MB)\nmeters  hours  open ms  frames/s  slowest frame ms\n",
        chartedSeries, place.bytesOnDisk() / 1e6);
    for (const QList<TraceKey> &traces : {ofOne, ofEach}) {
        for (const qint64 length : {30 * dayMs, 7 * dayMs, 3 * dayMs, dayMs, dayMs / 24})
            openAndPan(place.sitePath, traces,
                       {start + 15 * dayMs - length / 2, start + 15 * dayMs + length / 2});
    }
}

struct Cost {
    double seconds = 0;
    double peakMegabytes = 0;
};

Cost costOf(const QString &program, const QStringList &arguments,
            const QString &output = QProcess::nullDevice())
{
    QProcess process;
    process.setStandardOutputFile(output);
    QElapsedTimer timer;
    timer.start();
    process.start(program, arguments);
    Cost cost;
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(10))
        cost.peakMegabytes = std::max(cost.peakMegabytes, megabytesOf(process.processId(), "VmHWM:"));
    if (process.error() == QProcess::FailedToStart || process.exitCode() != 0)
        qFatal("%s failed: %s", qPrintable(program), process.readAllStandardError().constData());
    cost.seconds = double(timer.elapsed()) / 1000;
    return cost;
}

void measureExport()
{
    const NoisyMeter noisy;
    std::puts("\nExport\n    values  fasor-cli s  peak MB  sqlite3 s  peak MB");
    for (const int days : {2, 20}) {
        const BenchFolder place;
        must(SiteFile::save({}, place.sitePath));
        noisy.fill(place.address, 1'800'000'000'000, days);
        const QString csv = place.folder.filePath("out.csv");
        const Cost ours =
            costOf(FASOR_BIN_DIR "/fasor-cli", {"export", place.sitePath, "-o", csv, "--locale", "C"});

        // The very same rows, in the layout that sqlite3 dumps fastest: a column per quantity.
        const QString table = place.folder.filePath("plain.sqlite");
        const QString columns = u'"' + noisy.quantities.join("\" REAL, \"") + "\" REAL";
        costOf("sqlite3", {table, "CREATE TABLE t (time TEXT, meter TEXT, " + columns + u')',
                           ".import --csv --skip 1 '" + csv + "' t"});
        QFile::remove(csv);
        const Cost theirs = costOf("sqlite3", {"-csv", table, "SELECT * FROM t"}, csv);
        std::printf("%10lld %12.2f %8.1f %10.2f %8.1f\n", days * secondsPerDay * noisy.noise.size(),
                    ours.seconds, ours.peakMegabytes, theirs.seconds, theirs.peakMegabytes);
    }
}

void measureStudy()
{
    const BenchFolder place;
    must(SiteFile::save({}, place.sitePath));
    const QStringList live = Gatherer::quantities().mid(0, StudyReadings::ColumnCount);
    QRandomGenerator random(1);
    Rows day{QList<qint64>(secondsPerDay), {}};
    for (const double level : {220, 220, 220, 380, 380, 380, 3, 3, 3, 60}) {
        QList<double> &values = day.columns.emplace_back();
        while (values.size() < secondsPerDay)
            values.append(widen(float(level * (0.99 + random.bounded(0.02)))));
    }
    StoreWriter writer;
    must(writer.open(place.address));
    for (qint64 first = 0; first < 365 * secondsPerDay; first += secondsPerDay) {
        Rows energies{{}, {{}, {}, {}}};
        for (qint64 second = first; second < first + secondsPerDay; ++second) {
            day.times[second - first] = 1'767'225'600'000 + 1000 * second + second * second % 7;
            for (qsizetype i = 0; i < energies.columns.size(); ++i)
                energies.columns[i].append(std::floor(double(second) / double(1 + i)) / 100);
        }
        energies.times = day.times;
        must(writer.import({"1", "Meter", live.join(u' ')}, day));
        must(writer.import(
            {"1", "Meter", "energy.active.import energy.reactive.import energy.reactive.export"}, energies));
    }
    std::printf("\nStudy of a year at one second, counters too (%.0f MB)\noutput  seconds  peak MB\n",
                place.bytesOnDisk() / 1e6);
    for (const char *suffix : {"pdf", "xlsx"}) {
        const Cost cost = costOf(FASOR_BIN_DIR "/fasor-cli",
                                 {"study", place.sitePath, "--rules", "brazil", "--peak", "18:00", "-o",
                                  place.folder.filePath("study." + QString::fromLatin1(suffix))});
        std::printf("%6s %8.1f %8.0f\n", suffix, cost.seconds, cost.peakMegabytes);
    }
}

void measureSql()
{
    const testing::HistoryFixture history(true);
    const NoisyMeter noisy;
    for (const int meter : {1, 2})
        noisy.fill(history.address, testing::msOf("2025-01-01T00:00:00Z"), 365, meter, 10);
    Database client;
    must(schema::open(client, history.address, Database::Access::Read));
    client.runOnce("ANALYZE");
    std::puts("\nOne day of one meter, from a year of two at 10 s\n    values       ms  query");
    for (const QString &source :
         QStringList{"readings('2025-07-01', '2025-07-02') WHERE",
                     "readings WHERE time >= '2025-07-01' AND time < '2025-07-02' AND",
                     "readings WHERE time::date = '2025-07-01' AND"}) {
        for (const QString &narrower : QStringList{" AND quantity = 'voltage.l1'", {}}) {
            const QString query = source + " meter = 'Meter 2'" + narrower;
            QElapsedTimer timer;
            timer.start();
            client.begin(Database::Access::Read);
            const qint64 count = client.value("SELECT count(value), max(time) FROM " + query).toLongLong();
            must(client.commit());
            std::printf("%10lld %8lld  %s\n", count, timer.elapsed(), qPrintable(query));
        }
    }
}

} // namespace

int main(int argc, char **argv)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QTemporaryDir home;
    qputenv("FASOR_DATA", home.path().toLocal8Bit());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);

    const QString part = QApplication::arguments().value(1);
    if (part.isEmpty() || part == "soak")
        measureSoak();
    if (part.isEmpty() || part == "chart")
        measureChart();
    if (part.isEmpty() || part == "export")
        measureExport();
    if (part.isEmpty() || part == "study")
        measureStudy();
    if (part.isEmpty() || part == "sql")
        measureSql();
    return 0;
}
