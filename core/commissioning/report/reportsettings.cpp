// The part of ReportText that lists the settings that matter to the customer.

#include "core/catalog/settings/settingcodec.h"
#include "core/commissioning/report/reporthtml.h"
#include "core/commissioning/report/reporttext.h"

namespace fasor {

using html::element;

namespace {

/// Whether `control` is at the value that leaves `setting` with nothing to do.
bool switchesOff(const MeterSettings &meter, const Setting &control, const Setting &setting)
{
    const QString value = meter.value(control);
    if (control.role == Setting::Role::Dhcp)
        return value == u"on" && setting.role >= Setting::Role::Ip && setting.role <= Setting::Role::Gateway;
    if (control.id == setting.id + "_enabled")
        return value == u"off";
    const bool isOff = control.id.endsWith(u".enabled")
                           ? value == u"off"
                           : !control.safeValue.isEmpty() && value == control.safeValue;
    return isOff && setting.id.startsWith(control.id.section(u'.', 0, -2) + u'.');
}

bool isWorthReporting(const MeterSettings &meter, const Setting &setting)
{
    const QString value = meter.value(setting);
    // The page begins with the ratios and the address.
    const auto covers = [&](const Setting *other) {
        return (other->isRatio() && other->span.overlaps(setting.span))
               || switchesOff(meter, *other, setting);
    };
    return !setting.isSecret && !setting.isAlias && !setting.isUnnamedCode
           && setting.role != Setting::Role::Unit && meter.isRelevant(setting) && !value.isEmpty()
           && value != noneValue && std::ranges::none_of(meter.settings, covers);
}

} // namespace

QString ReportText::settings(const MeterSettings &settings)
{
    QStringList pages;
    QHash<QString, QStringList> entries;
    bool hasCaveat = false;
    for (const Setting *setting : settings.settings) {
        if (!isWorthReporting(settings, *setting))
            continue;
        const bool isInDoubt = !setting->noteSource.isEmpty();
        hasCaveat |= isInDoubt;
        entries[pages.emplace_back(setting->page())].append(
            element("span", setting->label() + (isInDoubt ? QString(" *:") : QString(":")), "class=label")
            + "&nbsp;" + html::escaped(settings.text(*setting)));
    }
    pages.removeDuplicates();
    QString rows;
    for (const QString &page : std::as_const(pages))
        rows += (pages.indexOf(page) % 2 == 0 ? "<tr class=stripe>" : "<tr class=normal>")
                + element("td", page, "class=strong width=19%") + "<td width=81%>"
                + entries[page].join(QStringLiteral(" &nbsp;·&nbsp; ")) + "</td></tr>";
    if (rows.isEmpty())
        return {};
    return element("h4", tr("Settings")) + "<div class=small>" + html::table(rows, 2) + "</div>"
           + element("p",
                     tr("Left out: secrets, empty settings, and the settings of what is switched off.")
                         + (hasCaveat ? u' ' + tr("* The manual leaves this setting's coding in doubt.")
                                      : QString()),
                     "class=aside");
}

} // namespace fasor
