#include "core/site/diagnosis/trafficmeaning.h"

namespace fasor {
namespace {

/// Manuals give vendors' functions in hexadecimal: "113 (71h)".
QString functionNumberOf(const QModbusPdu &unit)
{
    const int code = unit.functionCode();
    const QString decimal = QString::number(code);
    return code > QModbusPdu::ReadFifoQueue ? decimal + " (" + QString::number(code, 16).toUpper() + "h)"
                                            : decimal;
}

} // namespace

QString TrafficMeaning::of(const TrafficEvent &event, Numbering numbering)
{
    QString what;
    switch (event.kind) {
    case TrafficEvent::Kind::Request:
    case TrafficEvent::Kind::Echo: what = ofRequest(pdu::requestFrom(event.pdu), numbering); break;
    case TrafficEvent::Kind::Reply: what = ofReply(pdu::responseFrom(event.pdu)); break;
    case TrafficEvent::Kind::Stray:
        if (event.fault.kind == Fault::Kind::OtherSender)
            return tr("from another sender, %1; dropped").arg(event.fault.detail);
        what = event.isForeignRequest()
                   ? tr("%1; asked by another master").arg(ofRequest(pdu::requestFrom(event.pdu), numbering))
                   : tr("%1; not awaited, dropped").arg(ofReply(pdu::responseFrom(event.pdu)));
        break;
    case TrafficEvent::Kind::Damaged: what = tr("damaged or cut-off reply; dropped"); break;
    case TrafficEvent::Kind::Noise: return tr("bytes outside any frame");
    case TrafficEvent::Kind::Failure: what = event.fault.summary(); break;
    }
    if (event.isMasked && event.kind != TrafficEvent::Kind::Failure)
        what = tr("%1 (secret, hidden)").arg(what);
    return event.unit == pdu::broadcastUnit ? tr("all units, %1").arg(what)
                                            : tr("unit %1, %2").arg(event.unit).arg(what);
}

QString TrafficMeaning::ofRequest(const QModbusRequest &request, Numbering numbering)
{
    if (const auto span = pdu::spanRead(request))
        return tr("read %1").arg(ofSpan(*span, numbering));
    if (const auto span = pdu::spanWritten(request))
        return tr("write %1").arg(ofSpan(*span, numbering));
    const QByteArray data = request.data();
    switch (int(request.functionCode())) {
    case QModbusPdu::WriteSingleCoil: {
        const int coil = pdu::wordAt(data, 0) + 1;
        return pdu::wordAt(data, 2) != 0 ? tr("set coil %1").arg(coil) : tr("clear coil %1").arg(coil);
    }
    case QModbusPdu::ReportServerId: return tr("identify");
    case QModbusPdu::ReadFileRecord:
        return tr("read file %1, record %2").arg(pdu::wordAt(data, 2)).arg(pdu::wordAt(data, 4));
    case pdu::addressBySerialFunction:
        return tr("serial number %1 takes address %2")
            .arg(quint32(pdu::wordAt(data, 0)) << 16 | pdu::wordAt(data, 2))
            .arg(pdu::byteAt(data, 4));
    default: return tr("function %1").arg(functionNumberOf(request));
    }
}

QString TrafficMeaning::ofReply(const QModbusResponse &response)
{
    if (response.isException())
        return tr("exception %1: %2")
            .arg(int(response.exceptionCode()))
            .arg(Fault::exceptionText(response.exceptionCode()));
    switch (response.functionCode()) {
    case QModbusPdu::ReadHoldingRegisters:
    case QModbusPdu::ReadInputRegisters:
        return tr("%n register(s)", nullptr, pdu::byteAt(response.data(), 0) / 2);
    case QModbusPdu::WriteSingleCoil:
    case QModbusPdu::WriteSingleRegister:
    case QModbusPdu::WriteMultipleCoils:
    case QModbusPdu::WriteMultipleRegisters: return tr("write accepted");
    default: return tr("reply to function %1").arg(functionNumberOf(response));
    }
}

QString TrafficMeaning::ofSpan(const Span &span, Numbering numbering)
{
    const int first = registerNumber(numbering, span.table, span.address);
    return span.count > 1 ? QString::number(first) + u'–' + QString::number(first + span.count - 1)
                          : QString::number(first);
}

QString TrafficMeaning::ofKind(TrafficEvent::Kind kind)
{
    switch (kind) {
    case TrafficEvent::Kind::Request: return tr("Sent");
    case TrafficEvent::Kind::Reply: return tr("Received");
    case TrafficEvent::Kind::Echo: return tr("Echo");
    case TrafficEvent::Kind::Stray: return tr("Stray");
    case TrafficEvent::Kind::Damaged: return tr("Damaged");
    case TrafficEvent::Kind::Noise: return tr("Noise");
    case TrafficEvent::Kind::Failure: return tr("Failed");
    }
    return {};
}

} // namespace fasor
