#include "core/meter/control/commonsettings.h"

#include <ranges>

namespace fasor {
namespace {

bool holds(const CommonSettings::Row &row, qsizetype meter, const QString &value)
{
    // A ratio may be a fraction in one model, and a number in another.
    const Setting *setting = row.settings[meter];
    return setting
           && (row.values[meter] == value
               || (setting->isRatio()
                   && SettingText::number(row.values[meter]) == SettingText::number(value)));
}

QString commonestIn(const CommonSettings::Row &row)
{
    const auto meters = std::views::iota(qsizetype(0), row.values.size());
    const auto holders = [&](qsizetype model) {
        return row.settings[model]
                   ? std::ranges::count_if(
                         meters, [&](qsizetype meter) { return holds(row, meter, row.values[model]); })
                   : 0;
    };
    return row.values[std::ranges::max(meters, {}, holders)];
}

} // namespace

bool CommonSettings::Row::standsOut(qsizetype meter) const
{
    return settings[meter] && !holds(*this, meter, usual);
}

bool CommonSettings::Row::differs() const
{
    return std::ranges::any_of(std::views::iota(qsizetype(0), settings.size()),
                               [this](qsizetype meter) { return standsOut(meter); });
}

bool CommonSettings::areAlike(const Setting &one, const Setting &other)
{
    const auto meaningOf = [](const Choice &choice) { return std::tie(choice.id, choice.labelSource); };
    return one.id == other.id && one.unit == other.unit && one.role == other.role
           && (one.type == other.type || (one.isNumber() && other.isNumber()))
           && std::ranges::equal(one.choices, other.choices, {}, meaningOf, meaningOf);
}

QList<CommonSettings::Row> CommonSettings::compare(const QList<MeterSettings> &meters)
{
    QList<Row> rows;
    for (qsizetype meter = 0; meter < meters.size(); ++meter) {
        for (const Setting *setting : meters[meter].settings) {
            const auto known =
                std::ranges::find_if(rows, [&](const Row &row) { return areAlike(row.setting(), *setting); });
            Row &row = known != rows.end()
                           ? *known
                           : rows.emplace_back(Row{meter, QList<const Setting *>(meters.size()),
                                                   QStringList(meters.size())});
            row.settings[meter] = setting;
            row.values[meter] = meters[meter].value(*setting);
        }
    }
    for (Row &row : rows)
        row.usual = commonestIn(row);
    return rows;
}

QString CommonSettings::objectionTo(const Setting &setting)
{
    if (setting.isReadOnly)
        return tr("It can only be read.");
    if (!setting.isOwnValue({}))
        return {};
    return setting.isUnique || setting.role == Setting::Role::Unit
               ? tr("No two meters may share it. Set it on each meter alone.")
               : tr("It moves a meter off its line. Set it on each meter alone, or from a sheet.");
}

Result<ChangePlan> CommonSettings::planFor(const MeterSettings &present, const QList<Wish> &wishes)
{
    QList<Assignment> assignments;
    QStringList warnings;
    for (const Wish &wish : wishes) {
        const Setting *setting = present.find(wish.like->id);
        if (!setting || !areAlike(*setting, *wish.like)) {
            warnings.append(tr("“%1” is left out on the meters that lack it.").arg(wish.like->label()));
            continue;
        }
        QString objection = objectionTo(*setting);
        if (const auto value = SettingText::parse(present.model(), *setting, wish.typed);
            objection.isEmpty() && value && setting->isOwnValue(*value))
            objection = tr(
                "Meters that fall back on their stored IP addresses may share one. Set it on each meter alone.");
        if (!objection.isEmpty())
            return Error{setting->label() + ": " + objection};

        const auto isCompanion = [&](const Wish &other) { return other.like->id == setting->needsId; };
        if (const Setting *companion = present.find(setting->needsId);
            companion && std::ranges::none_of(wishes, isCompanion))
            warnings.append(tr("“%1” works only with its “%2”, which each meter keeps.")
                                .arg(setting->label(), companion->label()));
        assignments.append({setting->id, wish.typed});
    }
    auto plan = ChangePlan::make(present, assignments);
    if (plan)
        plan->warnings += warnings;
    return plan;
}

} // namespace fasor
