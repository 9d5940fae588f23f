#pragma once

#include "core/modbus/bus.h"

#include <QPointer>

namespace fasor {

/// Gives a line to one meter's work at a time, in the order of asking. Whoever has it may change its speed.
class LineTurns : public QObject {
public:
    explicit LineTurns(Bus *bus);

    Awaited take();
    void pass();
    /// Passes the turn for at least this long, and takes it again at the speed that it had.
    QCoro::Task<> pause(Milliseconds duration);

private:
    QPointer<Bus> m_bus;
    Link m_usual;
    bool m_isTaken = false;
    /// Starting one grants the turn.
    QList<QTimer *> m_waiting;
};

} // namespace fasor
