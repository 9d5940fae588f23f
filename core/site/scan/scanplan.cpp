#include "core/site/scan/scanplan.h"

#include <QHostAddress>

#include <set>

namespace fasor {
namespace {

/// Installers number from 1.
constexpr int lastLikelyUnit = 10;
constexpr int lastStandardUnit = 247;

std::optional<quint32> ipv4Of(const QString &text)
{
    // Resolvers read "10.1" and "010.0.0.1" as other addresses than the typist meant.
    const QHostAddress address(text);
    if (address.protocol() != QAbstractSocket::IPv4Protocol || address.toString() != text)
        return {};
    return address.toIPv4Address();
}

/// The first and last address of one part of a list of hosts.
std::optional<std::pair<quint32, quint32>> hostRangeOf(const QString &part)
{
    static const QRegularExpression syntax(R"(^([\d.]+)(?:\s*-\s*([\d.]+)|/(\d\d?))?$)");
    const auto pieces = syntax.match(part);
    const auto first = ipv4Of(pieces.captured(1));
    if (!first)
        return {};
    if (pieces.hasCaptured(3)) {
        const int prefix = pieces.captured(3).toInt();
        if (prefix < 1 || prefix > 30)
            return {};
        const quint32 hostBits = (1U << (32 - prefix)) - 1;
        return std::pair((*first & ~hostBits) + 1, (*first | hostBits) - 1);
    }
    QString end = pieces.captured(pieces.hasCaptured(2) ? 2 : 1);
    if (!end.contains(u'.'))
        end.prepend(pieces.captured(1).section(u'.', 0, 2) + u'.');
    const auto last = ipv4Of(end);
    return last && *last >= *first ? std::optional(std::pair(*first, *last)) : std::nullopt;
}

QList<Link> settingsToTry(const ScanPlan &plan)
{
    if (!plan.link.isSerial())
        return {plan.link};
    QList<Link> links;
    for (const int baud : plan.triesSpeeds ? ScanPlan::speeds() : QList{plan.link.baud}) {
        for (const QString &format :
             plan.triesFormats ? ScanPlan::formats() : QStringList{plan.link.format}) {
            links.append(plan.link);
            links.last().baud = baud;
            links.last().format = format;
        }
    }
    return links;
}

} // namespace

QList<int> ScanPlan::speeds()
{
    return {9600, 19200, 38400, 57600, 115200, 4800, 2400, 1200};
}

QStringList ScanPlan::formats()
{
    // A second stop bit is only a pause to a meter that expects one, so 8N2 goes first.
    return {"8N2", "8N1", "8E1", "8O1"};
}

Result<QStringList> ScanPlan::parseHosts(const QString &text)
{
    QStringList hosts;
    for (const QString &part : text.split(u',')) {
        const auto range = hostRangeOf(part.trimmed());
        if (!range)
            return Error{tr("“%1” is not a range of IP addresses. Write it like 192.168.0.10-40.")
                             .arg(part.trimmed().left(40))};
        if (hosts.size() + qint64(range->second - range->first) >= maximumHosts)
            return Error{tr("A scan takes at most %1 hosts.").arg(maximumHosts)};
        for (qint64 address = range->first; address <= range->second; ++address)
            hosts.append(QHostAddress(quint32(address)).toString());
    }
    hosts.removeDuplicates();
    return hosts;
}

QList<int> ScanPlan::factoryUnits(const Catalog &catalog, Link::Kind kind)
{
    std::set<int, std::greater<>> units = {1};
    for (const ModelPtr &model : catalog.models())
        units.insert({model->defaults.unit, model->defaults.unitOn(kind)});
    return {units.begin(), units.end()};
}

QList<int> ScanPlan::likelyUnits(const Catalog &catalog, Link::Kind kind)
{
    QList<int> units = factoryUnits(catalog, kind);
    for (int unit = 1; unit <= pdu::lastUnit; ++unit) {
        const bool isLikely = unit <= lastLikelyUnit || unit == lastStandardUnit || unit == pdu::lastUnit;
        if (isLikely && !units.contains(unit))
            units.append(unit);
    }
    return units;
}

QList<Sweep> ScanPlan::sweeps(const Catalog &catalog) const
{
    const auto isWanted = [this](int unit) { return units.isEmpty() || units.contains(unit); };
    QList<int> likely = likelyUnits(catalog, link.kind);
    likely.removeIf(std::not_fn(isWanted));
    QList<int> others;
    for (int unit = 1; unit <= pdu::lastUnit; ++unit) {
        if (isWanted(unit) && !likely.contains(unit))
            others.append(unit);
    }

    // Only when asked for: behind a gateway, 0 is the broadcast.
    if (link.firstUnit() == 0 && units.contains(0))
        likely.prepend(0);
    const QList<Link> settings = settingsToTry(*this);
    if (settings.size() == 1 && !isQuick)
        return {{link, likely + others}};
    QList<Sweep> ordered;
    for (const Link &setting : settings)
        ordered.append({setting, likely});
    for (const Link &setting : settings)
        ordered.append({setting, others, !likely.isEmpty()});
    ordered.removeIf([](const Sweep &sweep) { return sweep.units.isEmpty(); });
    return ordered;
}

} // namespace fasor
