// The steps of ChangeWriter after which a meter restarts, or answers somewhere else.

#include "core/meter/control/changewriter.h"
#include "core/meter/control/commandrunner.h"
#include "core/meter/control/meterfinder.h"
#include "core/meter/control/owedrestart.h"
#include "core/meter/control/writeonce.h"
#include "core/meter/memorystatus.h"

namespace fasor {
namespace {

constexpr Milliseconds movePatience = 15s;

} // namespace

QCoro::Task<> ChangeWriter::checkAddressIsFree()
{
    if (!canGoOn() || m_plan.after.place.unit == m_plan.before.place.unit)
        co_return;
    const Place wanted{m_meter->bus()->link(), m_plan.after.place.unit};
    const QString serial = m_plan.before.identity.nameplate.serial;
    if (!m_plan.before.find(Setting::Role::Unit)->hasRegisters() && serial.toUInt() == 0)
        co_return fail(tr("This meter gives no serial number, which a change of address needs."));

    const Visitor visitor = visitorAt(*m_meter, wanted);
    // Some devices ignore function 17, and are just as much in the way.
    const QList<QModbusRequest> questions = {pdu::reportId(),
                                             m_plan.before.model().probes().value(0, pdu::reportId())};
    bool isAnswered = false;
    for (const QModbusRequest &question : questions) {
        const Request request{.pdu = question, .attempts = 1, .expectsSilence = true};
        const Answer answer = co_await visitor->send(request);
        const Fault::Kind kind = answer ? Fault::Kind::Exception : answer.error().kind;
        if (kind == Fault::Kind::Timeout || kind == Fault::Kind::Absent
            || kind == Fault::Kind::ConnectionClosed)
            continue;
        if (!answer && (answer.error().isLinkDown() || kind == Fault::Kind::Cancelled))
            co_return fail(answer.error().message());
        isAnswered = true;
    }
    if (!isAnswered)
        co_return;
    // On a network, the meter itself may answer to any address.
    const auto other = co_await visitor->identify();
    if (!other || serial.isEmpty() || other->nameplate.serial != serial)
        fail(tr("Another device answers at address %1, so nothing was written.").arg(wanted.unit));
}

/// Also after a failure: a memory whose list has changed would be decoded wrongly.
QCoro::Task<> ChangeWriter::sendFollowUps()
{
    QStringList ids;
    for (const Change &change : std::as_const(m_report.changes)) {
        if (change.mayHaveChanged() && !change.setting->followUp.isEmpty()
            && !ids.contains(change.setting->followUp))
            ids.append(change.setting->followUp);
    }
    for (const QString &id : std::as_const(ids)) {
        const MeterCommand command = *m_plan.before.model().command(id);
        Result<CommandReport> report = Error{};
        if (m_meter)
            report = co_await CommandRunner::run(m_meter, command, m_progress);
        if (!report || !report->isConfirmed)
            addProblem(tr("“%1” must follow this change, and is not confirmed.").arg(command.label()));
    }
}

QCoro::Task<> ChangeWriter::move(Change *change)
{
    if (!canGoOn())
        co_return;
    const Setting &setting = *change->setting;
    const Place origin = Place::of(*m_meter);
    const int unit = setting.role == Setting::Role::Unit ? m_plan.after.place.unit : origin.unit;
    MeterFinder finder(m_meter, m_progress);
    const Link expected = setting.hasRegisters() ? origin.link : MeterFinder::linkAfterRestart(m_plan.after);
    if (expectsNewLink())
        finder.consider({expected, unit});
    finder.consider({origin.link, unit});
    finder.consider({expected, unit}, MeterFinder::restartPatience / 2);
    for (const int speed : origin.link.isSerial() ? setting.speeds : QList<int>()) {
        Link link = origin.link;
        link.baud = speed;
        finder.consider({link, unit});
    }
    finder.consider(origin);

    m_progress.announce(tr("Writing “%1”…").arg(setting.label()));
    const Delivery delivery = co_await sendMove(change);
    if (!delivery.wasSent)
        co_return fail(delivery.fault.value_or(Fault{Fault::Kind::Cancelled}).message());
    if (delivery.hasFailed())
        fail(delivery.fault->message());
    change->outcome = Change::Outcome::Unconfirmed;
    // The program may be closed during the wait.
    record(*change);
    const bool hasRestarted = !setting.hasRegisters() && co_await finder.waitForSilence();
    const auto place =
        co_await finder.find(setting.hasRegisters() ? movePatience : MeterFinder::restartPatience);
    if (!place) {
        fail(place.error().message);
    } else if (hasRestarted && *place == origin && origin.link.kind == Link::Kind::Tcp) {
        fail(tr("The meter restarted, but its serial address cannot be verified over Modbus TCP."));
    } else {
        m_report.hasRestarted |= hasRestarted;
        m_report.awaitsRestart &= !hasRestarted;
        if (hasRestarted)
            OwedRestart::settle(m_plan.before.identity, m_plan.before.place);
        co_await verifyAt(*place);
    }
}

QCoro::Task<Delivery> ChangeWriter::sendMove(const Change *change)
{
    const Span span = change->setting->span;
    if (change->setting->hasRegisters()) {
        const Request request{.pdu = m_plan.after.writeRequest(span)};
        co_return co_await writeOnce(m_meter, request);
    }
    const QByteArray data =
        ByteOrder().toWire(m_plan.before.identity.nameplate.serial.toUInt()) + char(m_plan.after.place.unit);
    const Request request{.pdu =
                              QModbusRequest(QModbusPdu::FunctionCode(pdu::addressBySerialFunction), data)};
    co_return co_await broadcastOnce(m_meter->bus(), request);
}

/// Whether these changes are what the link in use depends on.
bool ChangeWriter::expectsNewLink() const
{
    const Link &link = m_plan.before.place.link;
    const bool isDirect = link.isSerial() || link.address == m_plan.before.value(Setting::Role::Ip);
    return isDirect
           && MeterFinder::linkAfterRestart(m_plan.after) != MeterFinder::linkAfterRestart(m_plan.before);
}

QCoro::Task<> ChangeWriter::restartAndVerify()
{
    const QList<MeterCommand> &commands = m_plan.before.model().commands;
    const auto command = std::ranges::find_if(commands, &MeterCommand::restarts);
    if (!canGoOn() || command == commands.end())
        co_return;
    std::optional<Place> expected;
    if (expectsNewLink())
        expected = Place{MeterFinder::linkAfterRestart(m_plan.after), m_meter->unit()};
    const Place origin = Place::of(*m_meter);
    const auto report = co_await CommandRunner::run(m_meter, *command, m_progress, expected);
    if (!report || !report->isConfirmed)
        co_return fail(report ? report->text : report.error().message);
    m_report.awaitsRestart = false;
    m_report.hasRestarted = true;
    co_await verifyAt(report->movedTo.value_or(origin));
}

/// Between the erasing and the restart, the meter may have stored one more block of the old quantities.
QCoro::Task<> ChangeWriter::startMemoryAfresh()
{
    const Model &model = m_plan.before.model();
    const MeterCommand erase =
        *model.command(std::ranges::find_if(m_report.changes, &Change::outdatesMemory)->setting->followUp);
    bool isFresh = m_report.hasRestarted && m_meter && m_meter->bus();
    if (isFresh && model.memory) {
        const Visitor visitor = visitorAt(*m_meter, m_report.movedTo.value_or(m_plan.before.place));
        const auto status = co_await MemoryStatus::read(visitor.get());
        isFresh = status ? status->blockCount == 0 : status.error().isRefusal();
        if (status && !isFresh) {
            const auto report = co_await CommandRunner::run(visitor.get(), erase, m_progress);
            isFresh = report && report->isConfirmed;
        }
    }
    if (!isFresh)
        addProblem(
            tr("Restart the meter, and then send “%1”. Until then, its memory may hold the old quantities under the new names.")
                .arg(erase.label()));
}

/// Reads every change that was sent once more.
QCoro::Task<> ChangeWriter::verifyAt(Place place)
{
    if (place != m_plan.before.place)
        m_report.movedTo = place;
    if (!m_meter || !m_meter->bus())
        co_return fail(Fault{Fault::Kind::Cancelled}.message());
    const Visitor visitor = visitorAt(*m_meter, place);
    const auto found = co_await MeterSettings::read(visitor.get(), changedIds());
    if (!found)
        fail(found.error().message());
    for (Change &change : m_report.changes) {
        const Change::Outcome earlier = change.outcome;
        if (earlier == Change::Outcome::NotSent)
            continue;
        change.outcome = Change::Outcome::Unconfirmed;
        if (found && found->settings.contains(change.setting))
            judge(change, *found);
        else
            fail(tr("“%1” could not be read back.").arg(change.setting->label()));
        if (change.outcome != earlier)
            record(change);
    }
}

} // namespace fasor
