#include "app/cli/changes.h"

#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "core/commissioning/sitemove.h"
#include "core/site/sitefile.h"

#include <QDir>

namespace fasor::cli {

void ChangeDialogue::addOptions(Invocation *call)
{
    call->addWriteOptions();
    call->addOption({"restart"}, tr("Restart the meter if a change needs it, and verify again."));
    call->addOption({"site"},
                    tr("A site file to update if the meter's address, speed or IP address changes."), "SITE");
}

QCoro::Task<Exit> ChangeDialogue::carryOut(Invocation *call, Meter *meter, ChangePlan plan)
{
    if (const auto site = call->isSet("site") ? SiteFile::load(call->text("site")) : Site(); !site)
        co_return call->badInput(site.error().message);
    // With --json, standard output holds nothing else, but the question still needs its facts.
    for (const QStringList &row : rows(plan.before.model(), plan.changes, false)) {
        if (call->isDryRun() && !call->wantsJson())
            print(row.join(u' '));
        else if (!call->isDryRun())
            warn(row.join(u' '));
    }
    for (const QString &warning : std::as_const(plan.warnings))
        warn(tr("Warning: %1").arg(warning));
    if (plan.isEmpty() || call->isDryRun()) {
        warn(plan.isEmpty() ? tr("There is nothing to change.") : tr("Dry run: nothing was sent."));
        if (call->wantsJson())
            printJson(plan, {.changes = plan.changes, .awaitsRestart = plan.needsRestart()},
                      plan.isEmpty() ? QString("unchanged") : QString("dry_run"));
        co_return Exit::Done;
    }
    if (!call->confirm(tr("Write these changes?")))
        co_return Exit::BadInput;

    const auto restart =
        call->isSet("restart") ? ChangeWriter::Restart::IfNeeded : ChangeWriter::Restart::Later;
    const Interrupt interrupt;
    const Progress progress{{}, std::bind_front(&Interrupt::hasHappened, &interrupt)};
    const ChangeReport report = co_await ChangeWriter::apply(meter, plan, restart, progress);
    if (call->wantsJson())
        printJson(plan, report, report.isSuccess() ? QString("changed") : QString("failed"));
    else
        printTable(rows(plan.before.model(), report.changes, true));
    printOutcome(plan, report);
    const bool isSiteRight =
        !report.movedTo || !call->isSet("site") || followInSite(*call, plan.before.place, *report.movedTo);
    co_return report.isSuccess() && isSiteRight ? Exit::Done : Exit::Failed;
}

bool ChangeDialogue::followInSite(const Invocation &call, const Place &from, const Place &to)
{
    const auto saved = SiteFile::update(call.text("site"), [&](Site &site) -> Result<Done> {
        const MeterEntry *entry = site.meterAt(from.link, from.unit);
        if (!entry) {
            warn(tr("The site does not list this meter, and is unchanged."));
            return Done{};
        }
        const SiteMove move(site, entry->id, to);
        // A script changes a line's meters one after another, and the line ends at their new speed.
        if (move.splitsLine())
            warn(tr("The site's line now has the new speed and format. Change its other meters too."));
        const auto moved = move.result(true);
        if (!moved)
            return moved.error();
        site = *moved;
        return Done{};
    });
    if (!saved)
        warn(saved.error().message);
    return bool(saved);
}

QList<QStringList> ChangeDialogue::rows(const Model &model, const QList<Change> &changes, bool withOutcomes)
{
    QList<QStringList> rows;
    for (const Change &change : changes) {
        const Setting &setting = *change.setting;
        rows.append({setting.id + u':', SettingText::display(model, setting, change.from), "→",
                     SettingText::display(model, setting, change.to)});
        if (withOutcomes)
            rows.last().append(change.outcomeText());
    }
    return rows;
}

void ChangeDialogue::printJson(const ChangePlan &plan, const ChangeReport &report, const QString &result)
{
    QJsonArray changes;
    for (const Change &change : report.changes) {
        QJsonObject entry{{"id", change.setting->id},
                          {"from", SettingText::toJson(*change.setting, change.from)},
                          {"to", SettingText::toJson(*change.setting, change.to)},
                          {"result", change.outcomeName()}};
        if (change.outcome == Change::Outcome::Different
            || (change.outcome == Change::Outcome::Unconfirmed && !change.found.isEmpty()))
            entry["found"] = SettingText::toJson(*change.setting, change.found);
        changes.append(entry);
    }
    const Place place = report.movedTo.value_or(plan.before.place);
    print(
        QJsonObject{{"result", result},
                    {"changes", changes},
                    {"link", place.link.toString()},
                    {"unit", place.unit},
                    {"restart_needed", report.awaitsRestart},
                    {"restarted", report.hasRestarted},
                    {"backup", report.backupPath.isEmpty() ? QJsonValue() : QJsonValue(report.backupPath)}});
}

void ChangeDialogue::printOutcome(const ChangePlan &plan, const ChangeReport &report)
{
    const Place place = report.movedTo.value_or(plan.before.place);
    const QString target =
        QString("\"%1\" --unit %2").arg(place.link.toString(), QString::number(place.unit));
    if (report.movedTo)
        warn(tr("The meter now answers as %1.").arg(place.text()));
    if (report.isSuccess()) {
        if (report.awaitsRestart)
            warn(tr("Some changes take effect after a restart: %1")
                     .arg("fasor-cli command " + target + " restart"));
        return;
    }
    warn(plan.before.place.text() + ": " + report.problem);
    if (!report.hasTouchedMeter())
        return;
    warn(tr("To put back the earlier values, except secrets: %1")
             .arg(QString("fasor-cli config apply %1 \"%2\" --unique")
                      .arg(target, QDir::toNativeSeparators(report.backupPath))));
}

} // namespace fasor::cli
