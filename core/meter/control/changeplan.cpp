#include "core/meter/control/changeplan.h"

#include "core/catalog/settings/settingcodec.h"
#include "core/support/typednumber.h"

#include <QHostAddress>

namespace fasor {
namespace {

using SettingRole = Setting::Role;

QString complaintAbout(const Setting &setting, const QString &cause)
{
    return QString("%1 (%2): %3").arg(setting.label(), setting.id, cause);
}

quint32 addressOf(const QString &value)
{
    return QHostAddress(value).toIPv4Address();
}

} // namespace

QString Change::outcomeText() const
{
    switch (outcome) {
    case Outcome::NotSent: return tr("Not sent");
    case Outcome::Changed: return tr("Changed and verified");
    case Outcome::Unchanged: return tr("Not changed");
    case Outcome::Different: return tr("Holds another value");
    case Outcome::Unconfirmed: return tr("Sent, not verified");
    }
    return {};
}

bool Change::outdatesMemory() const
{
    return setting->type == Setting::Type::Quantities && setting->needsRestart
           && !setting->followUp.isEmpty();
}

QString Change::outcomeName() const
{
    switch (outcome) {
    case Outcome::NotSent: return "not_sent";
    case Outcome::Changed: return "changed";
    case Outcome::Unchanged: return "unchanged";
    case Outcome::Different: return "different";
    case Outcome::Unconfirmed: return "unconfirmed";
    }
    return {};
}

Result<Done> ChangePlan::check(const Model &model, const QList<Assignment> &assignments)
{
    QStringList problems;
    for (const Assignment &assignment : assignments) {
        const auto setting = SettingText::find(model, assignment.name);
        if (!setting)
            problems.append(setting.error().message);
        else if (const auto value = SettingText::parse(model, **setting, assignment.typed); !value)
            problems.append(complaintAbout(**setting, value.error().message));
    }
    return problems.isEmpty() ? Result<Done>(Done{}) : Error{problems.join(u'\n')};
}

Result<ChangePlan> ChangePlan::make(const MeterSettings &present, const QList<Assignment> &assignments)
{
    ChangePlan plan{present, present};
    QStringList problems;
    QList<Change> wishes;
    bool putsBackAddress = false;
    for (const Assignment &assignment : assignments) {
        const auto known = SettingText::find(present.model(), assignment.name);
        const Setting *setting = known ? present.find((*known)->id) : nullptr;
        if (!setting) {
            problems.append(known ? complaintAbout(**known, tr("This meter does not have it."))
                                  : known.error().message);
            continue;
        }
        if (!assignment.held.isEmpty() && !setting->isReadOnly) {
            plan.after.setBytes(*setting, assignment.held);
            plan.changes.append({setting, present.value(*setting), assignment.typed});
            putsBackAddress |= setting->isPlacing();
            continue;
        }
        const auto value = valueFor(present, *setting, assignment.typed);
        if (!value) {
            problems.append(complaintAbout(*setting, value.error().message));
            continue;
        }
        const Change wish{.setting = setting,
                          .from = present.value(*setting),
                          .to = *value,
                          .nameplate =
                              setting->isRatio() ? TypedNumber::nameplateOf(assignment.typed) : QString()};
        wishes.append(wish);
        if (!SettingText::isSame(*setting, wish.from, wish.to) && plan.after.value(*setting) != wish.to) {
            plan.after.setValue(*setting, wish.to);
            plan.changes.append(wish);
        }
    }
    // Two wishes can share registers, as a ratio and its primary do.
    for (const Change &wish : std::as_const(wishes)) {
        if (!SettingText::isSame(*wish.setting, plan.after.value(*wish.setting), wish.to))
            problems.append(complaintAbout(*wish.setting, tr("Another of the values given contradicts it.")));
    }
    if (!problems.isEmpty())
        return Error{problems.join(u'\n')};
    if (const auto network = plan.checkNetwork(); !network && putsBackAddress)
        plan.warnings.append(network.error().message);
    else if (!network)
        return network.error();
    plan.addWarnings();
    return plan;
}

Result<QString> ChangePlan::valueFor(const MeterSettings &present, const Setting &setting,
                                     const QString &typed)
{
    // What the meter already holds is left alone, even a code that Fasor has no name for.
    if (typed == present.value(setting) && !setting.isReadOnly)
        return typed;
    const auto value = SettingText::parse(present.model(), setting, typed);
    if (!value || setting.groups.isEmpty())
        return value;
    for (const QuantityOption &option : quantityOptions(present.model(), setting)) {
        if (!option.firmware.contains(present.identity.nameplate.firmwareVersion())
            && value->split(u',').contains(option.id))
            return Error{tr("This firmware does not measure “%1”.").arg(option.label)};
    }
    return value;
}

ChangePlan ChangePlan::wayBack(const MeterSettings &present, const ChangePlan &earlier)
{
    ChangePlan plan{present, present};
    for (const Change &change : earlier.changes) {
        const Setting *setting = change.setting;
        if (!present.settings.contains(setting) || present.value(*setting) == change.from)
            continue;
        if (setting->role == SettingRole::Unit)
            plan.after.place.unit = earlier.before.place.unit;
        plan.after.setBytes(*setting, earlier.before.bytes(setting->span));
        plan.changes.append({setting, present.value(*setting), change.from});
    }
    plan.addWarnings();
    return plan;
}

bool ChangePlan::needsRestart() const
{
    return std::ranges::any_of(changes, [](const Change &change) { return change.setting->needsRestart; });
}

bool ChangePlan::mustRestart() const
{
    return std::ranges::any_of(changes, &Change::outdatesMemory);
}

bool ChangePlan::touches(SettingRole role) const
{
    return std::ranges::any_of(changes, [&](const Change &change) { return change.setting->role == role; });
}

Result<Done> ChangePlan::checkNetwork()
{
    const bool isAddressed =
        touches(SettingRole::Ip) || touches(SettingRole::Mask) || touches(SettingRole::Gateway);
    if (!isAddressed && !(touches(SettingRole::Dhcp) && after.value(SettingRole::Dhcp) == "off"))
        return Done{};
    const QString ip = after.value(SettingRole::Ip);
    const QString mask = after.value(SettingRole::Mask);
    const QString gateway = after.value(SettingRole::Gateway);
    if ((addressOf(ip) == 0 || addressOf(mask) == 0) && after.value(SettingRole::Dhcp) != "on")
        warnings.append(tr("With DHCP off, the meter needs an IP address and a subnet mask."));
    else if (touches(SettingRole::Dhcp) && !touches(SettingRole::Ip)
             && after.value(SettingRole::Dhcp) == "off")
        warnings.append(
            tr("With DHCP off, the meter takes the address %1. No other device may have it.").arg(ip));
    const auto checked = checkSubnet(ip, mask, gateway);
    // A meter with a stale gateway still answers on its own subnet.
    if (checked || touches(SettingRole::Gateway) || gateway == ip || !checkSubnet(ip, mask, {}))
        return checked;
    warnings.append(checked.error().message);
    return Done{};
}

Result<Done> ChangePlan::checkSubnet(const QString &ip, const QString &mask, const QString &gateway)
{
    const quint32 own = addressOf(ip);
    const quint32 bits = addressOf(mask);
    const quint32 router = addressOf(gateway);
    if (own == 0 || bits == 0)
        return Done{};
    const auto isHost = [&](quint32 address) {
        return (address & bits) == (own & bits) && (address & ~bits) != 0 && (address | bits) != 0xFFFFFFFF;
    };
    const QString subnet = ip + " / " + mask;
    if (!isHost(own))
        return Error{tr("%1 is the subnet's own or broadcast address, not a meter's.").arg(subnet)};
    if (router != 0 && (!isHost(router) || router == own))
        return Error{tr("The gateway %1 is not another host in the subnet of %2.").arg(gateway, subnet)};
    return Done{};
}

void ChangePlan::addWarnings()
{
    for (const Change &change : std::as_const(changes)) {
        const Setting &setting = *change.setting;
        warnings << linkWarning(change) << catalogText(setting.warningSource) << valueWarning(change);
        if (const MeterCommand *followUp = before.model().command(setting.followUp))
            warnings.append(tr("This change erases data. %1").arg(followUp->warning()));
        if (!after.isRelevant(setting))
            warnings.append(tr("“%1” has no effect with the present “%2”.")
                                .arg(setting.label(), after.find(setting.whenId)->label()));
        for (const Setting *other : std::as_const(after.settings)) {
            const bool isBlank = after.bytes(other->span).count('\0') == 2LL * other->span.count;
            if (other->whenId == setting.id && after.isRelevant(*other) && isBlank)
                warnings.append(tr("“%1” is now needed, and is not filled in.").arg(other->label()));
        }
    }
    if (mustRestart())
        warnings.append(
            tr("The meter restarts now, or it would go on storing the old quantities under the new names."));
    warnings += setPointWarnings();
    warnings.removeAll(QString());
    warnings.removeDuplicates();
}

/// For a value that is allowed, and is seldom what was meant.
QString ChangePlan::valueWarning(const Change &change)
{
    const Setting &setting = *change.setting;
    if (setting.isRatio() && SettingText::number(change.to).value_or(1) < 1)
        return tr("“%1” is below 1. A ratio is primary ÷ secondary, such as 200/5: are the two sides swapped?")
            .arg(setting.label());
    if (setting.isSecret && change.to != change.to.trimmed())
        return tr("“%1” starts or ends with a space, which is written too.").arg(setting.label());
    if (change.to == noneValue)
        return catalogText(setting.emptyWarningSource);
    const auto choice = std::ranges::find(setting.choices, change.to, &Choice::id);
    return choice == setting.choices.end() ? QString() : catalogText(choice->warningSource);
}

/// A meter compares its registers as they are, which need not be in the unit that Fasor shows.
QStringList ChangePlan::setPointWarnings() const
{
    const auto isPartOfRule = [this](const Change &change) {
        return change.setting->type == Setting::Type::Quantity
               || std::ranges::any_of(after.settings, [&](const Setting *rule) {
                      return rule->type == Setting::Type::Quantity
                             && after.value(*rule) == change.setting->id;
                  });
    };
    QStringList found;
    for (const Setting *rule :
         std::ranges::any_of(changes, isPartOfRule) ? after.settings : QList<const Setting *>()) {
        const Point *point =
            rule->type == Setting::Type::Quantity ? after.model().point(after.value(*rule)) : nullptr;
        if (point && point->codec.divisor == 1000 * point->codec.multiplier
            && point->quantity.unit.startsWith(u'k'))
            found.append(
                tr("The set point for “%1” is in %2, not in %3.")
                    .arg(point->quantity.label(), point->quantity.unit.mid(1), point->quantity.unit));
    }
    return found;
}

QString ChangePlan::linkWarning(const Change &change) const
{
    const Link &link = before.place.link;
    switch (change.setting->role) {
    case SettingRole::Unit:
        return change.setting->hasRegisters()
                   ? tr("The meter moves to address %1.").arg(change.to)
                   : tr("The meter restarts, and moves to address %1.").arg(change.to);
    case SettingRole::Baud:
    case SettingRole::BaudCode:
    case SettingRole::Format:
        return link.isSerial()
                   ? tr("The meter leaves the line's present speed or format. Fasor follows it; other meters on the line do not.")
                   : tr("If a gateway leads to this meter, the link is cut until the gateway has the same speed and format.");
    case SettingRole::Ip:
    case SettingRole::Mask:
    case SettingRole::Gateway:
    case SettingRole::Dhcp:
    case SettingRole::Radio:
        if (link.isSerial())
            return {};
        if (change.setting->role == SettingRole::Ip)
            return tr("After its restart the meter moves to %1. This computer must be able to reach that address.")
                .arg(change.to);
        return tr("Changing “%1” can cut off the link in use.").arg(change.setting->label());
    default: return {};
    }
}

} // namespace fasor
