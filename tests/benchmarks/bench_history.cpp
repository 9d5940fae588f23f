// What recording, charting and exporting cost; docs/history-speed.md has the method. It reads /proc.
// Usage: bench_history [record [SECONDS] | soak | chart | export]

#include "core/history/packing.h"
#include "core/history/pipeline.h"
#include "core/history/rowcursor.h"
#include "core/history/schema.h"
#include "core/history/storewriter.h"
#include "core/simulator/simulator.h"
#include "core/site/sitefile.h"
#include "ui/charts/chartpage.h"
#include "ui/features.h"
#include "ui/plots/plotview.h"
#include "ui/shell/chartarchive.h"
#include "ui/window/mainwindow.h"

#include <QApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRandomGenerator>
#include <QSettings>
#include <QTemporaryDir>
#include <QThread>

#include <cstdio>
#include <numbers>

using namespace fasor;

namespace {

constexpr int recordedMeters = 1000;
constexpr int chartedSeries = 8;
constexpr qint64 secondsPerDay = 86'400;
constexpr qint64 dayMs = 1000 * secondsPerDay;

template <typename T>
T must(const Result<T> &result)
{
    if (!result)
        qFatal("%s", qPrintable(result.error().message));
    return *result;
}

QByteArray procFile(qint64 process, const QString &name)
{
    QFile file(QString("/proc/%1/%2").arg(process).arg(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// `field` is "VmRSS:" for now, or "VmHWM:" for the peak.
double megabytesOf(qint64 process, const QString &field)
{
    const QString status = QString::fromLatin1(procFile(process, "status"));
    return status.section(field, 1).simplified().section(u' ', 0, 0).toDouble() / 1024;
}

/// In user and kernel mode, over all threads; or of one, with "task/ID/stat".
double processorSecondsOf(qint64 process, const QString &file = "stat")
{
    const QByteArrayList fields = procFile(process, file).split(' ');
    return (fields.value(13).toDouble() + fields.value(14).toDouble()) / 100;
}

/// A folder for a site and its history.
struct BenchFolder {
    double bytesOnDisk() const
    {
        return double(QFileInfo(address.filePath()).size() + QFileInfo(address.filePath() + "-wal").size());
    }

    QTemporaryDir folder;
    QString sitePath = folder.filePath("bench.fasor");
    StoreAddress address = StoreAddress::forSite(sitePath);
};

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

    /// A reading a second for meter 1, from `start`.
    void fill(const StoreAddress &address, qint64 start, int days) const
    {
        StoreWriter writer;
        must(writer.open(address));
        for (qint64 day = 0; day < days; ++day) {
            Rows rows{{}, QList<QList<double>>(noise.size())};
            for (qint64 second = day * secondsPerDay; second < (day + 1) * secondsPerDay; ++second) {
                rows.times.append(start + 1000 * second + second * 7 % 5);
                for (qsizetype i = 0; i < noise.size(); ++i)
                    rows.columns[i].append(noise[i][second % variety]);
            }
            must(writer.import(stream(1), rows));
        }
    }

    QStringList quantities;
    QList<QList<double>> noise;
};

Site siteServedBy(QProcess &simulator)
{
    QStringList arguments = {"simulate", "--json", "--model", "kron-mbox"};
    for (int i = 0; i < recordedMeters; ++i)
        arguments << "--listen" << "tcp://127.0.0.1:0";
    simulator.start(FASOR_BIN_DIR "/fasor-cli", arguments);
    while (!simulator.canReadLine() && simulator.waitForReadyRead()) {}
    Site site;
    for (const auto &meter : QJsonDocument::fromJson(simulator.readLine())["meters"].toArray()) {
        const QString id = QString::number(site.lines.size());
        site.lines.append({{},
                           must(Link::parse(meter.toObject()["link"].toString())),
                           0ms,
                           {{.id = id, .name = "Meter " + id, .unit = meter.toObject()["unit"].toInt(1)}}});
    }
    return site;
}

struct Census {
    qint64 values = 0;
    qint64 snapshotsInSpan = 0;
    /// Of all the meters' newest readings.
    qint64 oldestNewest = TimeSpan::endOfTime;
};

Census censusOf(const StoreAddress &address, TimeSpan span)
{
    StoreReader store;
    must(store.open(address));
    Census census;
    for (const RecordedMeter &meter : must(store.meters())) {
        const qsizetype voltage = meter.quantities.indexOf("voltage.l1");
        qint64 newest = 0;
        for (RowCursor cursor(store, {meter.id, meter.quantities}); cursor.next();) {
            census.values +=
                std::ranges::count_if(cursor.values(), [](double value) { return !std::isnan(value); });
            census.snapshotsInSpan +=
                int(span.contains(cursor.time()) && !std::isnan(cursor.values().at(voltage)));
            newest = cursor.time();
        }
        census.oldestNewest = std::min(census.oldestNewest, newest);
    }
    return census;
}

void measureRecording(int seconds)
{
    constexpr int parts = 6;
    const BenchFolder place;
    QProcess simulator;
    must(SiteFile::save(siteServedBy(simulator), place.sitePath));
    QProcess logger;
    logger.setStandardOutputFile(QProcess::nullDevice());
    logger.start(FASOR_BIN_DIR "/fasor-cli", {"log", place.sitePath});
    QThread::sleep(10);

    std::printf("\nfasor-cli log, %d meters once a second\nsecond  cores  of which storing  resident MB\n",
                recordedMeters);
    const qint64 start = QDateTime::currentMSecsSinceEpoch();
    const qint64 process = logger.processId();
    const QString mainThread = QString("task/%1/stat").arg(process);
    for (int part = 1; part <= parts; ++part) {
        double all = -processorSecondsOf(process);
        double polling = -processorSecondsOf(process, mainThread);
        QThread::msleep(1000 * seconds / parts);
        all += processorSecondsOf(process);
        polling += processorSecondsOf(process, mainThread);
        std::printf("%6d %6.2f %17.2f %12.1f\n", seconds * part / parts, all * parts / seconds,
                    (all - polling) * parts / seconds, megabytesOf(process, "VmRSS:"));
    }
    logger.terminate();
    logger.waitForFinished();
    const double bytes = place.bytesOnDisk();
    const Census census = censusOf(place.address, {start, start + 1000LL * seconds});
    std::printf("%lld of %d snapshots stored; %lld values, %.2f bytes each\n", census.snapshotsInSpan,
                recordedMeters * seconds, census.values, bytes / double(census.values));

    logger.start();
    QThread::sleep(8);
    const qint64 killedAt = QDateTime::currentMSecsSinceEpoch();
    logger.kill();
    logger.waitForFinished();
    Pipeline(place.address).finish();
    std::printf("after a kill, no meter's newest reading is older than %lld ms\n",
                killedAt - censusOf(place.address, {}).oldestNewest);
    simulator.kill();
    simulator.waitForFinished();
}

/// An hour of the same rows, given to the store as the recorder gives them, but with no waiting.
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
    if (part.isEmpty() || part == "record")
        measureRecording(std::max(QApplication::arguments().value(2, "60").toInt(), 6));
    if (part.isEmpty() || part == "soak")
        measureSoak();
    if (part.isEmpty() || part == "chart")
        measureChart();
    if (part.isEmpty() || part == "export")
        measureExport();
    return 0;
}
