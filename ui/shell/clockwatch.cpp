#include "ui/shell/clockwatch.h"

#include "ui/shell/workspace.h"

namespace fasor {

ClockWatch::ClockWatch(const Workspace &workspace, QObject *parent)
    : QObject(parent)
    , m_workspace(workspace)
{
    connect(&workspace, &Workspace::replaced, this, &ClockWatch::forgetAll);
    connect(&workspace, &Workspace::changed, this, [this] {
        if (std::exchange(m_zoneId, m_workspace.site().timeZone) != m_workspace.site().timeZone)
            forgetAll();
    });
    connect(&workspace.live(), &LiveSite::polled, this, [this](Monitor *monitor) {
        // A meter that was away may have lost its time, or be another.
        if (monitor->state() != Monitor::State::Online)
            forget(*monitor);
        readIfOlderThan(monitor, problem(*monitor).isEmpty() ? 5min : 30s);
    });
    connect(&workspace.live(), &LiveSite::wrote, this,
            [this](const Monitor *monitor) { m_entries[monitor->entry().id].askedAt.reset(); });
    connect(&workspace.live(), &LiveSite::stateChanged, this, [this](const Monitor *monitor) {
        if (m_entries.value(monitor->entry().id).serial != monitor->foundSerial())
            forget(*monitor);
    });
}

std::optional<ClockReading> ClockWatch::reading(const Monitor &monitor) const
{
    return monitor.state() == Monitor::State::Online ? m_entries.value(monitor.entry().id).reading
                                                     : std::nullopt;
}

std::optional<double> ClockWatch::drift(const Monitor &monitor) const
{
    return reading(monitor).value_or(ClockReading()).drift();
}

QString ClockWatch::driftCell(const Monitor &monitor) const
{
    const auto found = reading(monitor);
    if (!found)
        return "—";
    return found->drift() ? QLocale().toString(qRound64(*found->drift())) : MeterClock::driftText(*found);
}

QString ClockWatch::problem(const Monitor &monitor) const
{
    return m_entries.value(monitor.entry().id).problem;
}

void ClockWatch::readIfOlderThan(Monitor *monitor, Milliseconds age)
{
    if (monitor->state() != Monitor::State::Online || !MeterClock::isOn(monitor->meter()->identity()))
        return;
    const Entry &entry = m_entries[monitor->entry().id];
    if (!entry.isBusy && (!entry.askedAt || Clock::now() - *entry.askedAt >= age))
        keep(monitor, MeterClock::read(monitor->meter(), m_workspace.site().zone(), Priority::Poll));
}

QCoro::Task<Result<ClockReading>> ClockWatch::sync(Monitor *monitor)
{
    return keep(monitor, MeterClock::sync(monitor->meter(), m_workspace.site().zone()));
}

void ClockWatch::forget(const Monitor &monitor)
{
    if (m_entries.remove(monitor.entry().id))
        emit changed(monitor.entry().id);
}

void ClockWatch::forgetAll()
{
    ++m_epoch;
    for (const QString &meterId : std::exchange(m_entries, {}).keys())
        emit changed(meterId);
}

QCoro::Task<Result<ClockReading>> ClockWatch::keep(const Monitor *monitor,
                                                   QCoro::Task<Result<ClockReading>> task)
{
    const QPointer self(this);
    const int epoch = m_epoch;
    // The monitor may be gone after the wait.
    const QString meterId = monitor->entry().id;
    const QString serial = monitor->foundSerial(); // NOLINT(performance-unnecessary-copy-initialization): it
                                                   // may change or die meanwhile
    m_entries[meterId].serial = serial;
    m_entries[meterId].isBusy = true;
    const auto reading = co_await task;
    if (self && epoch == m_epoch) {
        m_entries[meterId] = reading ? Entry{serial, *reading, {}, Clock::now()}
                                     : Entry{serial, {}, reading.error().message, Clock::now()};
        emit changed(meterId);
    }
    co_return reading;
}

} // namespace fasor
