#pragma once

#include "core/modbus/fault.h"
#include "core/modbus/link.h"

#include <QModbusReply>

class QAbstractSocket;

namespace fasor {

/// A QModbusReply that finishes once, and says precisely why it failed.
class Reply : public QModbusReply {
    Q_OBJECT

public:
    Reply(int unit, QObject *parent);

    void succeed(const QModbusResponse &response);
    void fail(const Fault &fault);
    const Fault &fault() const { return m_fault; }

private:
    friend Awaited finished(QModbusReply *reply);

    Fault m_fault;
    Awaited::Trigger m_finish;
};

/// Yields true once `reply` has finished, even if it already has, and false if it is destroyed first.
Awaited finished(QModbusReply *reply);

/// What the bus needs of a QModbusDevice, whichever framing it speaks. One request at a time.
class Client {
public:
    Client() = default;
    virtual ~Client() = default;
    Q_DISABLE_COPY_MOVE(Client)

    virtual QModbusDevice *modbusDevice() = 0;
    /// The caller deletes the reply once it has finished. A broadcast finishes with an empty response.
    virtual Reply *send(int unit, const QModbusRequest &request, Milliseconds timeout) = 0;
    /// Why the link last failed to open, or closed.
    virtual Fault linkFault() const = 0;
    /// Whether an adapter's echo could pass for this request's reply.
    virtual bool couldMistakeEcho(const QModbusRequest &request) const = 0;
    /// When the line's pause ends, so that a request would go out at once.
    virtual Clock::time_point readyAt() const { return {}; }
};

/// How long meters are left to act on a broadcast, which has no reply.
constexpr Milliseconds broadcastTurnaround = 100ms;

Fault faultOf(const QAbstractSocket &socket, const Link &link);

} // namespace fasor
