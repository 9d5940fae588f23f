#include "app/cli/broadcast.h"

#include "core/site/scan/scanner.h"

namespace fasor::cli {
namespace {

Scanner::BusFinder finderOf(Bus *bus)
{
    return [bus](const Link &) { return bus; };
}

bool isHarmlessTo(const Model &other, const MeterCommand *command)
{
    if (!command)
        return false;
    const MeterCommand *own = other.command(command->id);
    const bool lacksCoils =
        !other.functions.isEmpty() && !other.functions.contains(QModbusPdu::WriteSingleCoil);
    return own ? own->span == command->span : command->kind == MeterCommand::Kind::Coil && lacksCoils;
}

} // namespace

QCoro::Task<std::optional<Exit>> BroadcastCheck::refusal(Invocation *call, QList<Meter *> meters,
                                                         const MeterCommand *command)
{
    const Meter *first = meters.first();
    // With --model alone, there need be no unit 1.
    for (Meter *meter : call->isSet("unit") || !first->model() ? meters : QList<Meter *>()) {
        const auto identity = co_await meter->identify();
        if (!identity && identity.error().kind != Fault::Kind::OtherModel)
            co_return call->meterFailed(*meter, identity.error());
        if (!identity || meter->model() != first->model())
            co_return mixed(*call);
    }
    if (call->isSet("unit"))
        co_return std::nullopt;

    const ScanPlan plan{.link = first->bus()->link(),
                        .units = ScanPlan::likelyUnits(call->catalog(), first->bus()->link().kind)};
    Scanner scanner(plan, call->catalog(), finderOf(first->bus()));
    std::ignore = co_await scanner.run();
    for (const Sighting &sighting : scanner.sightings()) {
        const ModelPtr other = sighting.identity.model;
        if (other && other->id != first->model()->id && !isHarmlessTo(*other, command))
            co_return mixed(*call);
    }
    co_return std::nullopt;
}

Exit BroadcastCheck::mixed(const Invocation &call)
{
    return call.badInput(tr("These meters are not all of one model, so nothing was sent."));
}

} // namespace fasor::cli
