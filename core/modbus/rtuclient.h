#pragma once

#include "core/modbus/client.h"
#include "core/modbus/linetimer.h"
#include "core/modbus/rtuframer.h"

#include <QModbusDevice>
#include <QPointer>

namespace fasor {

class Channel;
class Traffic;

/// A Modbus RTU master on a serial port, in UDP datagrams or over a TCP stream.
///
/// QModbusRtuSerialClient has no network form, hands a late reply to the next request, and takes an
/// adapter's echo for a successful write.
class RtuClient : public QModbusDevice, public Client {
    Q_OBJECT

public:
    RtuClient(Link link, Traffic *traffic, QObject *parent);

    QModbusDevice *modbusDevice() override { return this; }
    Reply *send(int unit, const QModbusRequest &request, Milliseconds timeout) override;
    Fault linkFault() const override { return m_linkFault; }
    bool couldMistakeEcho(const QModbusRequest &request) const override;
    Clock::time_point readyAt() const override { return m_lastByteAt + m_link.silence(); }

protected:
    bool open() override;
    void close() override;

private:
    void transmitWhenSilent();
    void receive(const QByteArray &bytes);
    void handle(const QList<RtuFramer::Piece> &pieces);
    void blame(const Fault &cause);
    void onTimeout();
    bool isPending() const { return m_reply && !m_reply->isFinished(); }

    Link m_link;
    Traffic *m_traffic;
    Channel *m_channel;
    RtuFramer m_framer;
    Fault m_linkFault;
    Clock::time_point m_lastByteAt;
    LineTimer m_timer{this};

    QPointer<Reply> m_reply;
    QModbusRequest m_request;
    Milliseconds m_timeout{};
    Clock::time_point m_deadline;
    int m_unit = 0;
    bool m_isSent = false;
    Fault m_silenceCause;
    /// How long another master's request may still be answered.
    Clock::time_point m_foreignUntil;
    /// The requests of m_unit that have timed out since its last reply; the latest few.
    QList<QModbusRequest> m_overdue;
};

} // namespace fasor
