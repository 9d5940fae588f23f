#include "core/modbus/rtuclient.h"

#include "core/modbus/channel.h"
#include "core/modbus/pdu.h"
#include "core/modbus/rtuframe.h"
#include "core/modbus/traffic.h"

namespace fasor {
namespace {

/// Longer than a USB adapter holds bytes back, in case what looked damaged was noise before the reply.
constexpr Milliseconds graceAfterDamage = 100ms;
/// A USB adapter, and Windows with its tick of 15.6 ms, can together hand bytes over this much later.
constexpr Milliseconds deliveryLag = 32ms;
/// What a reply of unknown length is allowed on the wire before its first bytes are in.
constexpr qsizetype shortReplyDataSize = 5;
constexpr qsizetype mostOverdue = 8;

Fault secondMaster()
{
    return {.kind = Fault::Kind::Mismatch, .cause = Fault::Cause::SecondMaster};
}

} // namespace

RtuClient::RtuClient(Link link, Traffic *traffic, QObject *parent)
    : QModbusDevice(parent)
    , m_link(std::move(link))
    , m_traffic(traffic)
    , m_channel(Channel::create(m_link, this))
{
    connect(&m_timer, &LineTimer::due, this, [this] { m_isSent ? onTimeout() : transmitWhenSilent(); });

    connect(m_channel, &Channel::opened, this, [this] { setState(ConnectedState); });
    connect(m_channel, &Channel::failed, this, [this](const Fault &fault) {
        m_linkFault = fault;
        close();
    });
    connect(m_channel, &Channel::received, this, &RtuClient::receive);
    connect(m_channel, &Channel::receivedFromElsewhere, this,
            [this](const QByteArray &bytes, const QString &sender) {
                m_silenceCause = {Fault::Kind::OtherSender, sender};
                m_traffic->record({TrafficEvent::Kind::Stray, m_unit, bytes, {}, m_silenceCause});
            });
}

bool RtuClient::open()
{
    m_framer = {}; // It may be another adapter, with another habit of echoing.
    m_linkFault = {Fault::Kind::Cancelled};
    m_channel->open();
    return state() != UnconnectedState;
}

void RtuClient::close()
{
    m_timer.stop();
    m_channel->close();
    setState(UnconnectedState);
    if (m_reply)
        m_reply->fail(m_linkFault);
}

bool RtuClient::couldMistakeEcho(const QModbusRequest &request) const
{
    return pdu::isMirrored(request) && m_framer.echo() == RtuFramer::Echo::Unknown;
}

Reply *RtuClient::send(int unit, const QModbusRequest &request, Milliseconds timeout)
{
    m_reply = new Reply(unit, this);
    m_request = request;
    m_timeout = timeout;
    m_isSent = false;
    m_deadline = Clock::now() + m_link.silence() + m_link.wireTime(rtu::maximumFrameSize) + timeout;
    transmitWhenSilent();
    return m_reply;
}

void RtuClient::transmitWhenSilent()
{
    m_channel->drain();
    if (!isPending())
        return;
    if (Clock::now() >= m_foreignUntil)
        m_framer.closeForeignExchange();
    const auto freeAt = m_framer.isForeignExchangeOpen() ? std::max(readyAt(), m_foreignUntil) : readyAt();
    // A line that never falls silent must not hold the request for ever.
    if (const auto silentAt = std::min(freeAt, m_deadline); silentAt > Clock::now()) {
        m_timer.startUntil(silentAt);
        return;
    }
    handle(m_framer.flush());

    if (std::exchange(m_unit, m_reply->serverAddress()) != m_reply->serverAddress())
        m_overdue.clear();
    const QByteArray frame = rtu::frame(m_unit, m_request);
    const qsizetype replySize =
        pdu::replyDataSize(m_request).value_or(shortReplyDataSize) + rtu::frameOverhead;
    m_lastByteAt = Clock::now() + m_link.wireTime(frame.size());
    m_deadline =
        m_lastByteAt
        + (m_unit == pdu::broadcastUnit ? broadcastTurnaround : m_timeout + m_link.wireTime(replySize));
    m_silenceCause = m_framer.isForeignExchangeOpen() ? secondMaster() : Fault();
    m_isSent = true;
    m_timer.startUntil(m_deadline);
    m_framer.expect(m_unit, m_request);
    m_traffic->record({TrafficEvent::Kind::Request, m_unit, frame, rtu::pduOf(frame)});
    m_channel->write(frame);
}

void RtuClient::receive(const QByteArray &bytes)
{
    m_lastByteAt = Clock::now();
    handle(m_framer.feed(bytes));
    if (!isPending())
        return;
    if (!m_isSent) {
        // The other master's exchange may just have ended.
        m_timer.startUntil(std::min(readyAt(), m_deadline));
        return;
    }

    auto deadline = m_deadline;
    if (m_framer.sawDamagedReply())
        deadline = std::min(deadline, m_lastByteAt + graceAfterDamage);
    else if (!pdu::replyDataSize(m_request) && m_link.isSerial())
        deadline = std::clamp(m_lastByteAt + m_link.wireTime(16) + deliveryLag, deadline,
                              deadline + m_link.wireTime(rtu::maximumFrameSize) + deliveryLag);
    m_timer.startUntil(deadline);
}

void RtuClient::handle(const QList<RtuFramer::Piece> &pieces)
{
    for (const auto &[kind, bytes] : pieces) {
        const int sender = pdu::byteAt(bytes, 0);
        switch (kind) {
        case RtuFramer::Kind::Reply:
            m_timer.stop();
            m_overdue.clear();
            m_traffic->record({TrafficEvent::Kind::Reply, sender, bytes, rtu::pduOf(bytes)});
            if (m_reply)
                m_reply->succeed(pdu::responseFrom(rtu::pduOf(bytes)));
            break;
        case RtuFramer::Kind::Foreign: {
            Fault cause{sender == m_unit ? Fault::Kind::Mismatch : Fault::Kind::OtherUnit, {}, sender};
            const QModbusResponse response = pdu::responseFrom(rtu::pduOf(bytes));
            if (sender == m_unit && std::ranges::any_of(m_overdue, std::bind_front(pdu::answers, response)))
                cause.cause = Fault::Cause::SlowMeter;
            blame(cause);
            m_traffic->record({TrafficEvent::Kind::Stray, sender, bytes, rtu::pduOf(bytes),
                               m_silenceCause.cause == Fault::Cause::SlowMeter ? cause : Fault()});
            break;
        }
        case RtuFramer::Kind::ForeignRequest:
            blame(secondMaster());
            m_foreignUntil = Clock::now() + std::max(m_timeout, m_link.defaultTimeout());
            m_traffic->record({TrafficEvent::Kind::Stray, sender, bytes, rtu::pduOf(bytes), secondMaster()});
            break;
        case RtuFramer::Kind::Damaged:
            blame({Fault::Kind::Damaged});
            m_traffic->record({TrafficEvent::Kind::Damaged, m_unit, bytes});
            break;
        case RtuFramer::Kind::Echo:
            m_traffic->record({TrafficEvent::Kind::Echo, sender, bytes, rtu::pduOf(bytes)});
            break;
        case RtuFramer::Kind::Noise: m_traffic->record({TrafficEvent::Kind::Noise, m_unit, bytes}); break;
        }
    }
}

/// A second master explains whatever else is heard.
void RtuClient::blame(const Fault &cause)
{
    if (m_silenceCause.cause != Fault::Cause::SecondMaster)
        m_silenceCause = cause;
}

void RtuClient::onTimeout()
{
    // The reply may have come in time while this thread was busy.
    m_channel->drain();
    m_timer.stop();
    if (!isPending())
        return;
    handle(m_framer.flush());
    m_overdue = m_overdue.mid(m_overdue.size() - mostOverdue + 1) << m_request;
    if (m_unit == pdu::broadcastUnit)
        m_reply->succeed({});
    else
        m_reply->fail(m_silenceCause);
}

} // namespace fasor
