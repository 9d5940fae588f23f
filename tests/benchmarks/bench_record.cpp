// What `fasor-cli log` costs; docs/history-speed.md has the method.
// Usage: bench_record [script [MINUTES] | many [SECONDS]]

#include "core/history/pipeline.h"
#include "core/history/rowcursor.h"
#include "core/site/sitefile.h"
#include "tests/benchmarks/measuring.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QThread>
#include <QUuid>

#include <cstdio>
#include <ctime>
#include <list>
#include <thread>

using namespace fasor;
using namespace fasor::measuring;

namespace {

/// In user and kernel mode, over all threads.
double processorSecondsOf(const QProcess &process)
{
    clockid_t clock = 0;
    timespec spent{};
    if (clock_getcpuclockid(pid_t(process.processId()), &clock) != 0 || clock_gettime(clock, &spent) != 0)
        qFatal("%s has ended.", qPrintable(process.program()));
    return double(spent.tv_sec) + double(spent.tv_nsec) / 1e9;
}

/// Simulated KS-3000s, each on its own TCP port.
class ServedMeters {
public:
    ServedMeters(int count, Milliseconds interval)
    {
        // A simulator polls all of its sockets in each turn, so several small ones cost less than a large
        // one.
        constexpr int metersPerSimulator = 200;
        QStringList arguments = {"simulate", "--json", "--model", "kron-ks3000", "--unit", "1"};
        for (int i = 0; i < metersPerSimulator; ++i)
            arguments << "--listen" << "tcp://127.0.0.1:0";
        while (site.lines.size() < count) {
            QProcess &simulator = m_simulators.emplace_back();
            simulator.start(FASOR_BIN_DIR "/fasor-cli", arguments);
            while (!simulator.canReadLine() && simulator.waitForReadyRead()) {}
            const QJsonArray served = QJsonDocument::fromJson(simulator.readLine())["meters"].toArray();
            if (served.isEmpty())
                qFatal("%s", simulator.readAllStandardError().constData());
            for (const auto &meter : served) {
                const QString id = QUuid::createUuid().toString(QUuid::WithoutBraces);
                const QString name = "Meter " + QString::number(site.lines.size());
                const Link link = must(Link::parse(meter.toObject()["link"].toString()));
                site.lines.append({{}, link, 0ms, {{.id = id, .name = name, .interval = interval}}});
            }
        }
    }
    ~ServedMeters()
    {
        for (QProcess &simulator : m_simulators) {
            simulator.kill();
            simulator.waitForFinished();
        }
    }
    Q_DISABLE_COPY_MOVE(ServedMeters)

    Site site;

private:
    std::list<QProcess> m_simulators;
};

/// What a recorder has spent over a span of time.
struct Stint {
    static Stint begin(const QProcess &recorder)
    {
        return {{QDateTime::currentMSecsSinceEpoch(), 0}, -processorSecondsOf(recorder)};
    }
    void end(const QProcess &recorder)
    {
        processorSeconds += processorSecondsOf(recorder);
        span.to = QDateTime::currentMSecsSinceEpoch();
    }

    TimeSpan span;
    double processorSeconds = 0;
};

void stop(QProcess &recorder)
{
    // The last stint's readings are still on their way.
    QThread::sleep(1);
    recorder.terminate();
    recorder.waitForFinished();
}

struct Census {
    qint64 values = 0;
    qint64 snapshotsInSpan = 0;
    /// Between two snapshots of one meter, in the span.
    qint64 longestGapMs = 0;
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
            if (std::isnan(cursor.values().at(voltage)))
                continue;
            if (span.contains(cursor.time())) {
                ++census.snapshotsInSpan;
                census.longestGapMs = std::max(census.longestGapMs, cursor.time() - newest);
            }
            newest = cursor.time();
        }
        census.oldestNewest = std::min(census.oldestNewest, newest);
    }
    return census;
}

qint64 scriptRowsIn(const QString &path, TimeSpan span)
{
    QProcess shell;
    shell.start("sqlite3", {path, QString("SELECT count(*) FROM readings WHERE time * 1000 BETWEEN %1 AND %2")
                                      .arg(span.from)
                                      .arg(span.to)});
    shell.waitForFinished();
    return shell.readAll().trimmed().toLongLong();
}

struct RecordingCost {
    void operator+=(const RecordingCost &other)
    {
        processorSeconds += other.processorSeconds;
        snapshots += other.snapshots;
    }
    double microsecondsEach() const { return 1e6 * processorSeconds / double(snapshots); }

    double processorSeconds = 0;
    qint64 snapshots = 0;
};

