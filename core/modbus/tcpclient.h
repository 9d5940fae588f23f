#pragma once

#include "core/modbus/client.h"
#include "core/modbus/linetimer.h"
#include "core/modbus/mbap.h"

#include <QModbusTcpClient>
#include <QPointer>

class QTcpSocket;

namespace fasor {

class Traffic;

/// Qt's Modbus TCP client, with guards for what it lets through: a reply of another unit, function or
/// length, a truncated reply that never finishes, junk between frames, and a duplicate that finishes twice.
class TcpClient : public QModbusTcpClient, public Client {
    Q_OBJECT

public:
    TcpClient(Link link, Traffic *traffic, QObject *parent);
    ~TcpClient() override;

    QModbusDevice *modbusDevice() override { return this; }
    Reply *send(int unit, const QModbusRequest &request, Milliseconds timeout) override;
    Fault linkFault() const override { return m_linkFault; }
    bool couldMistakeEcho(const QModbusRequest &) const override { return false; }
    Clock::time_point readyAt() const override { return m_lastByteAt + m_link.pause; }

protected:
    void close() override;
    bool processResponse(const QModbusResponse &response, QModbusDataUnit *data) override;

private:
    void transmit();
    void inspectReceived();
    void inspect(const MbapFrame &frame);
    void onTimeout();
    void noteJunk(const QByteArray &junk);
    void fail(const Fault &fault);
    bool isAwaitingReply() const { return m_reply && m_isSent && !m_reply->isFinished(); }

    Link m_link;
    Traffic *m_traffic;
    QTcpSocket *m_socket;
    MbapStream m_stream;
    Fault m_linkFault;
    Clock::time_point m_lastByteAt;
    LineTimer m_timer{this};

    QPointer<Reply> m_reply;
    QModbusRequest m_request;
    Milliseconds m_timeout{};
    int m_unit = 0;
    bool m_isSent = false;
    /// Qt numbers its transactions from 0 and does not tell; this count keeps step.
    quint16 m_transaction = 0xFFFF;
    /// How many of the transactions before this one have timed out in a row.
    int m_overdueCount = 0;
    Fault m_silenceCause;
};

} // namespace fasor
