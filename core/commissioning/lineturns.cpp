#include "core/commissioning/lineturns.h"

#include "core/commissioning/busloan.h"

#include <QTimer>

namespace fasor {

LineTurns::LineTurns(Bus *bus)
    : m_bus(bus)
    , m_usual(bus->link())
{
}

Awaited LineTurns::take()
{
    if (!std::exchange(m_isTaken, true))
        return Awaited(true);
    QTimer *ticket = m_waiting.emplace_back(new QTimer(this));
    ticket->setSingleShot(true);
    const Awaited turn(ticket, &QTimer::timeout);
    connect(ticket, &QTimer::timeout, ticket, &QObject::deleteLater, Qt::QueuedConnection);
    return turn;
}

void LineTurns::pass()
{
    m_isTaken = !m_waiting.isEmpty();
    if (m_isTaken)
        m_waiting.takeFirst()->start(0);
}

QCoro::Task<> LineTurns::pause(Milliseconds duration)
{
    std::optional<BusLoan> others;
    if (m_bus)
        others.emplace(m_bus, m_usual);
    pass();
    co_await sleepFor(this, duration);
    co_await take();
}

} // namespace fasor
