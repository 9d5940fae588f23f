#pragma once

#include <QModbusPdu>

#include <optional>

namespace fasor {

/// A Modbus TCP frame.
struct MbapFrame {
    static constexpr qsizetype headerSize = 7;

    QByteArray toBytes() const;

    quint16 transaction = 0;
    int unit = 0;
    QByteArray pdu;
};

/// Cuts a TCP stream into frames.
class MbapStream {
public:
    void append(const QByteArray &bytes) { m_buffer += bytes; }
    std::optional<MbapFrame> takeFrame();

    /// Whether what comes next is no header. takeFrame() then gives nothing until the junk is taken.
    bool isBroken() const;
    /// Takes what lies before the next frame: bytes that are no header, and a frame whose length would
    /// swallow the reply that `awaited` is the request for.
    QByteArray takeJunk(const MbapFrame &awaited);
    const QByteArray &unframed() const { return m_buffer; }

private:
    bool isHeaderAt(qsizetype offset) const;

    QByteArray m_buffer;
};

} // namespace fasor
