#include "core/site/diagnosis/linehealth.h"

#include "core/modbus/rtuframe.h"

namespace fasor {
namespace {

using FractionalMs = std::chrono::duration<double, std::milli>;

constexpr double assumedTurnaroundMs = 10;
constexpr qsizetype readRequestSize = 8;
/// Fewer errors than this are no pattern.
constexpr qint64 fewestErrors = 3;

bool exceeds(qint64 errors, double share, const ExchangeCounts &counts)
{
    return errors >= fewestErrors && double(errors) > share * double(counts.requests);
}

LineHealth::Unit healthOf(const Monitor &monitor)
{
    const Meter &meter = *monitor.meter();
    LineHealth::Unit unit{meter.unit(), meter.bus()->traffic()->counts(meter.unit())};
    for (const QString &group : meter.model() ? meter.model()->groupIds() : QStringList()) {
        double busyMs = 0;
        for (const Block &block : meter.plan({group}))
            busyMs += LineHealth::readMs(block.span, meter.bus()->link(), unit.counts);
        const auto periodMs = double(monitor.periodOf(group).count());
        if (group == liveGroup)
            unit.liveMs = busyMs;
        (group == liveGroup ? unit.liveShare : unit.otherShare) += periodMs > 0 ? busyMs / periodMs : 0;
    }
    const auto &fault = monitor.fault();
    unit.isUnheard = monitor.state() == Monitor::State::Offline && fault
                     && (fault->kind == Fault::Kind::Timeout || fault->kind == Fault::Kind::Damaged);
    return unit;
}

std::optional<LineHealth::Hint::Kind> hintAbout(const ExchangeCounts &counts, bool othersAreClean)
{
    using Kind = LineHealth::Hint::Kind;
    if (exceeds(counts.damaged, 0.4, counts) && othersAreClean)
        return Kind::SharedAddress;
    if (exceeds(std::min(counts.strays, counts.timeouts), 0.02, counts))
        return Kind::LateReplies;
    if (exceeds(counts.timeouts, 0.2, counts) && exceeds(counts.replies, 0.2, counts) && counts.damaged == 0)
        return Kind::NeedsPause;
    return {};
}

} // namespace

LineHealth LineHealth::of(const QList<Monitor *> &monitors)
{
    LineHealth health;
    for (const Monitor *monitor : monitors) {
        health.link = monitor->meter()->bus()->link();
        health.units.append(healthOf(*monitor));
    }
    if (!monitors.isEmpty())
        health.foreignRequests = monitors.first()->meter()->bus()->traffic()->totals().foreignRequests;
    return health;
}

double LineHealth::readMs(const Span &span, const Link &link, const ExchangeCounts &counts)
{
    double turnaroundMs = assumedTurnaroundMs;
    if (counts.replies > 0 && counts.requests > 0) {
        const qint64 meanBytes = counts.requestBytes / counts.requests + counts.replyBytes / counts.replies;
        turnaroundMs =
            std::max(0.0, counts.meanResponseMs() - FractionalMs(link.wireTime(meanBytes)).count());
    }
    const qsizetype replySize = pdu::replyDataSize(pdu::read(span)).value_or(0) + rtu::frameOverhead;
    return FractionalMs(link.silence() + link.wireTime(readRequestSize + replySize)).count() + turnaroundMs;
}

ExchangeCounts LineHealth::totals() const
{
    ExchangeCounts sum;
    for (const Unit &unit : units)
        sum += unit.counts;
    return sum;
}

double LineHealth::load() const
{
    double sum = 0;
    for (const Unit &unit : units)
        sum += unit.liveShare + unit.otherShare;
    return sum;
}

Milliseconds LineHealth::shortestInterval() const
{
    // Slow groups are never read more often than live ones, so a long interval always leaves some room.
    constexpr double leastRoom = 0.2;
    double liveMs = 0;
    double room = 1;
    for (const Unit &unit : units) {
        liveMs += unit.liveMs;
        room -= unit.otherShare;
    }
    return 100ms * qint64(std::ceil(liveMs / std::max(room, leastRoom) / 100));
}

QList<LineHealth::Hint> LineHealth::hints() const
{
    // Its collisions would look like every other fault.
    if (foreignRequests > 0)
        return {{Hint::Kind::SecondMaster}};
    const ExchangeCounts all = totals();
    const bool isAllUnheard = all.replies == 0 || std::ranges::all_of(units, &Unit::isUnheard);
    QList<Hint> found;
    if (link.isSerial() && isAllUnheard && all.timeouts + all.damaged >= fewestErrors) {
        found.append({Hint::Kind::WrongSpeed});
        // Meters keep silent at a wrong speed, so a lone unit that answers in garbage is likelier to be two.
        if (units.size() == 1 && hintAbout(all, true) == Hint::Kind::SharedAddress)
            found.prepend({Hint::Kind::SharedAddress, units.first().unit});
        return found;
    }
    if (load() > 1)
        found.append({Hint::Kind::Overloaded});
    const auto damagedUnits = std::ranges::count_if(
        units, [](const Unit &unit) { return exceeds(unit.counts.damaged, 0.01, unit.counts); });
    bool isShared = false;
    for (const Unit &unit : units) {
        if (const auto kind = hintAbout(unit.counts, damagedUnits == 1)) {
            found.append({*kind, unit.unit});
            isShared = isShared || kind == Hint::Kind::SharedAddress;
        }
    }
    if (damagedUnits > 0 && !isShared && link.kind != Link::Kind::Tcp)
        found.append({Hint::Kind::Termination});
    else if (exceeds(all.noiseBytes, 0.1, all))
        found.append({Hint::Kind::Bias});
    if (all.echoes > 0)
        found.append({Hint::Kind::Echo});
    return found;
}

QString LineHealth::textOf(const Hint &hint) const
{
    switch (hint.kind) {
    case Hint::Kind::Overloaded:
        return tr("The intervals do not fit on this line. Set them to %1 s or more, raise the speed, or split the line.")
            .arg(QLocale().toString(double(shortestInterval().count()) / 1000, 'f', 1));
    case Hint::Kind::WrongSpeed:
        return tr(
            "No meter gives a valid reply. The speed or format may be wrong, or wires A and B swapped or cut. A scan finds the speed.");
    case Hint::Kind::SharedAddress:
        return tr("Only the replies of unit %1 arrive damaged. Two meters may share that address.")
            .arg(hint.unit);
    case Hint::Kind::Termination:
        return tr(
            "Some replies arrive damaged. Check the 120 Ω termination at both ends, the shield and any long branches.");
    case Hint::Kind::Bias: return tr("There is noise between frames. The line may lack its bias resistors.");
    case Hint::Kind::LateReplies:
        return tr("Unit %1 answers after the timeout. Raise the line's timeout.").arg(hint.unit);
    case Hint::Kind::NeedsPause:
        return tr("Unit %1 leaves many requests unanswered. It may need a pause between requests; try 50 ms.")
            .arg(hint.unit);
    case Hint::Kind::SecondMaster: return Fault{.cause = Fault::Cause::SecondMaster}.message();
    case Hint::Kind::Echo: return tr("The adapter echoes each request. Fasor allows for that.");
    }
    return {};
}

} // namespace fasor
