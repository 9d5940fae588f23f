#include "core/meter/control/commandrunner.h"

#include "core/meter/control/auditlog.h"
#include "core/meter/control/meterfinder.h"
#include "core/meter/control/owedrestart.h"
#include "core/meter/control/writeonce.h"

namespace fasor {
namespace {

Request requestFor(const MeterCommand &command, const Model &model, ByteOrder order)
{
    if (command.kind == MeterCommand::Kind::Coil)
        return {.pdu = pdu::writeCoil(command.span.address, command.value != 0)};
    const QByteArray value = command.span.count == 1 ? pdu::word(command.value)
                                                     : model.writeOrder(order).toWire(quint32(command.value));
    return {.pdu = model.writeRequest(command.span.address, value)};
}

/// A counter that the command zeroes, which shows whether a meter that gave no reply has obeyed.
const Point *witnessOf(const MeterCommand &command, const Model &model)
{
    const auto found = std::ranges::find_if(model.points, [&](const Point &point) {
        return command.clears.match(point.id()).hasMatch() && !point.quantity.has(u"min")
               && !point.quantity.has(u"max");
    });
    const Point *usual = model.point("energy.active.import");
    if (usual && command.clears.match(usual->id()).hasMatch())
        return usual;
    return found == model.points.end() ? nullptr : &*found;
}

/// The program may be closed during a long wait, before the outcome is known.
void recordAsSent(const Meter *meter, const MeterCommand &command)
{
    if (!meter)
        return;
    AuditEntry entry = AuditEntry::about(*meter, "command", command.id);
    entry.result = "unconfirmed";
    AuditLog::append(entry);
}

QCoro::Task<std::optional<double>> readOnePoint(Meter *meter, const Point *point)
{
    if (!meter || !point)
        co_return std::nullopt;
    const bool isBit = point->span.table == Table::Discrete;
    // Kron answers function 2 with all inputs in one byte, whichever was asked for.
    const Span span = isBit ? Span{Table::Discrete, 0, point->span.end()} : point->span;
    const auto bytes = co_await meter->readSpan(span);
    if (!bytes)
        co_return std::nullopt;
    const QByteArray raw = isBit ? pdu::word(pdu::byteAt(*bytes, 0) >> point->span.address & 1) : *bytes;
    const Value value = point->codec.decode(raw, meter->byteOrder());
    const double *number = std::get_if<double>(&value);
    co_return number ? std::optional(*number) : std::nullopt;
}

} // namespace

QList<const MeterCommand *> CommandRunner::commandsOf(const Identity &identity)
{
    QList<const MeterCommand *> found;
    for (const MeterCommand &command : identity.model->commands) {
        if (command.firmware.contains(identity.nameplate.firmwareVersion()))
            found.append(&command);
    }
    return found;
}

Result<const MeterCommand *> CommandRunner::find(const Identity &identity, const QString &id)
{
    QStringList ids;
    for (const MeterCommand *command : commandsOf(identity)) {
        if (command->id == id.toLower())
            return command;
        ids.append(command->id);
    }
    return Error{tr("This meter has no command “%1”. It has: %2.").arg(id.left(60), ids.join(", "))};
}

QCoro::Task<Result<CommandReport>> CommandRunner::run(Meter *meter, MeterCommand command, Progress progress,
                                                      std::optional<Place> expected)
{
    if (command.kind == MeterCommand::Kind::Status)
        co_return co_await readStatus(meter, command);
    if (const auto prepared = co_await meter->prepare(); !prepared)
        co_return Error{prepared.error().message()};
    // The same bytes can mean something else to another model.
    if (const auto own = find(meter->identity(), command.id); !own || (*own)->span != command.span)
        co_return Error{tr("The meter at this address is no longer the same model.")};

    AuditEntry entry = AuditEntry::about(*meter, "command", command.id);
    if (const auto log = AuditLog::announce({entry}); !log)
        co_return log.error();
    const bool isReadOnly = meter->bus()->isReadOnly();
    progress.announce(command.label() + u'…');
    Result<CommandReport> report = Error{Fault{Fault::Kind::ReadOnly}.message()};
    if (!isReadOnly && command.restarts)
        report = co_await restart(meter, command, progress, expected);
    else if (!isReadOnly)
        report = co_await sendAndCheck(meter, command);
    entry.time = QDateTime::currentDateTimeUtc();
    if (report)
        entry.result = report->isConfirmed ? QString("done") : QString("unconfirmed");
    else
        entry.result = isReadOnly ? QString("read_only") : QString("failed");
    AuditLog::append(entry);
    co_return report;
}

QCoro::Task<Result<CommandReport>> CommandRunner::sendAndCheck(QPointer<Meter> meter, MeterCommand command)
{
    const ModelPtr model = meter->model();
    const Request request = requestFor(command, *model, meter->byteOrder());
    const Point *witness = witnessOf(command, *model);
    const auto before = co_await readOnePoint(meter, witness);
    if (!meter)
        co_return Error{Fault{Fault::Kind::Cancelled}.message()};
    const Delivery delivery = co_await writeOnce(meter, request);
    if (delivery.hasFailed())
        co_return Error{delivery.fault->message()};
    if (meter && command.settlingTime > 0ms) {
        recordAsSent(meter, command);
        co_await sleepFor(meter, command.settlingTime);
    }
    if (meter && command.restoresFactory)
        meter->forget();

    const Point *output = model->point(command.pointId);
    auto state = co_await readOnePoint(meter, output);
    // A relay takes a moment to move.
    if (state && *state != command.value && co_await sleepFor(meter, 500ms))
        state = co_await readOnePoint(meter, output);
    if (state && *state != command.value)
        co_return Error{tr("The output did not switch.")};
    bool isConfirmed = state || !delivery.fault;
    if (!isConfirmed && before) {
        const auto after = co_await readOnePoint(meter, witness);
        isConfirmed = after && std::abs(*after) < std::abs(*before) / 2;
    }
    co_return CommandReport{isConfirmed ? tr("Done.") : unconfirmedText(), isConfirmed};
}

QCoro::Task<Result<CommandReport>> CommandRunner::restart(QPointer<Meter> meter, MeterCommand command,
                                                          Progress progress, std::optional<Place> expected)
{
    const Place origin = Place::of(*meter);
    const Identity identity = meter->identity();
    MeterFinder finder(meter, progress);
    finder.consider(expected.value_or(origin));
    finder.consider(origin);
    // A restart also brings in the settings that were written earlier.
    QStringList placing;
    for (const Setting &setting : meter->model()->settings) {
        if (setting.isPlacing() && setting.needsRestart)
            placing.append(setting.id);
    }
    if (!placing.isEmpty()) {
        const auto settings = co_await MeterSettings::read(meter, placing);
        if (!settings)
            co_return Error{settings.error().message()};
        finder.consider({MeterFinder::linkAfterRestart(*settings), origin.unit},
                        origin.link.isSerial() ? 0ms : MeterFinder::restartPatience * 2 / 3);
    }

    if (!meter || progress.isCancelled())
        co_return Error{Fault{Fault::Kind::Cancelled}.message()};
    const Request request = requestFor(command, *meter->model(), meter->byteOrder());
    const Delivery delivery = co_await writeOnce(meter, request);
    if (delivery.hasFailed())
        co_return Error{delivery.fault->message()};
    recordAsSent(meter, command);
    const bool wentSilent = co_await finder.waitForSilence();
    const auto place = co_await finder.find(MeterFinder::restartPatience);
    if (!place)
        co_return CommandReport{place.error().message, false};
    // A meter that gave no reply may have been back before the timeout ended; nothing proves it.
    if (delivery.fault && !wentSilent)
        co_return CommandReport{unconfirmedText(), false};
    OwedRestart::settle(identity, origin);
    CommandReport report{tr("The meter has restarted, and answers as %1.").arg(place->text())};
    if (*place != origin)
        report.movedTo = *place;
    co_return report;
}

QCoro::Task<Result<CommandReport>> CommandRunner::readStatus(Meter *meter, MeterCommand command)
{
    const ModelPtr model = meter->model();
    const QModbusRequest request(QModbusPdu::ReadExceptionStatus);
    const Answer answer = co_await meter->send(request);
    if (!answer)
        co_return Error{answer.error().message()};
    const int status = pdu::byteAt(answer->data(), 0);
    if (status == 0)
        co_return CommandReport{tr("The meter reports no error."), true, status};
    const Point *errors = model->point(command.pointId);
    const Reading reading{double(status), 0, Quality::Good};
    co_return CommandReport{errors ? reading.text(*errors) : QString::number(status), true, status};
}

QCoro::Task<Result<CommandReport>> CommandRunner::broadcast(Bus *bus, ModelPtr model, MeterCommand command)
{
    if (!command.canBroadcast)
        co_return Error{tr("“%1” cannot be broadcast.").arg(command.label())};
    AuditEntry entry{
        .link = bus->link().toString(), .model = model->id, .action = "command", .subject = command.id};
    if (const auto log = AuditLog::announce({entry}); !log)
        co_return log.error();
    const Request request = requestFor(command, *model, {});
    const Delivery delivery = co_await broadcastOnce(bus, request);
    entry.result = delivery.fault ? delivery.fault->name() : "unconfirmed";
    AuditLog::append(entry);
    if (delivery.fault)
        co_return Error{delivery.fault->message()};
    co_return CommandReport{broadcastText()};
}

QString CommandRunner::broadcastText()
{
    return tr("Sent to every meter on the line. Meters do not answer a broadcast.");
}

QString CommandRunner::unconfirmedText()
{
    return tr("The meter gave no reply. It may have obeyed all the same, so the command was not sent again.");
}

} // namespace fasor
