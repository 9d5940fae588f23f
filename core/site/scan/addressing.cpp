#include "core/site/scan/addressing.h"

#include "core/meter/control/auditlog.h"
#include "core/meter/control/owedrestart.h"
#include "core/support/typednumber.h"

namespace fasor {
namespace {

constexpr Milliseconds pauseBetweenConfirmations = 250ms;

QString occupantText(const Identity &identity)
{
    return (identity.title() + u' ' + identity.nameplate.serial).trimmed();
}

} // namespace

QString Addressing::Failure::message() const
{
    switch (kind) {
    case Kind::BadAddress: return tr("The new address must be from 1 to %1.").arg(lastUnit);
    case Kind::Taken:
        return tr("Address %1 is taken (%2). Choose a free one.")
            .arg(unit)
            .arg(detail.isEmpty() ? fault.summary() : detail);
    case Kind::AnswersAnyUnit:
        return tr(
            "On this link the meter answers at any address, so a new one cannot be confirmed. Use its serial line.");
    case Kind::Line: return fault.message();
    case Kind::NoAuditLog: return detail;
    case Kind::NotConfirmed:
        return tr("The request was sent, but no meter was confirmed at address %1 (%2). Check the serial number, the speed and the format, then scan the line.")
            .arg(unit)
            .arg(fault.summary());
    case Kind::OtherMeter:
        return tr("The request was sent, but another meter answers at address %1 (%2). Scan the line.")
            .arg(unit)
            .arg(detail);
    case Kind::Cancelled:
        return wasSent ? tr("Stopped after the request was sent, so the meter may have moved. Scan the line.")
                       : Fault{Fault::Kind::Cancelled}.message();
    }
    return {};
}

QString Addressing::Failure::name() const
{
    switch (kind) {
    case Kind::BadAddress: return "bad_address";
    case Kind::Taken: return "taken";
    case Kind::AnswersAnyUnit: return "answers_any_unit";
    case Kind::Line: return fault.name();
    case Kind::NoAuditLog: return "no_audit_log";
    case Kind::NotConfirmed: return "not_confirmed";
    case Kind::OtherMeter: return "other_meter";
    case Kind::Cancelled: return "cancelled";
    }
    return {};
}

bool Addressing::hasSerial(const Identity &identity, quint32 serial)
{
    return identity.model && isOfferedBy(*identity.model)
           && identity.nameplate.serial == QString::number(serial);
}

Result<quint32> Addressing::parseSerial(const QString &text)
{
    const auto serial = TypedNumber::parseWhole(text, 1, std::numeric_limits<quint32>::max());
    if (!serial)
        return Error{
            tr("“%1” is not a serial number. Type the digits on the meter's label.").arg(text.left(40))};
    return quint32(*serial);
}

QModbusRequest Addressing::request(quint32 serial, int unit)
{
    return pdu::requestFrom(char(pdu::addressBySerialFunction) + ByteOrder().toWire(serial) + char(unit));
}

QString Addressing::stepText(Step step)
{
    switch (step) {
    case Step::Checking: return tr("Checking that the address is free…");
    case Step::Sending: return tr("Sending the new address…");
    case Step::Waiting: return tr("Waiting for the meter to restart…");
    }
    return {};
}

Addressing::Addressing(Bus *bus, Catalog catalog, QObject *parent)
    : QObject(parent)
    , m_bus(bus)
    , m_catalog(std::move(catalog))
{
}

QCoro::Task<Result<Identity, Fault>> Addressing::identify(int unit)
{
    const QPointer meter(new Meter(m_bus, unit, m_catalog, {}, this));
    const auto identity = co_await meter->identify();
    if (!meter)
        co_return Fault{Fault::Kind::Cancelled};
    meter->deleteLater();
    co_return identity;
}

QCoro::Task<Result<Identity, Fault>> Addressing::identifyIfThere(int unit)
{
    const QPointer meter(new Meter(m_bus, unit, m_catalog, {}, this));
    const auto sign = co_await meter->glance();
    if (!meter)
        co_return Fault{Fault::Kind::Cancelled};
    meter->deleteLater();
    if (!sign)
        co_return sign.error();
    co_return co_await identify(unit);
}

/// For a meter that has answered at an ordinary address. On Modbus TCP, that may prove nothing.
QCoro::Task<bool> Addressing::answersAnyUnit(quint32 serial)
{
    if (!m_bus || m_bus->link().kind != Link::Kind::Tcp)
        co_return false;
    const auto identity = co_await identify(lastUnit + 1);
    const bool isSameMeter = identity && hasSerial(*identity, serial);
    co_return isSameMeter;
}

QCoro::Task<Result<Addressing::Vacancy, Addressing::Failure>> Addressing::check(quint32 serial, int unit)
{
    if (unit < 1 || unit > lastUnit)
        co_return Failure{Failure::Kind::BadAddress, unit};
    const QPointer self(this);
    emit stepStarted(Step::Checking);
    const auto identity = co_await identify(unit);
    if (self && identity && hasSerial(*identity, serial)) {
        if (co_await answersAnyUnit(serial))
            co_return Failure{Failure::Kind::AnswersAnyUnit, unit};
        co_return Vacancy::AlreadyThere;
    }
    if (identity)
        co_return Failure{Failure::Kind::Taken, unit, {}, occupantText(*identity)};

    Fault fault = identity.error();
    if (fault.kind == Fault::Kind::Timeout && m_bus) {
        // Some devices ignore function 17, and would be just as much in the way.
        const Request read{
            .unit = unit, .pdu = pdu::read({Table::Holding, 0, 1}), .attempts = 1, .expectsSilence = true};
        const Answer answer = co_await m_bus->send(read);
        fault = answer ? Fault{Fault::Kind::UnknownModel} : answer.error();
    }
    if (!self || fault.kind == Fault::Kind::Cancelled)
        co_return Failure{Failure::Kind::Cancelled, unit};
    if (fault.kind == Fault::Kind::Timeout || fault.kind == Fault::Kind::Absent)
        co_return Vacancy::Free;
    co_return Failure{fault.isLinkDown() ? Failure::Kind::Line : Failure::Kind::Taken, unit, fault};
}

QCoro::Task<Result<Identity, Addressing::Failure>> Addressing::assign(quint32 serial, int unit)
{
    const QPointer self(this);
    const auto vacancy = co_await check(serial, unit);
    if (!vacancy)
        co_return vacancy.error();
    if (!self || !m_bus)
        co_return Failure{Failure::Kind::Cancelled, unit};
    if (*vacancy == Vacancy::AlreadyThere) {
        const auto identity = co_await identify(unit);
        if (!identity)
            co_return Failure{Failure::Kind::Line, unit, identity.error()};
        co_return *identity;
    }

    co_return co_await assignFree(serial, unit);
}

QCoro::Task<Result<Identity, Addressing::Failure>> Addressing::assignFree(quint32 serial, int unit)
{
    const Place place{m_bus->link(), unit};
    AuditEntry entry{.link = place.link.toString(),
                     .unit = unit,
                     .serial = QString::number(serial),
                     .action = "address",
                     .subject = "unit",
                     .to = QString::number(unit)};
    if (const auto log = AuditLog::announce({entry}); !log)
        co_return Failure{Failure::Kind::NoAuditLog, unit, {}, log.error().message};
    const auto identity = co_await move(serial, unit);
    entry.model = identity ? identity->model->id : QString();
    entry.result = identity ? QString("done") : identity.error().name();
    AuditLog::append(entry);
    if (identity)
        OwedRestart::settle(*identity, place);
    co_return identity;
}

QCoro::Task<Result<Identity, Addressing::Failure>> Addressing::move(quint32 serial, int unit)
{
    const QPointer self(this);
    emit stepStarted(Step::Sending);
    const Request broadcast{.unit = pdu::broadcastUnit, .pdu = request(serial, unit)};
    const Answer sent = co_await m_bus->send(broadcast);
    // A meter that restarts may take the connection down with it.
    if (!sent && sent.error().kind != Fault::Kind::ConnectionClosed)
        co_return Failure{Failure::Kind::Line, unit, sent.error()};
    if (!self)
        co_return Failure{Failure::Kind::Cancelled, unit, {}, {}, true};
    co_return co_await confirm(serial, unit);
}

QCoro::Task<Result<Identity, Addressing::Failure>> Addressing::confirm(quint32 serial, int unit)
{
    const QPointer self(this);
    const auto deadline = Clock::now() + m_patience;
    emit stepStarted(Step::Waiting);
    while (self) {
        co_await m_progress.pause(this, pauseBetweenConfirmations);
        if (!self || !m_bus)
            break;
        const auto left = deadline - Clock::now();
        auto asked = left < m_patience / 4 ? identify(unit) : identifyIfThere(unit);
        const auto identity = co_await asked;
        if (identity && hasSerial(*identity, serial))
            co_return *identity;
        if (identity)
            co_return Failure{Failure::Kind::OtherMeter, unit, {}, occupantText(*identity), true};
        if (identity.error().kind == Fault::Kind::Cancelled)
            break;
        if (left < 0ms)
            co_return Failure{Failure::Kind::NotConfirmed, unit, identity.error(), {}, true};
    }
    co_return Failure{Failure::Kind::Cancelled, unit, {}, {}, true};
}

} // namespace fasor
