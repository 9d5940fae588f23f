#include "core/modbus/linetimer.h"

#include <QAbstractEventDispatcher>
#include <QThreadStorage>
#include <QTimer>

namespace fasor {

/// The deadlines of one thread's line timers, and the QTimer that waits for the first of them.
class LineTimer::Agenda : public QTimer {
public:
    static Agenda *ofThisThread()
    {
        static QThreadStorage<QPointer<Agenda>> agendas;
        QPointer<Agenda> &agenda = agendas.localData();
        if (!agenda)
            agenda = new Agenda(QAbstractEventDispatcher::instance());
        return agenda;
    }

    Deadlines::iterator add(Clock::time_point deadline, LineTimer *timer)
    {
        const auto entry = m_deadlines.emplace(deadline, timer);
        if (entry == m_deadlines.begin() || !isActive())
            waitForFirst();
        return entry;
    }

    /// The wait goes on: waking for nothing now and then is cheaper than moving it every time.
    void remove(Deadlines::iterator entry) { m_deadlines.erase(entry); }

private:
    explicit Agenda(QObject *parent)
        : QTimer(parent)
    {
        setSingleShot(true);
        setTimerType(Qt::PreciseTimer);
        connect(this, &QTimer::timeout, this, &Agenda::announceDue);
    }

    void waitForFirst()
    {
        if (m_deadlines.empty())
            return;
        // Timers mostly wake a little late, so the nearest millisecond wastes less of the line than the next.
        const auto wait = m_deadlines.begin()->first - Clock::now();
        start(wait > 0ms ? std::max(std::chrono::round<Milliseconds>(wait), 1ms) : 0ms);
    }

    void announceDue()
    {
        // A receiver may run an event loop of its own, and the other lines must go on meanwhile.
        waitForFirst();
        // A timer that a receiver starts waits for the next turn, so that sockets get theirs.
        const auto now = Clock::now();
        while (!m_deadlines.empty() && m_deadlines.begin()->first < now) {
            LineTimer *timer = m_deadlines.begin()->second;
            timer->stop();
            // A copy, since the receiver may delete its timer.
            std::function(timer->m_onDue)();
        }
        waitForFirst();
    }

    Deadlines m_deadlines;
};

LineTimer::LineTimer(QObject *parent)
    : LineTimer(parent, [this] { emit due(); })
{
}

LineTimer::LineTimer(QObject *parent, std::function<void()> onDue)
    : QObject(parent)
    , m_agenda(Agenda::ofThisThread())
    , m_onDue(std::move(onDue))
{
}

LineTimer::~LineTimer()
{
    stop();
}

void LineTimer::startUntil(Clock::time_point deadline)
{
    stop();
    m_entry = m_agenda->add(std::max(deadline, Clock::now()), this);
}

void LineTimer::stop()
{
    if (const auto entry = std::exchange(m_entry, {}); entry && m_agenda)
        m_agenda->remove(*entry);
}

} // namespace fasor
