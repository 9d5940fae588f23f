#include "core/site/site.h"

#include "core/modbus/pdu.h"

#include <QRegularExpression>
#include <QUuid>

namespace fasor {
namespace {

template <typename Lines>
auto findLineAt(Lines &lines, const Link &link)
{
    const QString endpoint = link.endpoint();
    // Ports and addresses are far quicker to compare than endpoints are to spell out.
    return std::ranges::find_if(lines, [&](const LineEntry &line) {
        return line.link.address.compare(link.address, Qt::CaseInsensitive) == 0
               && (link.isSerial() || line.link.port == link.port) && line.link.endpoint() == endpoint;
    });
}

void takeOffItsLine(QList<LineEntry> &lines, const QString &meterId)
{
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        if (line->meters.removeIf([&](const MeterEntry &meter) { return meter.id == meterId; }) == 0)
            continue;
        if (line->meters.isEmpty())
            lines.erase(line);
        return;
    }
}

} // namespace

bool MeterEntry::isSameSerial(const QString &one, const QString &other)
{
    const qsizetype width = std::max(one.size(), other.size());
    return !one.isEmpty() && !other.isEmpty()
           && one.rightJustified(width, u'0').compare(other.rightJustified(width, u'0'), Qt::CaseInsensitive)
                  == 0;
}

std::optional<Error> AlarmRule::problem() const
{
    if (!below && !above)
        return Error{tr("An alarm needs a lower limit, an upper limit, or both.")};
    if (hysteresis < 0)
        return Error{tr("The hysteresis cannot be negative.")};
    if (below && above && *below + hysteresis >= *above)
        return Error{tr("The upper limit must exceed the lower one by more than the hysteresis.")};
    return {};
}

bool AlarmRule::appliesToSize(double limit) const
{
    // Some meters sign these by the direction of the power. A limit of zero or less asks about that
    // direction.
    return limit > 0
           && (quantity.startsWith("current") || quantity.startsWith("power_factor")
               || quantity.startsWith("demand.current") || quantity.startsWith("energy."));
}

const MeterEntry *Site::meter(const QString &id) const
{
    const LineEntry *line = lineOf(id);
    return line ? &*std::ranges::find(line->meters, id, &MeterEntry::id) : nullptr;
}

const LineEntry *Site::lineOf(const QString &meterId) const
{
    const auto line = std::ranges::find_if(lines, [&](const LineEntry &candidate) {
        return std::ranges::find(candidate.meters, meterId, &MeterEntry::id) != candidate.meters.end();
    });
    return line == lines.end() ? nullptr : &*line;
}

const LineEntry *Site::lineAt(const Link &link) const
{
    const auto line = findLineAt(lines, link);
    return line == lines.end() ? nullptr : &*line;
}

const MeterEntry *Site::meterAt(const Link &link, int unit) const
{
    const LineEntry *line = lineAt(link);
    if (!line)
        return nullptr;
    const auto found = std::ranges::find(line->meters, unit, &MeterEntry::unit);
    return found == line->meters.end() ? nullptr : &*found;
}

const MeterEntry *Site::meterWithSerial(const QString &serial, const QString &model) const
{
    for (const LineEntry &line : lines) {
        for (const MeterEntry &meter : line.meters) {
            if (MeterEntry::isSameSerial(meter.serial, serial)
                && (meter.model.isEmpty() || model.isEmpty() || meter.model == model))
                return &meter;
        }
    }
    return nullptr;
}

qsizetype Site::meterCount() const
{
    qsizetype count = 0;
    for (const LineEntry &line : lines)
        count += line.meters.size();
    return count;
}

Result<QString> Site::placeMeter(const Link &link, MeterEntry meter)
{
    meter.name = meter.name.remove(QChar::ByteOrderMark).simplified();
    if (meter.name.isEmpty() || meter.name.size() > maximumNameLength)
        return Error{tr("A meter needs a name of 1 to %1 characters.").arg(maximumNameLength)};
    if (meter.unit < link.firstUnit() || meter.unit > pdu::lastUnit)
        return Error{tr("A unit address runs from 1 to 255, or from 0 on Modbus TCP.")};
    if (meter.interval < 0ms || meter.interval > MeterEntry::longestInterval)
        return Error{tr("The interval runs from 0 ms to 24 hours.")};
    if (!lineOf(meter.id) && meterCount() >= maximumMeters)
        return Error{tr("A site holds at most %1 meters.").arg(maximumMeters)};

    const LineEntry *target = lineAt(link);
    for (const MeterEntry &other : target ? target->meters : QList<MeterEntry>()) {
        if (other.id == meter.id)
            continue;
        if (other.unit == meter.unit)
            return Error{tr("“%1” already has unit address %2 on this line.")
                             .arg(other.name, QString::number(meter.unit))};
        if (target->link != link)
            return Error{tr("Other meters use this line as %1. The meters of a line share its settings.")
                             .arg(target->link.toString())};
    }

    if (meter.id.isEmpty())
        meter.id = QUuid::createUuid().toString(QUuid::WithoutBraces);
    else if (lineOf(meter.id) != target)
        takeOffItsLine(lines, meter.id);
    if (!lineAt(link))
        lines.append({{}, link});
    const auto line = findLineAt(lines, link);
    line->link = link;
    if (const auto old = std::ranges::find(line->meters, meter.id, &MeterEntry::id);
        old != line->meters.end())
        *old = meter;
    else
        line->meters.append(meter);
    return meter.id;
}

