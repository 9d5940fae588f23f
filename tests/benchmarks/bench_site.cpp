// What the open window costs while it polls 100 to 1,000 meters, each on its own TCP or UDP socket, once a
// second, and the longest that anything the user does holds it. The meters run in another process.
// Usage: bench_site [METERS…]

#include "core/site/sitefile.h"
#include "core/support/application.h"
#include "ui/features.h"
#include "ui/preferences/preferencesfeature.h"
#include "ui/window/mainwindow.h"

#include <QAbstractEventDispatcher>
#include <QApplication>
#include <QDockWidget>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QProcess>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>
#include <QTimer>

#include <cstdio>
#include <ctime>

using namespace fasor;

namespace {

constexpr Milliseconds siteSettling = 5s;
constexpr Milliseconds siteMeasuring = 30s;
constexpr Milliseconds stallWatching = 10s;
constexpr Milliseconds actionWatching = 2s;

double processorMs()
{
    return 1000.0 * double(std::clock()) / CLOCKS_PER_SEC;
}

/// Zero where the system does not tell.
int peakMegabytes()
{
    QFile status("/proc/self/status");
    if (!status.open(QIODevice::ReadOnly))
        return 0;
    return QString::fromLatin1(status.readAll()).section("VmHWM:", 1).simplified().section(u' ', 0, 0).toInt()
           / 1024;
}

void runFor(Milliseconds duration)
{
    QEventLoop loop;
    QTimer::singleShot(duration, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

/// The window, and a site file whose meters another process serves.
class Plant {
public:
    explicit Plant(int count)
    {
        QStringList arguments = {"simulate", "--json", "--model", "kron-ks3000"};
        for (int i = 0; i < count; ++i)
            arguments << "--listen" << (i % 2 == 0 ? QString("tcp") : QString("udp")) + "://127.0.0.1:0";
        m_simulator.start(FASOR_BIN_DIR "/fasor-cli", arguments);
        while (!m_simulator.canReadLine() && m_simulator.waitForReadyRead()) {}

        Site site;
        for (const auto &meter : QJsonDocument::fromJson(m_simulator.readLine())["meters"].toArray()) {
            const QString name = "Meter " + QString::number(site.lines.size() + 1);
            const MeterEntry entry{.id = name, .name = name, .model = "kron-ks3000"};
            site.lines.append({{}, *Link::parse(meter.toObject()["link"].toString()), 0ms, {entry}});
        }
        if (site.lines.size() != count || !SiteFile::save(site, path()))
            qFatal("The site could not be set up");
        m_window.resize(1366, 768);
        m_window.show();
        runFor(500ms);
    }

    ~Plant()
    {
        m_simulator.kill();
        m_simulator.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(Plant)

    MainWindow &window() { return m_window; }
    QString path() const { return m_folder.filePath("plant.fasor"); }
    void showTraffic(bool shown) { m_window.findChild<QDockWidget *>("trafficDock")->setVisible(shown); }
    void type(const QString &field, const QString &text)
    {
        m_window.findChild<QLineEdit *>(field)->setText(text);
    }

private:
    QTemporaryDir m_folder;
    QProcess m_simulator;
    MainWindow m_window{Catalog::builtIn(), allFeatures()};
};

/// The most processor time that the program takes between two visits to the event loop.
class TurnWatch : public QObject {
public:
    TurnWatch()
    {
        connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::aboutToBlock, this, [this] {
            const double nowMs = processorMs();
            m_longestMs = std::max(m_longestMs, nowMs - std::exchange(m_lastMs, nowMs));
        });
    }

    double longestMs() const { return m_longestMs; }

private:
    double m_lastMs = processorMs();
    double m_longestMs = 0;
};

/// The longest that a timer of 5 ms goes unserved, by the wall clock, so that waiting for I/O counts too.
double longestStallMs()
{
    Clock::duration longest{};
    QTimer beat;
    beat.setTimerType(Qt::PreciseTimer);
    QObject::connect(&beat, &QTimer::timeout, &beat, [&longest, last = Clock::now()]() mutable {
        const auto now = Clock::now();
        longest = std::max(longest, now - std::exchange(last, now));
    });
    beat.start(5ms);
    runFor(stallWatching);
    return std::chrono::duration<double, std::milli>(longest).count();
}

void measurePolling(int count, bool showsTraffic)
{
    Plant plant(count);
    MainWindow &window = plant.window();
    plant.showTraffic(showsTraffic);
    runFor(200ms);

    std::optional<TurnWatch> turns(std::in_place);
    window.services().document.open(plant.path());
    runFor(siteSettling);
    const double openingTurnMs = turns->longestMs();

    const LiveSite &live = window.services().workspace.live();
    for (Monitor *monitor : live.monitors())
        monitor->resetCounts();
    qint64 snapshots = 0;
    qint64 missed = 0;
    const auto counting =
        QObject::connect(&live, &LiveSite::polled, &window, [&](Monitor *, const Snapshot &snapshot) {
            ++(snapshot.fault ? missed : snapshots);
        });
    turns.emplace();
    const double startMs = processorMs();
    runFor(siteMeasuring);
    const double cores = (processorMs() - startMs) / double(siteMeasuring.count());
    const double longestTurnMs = turns->longestMs();
    QObject::disconnect(counting);

    // Apart, because its timer costs processor time.
    const double stallMs = longestStallMs();
    for (const Monitor *monitor : live.monitors())
        missed += monitor->missedCycles();
    std::printf("%6d %-7s %9lld %6lld %6.3f %11.3f %7.1f %8.1f %10.1f %7d\n", count,
                showsTraffic ? "shown" : "hidden", snapshots, missed, cores, 1000 * cores / count,
                longestTurnMs, stallMs, openingTurnMs, peakMegabytes());
    std::fflush(stdout);
}

void printLongestTurn(const QString &action, const TurnWatch &turns)
{
    runFor(actionWatching);
    std::printf("%-36s %7.1f\n", qPrintable(action), turns.longestMs());
    std::fflush(stdout);
}

void measureTabs(MainWindow &window, const QString &owner)
{
    for (int place = 0; place <= int(Page::Place::Diagnostics); ++place) {
        const Page *before = window.services().navigator.page();
        const TurnWatch turns;
        window.services().navigator.showPage(Page::Place(place));
        if (window.services().navigator.page() != before)
            printLongestTurn(owner + ": " + window.services().navigator.page()->title(), turns);
    }
    window.services().navigator.showPage(Page::Place::Checklist);
}

void measureActions(int count)
{
    Plant plant(count);
    MainWindow &window = plant.window();
    Workspace &workspace = window.services().workspace;
    const auto measure = [](const QString &name, const auto &action) {
        const TurnWatch turns;
        action();
        printLongestTurn(name, turns);
    };

    measure("Open the site", [&] { window.services().document.open(plant.path()); });
    runFor(siteSettling);
    const MeterEntry last = workspace.site().lines.last().meters.last();
    const Link lastLink = workspace.site().lines.last().link;
    measure("Sort the checklist",
            [&] { window.findChild<QTableView *>("checklist")->sortByColumn(4, Qt::AscendingOrder); });
    measure("Sort the overview",
            [&] { window.findChild<QTableView *>("overview")->sortByColumn(8, Qt::DescendingOrder); });
    measureTabs(window, "Site");
    measure("Select a line", [&] { window.services().navigator.selectLine(lastLink); });
    measure("Select a meter", [&] { window.services().navigator.selectMeter(last.id); });
    measureTabs(window, "Meter");
    measure("Select the site", [&] { window.services().navigator.selectSite(); });
    measure("Filter the tree", [&] { plant.type("treeFilter", "Meter 9"); });
    measure("Clear that filter", [&] { plant.type("treeFilter", {}); });
    measure("Show the traffic", [&] { plant.showTraffic(true); });
    // A word that no frame has; one that half of them have; digits, which every column could have.
    for (const QString &text : QStringList{"exception", "sent", "77"}) {
        measure("Filter the traffic by " + text, [&] { plant.type("trafficFilter", text); });
        measure("Clear that filter", [&] { plant.type("trafficFilter", {}); });
    }
    measure("Hide the traffic", [&] { plant.showTraffic(false); });
    measure("Remove a meter", [&] {
        Site site = workspace.site();
        site.removeMeter(last.id);
        workspace.setSite(site);
    });
    measure("Add a meter", [&] {
        if (Site site = workspace.site(); site.placeMeter(lastLink, last))
            workspace.setSite(site);
    });
    measure("Save the site", [&] { window.services().document.save(); });
    measure("Open it again, in its own place", [&] { window.services().document.open(plant.path()); });
    measure("Close the site", [&] { workspace.close(); });
}

} // namespace

int main(int argc, char **argv)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    fasor::setUpApplication();
    const QTemporaryDir home;
    qputenv("FASOR_DATA", home.path().toLocal8Bit());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    PreferencesFeature::applySaved();

    const QStringList counts =
        argc > 1 ? QApplication::arguments().sliced(1) : QStringList{"100", "300", "1000"};
    std::puts("meters traffic snapshots missed  cores ms/snapshot turn ms stall ms opening ms peak MB");
    for (const QString &count : counts)
        measurePolling(count.toInt(), false);
    measurePolling(counts.last().toInt(), true);
    std::printf("\nWith %-31s %7s\n", qPrintable(counts.last() + " meters"), "turn ms");
    measureActions(counts.last().toInt());
    return 0;
}
