#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "app/cli/invocation.h"
#include "core/meter/control/auditlog.h"
#include "core/meter/control/commandrunner.h"
#include "core/site/diagnosis/rawaccess.h"
#include "core/site/diagnosis/trafficmeaning.h"

#include <QJsonArray>

namespace fasor::cli {
namespace {

class Raw {
    Q_DECLARE_TR_FUNCTIONS(Raw)

public:
    static Command command() { return {"raw", tr("Read any registers, or send any function."), &run}; }

private:
    static QCoro::Task<Exit> run(Invocation *call)
    {
        call->addMeterArguments();
        call->addOption({"read"}, tr("The first register, as the manual numbers it: 30003, 40001 or 68."),
                        "REGISTER");
        call->addOption({"count"}, tr("How many registers to read (default: 2)."), "N");
        call->addOption({"table"}, tr("Take --read as a wire address in this table."),
                        "input|holding|discrete");
        call->addOption({"order"}, tr("Show this byte order too, such as BCDA, or “all” for all 24."),
                        "ORDER");
        call->addOption({"send"}, tr("A function and its data, in hexadecimal: \"03 00 44 00 02\"."), "HEX");
        call->addOption({"broadcast"}, tr("Send it to every meter on the line."));
        call->addWriteOptions();
        call->parse();
        Meter *meter = call->meter();
        meter->bus()->setReadOnly(call->isReadOnly());
        if (call->isSet("broadcast"))
            meter->setUnit(pdu::broadcastUnit);
        if (call->isSet("broadcast") && call->isSet("unit"))
            call->complain(tr("Give either --unit or --broadcast."));
        if (call->isSet("read") == call->isSet("send"))
            call->complain(tr("Give either --read or --send."));
        if (call->isSet("read"))
            co_return co_await read(call, meter);
        co_return co_await send(call, meter);
    }

    static Result<Done> checkAddressee(const Invocation &call, const Meter &meter,
                                       const QModbusRequest &request)
    {
        return call.isSet("broadcast") ? RawAccess::check(meter.unit(), request)
                                       : RawAccess::check(meter, request);
    }

    static std::optional<Table> tableFrom(Invocation &call)
    {
        static const QHash<QString, Table> tables = {
            {"input", Table::Input}, {"holding", Table::Holding}, {"discrete", Table::Discrete}};
        if (tables.contains(call.text("table")))
            return tables[call.text("table")];
        if (call.isSet("table"))
            call.complain(tr("--table takes input, holding or discrete, not “%1”.").arg(call.text("table")));
        return {};
    }

    static QList<ByteOrder> ordersFrom(Invocation &call)
    {
        QList<ByteOrder> orders = ByteOrder::common();
        for (const QString &name : call.texts("order")) {
            const auto order = ByteOrder::fromName(name.toUpper());
            if (!order && name != "all")
                call.complain(
                    tr("--order takes the letters ABCD in any order, or “all”, not “%1”.").arg(name));
            for (const ByteOrder rare : RawRegister::rareOrders()) {
                if ((!order || rare == *order) && !orders.contains(rare))
                    orders.append(rare);
            }
        }
        return orders;
    }

    static QCoro::Task<Exit> read(Invocation *call, Meter *meter)
    {
        const int count = call->integer("count", 2, 1, RawAccess::maximumRegisters);
        const Span span = call->take(RawAccess::parseSpan(call->text("read"), count, tableFrom(*call)));
        const QList<ByteOrder> orders = ordersFrom(*call);
        call->take(checkAddressee(*call, *meter, pdu::read(span)));
        if (const auto exit = call->refusal())
            co_return *exit;
        const RawAccess::Outcome outcome = co_await RawAccess::read(meter, span);
        if (outcome.fault && outcome.registers.isEmpty())
            co_return call->meterFailed(*meter, *outcome.fault);

        const int offset = RawAccess::numberOffset(call->text("read"), span);
        if (call->wantsJson())
            print(jsonOf(meter->unit(), outcome.registers, offset, orders));
        else
            printRegisters(outcome.registers, offset, orders);
        if (outcome.fault)
            warn(outcome.problem(offset));
        co_return outcome.fault ? Exit::Failed : Exit::Done;
    }

