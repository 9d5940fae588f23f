#include "core/support/await.h"

#include <QAbstractEventDispatcher>
#include <QCoreApplication>
#include <QThreadStorage>
#include <QTimer>

namespace fasor {

namespace {

/// Receives the resumptions that were put off. Those still waiting at exit run then, and free their frames.
QObject *undertaker()
{
    static QObject *receiver = nullptr;
    if (!receiver && QCoreApplication::instance()) {
        receiver = new QObject;
        qAddPostRoutine([] {
            // A coroutine that ends may delete what another is waiting for.
            for (int round = 0; round < 10; ++round)
                QCoreApplication::sendPostedEvents(receiver);
            delete std::exchange(receiver, nullptr);
        });
    }
    return receiver;
}

/// A Windows timer can fire up to a tick before its time, so the clock has the last word.
class DeadlineTimer : public QTimer {
public:
    DeadlineTimer(QObject *owner, Clock::time_point deadline)
        : QTimer(owner)
        , m_deadline(deadline)
    {
        setSingleShot(true);
        setTimerType(Qt::PreciseTimer);
        start(timeUntil(deadline));
    }

protected:
    void timerEvent(QTimerEvent *event) override
    {
        if (Clock::now() < m_deadline)
            start(timeUntil(m_deadline));
        else
            QTimer::timerEvent(event);
    }

private:
    Clock::time_point m_deadline;
};

} // namespace

Awaited::Awaited(std::shared_ptr<State> state)
    : m_state(std::move(state))
{
}

std::deque<std::shared_ptr<Awaited::State>> &Awaited::firedHere()
{
    static QThreadStorage<std::deque<std::shared_ptr<State>>> fired;
    return fired.localData();
}

Awaited::Trigger::~Trigger()
{
    settle(m_state, false);
}

void Awaited::Trigger::fire() const
{
    auto &fired = firedHere();
    fired.push_back(m_state);
    if (fired.size() == 1)
        QMetaObject::invokeMethod(QAbstractEventDispatcher::instance(), &settleFired, Qt::QueuedConnection);
}

void Awaited::Trigger::settleFired()
{
    auto &fired = firedHere();
    // A coroutine may run an event loop of its own, and the others must go on meanwhile.
    if (fired.size() > 1)
        QMetaObject::invokeMethod(QAbstractEventDispatcher::instance(), &settleFired, Qt::QueuedConnection);
    for (size_t turns = fired.size(); turns > 0 && !fired.empty(); --turns) {
        auto state = std::move(fired.front());
        fired.pop_front();
        settle(std::move(state), true);
    }
}

// By value: disconnecting frees the lambda that holds the caller's pointer.
// NOLINTNEXTLINE(performance-unnecessary-value-param)
void Awaited::settle(std::shared_ptr<State> state, bool outcome)
{
    if (std::exchange(state->settled, true))
        return;
    state->outcome = outcome;
    QObject::disconnect(std::exchange(state->onSignal, {}));
    QObject::disconnect(std::exchange(state->onDeath, {}));
    if (!state->waiter)
        return;
    // Inside the sender's destructor, the coroutine could delete what is being deleted.
    if (outcome)
        state->waiter.resume();
    else if (QObject *receiver = undertaker())
        QMetaObject::invokeMethod(receiver, [state] { state->waiter.resume(); }, Qt::QueuedConnection);
}

Awaited sleepUntil(QObject *owner, Clock::time_point deadline)
{
    QTimer *timer = new DeadlineTimer(owner, deadline);
    const Awaited awaited(timer, &QTimer::timeout);
    QObject::connect(timer, &QTimer::timeout, timer, &QObject::deleteLater, Qt::QueuedConnection);
    return awaited;
}

Awaited sleepFor(QObject *owner, Milliseconds duration)
{
    return sleepUntil(owner, Clock::now() + duration);
}

Milliseconds timeUntil(Clock::time_point deadline)
{
    const auto now = Clock::now();
    return deadline > now ? std::chrono::ceil<Milliseconds>(deadline - now) : 0ms;
}

} // namespace fasor
