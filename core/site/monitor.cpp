#include "core/site/monitor.h"

#include "core/modbus/traffic.h"

#include <QDateTime>
#include <QMetaMethod>

#include <cmath>
#include <numbers>

namespace fasor {
namespace {

/// Each probe of a silent meter holds its line for a timeout, so they grow rare; the last delay still
/// brings a meter back within 30 s.
constexpr std::array<Milliseconds, 5> silenceDelays = {0s, 1s, 4s, 12s, 20s};
/// Trying a link that is down costs the other meters nothing.
constexpr std::array<Milliseconds, 5> linkDelays = {250ms, 500ms, 1s, 2s, 3s};

ModelPtr modelFor(const MeterEntry &entry, const Catalog &catalog)
{
    const auto model = catalog.find(entry.model);
    return model ? *model : nullptr;
}

} // namespace

Monitor::Monitor(Bus *bus, MeterEntry entry, const Catalog &catalog, QObject *parent)
    : QObject(parent)
    , m_entry(std::move(entry))
    , m_catalog(catalog)
    , m_meter(new Meter(bus, m_entry.unit, catalog, modelFor(m_entry, catalog), this))
    , m_timer(this, [this] { runCycle(); })
{
    connect(m_meter, &Meter::identified, this, &Monitor::onIdentified);
    onIdentified();
}

void Monitor::start(Milliseconds delay)
{
    // Reading the meter as some other model than the site names would be a guess.
    if (!m_entry.model.isEmpty() && !model()) {
        m_state = State::Offline;
        m_fault = Fault{Fault::Kind::UnknownModel, m_entry.model};
        emit stateChanged();
        return;
    }
    // The golden ratio scatters even delays evenly, and those that are close together far apart.
    m_slowPhase = std::fmod(double(delay.count()) * std::numbers::phi, 1);
    m_cycleStart = Clock::now() + delay;
    m_timer.startUntil(m_cycleStart);
}

void Monitor::limitTo(const QStringList &groups)
{
    if (std::exchange(m_wantedGroups, groups) != groups)
        m_groupsDueAt.reset();
}

void Monitor::refresh()
{
    m_groupsDueAt.reset();
    m_failedCycles = 0;
    if (m_timer.isActive()) {
        m_cycleStart = Clock::now();
        m_timer.startUntil(m_cycleStart);
    }
}

void Monitor::resetCounts()
{
    m_missedCycles = 0;
    m_meter->bus()->traffic()->resetCounts(m_entry.unit);
}

void Monitor::setEntry(const MeterEntry &entry)
{
    const MeterEntry old = std::exchange(m_entry, entry);
    if (m_meter->unit() != entry.unit)
        m_meter->setUnit(entry.unit);
    if (old.unit != entry.unit)
        m_foundSerial.clear();
    if (old.unit != entry.unit || old.serial != entry.serial)
        m_firstSerial = m_foundSerial;
    if (old.unit != entry.unit || old.interval != entry.interval)
        refresh();
}

QCoro::Task<> Monitor::runCycle()
{
    const QPointer self = m_self;
    Result<Done, Fault> ready = Done{};
    if (m_failedCycles > 0 || !m_meter->isPrepared())
        ready = co_await getReady();
    Snapshot snapshot;
    if (self && ready)
        snapshot = co_await m_meter->read(takeDueGroups(), Priority::Poll);
    if (!self)
        co_return;
    if (!ready) {
        m_meter->forget();
        snapshot = failedSnapshot(ready.error());
    }
    absorb(snapshot);
    scheduleNextCycle();
    // A copy, since the receiver may delete this monitor.
    if (const auto receiver = m_receiver)
        receiver(snapshot);
    if (self && m_isWatched)
        emit polled(snapshot);
}

void Monitor::connectNotify(const QMetaMethod &signal)
{
    m_isWatched = m_isWatched || signal == QMetaMethod::fromSignal(&Monitor::polled);
}

QCoro::Task<Result<Done, Fault>> Monitor::getReady()
{
    const QPointer self(this);
    // A meter given up for dead gets one short request, not a full read with its retries.
    Result<Done, Fault> ready = Done{};
    if (m_failedCycles > 0)
        ready = co_await m_meter->ping(Priority::Poll);
    if (self && ready && !m_meter->isPrepared())
        ready = co_await m_meter->prepare(Priority::Poll);
    co_return ready;
}

QStringList Monitor::polledGroups() const
{
    if (!m_fixedGroups.isEmpty())
        return m_fixedGroups;
    QStringList groups = m_model->groupIds();
    groups.removeIf([this](const QString &group) {
        const auto isAlarm = [&](const Point &point) {
            return !point.flags.isEmpty() && point.group == group;
        };
        return !m_wantedGroups.isEmpty() && !m_wantedGroups.contains(group)
               && std::ranges::none_of(m_model->points, isAlarm);
    });
    return groups;
}

QStringList Monitor::takeDueGroups()
{
    static const QStringList onlyLive = {liveGroup};
    if (!m_fixedGroups.isEmpty())
        return m_fixedGroups;
    if (!m_groupsDueAt) {
        // The first cycle is short, so that every meter of a slow line shows live values soon.
        m_groupsDueAt.emplace();
        for (const QString &group : polledGroups()) {
            if (group != liveGroup)
                m_groupsDueAt->append({group, {}});
        }
        return onlyLive;
    }
    QStringList due = onlyLive;
    for (auto &[group, dueAt] : *m_groupsDueAt) {
        if (dueAt > m_cycleStart)
            continue;
        due.append(group);
        const bool isFirstRead = dueAt == Clock::time_point();
        dueAt = m_cycleStart + periodOf(group);
        if (isFirstRead)
            dueAt -= std::chrono::duration_cast<Milliseconds>(m_slowPhase * periodOf(group));
    }
    return due;
}

Snapshot Monitor::failedSnapshot(const Fault &fault) const
{
    Snapshot snapshot{QDateTime::currentMSecsSinceEpoch(), {}, fault};
    if (m_model) {
        for (const Point *point : m_model->pointsIn(polledGroups()))
            snapshot.samples.append({point, Reading::failed(fault, snapshot.time)});
    }
    return snapshot;
}

void Monitor::absorb(const Snapshot &snapshot)
{
    const bool isLost = snapshot.fault && !snapshot.hasContact;
    m_readings.resize(m_model ? m_model->points.size() : 0);
    if (isLost) {
        std::ranges::fill(m_readings, Reading::failed(*snapshot.fault, snapshot.time));
        m_groupsDueAt.reset();
    } else {
        m_lastContact = snapshot.time;
        noteSerial();
        for (const auto &[point, reading] : snapshot.samples)
            m_readings[point->index] = reading;
    }
    m_failedCycles = isLost ? m_failedCycles + 1 : 0;

    const State state = isLost ? State::Offline : State::Online;
    if (state == m_state && snapshot.fault == m_fault)
        return;
    m_state = state;
    m_fault = snapshot.fault;
    emit stateChanged();
}

void Monitor::scheduleNextCycle()
{
    const auto now = Clock::now();
    const Milliseconds interval = m_entry.interval;
    if (m_failedCycles > 0 && m_fault) {
        const auto &delays = m_fault->isLinkDown() ? linkDelays : silenceDelays;
        const Milliseconds delay = delays[std::min(size_t(m_failedCycles), delays.size()) - 1];
        m_cycleStart = std::max(now + delay, m_cycleStart + std::min(interval, silenceDelays.back()));
    } else if (interval == 0ms) {
        m_cycleStart = now;
    } else {
        // Deadlines are absolute, so cycles do not drift; those that are wholly past are skipped.
        const qint64 missed = std::max<qint64>((now - m_cycleStart) / interval - 1, 0);
        m_missedCycles += missed;
        m_cycleStart += (missed + 1) * interval;
    }
    m_timer.startUntil(m_cycleStart);
}

void Monitor::noteSerial()
{
    if (const QString &serial = m_meter->identity().nameplate.serial; !serial.isEmpty())
        m_foundSerial = serial;
    if (m_firstSerial.isEmpty())
        m_firstSerial = m_foundSerial;
}

void Monitor::onIdentified()
{
    noteSerial();
    m_model = m_meter->model();
    m_readings.clear();
    m_groupsDueAt.reset();
    emit stateChanged();
}

QString Monitor::stateText() const
{
    if (m_state == State::Connecting)
        return tr("Connecting");
    if (m_state == State::Offline && m_fault)
        return m_fault->summary();
    return isAnotherMeter() ? tr("Another meter") : tr("Online");
}

QString Monitor::problem() const
{
    if (!m_entry.model.isEmpty() && !model())
        return m_catalog.find(m_entry.model).error().message;
    if (isAnotherMeter() && m_state == State::Online)
        return tr("The meter at this address has serial number %1, and the site expects %2.")
            .arg(m_foundSerial, expectedSerial());
    return m_fault ? m_fault->message() : QString();
}

Reading Monitor::reading(const Point &point) const
{
    return readingAt(point, QDateTime::currentMSecsSinceEpoch());
}

Reading Monitor::readingAt(const Point &point, qint64 now) const
{
    // A view may still hold a point of the model that the meter had before it was swapped.
    if (point.index >= std::ssize(m_readings) || &m_model->points[point.index] != &point)
        return {};
    const Reading &latest = m_readings[point.index];
    const Milliseconds age(now - latest.time);
    return latest.isGood() && age > lifetimeOf(point.group) ? Reading{{}, latest.time, Quality::Stale}
                                                            : latest;
}

Reading Monitor::reading(const QString &pointId) const
{
    if (!m_model)
        return {};
    const Point *point = m_model->point(pointId);
    return point ? reading(*point) : Reading{{}, 0, Quality::NotSupported};
}

QList<Flag> Monitor::activeFlags() const
{
    QList<Flag> flags;
    if (m_model) {
        for (const Point &point : m_model->points) {
            if (!point.flags.isEmpty())
                flags += reading(point).activeFlags(point);
        }
    }
    return flags;
}

Milliseconds Monitor::periodOf(const QString &group) const
{
    const Group *known = m_fixedGroups.isEmpty() ? Vocabulary::standard().group(group) : nullptr;
    return std::max(m_entry.interval, known ? known->period : 0ms);
}

} // namespace fasor
