#include "core/modbus/tcpclient.h"

#include "core/modbus/pdu.h"
#include "core/modbus/traffic.h"

#include <QTcpSocket>

namespace fasor {

TcpClient::TcpClient(Link link, Traffic *traffic, QObject *parent)
    : QModbusTcpClient(parent)
    , m_link(std::move(link))
    , m_traffic(traffic)
    , m_socket(qobject_cast<QTcpSocket *>(device()))
{
    setNumberOfRetries(0);
    setConnectionParameter(NetworkAddressParameter,
                           m_link.address.contains(u':') ? u'[' + m_link.address + u']' : m_link.address);
    setConnectionParameter(NetworkPortParameter, m_link.port);

    connect(&m_timer, &LineTimer::due, this, [this] { m_isSent ? onTimeout() : transmit(); });

    connect(m_socket, &QTcpSocket::connected, this, [this] {
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        m_stream = {};
        // Qt reads the socket first and hides the frame's header. A transaction keeps the bytes for us.
        if (!m_socket->isTransactionStarted())
            m_socket->startTransaction();
    });
    connect(m_socket, &QTcpSocket::readyRead, this, &TcpClient::inspectReceived);
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] {
        // onTimeout() waits for no time, which Qt reports as an error of the socket.
        if (m_socket->error() == QAbstractSocket::SocketTimeoutError)
            return;
        m_linkFault = faultOf(*m_socket, m_link);
        fail(m_linkFault);
    });
    connect(m_socket, &QTcpSocket::disconnected, this,
            [this] { fail({Fault::Kind::ConnectionClosed, m_link.endpoint()}); });
}

TcpClient::~TcpClient()
{
    // The base class closes the socket when our members are already gone.
    m_socket->disconnect(this);
}

Reply *TcpClient::send(int unit, const QModbusRequest &request, Milliseconds timeout)
{
    m_reply = new Reply(unit, this);
    m_unit = unit;
    m_request = request;
    m_timeout = timeout;
    m_isSent = false;
    m_silenceCause = {};
    if (readyAt() > Clock::now())
        m_timer.startUntil(readyAt());
    else
        transmit();
    return m_reply;
}

void TcpClient::transmit()
{
    setTimeout(int(m_timeout.count()));
    QModbusReply *qtReply = sendRawRequest(m_request, m_unit);
    if (!qtReply) {
        fail({Fault::Kind::ConnectionClosed, m_link.endpoint()});
        return;
    }
    // Deleting it any earlier crashes Qt; deleteLater() does not mind a second `finished`.
    connect(qtReply, &QModbusReply::finished, qtReply, &QObject::deleteLater);

    const MbapFrame frame{++m_transaction, m_unit, pdu::toBytes(m_request)};
    m_traffic->record({TrafficEvent::Kind::Request, m_unit, frame.toBytes(), frame.pdu});
    m_isSent = true;
    m_timer.startUntil(Clock::now() + m_timeout);
    // Left to the event loop, the write would cost one more poll of every socket.
    m_socket->flush();
}

void TcpClient::close()
{
    // A polite close would wait for a peer that may be gone, and hold one of the meter's few sockets.
    m_socket->abort();
    setState(UnconnectedState);
}

bool TcpClient::processResponse(const QModbusResponse &, QModbusDataUnit *)
{
    return true; // Qt would flag functions 7, 17 and 20 as invalid; inspect() does the judging.
}

void TcpClient::inspectReceived()
{
    if (!m_socket->isTransactionStarted())
        return;
    m_socket->rollbackTransaction();
    m_stream.append(m_socket->readAll());
    m_socket->startTransaction();
    m_lastByteAt = Clock::now();

    const MbapFrame awaited{m_transaction, m_unit, pdu::toBytes(m_request)};
    while (!m_stream.unframed().isEmpty()) {
        noteJunk(m_stream.takeJunk(awaited));
        const auto frame = m_stream.takeFrame();
        if (!frame)
            break;
        inspect(*frame);
    }
}

void TcpClient::inspect(const MbapFrame &frame)
{
    const QModbusResponse response = pdu::responseFrom(frame.pdu);
    const bool isOurs = isAwaitingReply() && frame.transaction == m_transaction;
    const bool isAnswer = isOurs && frame.unit == m_unit && pdu::answers(response, m_request);
    const bool isLate =
        !isOurs && frame.unit == m_unit && quint16(m_transaction - frame.transaction - 1) < m_overdueCount;
    const Fault mismatch{.kind = Fault::Kind::Mismatch,
                         .cause = isLate ? Fault::Cause::SlowMeter : Fault::Cause::Unknown};
    m_traffic->record({isAnswer ? TrafficEvent::Kind::Reply : TrafficEvent::Kind::Stray, frame.unit,
                       frame.toBytes(), frame.pdu, isLate ? mismatch : Fault()});
    if (isAnswer) {
        m_overdueCount = 0;
        m_timer.stop();
        m_reply->succeed(response);
    } else if (isOurs && frame.unit != m_unit) {
        m_silenceCause = {Fault::Kind::OtherUnit, {}, frame.unit};
    } else if (frame.unit == m_unit) {
        m_silenceCause = mismatch;
    }
}

void TcpClient::onTimeout()
{
    // The reply may have come in time while this thread was busy.
    m_socket->waitForReadyRead(0);
    if (!isAwaitingReply())
        return;
    noteJunk(std::exchange(m_stream, {}).unframed());
    m_overdueCount = std::min(m_overdueCount + 1, 8);
    fail(m_silenceCause);
}

/// The connection stays: a server that greets each new one with text would never be read otherwise.
void TcpClient::noteJunk(const QByteArray &junk)
{
    if (junk.isEmpty())
        return;
    // One bad frame can come apart into several pieces.
    const bool isFirst = std::exchange(m_silenceCause, {Fault::Kind::Damaged}).kind != Fault::Kind::Damaged;
    m_traffic->record({isFirst ? TrafficEvent::Kind::Damaged : TrafficEvent::Kind::Noise, m_unit, junk});
}

void TcpClient::fail(const Fault &fault)
{
    m_timer.stop();
    if (m_reply)
        m_reply->fail(fault);
}

} // namespace fasor
