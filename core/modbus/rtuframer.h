#pragma once

#include <QList>
#include <QModbusPdu>

namespace fasor {

/// Sorts the bytes of an RTU line into the awaited reply and everything else.
///
/// It goes by unit, function, length and CRC. Silence says nothing: USB adapters and gateways split
/// and join frames as they please.
class RtuFramer {
public:
    enum class Kind { Reply, Echo, Foreign, Damaged, Noise, ForeignRequest };
    struct Piece {
        Kind kind;
        QByteArray bytes;
    };
    /// Whether the adapter hands back what was sent, as far as earlier reads have shown.
    enum class Echo { Unknown, Present, Absent };

    /// Starts looking for the reply to this request. Call flush() first.
    void expect(int unit, const QModbusRequest &request);
    QList<Piece> feed(const QByteArray &bytes);
    /// Stops looking, and gives up the bytes that formed no frame.
    QList<Piece> flush();

    Echo echo() const { return m_echo; }
    /// Whether a whole reply came with a bad CRC, so that waiting much longer is pointless.
    bool sawDamagedReply() const { return m_sawDamagedReply; }

    /// Whether another master has asked a unit, and no reply to that has been heard yet.
    bool isForeignExchangeOpen() const { return m_foreignUnit != 0; }
    void closeForeignExchange() { m_foreignUnit = 0; }

private:
    enum class Match { None, Incomplete, Found };
    struct Finding {
        Match match = Match::None;
        Kind kind = Kind::Noise;
        qsizetype size = 0;
    };

    Finding examine(QByteArrayView bytes);
    Finding examineAsEcho(QByteArrayView bytes) const;
    Finding examineAsReply(QByteArrayView bytes);
    Finding examineAsRequest(QByteArrayView bytes) const;
    void noteFound(const Piece &piece);
    void discard(qsizetype count, QList<Piece> &pieces);

    QByteArray m_buffer;
    QByteArray m_sentFrame;
    QByteArray m_frameBefore;
    int m_foreignUnit = 0;
    QModbusRequest m_request;
    Echo m_echo = Echo::Unknown;
    bool m_awaitingReply = false;
    bool m_awaitingEcho = false;
    bool m_sawDamagedReply = false;
};

} // namespace fasor
