#include "core/meter/control/meterclock.h"

#include "core/meter/control/auditlog.h"
#include "core/meter/control/metersettings.h"
#include "core/meter/control/writeonce.h"

namespace fasor {
namespace {

/// Unit, function, address, count and CRC; a reply has a byte count instead of address and count.
constexpr int readRequestBytes = 8;
constexpr int readReplyOverhead = 5;
constexpr int writeRequestOverhead = 9;

Milliseconds timeOnWire(const Link &link, int bytes)
{
    return std::chrono::round<Milliseconds>(link.wireTime(bytes));
}

/// Sends a whole second, timed to arrive as that second begins: some clocks hold no fractions.
Request clockRequest(const Link &link, const ModelPtr &model, const QTimeZone &zone, Milliseconds delay,
                     QDateTime *sent)
{
    const Span span = model->clock->span;
    const Milliseconds travel = delay + timeOnWire(link, writeRequestOverhead + 2 * span.count);
    Request request{.pdu = model->writeRequest(span.address, QByteArray(2LL * span.count, 0))};
    request.schedule = [=](QModbusRequest &pdu) {
        const qint64 arrival = QDateTime::currentMSecsSinceEpoch() + travel.count();
        const qint64 second = arrival / 1000 + 1;
        *sent = wallTime(QDateTime::fromSecsSinceEpoch(second), zone);
        pdu = model->writeRequest(span.address, model->clock->encode(*sent));
        return Clock::now() + Milliseconds(second * 1000 - arrival);
    };
    return request;
}

QString auditTime(const QDateTime &time)
{
    return time.toString("yyyy-MM-ddTHH:mm:ss");
}

} // namespace

std::optional<double> ClockReading::drift() const
{
    if (!meterTime.isValid())
        return {};
    // A clock that counts whole seconds is, on average, half a second past what it shows.
    const qint64 lead = computerTime.msecsTo(meterTime) + resolution.count() / 2;
    return std::round(double(lead) / 10) / 100;
}

bool MeterClock::isOn(const Identity &identity)
{
    return identity.model && identity.model->clock
           && identity.model->clock->firmware.contains(identity.nameplate.firmwareVersion());
}

QCoro::Task<Result<ClockReading>> MeterClock::read(Meter *meter, QTimeZone zone, Priority priority)
{
    if (const auto prepared = co_await meter->prepare(priority); !prepared)
        co_return Error{prepared.error().message()};
    if (!isOn(meter->identity()))
        co_return Error{tr("This meter has no clock.")};
    const ClockLayout layout = *meter->model()->clock;
    const Link link = meter->bus()->link();

    Clock::time_point sentAt;
    Request request{.pdu = pdu::read(layout.span), .priority = priority};
    request.onSent = [&sentAt] { sentAt = Clock::now(); };
    const Answer answer = co_await meter->send(request);
    if (!answer)
        co_return Error{answer.error().isRefusal() ? tr("This meter has no clock.")
                                                   : answer.error().message()};

    const Milliseconds replyTime = timeOnWire(link, readReplyOverhead + 2 * layout.span.count);
    const Milliseconds roundTrip = std::chrono::round<Milliseconds>(Clock::now() - sentAt);
    const Milliseconds delay = std::max(0ms, roundTrip - replyTime - timeOnWire(link, readRequestBytes)) / 2;
    const QDateTime sampledAt = QDateTime::currentDateTimeUtc().addMSecs(-(replyTime + delay).count());
    const QByteArray registers = answer->data().mid(1);
    co_return ClockReading{layout.decode(registers), wallTime(sampledAt, zone), registers, delay,
                           layout.resolution()};
}

QCoro::Task<Result<ClockReading>> MeterClock::sync(Meter *meter, QTimeZone zone)
{
    const QPointer guard(meter);
    const auto before = co_await read(meter, zone);
    if (!before)
        co_return before;
    // One slow reply would put the clock ahead, so the quicker of two sets the delay.
    const auto again = co_await read(meter, zone);
    if (!again)
        co_return again;
    AuditEntry entry = AuditEntry::about(*meter, "clock", "sync");
    if (const auto log = AuditLog::announce({entry}); !log)
        co_return log.error();
    QDateTime sent;
    const Request request = clockRequest(meter->bus()->link(), meter->model(), zone,
                                         std::min(before->delay, again->delay), &sent);
    const Delivery delivery = co_await writeOnce(meter, request);
    Result<ClockReading> after = Error{delivery.fault.value_or(Fault{Fault::Kind::Cancelled}).message()};
    entry.result = delivery.hasFailed() ? delivery.resultName() : "unconfirmed";
    if (guard && !delivery.hasFailed())
        after = co_await read(meter, zone);
    const bool isInStep = after && after->isInStep();
    if (after)
        entry.result = isInStep ? QString("done") : QString("different");
    entry.from = before->meterTime.isValid() ? auditTime(before->meterTime) : pdu::hex(before->registers);
    entry.to = auditTime(sent);
    AuditLog::append(entry);
    if (after && !isInStep)
        co_return Error{tr("The meter did not take the time. Its drift is now: %1").arg(driftText(*after))};
    co_return after;
}

QCoro::Task<Result<Done>> MeterClock::broadcast(Bus *bus, ModelPtr model, QTimeZone zone)
{
    if (!model->clock || !model->clock->canBroadcast)
        co_return Error{tr("The %1 does not take its time from a broadcast.").arg(model->title())};
    AuditEntry entry{
        .link = bus->link().toString(), .model = model->id, .action = "clock", .subject = "sync"};
    if (const auto log = AuditLog::announce({entry}); !log)
        co_return log.error();
    QDateTime sent;
    const Request request = clockRequest(bus->link(), model, zone, 0ms, &sent);
    const Delivery delivery = co_await broadcastOnce(bus, request);
    entry.to = auditTime(sent);
    entry.result = delivery.fault ? delivery.fault->name() : "unconfirmed";
    AuditLog::append(entry);
    if (delivery.fault)
        co_return Error{delivery.fault->message()};
    co_return Done{};
}

QString MeterClock::timeServerWarning(const MeterSettings &settings, const QTimeZone &zone)
{
    const auto valueOf = [&](const QString &id) {
        const Setting *setting = settings.find(id);
        return setting ? settings.value(*setting) : QString();
    };
    const QString theirs = valueOf("sntp.timezone");
    const double ours = zone.offsetFromUtc(QDateTime::currentDateTimeUtc()) / 3600.0;
    if (valueOf("sntp.enabled") != "on" || theirs.isEmpty() || theirs.toDouble() == ours)
        return {};
    return tr("The meter takes its time from SNTP at UTC%1, and will undo a time set at UTC%2. Change sntp.timezone too.")
        .arg(QString::asprintf("%+g", theirs.toDouble()), QString::asprintf("%+g", ours));
}

QCoro::Task<QString> MeterClock::timeServerWarning(Meter *meter, QTimeZone zone)
{
    const QStringList ids = timeServerSettingIds();
    const auto settings = co_await MeterSettings::read(meter, ids);
    co_return settings ? timeServerWarning(*settings, zone) : QString();
}

QString MeterClock::driftText(const ClockReading &reading)
{
    const auto drift = reading.drift();
    if (!drift)
        return tr("Invalid date");
    const QChar sign = *drift <= -0.05 ? u'−' : u'+';
    const qint64 seconds = qRound64(std::abs(*drift));
    if (seconds < 60)
        return sign + QLocale().toString(std::abs(*drift), 'f', 1) + " s";
    if (seconds < 3600)
        return sign + QString("%1 min %2 s").arg(seconds / 60).arg(seconds % 60);
    if (seconds < 2 * 86'400)
        return sign + QString("%1 h %2 min").arg(seconds / 3600).arg(seconds / 60 % 60);
    return sign + tr("%1 days").arg(seconds / 86'400);
}

} // namespace fasor