Result<Done> Site::placeMeters(const QList<std::pair<Link, MeterEntry>> &meters)
{
    Site changed = *this;
    // Each first leaves its address for one that no meter can have.
    for (LineEntry &line : changed.lines) {
        for (MeterEntry &meter : line.meters) {
            if (std::ranges::any_of(meters, [&](const auto &moved) { return moved.second.id == meter.id; }))
                meter.unit = -1;
        }
    }
    const QList<LineEntry> before = lines;
    for (const auto &[link, meter] : meters) {
        if (const auto placed = changed.placeMeter(link, meter); !placed)
            return placed.error();
        // A line that stood empty for a moment keeps its name and timeout.
        if (const auto old = findLineAt(before, link); old != before.end())
            std::ignore = changed.changeLine(link, {old->name, link, old->timeout});
    }
    *this = changed;
    return Done{};
}

Result<Done> Site::acceptMeter(const QString &id, const QString &serial)
{
    MeterEntry here = *meter(id);
    const Link link = lineOf(id)->link;
    const MeterEntry *owner = meterWithSerial(serial, here.model);
    if (!owner || MeterEntry::isSameSerial(here.serial, serial)) {
        here.serial = serial;
        return placeMeters({{link, here}});
    }
    MeterEntry moved = *owner;
    std::swap(moved.unit, here.unit);
    return placeMeters({{link, moved}, {lineOf(moved.id)->link, here}});
}

void Site::rememberSerials(const QHash<QString, QString> &serials)
{
    for (LineEntry &line : lines) {
        for (MeterEntry &meter : line.meters) {
            if (meter.serial.isEmpty())
                meter.serial = serials.value(meter.id);
        }
    }
}

void Site::setRecording(const RecordingSettings &settings)
{
    static const QRegularExpression address(R"(#\d+$)");
    const bool startsSharing = recording.database.isEmpty() && !settings.database.isEmpty();
    recording = settings;
    for (LineEntry &line : lines) {
        for (MeterEntry &meter : line.meters) {
            if (!startsSharing || !meter.id.contains(address))
                continue;
            const QString old = std::exchange(meter.id, QUuid::createUuid().toString(QUuid::WithoutBraces));
            for (AlarmRule &rule : alarms)
                rule.meterId = rule.meterId == old ? meter.id : rule.meterId;
            if (charts.contains(old))
                charts.insert(meter.id, charts.take(old));
            for (QList<TraceKey> &chart : charts) {
                for (TraceKey &trace : chart)
                    trace.meterId = trace.meterId == old ? meter.id : trace.meterId;
            }
        }
    }
}

MeterPapers *Site::papersOf(const QString &id)
{
    for (LineEntry &line : lines) {
        if (const auto found = std::ranges::find(line.meters, id, &MeterEntry::id);
            found != line.meters.end())
            return &found->papers;
    }
    return nullptr;
}

void Site::removeMeter(const QString &id)
{
    // `id` may be the meter's own field, which is about to go.
    const QString removed = id; // NOLINT(performance-unnecessary-copy-initialization)
    takeOffItsLine(lines, removed);
    alarms.removeIf([&](const AlarmRule &rule) { return !removed.isEmpty() && rule.meterId == removed; });
    charts.removeIf([&](const QMap<QString, QList<TraceKey>>::iterator &chart) {
        const auto lost = chart->removeIf([&](const TraceKey &trace) { return trace.meterId == removed; });
        return (lost > 0 && chart->isEmpty()) || (!removed.isEmpty() && chart.key() == removed);
    });
}

Result<Done> Site::changeLine(const Link &link, const LineEntry &changed)
{
    if (const LineEntry *other = lineAt(changed.link); other && other != lineAt(link))
        return Error{tr("The line “%1” already uses %2.").arg(other->title(), changed.link.endpoint())};
    if (changed.link.firstUnit() > 0 && meterAt(link, 0))
        return Error{tr("A unit address runs from 1 to 255, or from 0 on Modbus TCP.")};
    if (const auto line = findLineAt(lines, link); line != lines.end())
        *line = {changed.name.simplified().left(maximumNameLength), changed.link, changed.timeout,
                 line->meters};
    return Done{};
}

} // namespace fasor
