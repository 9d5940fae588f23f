#include "app/cli/commissioningio.h"
#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "app/cli/invocation.h"
#include "core/catalog/settings/settingtext.h"
#include "core/commissioning/commissioner.h"
#include "core/commissioning/sheet/sheetwriter.h"
#include "core/site/sitefile.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>

namespace fasor::cli {
namespace {

class Commission {
    Q_DECLARE_TR_FUNCTIONS(Commission)

public:
    static Command command()
    {
        return {"commission", tr("Configure and check every meter of a sheet."), &run};
    }

private:
    static QCoro::Task<Exit> run(Invocation *call)
    {
        call->addArgument("SHEET", tr("A CSV, .xlsx or .ods file with a row for each meter."));
        call->addOption({"worksheet"}, tr("The one to take, if several list meters."), "NAME");
        call->addOption({"site"}, tr("Add the meters to this site file, which is created if need be."),
                        "SITE");
        call->addOption({"report"}, tr("Write a PDF report at the end."), "FILE");
        CommissioningIo::addReportOptions(*call);
        call->addOption({"template"}, tr("Only write SHEET, empty, to be filled in."));
        call->addOption({"model"}, tr("With --template: a column for every setting of this model."), "ID");
        call->addOption({"from-site"}, tr("Only write SHEET, from the meters of this site."), "SITE");
        CommissioningIo::addTimeoutOption(*call);
        call->addZoneOption();
        call->addWriteOptions();
        call->parse();
        if (const auto exit = call->refusal())
            co_return *exit;
        const QString path = call->arguments().first();
        if (call->isSet("template") || call->isSet("from-site"))
            co_return co_await writeSheet(call, path);
        co_return co_await commission(call, path);
    }

    static QCoro::Task<Exit> writeSheet(Invocation *call, QString path)
    {
        const ModelPtr model = call->model();
        const Site site =
            call->isSet("from-site") ? call->take(SiteFile::load(call->text("from-site"))) : Site();
        if (QFileInfo::exists(path))
            call->complain(tr("%1 exists already. Choose another name.").arg(QDir::toNativeSeparators(path)));
        call->outputPath(path, FileKind::Sheet);
        const auto visit =
            std::make_shared<Visit>(Visit::Options{call->catalog(), site.zone(), call->timeout(), true});
        if (const auto exit = call->refusal())
            co_return *exit;

        const Interrupt interrupt;
        QObject::connect(&interrupt, &Interrupt::happened, visit.get(), &Visit::cancel);
        const QList<Inspection> meters = co_await visit->inspect(site);
        if (interrupt.hasHappened())
            co_return CommissioningIo::stopped();
        const CsvStyle style = CsvWriter::styleFor(QLocale());
        const auto written = call->isSet("from-site")
                                 ? SheetWriter::write(path, style, meters, call->catalog())
                                 : SheetWriter::writeTemplate(path, style, model, call->catalog());
        for (const Inspection &meter : meters) {
            if (!meter.settings)
                warn(meter.name + ": " + meter.problem);
        }
        warn(written ? CommissioningIo::tr("Wrote %1.").arg(QDir::toNativeSeparators(path))
                     : written.error().message);
        const bool wereAllRead =
            std::ranges::all_of(meters, [](const Inspection &meter) { return meter.settings.has_value(); });
        co_return written &&wereAllRead ? Exit::Done : Exit::Failed;
    }

    static QCoro::Task<Exit> commission(Invocation *call, QString path)
    {
        const Sheet sheet = call->take(Sheet::load(path, call->catalog(), call->text("worksheet")));
        if (call->isSet("model"))
            call->complain(
                tr("--model goes with --template. A sheet names its models in the column “model”."));
        const Site stored = siteFrom(*call, path);
        Site site = stored;
        site.report = CommissioningIo::detailsFrom(*call, site.report);
        Report report = call->isSet("report") ? CommissioningIo::reportFrom(*call, site, call->text("site"),
                                                                            call->text("report"))
                                              : Report();
        const QTimeZone zone = site.timeZone.isEmpty() || call->isSet("zone") ? call->zone() : site.zone();
        const auto commissioner = std::make_shared<Commissioner>(
            sheet,
            Visit::Options{call->catalog(), zone, call->timeout(), call->isDryRun() || call->isReadOnly()},
            site);
        if (const auto exit = call->refusal())
            co_return *exit;

        if (const auto planned = co_await commissioner->plan(); !planned)
            co_return call->badInput(planned.error().message);
        const QList<Job> &jobs = commissioner->jobs();
        const auto readyCount = std::ranges::count(jobs, Job::State::Planned, &Job::state);
        if (call->isDryRun()) {
            printJobs(jobs, call->wantsJson());
            co_return readyCount == jobs.size() ? Exit::Done : Exit::Failed;
        }
        for (const Job &job : readyCount > 0 ? jobs : QList<Job>())
            warn(describe(job));
        if (readyCount > 0 && !call->confirm(tr("Carry out this plan, and set the clocks that are off?")))
            co_return Exit::BadInput;
        // The site must learn of the meters that have moved, even after Ctrl+C.
        const Interrupt untilSaved;
        if (readyCount > 0)
            co_await carryOut(commissioner);
        printJobs(jobs, call->wantsJson());

        bool isDone = std::ranges::all_of(jobs, &Job::isDone);
        if (call->isSet("site"))
            isDone &= save(call, *commissioner, stored);
        report.meters = commissioner->inspections();
        if (call->isSet("report"))
            isDone &= CommissioningIo::write(report, site, call->text("site"), zone, call->text("report"));
        co_return isDone ? Exit::Done : Exit::Failed;
    }

