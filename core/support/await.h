#pragma once

#include <QObject>

#include <chrono>
#include <coroutine>
#include <deque>
#include <memory>

namespace fasor {

using Clock = std::chrono::steady_clock;
using Milliseconds = std::chrono::milliseconds;
using namespace std::chrono_literals;

/// Suspends a coroutine until a signal, and resumes it exactly once.
///
/// qCoro(object, signal) never resumes when the object dies, and touches freed memory when the signal
/// comes twice. This awaiter yields true after the signal and false if the sender died first. It resumes
/// from the event loop, so the coroutine never runs inside the sender's own code or its destructor.
class Awaited {
    struct State;

public:
    /// Stands for a signal where one is awaited thousands of times a second, and spares the connections.
    class Trigger {
    public:
        Trigger() = default;
        /// Those whose turn has not come yet get false.
        ~Trigger();
        Q_DISABLE_COPY_MOVE(Trigger)

        /// For one coroutine.
        Awaited awaited() const { return Awaited(m_state); }
        void fire() const;

    private:
        static void settleFired();

        std::shared_ptr<State> m_state = std::make_shared<State>();
    };

    /// Nothing to wait for.
    explicit Awaited(bool outcome)
        : m_outcome(outcome)
    {
    }

    template <typename Sender, typename Signal>
    Awaited(Sender *sender, Signal signal)
        : m_state(std::make_shared<State>())
    {
        const auto state = m_state;
        state->onSignal =
            QObject::connect(sender, signal, sender, [state] { settle(state, true); }, Qt::QueuedConnection);
        state->onDeath = QObject::connect(sender, &QObject::destroyed, [state] { settle(state, false); });
    }

    bool await_ready() const noexcept { return !m_state || m_state->settled; }
    void await_suspend(std::coroutine_handle<> waiter) noexcept { m_state->waiter = waiter; }
    bool await_resume() const noexcept { return m_state ? m_state->outcome : m_outcome; }

private:
    struct State {
        std::coroutine_handle<> waiter;
        QMetaObject::Connection onSignal;
        QMetaObject::Connection onDeath;
        bool settled = false;
        bool outcome = false;
    };

    explicit Awaited(std::shared_ptr<State> state);

    static void settle(std::shared_ptr<State> state, bool outcome);

    /// The triggers of this thread whose turn is to come.
    static std::deque<std::shared_ptr<State>> &firedHere();

    /// Null if the outcome was known from the start.
    std::shared_ptr<State> m_state;
    bool m_outcome = false;
};

/// Waits for a precise, absolute deadline. Yields false if `owner` died meanwhile.
Awaited sleepUntil(QObject *owner, Clock::time_point deadline);
Awaited sleepFor(QObject *owner, Milliseconds duration);

/// The time left until `deadline`, rounded up so that a timer never fires early.
Milliseconds timeUntil(Clock::time_point deadline);

} // namespace fasor
