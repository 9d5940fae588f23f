#include "core/site/livesite.h"

#include <QTimer>

namespace fasor {
namespace {

constexpr int busesPerTurn = 100;

/// Lines that are polled at once cost far less than one at a time, but a window must get its turns.
constexpr qsizetype batchBehindWindow = 100;
constexpr qsizetype batchWithoutWindow = 250;

/// Spreads the lines' cycles over a second in batches, so that a large site does not arrive all at once.
Milliseconds firstCycleDelay(qsizetype index, qsizetype lineCount, qsizetype batchSize)
{
    const qsizetype batches = std::clamp<qsizetype>(lineCount / batchSize, 1, 20);
    // A first cycle connects and identifies too, so the largest sites take a few seconds to start.
    return Milliseconds(1000 / batches) * (index * batches / lineCount) + 1s * (index / 1500);
}

QStringList groupsUsedBy(const Site &site, const Catalog &catalog)
{
    // The energy counter is what shows first that a meter has been exchanged.
    QStringList groups = site.recording.groups + QStringList{liveGroup, "energy"};
    for (const AlarmRule &rule : site.alarms) {
        for (const ModelPtr &model : catalog.models()) {
            if (const Point *point = model->point(rule.quantity))
                groups.append(point->group);
        }
    }
    groups.removeDuplicates();
    return groups;
}

} // namespace

LiveSite::LiveSite(Catalog catalog, QObject *parent)
    : QObject(parent)
    , m_catalog(std::move(catalog))
{
}

LiveSite::~LiveSite()
{
    // Monitors go first, so that none sees its bus die and reports that.
    qDeleteAll(m_monitors);
}

void LiveSite::setSite(const Site &site)
{
    if (site == m_site)
        return;
    emit aboutToChange();

    const qsizetype batchSize = m_isSparing ? batchWithoutWindow : batchBehindWindow;
    QHash<QString, Bus *> buses;
    QHash<QString, Monitor *> monitors;
    for (const LineEntry &line : site.lines) {
        const Milliseconds delay =
            m_site.lines.isEmpty() ? firstCycleDelay(buses.size(), site.lines.size(), batchSize) : 0ms;
        Bus *bus = takeBus(line, site);
        buses[line.link.endpoint()] = bus;
        for (const MeterEntry &entry : line.meters)
            monitors[entry.id] = takeMonitor(bus, entry, delay);
    }
    const QStringList used = m_isSparing ? groupsUsedBy(site, m_catalog) : QStringList();
    for (Monitor *each : std::as_const(monitors))
        each->limitTo(used);
    m_site = site;
    qDeleteAll(std::exchange(m_monitors, monitors));
    for (Bus *bus : std::exchange(m_buses, buses)) {
        // A write that is still queued must not go out.
        bus->setReadOnly(true);
        m_retired.append(bus);
    }
    // Ending the monitors of a large site has filled this turn already.
    if (m_retired.size() > busesPerTurn)
        QTimer::singleShot(0ms, this, &LiveSite::closeRetiredBuses);
    else
        closeRetiredBuses();
    emit changed();
}

QHash<QString, QString> LiveSite::learnSerials()
{
    QHash<QString, QString> serials;
    for (Monitor *monitor : std::as_const(m_monitors)) {
        if (!monitor->entry().serial.isEmpty() || monitor->expectedSerial().isEmpty())
            continue;
        MeterEntry entry = monitor->entry();
        serials[entry.id] = entry.serial = monitor->expectedSerial();
        monitor->setEntry(entry);
    }
    if (!serials.isEmpty())
        m_site.rememberSerials(serials);
    return serials;
}

/// A thousand sockets at once would hold the window's thread.
void LiveSite::closeRetiredBuses()
{
    for (int i = 0; i < busesPerTurn && !m_retired.isEmpty(); ++i)
        delete m_retired.takeFirst();
    if (!m_retired.isEmpty()) {
        QTimer::singleShot(0ms, this, &LiveSite::closeRetiredBuses);
        return;
    }
    for (const QPointer<Bus> &bus : std::exchange(m_heldBack, {})) {
        if (bus)
            bus->giveBack();
    }
}

Bus *LiveSite::takeBus(const LineEntry &line, const Site &site)
{
    Bus *bus = m_buses.take(line.link.endpoint());
    // A line that has moved to another port or address keeps its bus, and so its monitors.
    if (const LineEntry *old = bus || line.meters.isEmpty() ? nullptr : m_site.lineOf(line.meters.first().id);
        old && !site.lineAt(old->link))
        bus = m_buses.take(old->link.endpoint());
    if (!bus) {
        bus = new Bus(line.link, this);
        if (!m_retired.isEmpty())
            m_heldBack.emplace_back(bus)->borrow(line.link);
    }

    if (bus->link() != line.link) {
        bus->setLink(line.link);
        for (const MeterEntry &entry : line.meters) {
            if (Monitor *moved = monitor(entry.id)) {
                moved->meter()->forget();
                moved->refresh();
            }
        }
    }
    bus->setTimeout(line.timeout);
    bus->setReadOnly(m_isReadOnly);
    return bus;
}

Monitor *LiveSite::takeMonitor(Bus *bus, const MeterEntry &entry, Milliseconds delay)
{
    if (Monitor *kept = monitor(entry.id);
        kept && kept->meter()->bus() == bus && kept->entry().model == entry.model) {
        kept->setEntry(entry);
        return m_monitors.take(entry.id);
    }
    auto *created = new Monitor(bus, entry, m_catalog, this);
    created->start(delay);
    created->deliverTo([this, created](const Snapshot &snapshot) { emit polled(created, snapshot); });
    connect(created, &Monitor::stateChanged, this, [this, created] { emit stateChanged(created); });
    connect(bus, &Bus::wrote, created, [this, created](int unit) {
        if (unit == created->entry().unit || unit == pdu::broadcastUnit)
            emit wrote(created);
    });
    return created;
}

QList<Monitor *> LiveSite::monitors() const
{
    QList<Monitor *> ordered;
    for (const LineEntry &line : m_site.lines) {
        for (const MeterEntry &entry : line.meters)
            ordered.append(monitor(entry.id));
    }
    return ordered;
}

void LiveSite::setReadOnly(bool readOnly)
{
    m_isReadOnly = readOnly;
    for (Bus *bus : std::as_const(m_buses))
        bus->setReadOnly(readOnly);
}

} // namespace fasor
