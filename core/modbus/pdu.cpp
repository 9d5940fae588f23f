#include "core/modbus/pdu.h"

namespace fasor::pdu {

QByteArray word(int value)
{
    const std::array bytes = {char(value >> 8), char(value)};
    return {bytes.data(), bytes.size()};
}

QString hex(const QByteArray &bytes)
{
    return QString::fromLatin1(bytes.toHex(' ').toUpper());
}

QModbusRequest read(const Span &span)
{
    auto function = QModbusPdu::ReadHoldingRegisters;
    if (span.table != Table::Holding)
        function =
            span.table == Table::Input ? QModbusPdu::ReadInputRegisters : QModbusPdu::ReadDiscreteInputs;
    const std::array data = {char(span.address >> 8), char(span.address), char(span.count >> 8),
                             char(span.count)};
    return QModbusRequest(function, QByteArray(data.data(), data.size()));
}

QModbusRequest reportId()
{
    return QModbusRequest(QModbusPdu::ReportServerId);
}

QModbusRequest writeCoil(int address, bool on)
{
    return QModbusRequest(QModbusPdu::WriteSingleCoil, word(address) + word(on ? 0xFF00 : 0));
}

QModbusRequest writeRegister(int address, const QByteArray &value)
{
    return QModbusRequest(QModbusPdu::WriteSingleRegister, word(address) + value);
}

QModbusRequest writeRegisters(int address, const QByteArray &values)
{
    const int size = int(values.size());
    return QModbusRequest(QModbusPdu::WriteMultipleRegisters,
                          word(address) + word(size / 2) + char(size) + values);
}

QByteArray toBytes(const QModbusPdu &unit)
{
    const QByteArray data = unit.data();
    QByteArray bytes(1 + data.size(),
                     char(unit.functionCode() | (unit.isException() ? QModbusPdu::ExceptionByte : 0)));
    std::ranges::copy(data, bytes.data() + 1);
    return bytes;
}

QModbusRequest requestFrom(const QByteArray &bytes)
{
    return QModbusRequest(QModbusPdu::FunctionCode(byteAt(bytes, 0)), bytes.mid(1));
}

QModbusResponse responseFrom(const QByteArray &bytes)
{
    return QModbusResponse(QModbusPdu::FunctionCode(byteAt(bytes, 0)), bytes.mid(1));
}

std::optional<Span> spanRead(const QModbusRequest &request)
{
    if (request.dataSize() != 4)
        return {};
    const int address = wordAt(request.data(), 0);
    const int count = wordAt(request.data(), 2);
    switch (request.functionCode()) {
    case QModbusPdu::ReadDiscreteInputs: return Span{Table::Discrete, address, count};
    case QModbusPdu::ReadInputRegisters: return Span{Table::Input, address, count};
    case QModbusPdu::ReadHoldingRegisters: return Span{Table::Holding, address, count};
    default: return {};
    }
}

std::optional<Span> spanWritten(const QModbusRequest &request)
{
    const int address = wordAt(request.data(), 0);
    switch (request.functionCode()) {
    case QModbusPdu::WriteSingleRegister: return Span{Table::Holding, address, 1};
    case QModbusPdu::WriteMultipleRegisters: return Span{Table::Holding, address, wordAt(request.data(), 2)};
    default: return {};
    }
}

bool isRead(const QModbusRequest &request)
{
    switch (request.functionCode()) {
    case QModbusPdu::ReadCoils:
    case QModbusPdu::ReadDiscreteInputs:
    case QModbusPdu::ReadHoldingRegisters:
    case QModbusPdu::ReadInputRegisters:
    case QModbusPdu::ReadExceptionStatus:
    case QModbusPdu::ReportServerId:
    case QModbusPdu::ReadFileRecord: return true;
    default: return false;
    }
}

bool isMirrored(const QModbusRequest &request)
{
    switch (request.functionCode()) {
    case QModbusPdu::WriteSingleCoil:
    case QModbusPdu::WriteSingleRegister:
    case QModbusPdu::Diagnostics:
    case QModbusPdu::WriteFileRecord:
    case QModbusPdu::MaskWriteRegister: return true;
    default: return false;
    }
}

std::optional<qsizetype> replyDataSize(const QModbusRequest &request)
{
    if (isMirrored(request))
        return request.dataSize();
    const qsizetype count = wordAt(request.data(), 2);
    switch (request.functionCode()) {
    case QModbusPdu::ReadCoils:
    case QModbusPdu::ReadDiscreteInputs: return 1 + (count + 7) / 8;
    case QModbusPdu::ReadHoldingRegisters:
    case QModbusPdu::ReadInputRegisters: return 1 + 2 * count;
    case QModbusPdu::ReadExceptionStatus: return 1;
    case QModbusPdu::WriteMultipleCoils:
    case QModbusPdu::WriteMultipleRegisters: return 4;
    default: return {};
    }
}

bool answers(const QModbusResponse &response, const QModbusRequest &request)
{
    if (response.functionCode() != request.functionCode())
        return false;
    const QByteArray data = response.data();
    if (response.isException())
        return data.size() == 1;

    const bool countFits = byteAt(data, 0) == data.size() - 1;
    switch (request.functionCode()) {
    case QModbusPdu::ReadCoils:
    case QModbusPdu::ReadHoldingRegisters:
    case QModbusPdu::ReadInputRegisters: return countFits && data.size() == replyDataSize(request);
    // Kron returns one byte whatever count was asked.
    case QModbusPdu::ReadDiscreteInputs:
        return countFits && (data.size() == replyDataSize(request) || data.size() == 2);
    case QModbusPdu::ReadExceptionStatus: return data.size() == 1;
    case QModbusPdu::ReportServerId:
    case QModbusPdu::ReadFileRecord: return countFits;
    case QModbusPdu::WriteSingleCoil:
    case QModbusPdu::WriteSingleRegister: return data == request.data();
    // Embrasul's manual shows the byte count repeated after the standard four bytes.
    case QModbusPdu::WriteMultipleCoils:
    case QModbusPdu::WriteMultipleRegisters:
        return (data.size() == 4 || data.size() == 5) && request.data().startsWith(data);
    default: return true;
    }
}

} // namespace fasor::pdu
