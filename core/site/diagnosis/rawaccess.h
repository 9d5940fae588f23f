#pragma once

#include "core/meter/meter.h"

#include <QtEndian>

namespace fasor {

/// One register, and the 32-bit value that starts at it, read in every way.
struct RawRegister {
    /// For a table: `wide` holds the next register too, unless this is the last.
    static QList<RawRegister> listOf(const Span &span, const QByteArray &bytes);
    /// The permutations that ByteOrder::common() leaves out. A Kron meter can be set to any of them.
    static QList<ByteOrder> rareOrders();

    quint16 word() const { return pdu::wordAt(wide, 0); }
    quint16 swapped() const { return qbswap(word()); }
    /// Its two bytes as characters; a dot stands for one that does not print.
    QString characters() const;
    std::optional<quint32> integer(ByteOrder order) const;
    /// Nothing for a NaN or an infinity.
    std::optional<float> real(ByteOrder order) const;

    int address = 0;
    QByteArray wide;
};

/// Reads any registers and sends any function, past the descriptor.
class RawAccess {
    Q_DECLARE_TR_FUNCTIONS(RawAccess)

public:
    static constexpr int maximumRegisters = 2000;

    struct Outcome {
        /// Where the read stopped and why; empty if it did not. See numberOffset().
        QString problem(int numberOffset) const;

        /// The registers up to the first that could not be read. A discrete input comes as 0 or 1.
        QList<RawRegister> registers;
        /// Why the rest are missing.
        std::optional<Fault> fault;
    };

    /// With a `table`, `first` is a wire address. Without, 10001, 30001 and 40001 begin their tables,
    /// and a lower number is a holding register's wire address. "0x" marks hexadecimal.
    static Result<Span> parseSpan(const QString &first, int count, std::optional<Table> table = {});
    /// What to add to a wire address to number it as `first` was typed.
    static int numberOffset(const QString &first, const Span &span);
    /// A function code and its data, in hexadecimal.
    static Result<QModbusRequest> parseRequest(const QString &hex);
    /// Unit 0 is the broadcast address, which takes no read.
    static Result<Done> check(int unit, const QModbusRequest &request);
    /// The same, but on Modbus TCP a device may answer as unit 0.
    static Result<Done> check(const Meter &meter, const QModbusRequest &request);
    /// What to ask before sending something that is not a read.
    static QString question(const Meter &meter, const QModbusRequest &request);

    /// In as many requests as the device needs: one that it refuses is asked again in halves.
    static QCoro::Task<Outcome> read(Meter *meter, Span span);
    /// Anything but a read is sent once, and recorded in the audit log, without its values.
    ///  The answer to a broadcast is an invalid response.
    static QCoro::Task<Answer> send(Meter *meter, QModbusRequest request);
};

} // namespace fasor
