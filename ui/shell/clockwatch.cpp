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
        readIfOlderThan(monitor, 5min);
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
        keep(monitor->entry().id,
             MeterClock::read(monitor->meter(), m_workspace.site().zone(), Priority::Poll));
}

QCoro::Task<Result<ClockReading>> ClockWatch::sync(Monitor *monitor)
{
    return keep(monitor->entry().id, MeterClock::sync(monitor->meter(), m_workspace.site().zone()));
}

void ClockWatch::forget(const Monitor &monitor)
{
    m_entries.remove(monitor.entry().id);
}

void ClockWatch::forgetAll()
{
    m_entries.clear();
    ++m_epoch;
}

QCoro::Task<Result<ClockReading>> ClockWatch::keep(QString meterId, QCoro::Task<Result<ClockReading>> task)
{
    const QPointer self(this);
    const int epoch = m_epoch;
    m_entries[meterId].isBusy = true;
    const auto reading = co_await task;
    if (self && epoch == m_epoch) {
        m_entries[meterId] =
            reading ? Entry{*reading, {}, Clock::now()} : Entry{{}, reading.error().message, Clock::now()};
    }
    co_return reading;
}

} // namespace fasor
