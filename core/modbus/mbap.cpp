#include "core/modbus/mbap.h"

#include "core/modbus/pdu.h"

namespace fasor {

QByteArray MbapFrame::toBytes() const
{
    const qsizetype length = pdu.size() + 1;
    const std::array<char, headerSize> header = {char(transaction >> 8), char(transaction), 0,         0,
                                                 char(length >> 8),      char(length),      char(unit)};
    QByteArray bytes(headerSize + pdu.size(), Qt::Uninitialized);
    std::ranges::copy(pdu, std::ranges::copy(header, bytes.data()).out);
    return bytes;
}

std::optional<MbapFrame> MbapStream::takeFrame()
{
    const qsizetype pduSize = pdu::wordAt(m_buffer, 4) - 1;
    if (m_buffer.size() < MbapFrame::headerSize + std::max<qsizetype>(pduSize, 0) || isBroken())
        return {};
    MbapFrame frame{pdu::wordAt(m_buffer, 0), pdu::byteAt(m_buffer, 6),
                    m_buffer.mid(MbapFrame::headerSize, pduSize)};
    m_buffer = m_buffer.mid(MbapFrame::headerSize + pduSize);
    return frame;
}

bool MbapStream::isBroken() const
{
    return m_buffer.size() >= MbapFrame::headerSize && !isHeaderAt(0);
}

bool MbapStream::isHeaderAt(qsizetype offset) const
{
    const int length = pdu::wordAt(m_buffer, offset + 4);
    return pdu::wordAt(m_buffer, offset + 2) == 0 && length >= 2 && length <= 254;
}

QByteArray MbapStream::takeJunk(const MbapFrame &awaited)
{
    qsizetype start = 0;
    while (start + MbapFrame::headerSize <= m_buffer.size() && !isHeaderAt(start))
        ++start;
    const auto endOfFrameAt = [this](qsizetype offset) {
        return offset + MbapFrame::headerSize - 1 + pdu::wordAt(m_buffer, offset + 4);
    };
    const auto isAwaitedAt = [&](qsizetype offset) {
        return pdu::wordAt(m_buffer, offset) == awaited.transaction && isHeaderAt(offset)
               && pdu::byteAt(m_buffer, offset + 6) == awaited.unit
               && (pdu::byteAt(m_buffer, offset + 7) & ~QModbusPdu::ExceptionByte)
                      == pdu::byteAt(awaited.pdu, 0)
               && endOfFrameAt(offset) <= m_buffer.size();
    };
    // The awaited reply, whole and with nothing after it, is taken at its word, whatever its values spell.
    const bool isClean = isAwaitedAt(start) && endOfFrameAt(start) == m_buffer.size();
    for (qsizetype offset = start + 1; !isClean && offset < std::min(endOfFrameAt(start), m_buffer.size());
         ++offset) {
        if (isAwaitedAt(offset))
            start = offset;
    }
    return start > 0 ? std::exchange(m_buffer, m_buffer.mid(start)).left(start) : QByteArray();
}

} // namespace fasor
