#include "core/commissioning/job.h"

#include "core/catalog/settings/settingtext.h"

namespace fasor {

QString Job::stateName() const
{
    return QStringList{"waiting", "planned", "configured", "unchanged", "failed", "cancelled"}[int(state)];
}

QString Job::stateText() const
{
    return QStringList{tr("Waiting"),       tr("Ready"),  tr("Configured"),
                       tr("Already right"), tr("Failed"), tr("Cancelled")}[int(state)];
}

bool Job::needsRestart() const
{
    return wasOwedRestart
           || (plan ? plan->needsRestart()
                    : std::ranges::any_of(row.wanted, &SheetRow::Wanted::needsRestart));
}

void Job::enter(Stage next)
{
    stage = next;
    stageBeganAt = Clock::now();
}

QStringList Job::actions() const
{
    const bool isPlan = state == State::Planned;
    QStringList lines;
    if (wasAddressed || (isPlan && needsAddress))
        lines.append(tr("Unit address %1, by serial number %2").arg(QString::number(row.unit), row.serial));
    for (const Change &change : isPlan &&plan ? plan->changes : changes) {
        const auto shown = [&](const QString &value) {
            return SettingText::display(plan->before.model(), *change.setting, value);
        };
        const bool needsOutcome = !isPlan && change.outcome != Change::Outcome::Changed;
        lines.append(change.setting->label() + ": " + shown(change.from) + " → " + shown(change.to)
                     + (needsOutcome ? " (" + change.outcomeText() + u')' : QString()));
    }
    // A meter that has no address yet cannot be read, so its old values are unknown.
    for (qsizetype i = 0; isPlan && !plan && i < row.wanted.size(); ++i)
        lines.append(row.wanted[i].label + ": ? → " + row.wanted[i].shown);
    if (wasOwedRestart && (isPlan || hasRestarted))
        lines.append(tr("Restart, which earlier changes were waiting for"));
    if (wasClockSet)
        lines.append(tr("Clock set"));
    return lines;
}

} // namespace fasor
