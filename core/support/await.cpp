#include "core/support/await.h"

#include <QCoreApplication>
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

} // namespace

Awaited::Awaited(bool outcome)
    : m_state(std::make_shared<State>())
{
    m_state->settled = true;
    m_state->outcome = outcome;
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
    auto *timer = new QTimer(owner);
    timer->setSingleShot(true);
    timer->setTimerType(Qt::PreciseTimer);
    const Awaited awaited(timer, &QTimer::timeout);
    QObject::connect(timer, &QTimer::timeout, timer, &QObject::deleteLater, Qt::QueuedConnection);
    timer->start(timeUntil(deadline));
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
