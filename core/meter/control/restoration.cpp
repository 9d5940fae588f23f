#include "core/meter/control/restoration.h"

#include "core/catalog/settings/settingcodec.h"

namespace fasor {

Restoration::Restoration(const Backup &backup, const MeterSettings &meter, Terms terms)
    : m_backup(backup)
    , m_meter(meter)
    , m_terms(terms)
{
}

Result<ChangePlan> Restoration::plan()
{
    QStringList missing;
    QHash<const Setting *, Assignment> values;
    for (const Assignment &value : m_backup.values) {
        const auto known = SettingText::find(m_meter.model(), value.name);
        if (!known)
            return known.error();
        if (const Setting *setting = m_meter.find((*known)->id))
            values[setting] = {setting->id, value.typed, value.held};
        else
            missing.append((*known)->label());
    }
    // In the descriptor's order, which a JSON object does not keep.
    for (const Setting *setting : m_meter.settings) {
        if (values.contains(setting))
            consider(*setting, values[setting]);
    }
    if (const auto taken = takeSubnetIfItFits(); !taken)
        return taken.error();

    auto plan = ChangePlan::make(m_meter, m_chosen);
    if (!plan)
        return plan;
    plan->warnings += m_warnings;
    if (!m_kept.isEmpty())
        plan->warnings.append(tr("The meter keeps its own: %1.").arg(m_kept.join(", ")));
    if (!missing.isEmpty())
        plan->warnings.append(tr("Left out, because this meter lacks them: %1.").arg(missing.join(", ")));
    return plan;
}

void Restoration::consider(const Setting &setting, Assignment value)
{
    const auto parsed = SettingText::parse(m_meter.model(), setting, value.typed);
    const QByteArray registers = registersFor(setting, value);
    const bool isOdd = !parsed && !registers.isEmpty();
    const bool isSubnet =
        isClone() && (setting.role == Setting::Role::Mask || setting.role == Setting::Role::Gateway);
    value.held = (m_terms.mayBeOwn || m_terms.takesUnique) && !isSubnet ? registers : QByteArray();

    MeterSettings restored = m_meter;
    if (!value.held.isEmpty())
        restored.setBytes(setting, value.held);
    const QString present = m_meter.value(setting);
    const bool isSame = present == value.typed || (parsed && SettingText::isSame(setting, present, *parsed));
    if (value.held.isEmpty() ? isSame : restored.registers == m_meter.registers)
        return;

    if (staysWithMeter(setting, parsed ? *parsed : value.typed) || (isOdd && value.held.isEmpty())) {
        m_kept.append(setting.label());
        return;
    }
    if (lacksCompanion(setting)) {
        const QString companion = m_meter.find(setting.needsId)->label();
        m_warnings.append(
            (m_terms.isOwn
                 ? tr("“%1” is put back, but the backup has no “%2”. Check that one too.")
                 : tr("“%1” is left out, because it works only with its “%2”, which the backup lacks."))
                .arg(setting.label(), companion));
        if (!m_terms.isOwn)
            return;
    }
    if (isOdd)
        m_warnings.append(
            tr("“%1” is put back as the meter held it, although Fasor would not take that value if it were typed.")
                .arg(setting.label()));
    if (setting.isUnique && !m_terms.mayBeOwn)
        m_warnings.append(tr("“%1” comes from another meter. The two must not be in service together.")
                              .arg(setting.label()));

    (isSubnet ? m_subnet : m_chosen).append(value);
}

bool Restoration::staysWithMeter(const Setting &setting, const QString &value) const
{
    using Role = Setting::Role;
    // The address in a file may only be the one that the meter was reached by.
    if (setting.isReadOnly || (setting.role == Role::Unit && !m_terms.takesUnique))
        return true;
    return isClone() && setting.isOwnValue(value);
}

bool Restoration::lacksCompanion(const Setting &setting) const
{
    return m_meter.find(setting.needsId)
           && std::ranges::find(m_backup.values, setting.needsId, &Assignment::name) == m_backup.values.end();
}

/// What the meter held, where the text alone would not give it back. Empty otherwise.
QByteArray Restoration::registersFor(const Setting &setting, const Assignment &value) const
{
    if (!setting.hasRegisters() || setting.isReadOnly)
        return {};
    // Someone may have edited the text since, and then the text counts.
    for (const bool isSwapped : {false, !setting.swappedLike.isEmpty()}) {
        const SettingCodec codec(m_meter.model(), setting, m_meter.byteOrder, isSwapped);
        if (value.held.size() == 2LL * setting.span.count && codec.decode(value.held) == value.typed)
            return value.held;
    }
    // Version 1 kept only texts.
    if (SettingText::parse(m_meter.model(), setting, value.typed))
        return {};
    return SettingCodec(m_meter.model(), setting, m_meter.byteOrder)
        .encodeHeld(value.typed, m_meter.bytes(setting.span))
        .value_or(QByteArray());
}

/// A clone keeps its own IP address, which may lie in another subnet.
Result<Done> Restoration::takeSubnetIfItFits()
{

    if (const auto isValid = ChangePlan::check(m_meter.model(), m_subnet); !isValid)
        return isValid;
    if (ChangePlan::make(m_meter, m_subnet)) {
        m_chosen += m_subnet;
        return Done{};
    }
    for (const Assignment &value : std::as_const(m_subnet))
        m_kept.append(m_meter.find(value.name)->label());
    return Done{};
}

} // namespace fasor
