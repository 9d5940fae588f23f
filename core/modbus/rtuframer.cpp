#include "core/modbus/rtuframer.h"

#include "core/modbus/pdu.h"
#include "core/modbus/rtuframe.h"

namespace fasor {

void RtuFramer::expect(int unit, const QModbusRequest &request)
{
    m_request = request;
    m_frameBefore = std::exchange(m_sentFrame, rtu::frame(unit, request));
    m_awaitingReply = unit != pdu::broadcastUnit && unit != m_foreignUnit;
    m_awaitingEcho = m_echo != Echo::Absent || !pdu::isMirrored(request);
    m_sawDamagedReply = false;
}

QList<RtuFramer::Piece> RtuFramer::feed(const QByteArray &bytes)
{
    m_buffer += bytes;
    QList<Piece> pieces;
    qsizetype offset = 0;
    while (offset < m_buffer.size()) {
        const Finding finding = examine(QByteArrayView(m_buffer).sliced(offset));
        // Looking past an unfinished reply could mistake its data for a frame.
        if (finding.match == Match::Incomplete)
            break;
        if (finding.match == Match::None) {
            ++offset;
            continue;
        }
        discard(std::exchange(offset, 0), pieces);
        pieces.append({finding.kind, m_buffer.first(finding.size)});
        m_buffer.remove(0, finding.size);
        noteFound(pieces.last());
    }
    if (m_buffer.size() > 2 * rtu::maximumFrameSize)
        discard(m_buffer.size() - rtu::maximumFrameSize, pieces);
    return pieces;
}

QList<RtuFramer::Piece> RtuFramer::flush()
{
    QList<Piece> pieces;
    discard(m_buffer.size(), pieces);
    m_awaitingReply = m_awaitingEcho = false;
    return pieces;
}

RtuFramer::Finding RtuFramer::examine(QByteArrayView bytes)
{
    // The echo goes first: followed by a zero byte, it can pass for a reply with a valid CRC.
    if (const Finding echo = examineAsEcho(bytes); echo.match != Match::None)
        return echo;
    const Finding reply = examineAsReply(bytes);
    if (reply.match == Match::Incomplete || reply.kind == Kind::Reply)
        return reply;
    const qsizetype size = reply.match == Match::Found ? reply.size : rtu::leadingReplySize(bytes);
    // A request for registers from 0300h on is also a reply of three bytes, which no registers make.
    const bool isOddReply = size == 8 && pdu::spanRead(pdu::requestFrom(bytes.sliced(1, 5).toByteArray()));
    if (const Finding request = size == 0 || isOddReply ? examineAsRequest(bytes) : Finding{};
        request.match == Match::Found)
        return request;
    return size > 0 ? Finding{Match::Found, Kind::Foreign, size} : Finding{};
}

RtuFramer::Finding RtuFramer::examineAsRequest(QByteArrayView bytes) const
{
    const QModbusRequest head(QModbusPdu::FunctionCode(pdu::byteAt(bytes, 1)));
    const qsizetype size = pdu::isRead(head) || pdu::spanWritten(head) ? rtu::leadingRequestSize(bytes) : 0;
    const auto span =
        size == 8 ? pdu::spanRead(pdu::requestFrom(bytes.sliced(1, 5).toByteArray())) : std::nullopt;
    if (size == 0 || (span && span->table != Table::Discrete && span->count > pdu::maximumReadRegisters))
        return {};
    // A gateway can hand our own request back late, or twice.
    const bool isOurs = bytes.first(size) == m_sentFrame || bytes.first(size) == m_frameBefore;
    return {Match::Found, isOurs ? Kind::Noise : Kind::ForeignRequest, size};
}

RtuFramer::Finding RtuFramer::examineAsEcho(QByteArrayView bytes) const
{
    if (!m_awaitingEcho)
        return {};
    if (bytes.startsWith(m_sentFrame))
        return {Match::Found, Kind::Echo, m_sentFrame.size()};
    const bool mayBeReply = m_echo == Echo::Absent && rtu::hasValidCrc(bytes);
    return m_sentFrame.startsWith(bytes) && !mayBeReply ? Finding{Match::Incomplete} : Finding{};
}

RtuFramer::Finding RtuFramer::examineAsReply(QByteArrayView bytes)
{
    const auto function = QModbusPdu::FunctionCode(pdu::byteAt(bytes, 1) & ~QModbusPdu::ExceptionByte);
    if (!m_awaitingReply || bytes[0] != m_sentFrame[0] || function != m_request.functionCode())
        return {};

    const bool isException = pdu::byteAt(bytes, 1) != function;
    const bool hasByteCount = pdu::isRead(m_request) && function != QModbusPdu::ReadExceptionStatus;
    std::optional<qsizetype> dataSize = isException ? 1 : pdu::replyDataSize(m_request);
    qsizetype size = rtu::leadingReplySize(bytes);
    if (size == 0 && !hasByteCount && rtu::hasValidCrc(bytes))
        size = bytes.size(); // Only its CRC tells where a vendor function's reply ends.
    if (size > 0) {
        const auto response = pdu::responseFrom(rtu::pduOf(bytes.first(size).toByteArray()));
        return {Match::Found, pdu::answers(response, m_request) ? Kind::Reply : Kind::Foreign, size};
    }

    if (hasByteCount && !isException && bytes.size() > 2) {
        const qsizetype announced = 1 + pdu::byteAt(bytes, 2);
        if (dataSize && dataSize != announced)
            return {};
        dataSize = announced;
    }
    if (!dataSize)
        return {};
    if (bytes.size() < *dataSize + rtu::frameOverhead)
        return {Match::Incomplete};
    m_sawDamagedReply = true;
    return {};
}

void RtuFramer::noteFound(const Piece &piece)
{
    const Kind kind = piece.kind;
    const int unit = pdu::byteAt(piece.bytes, 0);
    if (kind == Kind::ForeignRequest) {
        m_foreignUnit = unit;
        // The unit's next reply could be to either master.
        m_awaitingReply = m_awaitingReply && unit != pdu::byteAt(m_sentFrame, 0);
    } else if (kind == Kind::Foreign && unit == m_foreignUnit) {
        closeForeignExchange();
    } else if (kind == Kind::Echo) {
        m_awaitingEcho = false;
        if (!pdu::isMirrored(m_request))
            m_echo = Echo::Present;
    } else if (kind == Kind::Reply) {
        // One damaged echo must not make the next write's echo pass for its reply.
        if (m_awaitingEcho && m_echo == Echo::Unknown && !m_sawDamagedReply)
            m_echo = Echo::Absent;
        m_awaitingReply = m_awaitingEcho = false;
    }
}

void RtuFramer::discard(qsizetype count, QList<Piece> &pieces)
{
    if (count == 0)
        return;
    const bool isFrameSized = m_awaitingReply && count >= rtu::minimumFrameSize;
    m_sawDamagedReply = m_sawDamagedReply || isFrameSized;
    pieces.append({isFrameSized ? Kind::Damaged : Kind::Noise, m_buffer.first(count)});
    m_buffer.remove(0, count);
}

} // namespace fasor