    static QJsonObject jsonOf(int unit, const QList<RawRegister> &registers, int offset,
                              const QList<ByteOrder> &orders)
    {
        QJsonArray rows;
        for (const RawRegister &one : registers) {
            QJsonObject row{{"register", one.address + offset},
                            {"address", one.address},
                            {"hex", pdu::hex(one.wide.left(2)).remove(u' ')},
                            {"u16", one.word()},
                            {"i16", qint16(one.word())},
                            {"u16_swapped", one.swapped()}};
            for (const ByteOrder order : orders) {
                if (const auto bits = one.integer(order))
                    row[order.name()] =
                        QJsonObject{{"u32", qint64(*bits)},
                                    {"i32", qint32(*bits)},
                                    {"float", one.real(order) ? QJsonValue(*one.real(order)) : QJsonValue()}};
            }
            rows.append(row);
        }
        return {{"unit", unit}, {"registers", rows}};
    }

    static void printRegisters(const QList<RawRegister> &registers, int offset,
                               const QList<ByteOrder> &orders)
    {
        QList<QStringList> rows = {{tr("Register"), "hex", "u16", "i16", tr("Text")}};
        for (const QString &type : QStringList{"float", "i32"}) {
            for (const ByteOrder order : orders)
                rows.first().append(type + u' ' + order.name());
        }
        for (const RawRegister &one : registers) {
            QStringList reals;
            QStringList integers;
            for (const ByteOrder order : orders) {
                reals.append(one.real(order) ? QLocale().toString(*one.real(order), 'g', 7)
                                             : QStringLiteral("—"));
                integers.append(one.integer(order) ? QString::number(qint32(*one.integer(order)))
                                                   : QStringLiteral("—"));
            }
            rows.append(QStringList{QString::number(one.address + offset),
                                    pdu::hex(one.wide.left(2)).remove(u' '), QString::number(one.word()),
                                    QString::number(qint16(one.word())), one.characters()}
                        + reals + integers);
        }
        QList<int> numberColumns = {0, 2, 3};
        for (int column = 5; column < rows.first().size(); ++column)
            numberColumns.append(column);
        printTable(rows, numberColumns);
    }

    static QCoro::Task<Exit> send(Invocation *call, Meter *meter)
    {
        const QModbusRequest request = call->take(RawAccess::parseRequest(call->text("send")));
        call->take(checkAddressee(*call, *meter, request));
        if (const auto exit = call->refusal())
            co_return *exit;
        QJsonObject json{
            {"unit", meter->unit()}, {"request", pdu::hex(pdu::toBytes(request))}, {"reply", QJsonValue()}};
        if (call->isDryRun()) {
            call->wantsJson() ? print(json) : print(json["request"].toString());
            warn(tr("Dry run: nothing was written."));
            co_return Exit::Done;
        }
        if (!pdu::isRead(request)) {
            if (call->isReadOnly())
                co_return call->badInput(Fault{Fault::Kind::ReadOnly}.message());
            if (const auto log = AuditLog::checkWritable(); !log)
                co_return call->badInput(log.error().message);
            if (!call->confirm(RawAccess::question(*meter, request)))
                co_return Exit::BadInput;
        }

        const Interrupt untilRecorded;
        const Answer answer = co_await RawAccess::send(meter, request);
        if (answer && !answer->isValid()) {
            call->wantsJson() ? print(json) : print(CommandRunner::broadcastText());
            co_return Exit::Done;
        }
        if (answer)
            json["reply"] = pdu::hex(pdu::toBytes(*answer));
        else if (answer.error().kind == Fault::Kind::Exception || answer.error().kind == Fault::Kind::Absent)
            json["exception"] = answer.error().code;
        if (call->wantsJson())
            print(json);
        else if (answer)
            print(json["reply"].toString() + "  (" + TrafficMeaning::ofReply(*answer) + u')');
        co_return answer ? Exit::Done : call->meterFailed(*meter, answer.error());
    }
};

} // namespace

Command rawCommand()
{
    return Raw::command();
}

} // namespace fasor::cli
