#include "ui/shell/eventfeed.h"

#include "ui/shell/historian.h"

namespace fasor {

EventFeed::EventFeed(Historian &historian)
    : m_historian(historian)
{
    // A line that goes down brings hundreds of events at once.
    m_soon.setSingleShot(true);
    m_soon.setInterval(200ms);
    connect(&m_soon, &QTimer::timeout, this, &EventFeed::merge);
    connect(&historian.alarms(), &Alarms::happened, this, [this](const Event &event) {
        m_witnessed.append(event);
        if (m_witnessed.size() > mostEvents)
            m_witnessed.removeFirst();
        if (!m_soon.isActive())
            m_soon.start();
    });
    connect(&historian.workspace(), &Workspace::replaced, this, [this] {
        m_witnessed.clear();
        merge();
    });
    connect(&historian, &Historian::stateChanged, this, &EventFeed::merge);
    connect(&historian, &Historian::historyChanged, this, [this] {
        m_stored.clear();
        m_problem.clear();
        m_nextLoad.setRemainingTime(0);
        merge();
    });
}

void EventFeed::keepFresh()
{
    if (!m_nextLoad.hasExpired() || !m_historian.hasHistory() || std::exchange(m_isLoading, true))
        return;
    m_nextLoad.setRemainingTime(5s);
    m_historian.read(
        this, [](StoreReader &store) { return store.events({}, mostEvents); },
        [this, asked = m_historian.address()](const Result<QList<Event>> &events) {
            m_isLoading = false;
            if (asked != m_historian.address())
                return;
            m_problem = events ? QString() : events.error().message;
            if (events)
                m_stored = *events;
            merge();
        });
}

void EventFeed::merge()
{
    // Another recorder sees the same alarms as this window, a moment apart.
    m_events = m_historian.isRecordedElsewhere() ? m_stored : m_stored + m_witnessed;
    const auto key = [](const Event &event) {
        return std::tie(event.time, event.meterId, event.subject, event.kind, event.limit, event.isRaised);
    };
    std::ranges::sort(m_events, std::greater(), key);
    m_events.erase(std::ranges::unique(m_events, {}, key).begin(), m_events.end());
    emit changed();
}

} // namespace fasor