    static QCoro::Task<> carryOut(std::shared_ptr<Commissioner> commissioner)
    {
        Interrupt interrupt;
        QObject::connect(&interrupt, &Interrupt::happened, commissioner.get(), &Commissioner::cancel);
        QObject::connect(commissioner.get(), &Commissioner::jobChanged, &interrupt,
                         [&run = *commissioner](qsizetype index) {
                             const Job &job = run.jobs()[index];
                             warn(QString("[%1] %2: %3")
                                      .arg(run.progressText(), job.row.name,
                                           job.step.isEmpty() ? job.stateText() : job.step));
                         });
        co_await commissioner->run();
    }

    static Site siteFrom(Invocation &call, const QString &sheetPath)
    {
        const QString path = call.text("site");
        Site site = QFileInfo::exists(path) ? call.take(SiteFile::load(path)) : Site();
        if (call.isSet("site"))
            call.outputPath(QFileInfo(path).absoluteFilePath(), FileKind::Site);
        if (site.name.isEmpty())
            site.name = QFileInfo(call.isSet("site") ? path : sheetPath)
                            .completeBaseName()
                            .left(Site::maximumNameLength);
        return site;
    }

    /// Into the site as it is now: others may have changed it during the work.
    static bool save(Invocation *call, const Commissioner &commissioner, const Site &before)
    {
        QStringList problems;
        const auto add = [&](Site &site) {
            problems = commissioner.addTo(site);
            site.report = CommissioningIo::detailsFrom(*call, site.report);
            return Done{};
        };
        if (const auto saved = SiteFile::update(call->text("site"), add, before); !saved)
            problems.append(saved.error().message);
        for (const QString &problem : std::as_const(problems))
            warn(problem);
        return problems.isEmpty();
    }

    static QString describe(const Job &job)
    {
        QStringList lines = job.actions();
        if (job.state == Job::State::Planned && job.plan)
            lines += job.plan->warnings;
        lines += job.inspection.remarks();
        lines.prepend(job.row.name + " (" + job.inspection.place.text() + "): " + job.stateText());
        return lines.join("\n  ");
    }

    static void printJobs(const QList<Job> &jobs, bool asJson)
    {
        QJsonArray meters;
        for (const Job &job : jobs) {
            if (!asJson)
                print(describe(job));
            else if (!job.inspection.problem.isEmpty())
                warn(job.row.name + ": " + job.inspection.problem);
            const auto wiring = job.inspection.wiring();
            meters.append(QJsonObject{
                {"name", job.row.name},
                {"result", job.stateName()},
                {"link", job.inspection.place.link.toString()},
                {"unit", job.inspection.place.unit},
                {"changes", changesJson(job)},
                {"clock_set", job.wasClockSet},
                {"restarted", job.hasRestarted},
                {"restart_needed",
                 job.state == Job::State::Planned ? job.needsRestart() : job.inspection.awaitsRestart},
                {"wiring", wiring ? CommissioningIo::wiringJson(*wiring) : QJsonValue()}});
        }
        if (asJson)
            print(QJsonObject{{"meters", meters}});
    }

    static QJsonArray changesJson(const Job &job)
    {
        const bool isPlan = job.state == Job::State::Planned;
        QJsonArray changes;
        if (job.wasAddressed || (isPlan && job.needsAddress))
            changes.append(QJsonObject{{"id", "unit"}, {"from", QJsonValue()}, {"to", job.row.unit}});
        for (const Change &change : isPlan &&job.plan ? job.plan->changes : job.changes) {
            QJsonObject object{{"id", change.setting->id},
                               {"from", SettingText::toJson(*change.setting, change.from)},
                               {"to", SettingText::toJson(*change.setting, change.to)}};
            if (!isPlan && change.outcome != Change::Outcome::Changed)
                object["outcome"] = change.outcomeName();
            changes.append(object);
        }
        for (const SheetRow::Wanted &wanted :
             isPlan && !job.plan ? job.row.wanted : QList<SheetRow::Wanted>())
            changes.append(QJsonObject{{"id", wanted.id}, {"from", QJsonValue()}, {"to", wanted.json}});
        return changes;
    }
};

} // namespace

Command commissionCommand()
{
    return Commission::command();
}

} // namespace fasor::cli
