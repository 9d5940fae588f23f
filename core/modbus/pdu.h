#pragma once

#include <QModbusPdu>

#include <optional>

namespace fasor {

enum class Table { Discrete, Input, Holding };

/// A run of registers (or discrete inputs), by wire address.
struct Span {
    int end() const { return address + count; }
    bool contains(const Span &other) const
    {
        return table == other.table && address <= other.address && other.end() <= end();
    }
    bool overlaps(const Span &other) const
    {
        return table == other.table && address < other.end() && other.address < end();
    }
    auto operator<=>(const Span &) const = default;

    Table table = Table::Holding;
    int address = 0;
    int count = 0;
};

/// Builds and inspects protocol data units, whatever link carries them.
namespace pdu {

constexpr int broadcastUnit = 0;
constexpr int lastUnit = 255;
constexpr int maximumReadRegisters = 125;
/// Kron's "take this address if you have this serial number".
constexpr quint8 addressBySerialFunction = 0x42;

inline quint8 byteAt(QByteArrayView bytes, qsizetype offset)
{
    return offset < bytes.size() ? quint8(bytes[offset]) : 0;
}

inline quint16 wordAt(QByteArrayView bytes, qsizetype offset)
{
    return quint16(byteAt(bytes, offset) << 8 | byteAt(bytes, offset + 1));
}

QByteArray word(int value);
QString hex(const QByteArray &bytes);

QModbusRequest read(const Span &span);
QModbusRequest reportId();
QModbusRequest writeCoil(int address, bool on);
QModbusRequest writeRegister(int address, const QByteArray &value);
QModbusRequest writeRegisters(int address, const QByteArray &values);

/// Function code and data, as they travel.
QByteArray toBytes(const QModbusPdu &unit);
QModbusRequest requestFrom(const QByteArray &bytes);
QModbusResponse responseFrom(const QByteArray &bytes);

/// What a request of function 2, 3 or 4 asks for.
std::optional<Span> spanRead(const QModbusRequest &request);
/// What a request of function 6 or 16 writes.
std::optional<Span> spanWritten(const QModbusRequest &request);
/// Reads change nothing, so only they may be sent twice.
bool isRead(const QModbusRequest &request);
/// Whether a successful reply is a copy of the request, and so of an adapter's echo.
bool isMirrored(const QModbusRequest &request);

/// The size of a successful reply's data, where the request fixes it.
std::optional<qsizetype> replyDataSize(const QModbusRequest &request);
/// Whether `response` has the function, length and addresses that `request` calls for.
bool answers(const QModbusResponse &response, const QModbusRequest &request);

} // namespace pdu
} // namespace fasor
