#pragma once

#include "core/modbus/client.h"
#include "core/modbus/linetimer.h"
#include "core/modbus/mbap.h"

#include <QPointer>

namespace fasor {

class Channel;
class Traffic;

/// A Modbus TCP master.
///
/// QModbusTcpClient takes a reply of another unit, function or length, never finishes a truncated one,
/// finishes twice on a duplicate, and spends a timer and a polled socket on each meter.
class TcpClient : public QModbusDevice, public Client {
    Q_OBJECT

public:
    TcpClient(Link link, Traffic *traffic, QObject *parent);
    ~TcpClient() override;
    Q_DISABLE_COPY_MOVE(TcpClient)

    QModbusDevice *modbusDevice() override { return this; }
    Reply *send(int unit, const QModbusRequest &request, Milliseconds timeout) override;
    Fault linkFault() const override { return m_linkFault; }
    bool couldMistakeEcho(const QModbusRequest &) const override { return false; }
    Clock::time_point readyAt() const override { return m_lastByteAt + m_link.pause; }

protected:
    bool open() override;
    void close() override;

private:
    void adoptReply();
    void transmit();
    void receive(const QByteArray &bytes);
    void inspect(const MbapFrame &frame);
    void onTimeout();
    void noteJunk(const QByteArray &junk);
    bool isAwaitingReply() const { return m_reply && m_isSent && !m_reply->isFinished(); }

    Link m_link;
    Traffic *m_traffic;
    Channel *m_channel;
    MbapStream m_stream;
    Fault m_linkFault;
    Clock::time_point m_lastByteAt;
    LineTimer m_timer;

    /// It becomes a child only if its caller keeps it, since a parent is sent two events about each.
    QPointer<Reply> m_reply;
    QModbusRequest m_request;
    Milliseconds m_timeout{};
    bool m_isSent = false;
    /// The latest that went out. Transactions are numbered from 0.
    MbapFrame m_asked{0xFFFF, 0, {}};
    /// How many of the transactions before this one have timed out in a row.
    int m_overdueCount = 0;
    Fault m_silenceCause;
};

} // namespace fasor
