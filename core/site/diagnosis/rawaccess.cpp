#include "core/site/diagnosis/rawaccess.h"

#include "core/meter/control/auditlog.h"
#include "core/site/diagnosis/trafficmeaning.h"

#include <bit>

namespace fasor {
namespace {

constexpr qsizetype largestPduSize = 253;
constexpr int firstModiconNumber = 10001;

bool touchesSecret(const Meter &meter, const QModbusRequest &request)
{
    const auto span = pdu::isRead(request) ? pdu::spanRead(request) : pdu::spanWritten(request);
    const auto keepsSecretThere = [&](const ModelPtr &model) {
        return span && std::ranges::any_of(model->settings, [&](const Setting &setting) {
                   return setting.isSecret && setting.span.overlaps(*span);
               });
    };
    // A device that has not said what it is may be any model.
    return meter.model() ? keepsSecretThere(meter.model())
                         : std::ranges::any_of(meter.catalog().models(), keepsSecretThere);
}

/// An even count, so that no 32-bit value is torn between two requests.
int wholePairs(int registers)
{
    return std::max(2, registers / 2 * 2);
}

QByteArray bitsAsRegisters(const QByteArray &bits, int count)
{
    QByteArray registers;
    for (int i = 0; i < count && i < 8 * bits.size(); ++i)
        registers += pdu::word(pdu::byteAt(bits, i / 8) >> i % 8 & 1);
    return registers;
}

} // namespace

QList<RawRegister> RawRegister::listOf(const Span &span, const QByteArray &bytes)
{
    QList<RawRegister> registers;
    for (int i = 0; i < bytes.size() / 2; ++i)
        registers.append({span.address + i, bytes.mid(2LL * i, span.table == Table::Discrete ? 2 : 4)});
    return registers;
}

QList<ByteOrder> RawRegister::rareOrders()
{
    QList<ByteOrder> orders;
    for (QString name = "ABCD"; std::next_permutation(name.begin(), name.end());) {
        if (const auto order = ByteOrder::fromName(name); order && !ByteOrder::common().contains(*order))
            orders.append(*order);
    }
    return orders;
}

QString RawRegister::characters() const
{
    QString text = QString::fromLatin1(wide.left(2));
    std::ranges::replace_if(text, [](QChar character) { return character < u' ' || character > u'~'; }, u'·');
    return text;
}

std::optional<quint32> RawRegister::integer(ByteOrder order) const
{
    return wide.size() == 4 ? std::optional(order.fromWire(wide)) : std::nullopt;
}

std::optional<float> RawRegister::real(ByteOrder order) const
{
    const auto bits = integer(order);
    const auto number = std::bit_cast<float>(bits.value_or(0));
    return bits && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Result<Span> RawAccess::parseSpan(const QString &first, int count, std::optional<Table> table)
{
    if (count < 1 || count > maximumRegisters)
        return Error{tr("Read from 1 to %1 registers at a time.").arg(maximumRegisters)};
    bool isNumber = false;
    const bool isHex = first.trimmed().startsWith("0x", Qt::CaseInsensitive);
    const int number = first.trimmed().toInt(&isNumber, isHex ? 16 : 10);
    const bool isWire = table || isHex || number < firstModiconNumber;
    auto span = spanAt(isWire ? Numbering::Wire : Numbering::Modicon, number, count);
    if (!isNumber || !span)
        return Error{
            tr("“%1” does not start a range of that many registers. Write a number such as 30003, 40001 or 68.")
                .arg(first.left(40))};
    span->table = table.value_or(span->table);
    return *span;
}

int RawAccess::numberOffset(const QString &first, const Span &span)
{
    const int offset = registerNumber(Numbering::Modicon, span.table, 0);
    return first.toInt() == offset + span.address ? offset : 0;
}

Result<QModbusRequest> RawAccess::parseRequest(const QString &hex)
{
    if (hex.size() > 4 * largestPduSize || QByteArray::fromHex(hex.toLatin1()).size() > largestPduSize)
        return Error{tr("A request has at most %1 bytes.").arg(largestPduSize)};
    // fromHex() skips what it does not understand, which would send other bytes than were typed.
    static const QRegularExpression syntax(R"(^\s*(?:[0-9A-Fa-f]{2}\s*)+$)");
    if (!syntax.match(hex).hasMatch())
        return Error{
            tr("Write the function and its data as pairs of hexadecimal digits, such as 03 00 44 00 02.")};
    const QByteArray bytes = QByteArray::fromHex(hex.toLatin1());
    if (pdu::byteAt(bytes, 0) == 0 || pdu::byteAt(bytes, 0) >= QModbusPdu::ExceptionByte)
        return Error{tr("The function code, which comes first, is from 01 to 7F.")};
    return pdu::requestFrom(bytes);
}

Result<Done> RawAccess::check(int unit, const QModbusRequest &request)
{
    if (unit == pdu::broadcastUnit && pdu::isRead(request))
        return Error{tr("A read cannot be broadcast, since no device answers a broadcast.")};
    return Done{};
}

Result<Done> RawAccess::check(const Meter &meter, const QModbusRequest &request)
{
    return meter.bus()->link().firstUnit() == 0 ? Done{} : check(meter.unit(), request);
}

QString RawAccess::question(const Meter &meter, const QModbusRequest &request)
{
    const ModelPtr model = meter.model();
    const QString meaning = TrafficMeaning::ofRequest(request, model ? model->numbering : Numbering::Wire);
    const QString line = meter.bus()->link().endpoint();
    QString text =
        meter.unit() == pdu::broadcastUnit
            ? tr("Send “%1” to every device on %2? Each model gives it a meaning of its own, and none answers.")
                  .arg(meaning, line)
            : tr("Send “%1” to unit %2 on %3? It may change the meter, and Fasor does not check it.")
                  .arg(meaning, QString::number(meter.unit()), line);
    if (model && !model->functions.isEmpty() && !model->functions.contains(int(request.functionCode())))
        text.prepend(tr("The %1 does not list this function, which may harm it.").arg(model->title())
                     + u'\n');
    return text;
}

QString RawAccess::Outcome::problem(int numberOffset) const
{
    if (!fault)
        return {};
    if (registers.isEmpty())
        return fault->message();
    return RawAccess::tr("The read stopped at register %1. %2")
        .arg(registers.last().address + 1 + numberOffset)
        .arg(fault->message());
}

QCoro::Task<RawAccess::Outcome> RawAccess::read(Meter *meter, Span span)
{
    const Limits limits = meter->model() ? meter->model()->limitsFor(meter->firmware()) : Limits();
    int step = wholePairs(limits.read(span.table));
    QByteArray bytes;
    for (int address = span.address; address < span.end();) {
        const Span part{span.table, address, std::min(step, span.end() - address)};
        const QModbusRequest request = pdu::read(part);
        const Answer answer = co_await send(meter, request);
        if (!answer && (!answer.error().isRefusal() || part.count <= 2))
            co_return Outcome{RawRegister::listOf(span, bytes), answer.error()};
        if (!answer) {
            step = wholePairs(part.count / 2);
            continue;
        }
        const QByteArray data = answer->data().mid(1);
        bytes += span.table == Table::Discrete ? bitsAsRegisters(data, part.count) : data;
        // Kron returns one byte of inputs whatever was asked; what would follow is unknown.
        if (bytes.size() < 2LL * (part.end() - span.address))
            break;
        address = part.end();
    }
    co_return Outcome{RawRegister::listOf(span, bytes), {}};
}

QCoro::Task<Answer> RawAccess::send(Meter *meter, QModbusRequest request)
{
    const Request raw{.pdu = request, .isSecret = touchesSecret(*meter, request)};
    if (pdu::isRead(request))
        co_return co_await meter->send(raw);

    QString subject = "function " + QString::number(request.functionCode());
    if (pdu::spanWritten(request) || request.functionCode() == QModbusPdu::WriteSingleCoil)
        subject += " at " + QString::number(pdu::wordAt(request.data(), 0));
    AuditEntry entry = AuditEntry::about(*meter, "raw", subject);
    if (const auto log = AuditLog::announce({entry}); !log)
        co_return Fault{Fault::Kind::NoAuditLog, log.error().message};
    // The write may change the byte order, or restart the meter.
    meter->forget();
    const Answer answer = co_await meter->send(raw);
    if (answer || answer.error().kind != Fault::Kind::Cancelled)
        meter->forget();
    if (!answer)
        entry.result = answer.error().name();
    else
        entry.result = answer->isValid() ? QString("done") : QString("unconfirmed");
    AuditLog::append(entry);
    co_return answer;
}

} // namespace fasor
