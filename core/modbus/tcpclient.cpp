#include "core/modbus/tcpclient.h"

#include "core/modbus/channel.h"
#include "core/modbus/pdu.h"
#include "core/modbus/traffic.h"

namespace fasor {

TcpClient::TcpClient(Link link, Traffic *traffic, QObject *parent)
    : QModbusDevice(parent)
    , m_link(std::move(link))
    , m_traffic(traffic)
    , m_channel(Channel::create(m_link, this))
    , m_timer(this, [this] { m_isSent ? onTimeout() : transmit(); })
{
    m_channel->deliverTo([this](const QByteArray &bytes) { receive(bytes); });
    connect(m_channel, &Channel::opened, this, [this] { setState(ConnectedState); });
    connect(m_channel, &Channel::failed, this, [this](const Fault &fault) {
        m_linkFault = fault;
        close();
    });
}

TcpClient::~TcpClient()
{
    adoptReply();
}

bool TcpClient::open()
{
    m_stream = {};
    m_linkFault = {Fault::Kind::ConnectionClosed, m_link.endpoint()};
    m_channel->open();
    return state() != UnconnectedState;
}

void TcpClient::close()
{
    m_timer.stop();
    m_channel->close();
    setState(UnconnectedState);
    if (m_reply)
        m_reply->fail(m_linkFault);
}

Reply *TcpClient::send(int unit, const QModbusRequest &request, Milliseconds timeout)
{
    adoptReply();
    m_reply = new Reply(unit, nullptr);
    m_request = request;
    m_timeout = timeout;
    m_isSent = false;
    m_silenceCause = {};
    if (state() != ConnectedState)
        m_reply->fail({Fault::Kind::ConnectionClosed, m_link.endpoint()});
    else if (m_link.pause > 0ms && readyAt() > Clock::now())
        m_timer.startUntil(readyAt());
    else
        transmit();
    return m_reply;
}

void TcpClient::adoptReply()
{
    if (m_reply && !m_reply->parent())
        m_reply->setParent(this);
}

void TcpClient::transmit()
{
    m_asked = {quint16(m_asked.transaction + 1), m_reply->serverAddress(), pdu::toBytes(m_request)};
    const QByteArray bytes = m_asked.toBytes();
    m_traffic->record({TrafficEvent::Kind::Request, m_asked.unit, bytes, m_asked.pdu});
    m_isSent = true;
    m_timer.startUntil(Clock::now() + m_timeout);
    m_channel->write(bytes);
}

void TcpClient::receive(const QByteArray &bytes)
{
    m_stream.append(bytes);
    m_lastByteAt = Clock::now();
    while (!m_stream.unframed().isEmpty()) {
        noteJunk(m_stream.takeJunk(m_asked));
        const auto frame = m_stream.takeFrame();
        if (!frame)
            break;
        inspect(*frame);
    }
}

void TcpClient::inspect(const MbapFrame &frame)
{
    const QModbusResponse response = pdu::responseFrom(frame.pdu);
    const bool isOurs = isAwaitingReply() && frame.transaction == m_asked.transaction;
    const bool isOurUnit = frame.unit == m_asked.unit;
    const bool isAnswer = isOurs && isOurUnit && pdu::answers(response, m_request);
    const bool isLate =
        !isOurs && isOurUnit && quint16(m_asked.transaction - frame.transaction - 1) < m_overdueCount;
    const Fault mismatch{.kind = Fault::Kind::Mismatch,
                         .cause = isLate ? Fault::Cause::SlowMeter : Fault::Cause::Unknown};
    m_traffic->record({isAnswer ? TrafficEvent::Kind::Reply : TrafficEvent::Kind::Stray, frame.unit,
                       frame.toBytes(), frame.pdu, isLate ? mismatch : Fault()});
    if (isAnswer) {
        m_overdueCount = 0;
        m_timer.stop();
        m_reply->succeed(response);
    } else if (isOurs && !isOurUnit) {
        m_silenceCause = {Fault::Kind::OtherUnit, {}, frame.unit};
    } else if (isOurUnit) {
        m_silenceCause = mismatch;
    }
}

void TcpClient::onTimeout()
{
    // The reply may have come in time while this thread was busy.
    m_channel->drain();
    if (!isAwaitingReply())
        return;
    noteJunk(std::exchange(m_stream, {}).unframed());
    m_overdueCount = std::min(m_overdueCount + 1, 8);
    m_reply->fail(m_silenceCause);
}

/// The connection stays: a server that greets each new one with text would never be read otherwise.
void TcpClient::noteJunk(const QByteArray &junk)
{
    if (junk.isEmpty())
        return;
    // One bad frame can come apart into several pieces.
    const bool isFirst = std::exchange(m_silenceCause, {Fault::Kind::Damaged}).kind != Fault::Kind::Damaged;
    m_traffic->record(
        {isFirst ? TrafficEvent::Kind::Damaged : TrafficEvent::Kind::Noise, m_asked.unit, junk});
}

} // namespace fasor