void printCosts(const QString &title, const RecordingCost &ours, const RecordingCost &theirs)
{
    std::printf("%-14s %12.1f %10lld %12.1f %10lld %6.2f\n", qPrintable(title), ours.microsecondsEach(),
                ours.snapshots, theirs.microsecondsEach(), theirs.snapshots,
                ours.microsecondsEach() / theirs.microsecondsEach());
}

/// Both record at the same time, because both follow the load on a virtual machine's host.
void compareWithScript(int minutes)
{
    constexpr Milliseconds interval = 200ms;
    const ServedMeters ourMeters(200, interval);
    const ServedMeters theirMeters(200, interval);
    const BenchFolder place;
    must(SiteFile::save(ourMeters.site, place.sitePath));
    const QString table = place.folder.filePath("script.sqlite");
    QStringList arguments = {FASOR_SOURCE_DIR "/tests/benchmarks/pymodbus_record.py", table};
    for (const LineEntry &line : theirMeters.site.lines)
        arguments << QString::number(line.link.port);

    QProcess script;
    script.start("/usr/bin/python3", arguments);
    // The script polls when the clock is a multiple of the interval, and the two should not meet.
    std::this_thread::sleep_for(interval - Clock::now().time_since_epoch() % interval + interval / 5);
    QProcess recorder;
    recorder.start(FASOR_BIN_DIR "/fasor-cli", {"log", place.sitePath});
    QThread::sleep(3);
    QList<std::pair<Stint, Stint>> stints;
    while (stints.size() < minutes) {
        auto &[ours, theirs] = stints.emplace_back(Stint::begin(recorder), Stint::begin(script));
        QThread::sleep(60);
        ours.end(recorder);
        theirs.end(script);
    }
    stop(recorder);
    stop(script);

    std::puts("\n200 meters five times a second: processor time for each stored snapshot\n"
              "minute         fasor-cli µs  snapshots  pymodbus µs  snapshots  ratio");
    // From then on Fasor has enough rows to pack, as it has for the rest of a recording.
    constexpr int firstPackingMinute = 3;
    RecordingCost oursSettled;
    RecordingCost theirsSettled;
    for (int minute = 1; minute <= minutes; ++minute) {
        const auto &[ours, theirs] = stints.at(minute - 1);
        const RecordingCost ourCost{ours.processorSeconds,
                                    censusOf(place.address, ours.span).snapshotsInSpan};
        const RecordingCost theirCost{theirs.processorSeconds, scriptRowsIn(table, theirs.span)};
        printCosts(QString::number(minute), ourCost, theirCost);
        if (minute >= firstPackingMinute) {
            oursSettled += ourCost;
            theirsSettled += theirCost;
        }
    }
    if (minutes >= firstPackingMinute)
        printCosts("while packing", oursSettled, theirsSettled);
}

void recordMany(int seconds)
{
    const ServedMeters served(Site::maximumMeters, 1s);
    const BenchFolder place;
    must(SiteFile::save(served.site, place.sitePath));
    QProcess recorder;
    recorder.start(FASOR_BIN_DIR "/fasor-cli", {"log", "--json", place.sitePath});
    QThread::sleep(10);
    Stint stint = Stint::begin(recorder);
    QThread::sleep(seconds);
    stint.end(recorder);
    const double peakMegabytes = megabytesOf(recorder.processId(), "VmHWM:");
    stop(recorder);
    const QByteArray summary = recorder.readAllStandardOutput().trimmed().split('\n').last();
    const double bytes = place.bytesOnDisk();
    const Census census = censusOf(place.address, stint.span);
    std::printf(
        "\n%lld meters once a second, for %d s\n%.2f of a core, and at most %.0f MB\n"
        "%d cycles missed; %lld snapshots stored, at most %lld ms apart\n%lld values, %.2f bytes each\n",
        served.site.meterCount(), seconds, 1000 * stint.processorSeconds / double(stint.span.length()),
        peakMegabytes, QJsonDocument::fromJson(summary)["missed_cycles"].toInt(-1), census.snapshotsInSpan,
        census.longestGapMs, census.values, bytes / double(census.values));

    recorder.start();
    QThread::sleep(10);
    const qint64 killedAt = QDateTime::currentMSecsSinceEpoch();
    recorder.kill();
    recorder.waitForFinished();
    Pipeline(place.address).finish();
    std::printf("after a kill, no meter's newest reading is older than %lld ms\n",
                killedAt - censusOf(place.address, {}).oldestNewest);
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QTemporaryDir home;
    qputenv("FASOR_DATA", home.path().toLocal8Bit());
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);

    const QStringList arguments = QCoreApplication::arguments();
    const QString part = arguments.value(1);
    if (part.isEmpty() || part == "script")
        compareWithScript(arguments.value(2, "5").toInt());
    if (part.isEmpty() || part == "many")
        recordMany(std::max(arguments.value(2, "60").toInt(), 1));
    return 0;
}
