#include "app/cli/broadcast.h"
#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "app/cli/invocation.h"
#include "core/meter/control/meterclock.h"

namespace fasor::cli {
namespace {

class ClockCommand {
    Q_DECLARE_TR_FUNCTIONS(ClockCommand)

public:
    static Command command() { return {"clock", tr("Show or set meters' clocks."), &run}; }

private:
    static QCoro::Task<Exit> run(Invocation *call)
    {
        const bool isSync = call->takeAction({"show", "sync"}) == "sync";
        call->addMeterArguments(true);
        call->addZoneOption();
        if (isSync) {
            call->addWriteOptions();
            call->addOption({"broadcast"},
                            tr("Set every meter on the line at once. All must be of one model."));
        }
        call->parse();
        const QList<Meter *> meters = call->meters();
        const QTimeZone zone = call->zone();
        if (const auto exit = call->refusal())
            co_return *exit;

        const bool writes = isSync && !call->isDryRun();
        if (writes && call->isSet("broadcast"))
            warn(tr("Set every meter on the line at once. All must be of one model."));
        if (isSync)
            co_await warnOfTimeServers(meters, zone);
        if (writes
            && !call->confirm(
                tr("Set the clock to this computer's time in %1?").arg(QString::fromUtf8(zone.id()))))
            co_return Exit::BadInput;
        if (isSync && !writes)
            warn(tr("Dry run: nothing was sent."));
        const bool broadcasts = writes && call->isSet("broadcast");
        if (broadcasts) {
            if (const auto exit = co_await BroadcastCheck::refusal(call, meters))
                co_return *exit;
        }
        const Interrupt interrupt;
        if (broadcasts) {
            const Exit exit = co_await broadcast(meters.first(), zone);
            if (exit != Exit::Done || (call->isSet("model") && !call->isSet("unit")))
                co_return exit;
        }
        bool areAllGood = true;
        for (Meter *meter : meters) {
            if (interrupt.hasHappened()) {
                warn(Fault{Fault::Kind::Cancelled}.message());
                co_return Exit::Failed;
            }
            auto task = writes && !broadcasts ? MeterClock::sync(meter, zone) : MeterClock::read(meter, zone);
            const auto reading = co_await task;
            areAllGood &= report(*call, *meter, reading, zone) && (!broadcasts || reading->isInStep());
        }
        co_return areAllGood ? Exit::Done : Exit::Failed;
    }

    static QCoro::Task<> warnOfTimeServers(QList<Meter *> meters, QTimeZone zone)
    {
        for (Meter *meter : std::as_const(meters)) {
            // A silent meter will be reported later, and is not worth its timeouts twice.
            if (const auto isThere = co_await meter->ping(); !isThere)
                continue;
            if (const QString warning = co_await MeterClock::timeServerWarning(meter, zone);
                !warning.isEmpty())
                warn(Place::of(*meter).text() + ": " + warning);
        }
    }

    static QCoro::Task<Exit> broadcast(const Meter *meter, QTimeZone zone)
    {
        const auto sent = co_await MeterClock::broadcast(meter->bus(), meter->model(), zone);
        if (!sent)
            warn(sent.error().message);
        co_return sent ? Exit::Done : Exit::Failed;
    }

    /// Whether the meter gave a real date.
    static bool report(const Invocation &call, const Meter &meter, const Result<ClockReading> &reading,
                       const QTimeZone &zone)
    {
        const QString place = Place::of(meter).text();
        if (!reading) {
            warn(place + ": " + reading.error().message);
            return false;
        }
        const auto drift = reading->drift();
        const QString format =
            call.wantsJson() ? QString("yyyy-MM-ddTHH:mm:ss") : QString("yyyy-MM-dd HH:mm:ss");
        if (call.wantsJson()) {
            print(
                QJsonObject{{"unit", meter.unit()},
                            {"time", drift ? QJsonValue(reading->meterTime.toString(format)) : QJsonValue()},
                            {"computer_time", reading->computerTime.toString(format)},
                            {"zone", QString::fromUtf8(zone.id())},
                            {"drift_seconds", drift ? QJsonValue(*drift) : QJsonValue()}});
        } else {
            print(place);
            printTable({{"  " + tr("Meter"), drift ? reading->meterTime.toString(format) : "—"},
                        {"  " + tr("Computer"),
                         reading->computerTime.toString(format) + u' ' + QString::fromUtf8(zone.id())},
                        {"  " + tr("Drift"), MeterClock::driftText(*reading)}});
        }
        if (!drift)
            warn(tr("The meter holds a date that does not exist (%1).").arg(pdu::hex(reading->registers)));
        return drift.has_value();
    }
};

} // namespace

Command clockCommand()
{
    return ClockCommand::command();
}

} // namespace fasor::cli
