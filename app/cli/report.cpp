#include "app/cli/commissioningio.h"
#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "app/cli/invocation.h"
#include "app/cli/sitehelp.h"
#include "core/commissioning/visit.h"
#include "core/site/sitefile.h"

#include <QFileInfo>
#include <QJsonArray>

namespace fasor::cli {
namespace {

class ReportCommand {
    Q_DECLARE_TR_FUNCTIONS(ReportCommand)

public:
    static Command command() { return {"report", tr("Read a site's meters and write a PDF report."), &run}; }

private:
    static QCoro::Task<Exit> run(Invocation *call)
    {
        call->addArgument("SITE", tr("A site file."));
        call->addOption({"o", "output"}, tr("The PDF file to write."), "FILE");
        CommissioningIo::addReportOptions(*call);
        call->addOption({"generating"}, tr("A meter whose circuit generates. May be repeated."), "NAME");
        CommissioningIo::addTimeoutOption(*call);
        call->parse();
        const QString sitePath = call->arguments().value(0);
        Site site = call->take(SiteFile::load(sitePath));
        if (site.meterCount() == 0)
            call->complain(tr("The site has no meters."));
        if (!call->isSet("output"))
            call->complain(tr("Name the PDF file with -o."));
        const QString name = site.name.isEmpty() ? QFileInfo(sitePath).completeBaseName() : site.name;
        Report report = CommissioningIo::reportFrom(*call, name, call->text("output"));
        markGenerating(*call, site);
        const auto visit =
            std::make_shared<Visit>(Visit::Options{call->catalog(), site.zone(), call->timeout(), true});
        if (const auto exit = call->refusal())
            co_return *exit;

        const Interrupt interrupt;
        QObject::connect(&interrupt, &Interrupt::happened, visit.get(), &Visit::cancel);
        report.meters = co_await visit->inspect(site);
        if (interrupt.hasHappened())
            co_return CommissioningIo::stopped();
        noteSerials(site, sitePath, report.meters);
        printGrades(report.meters, call->wantsJson());
        const bool isWritten = CommissioningIo::write(report, site.zone(), call->text("output"));
        const bool wereAllRead = std::ranges::all_of(report.meters, &QString::isEmpty, &Inspection::problem);
        co_return isWritten &&wereAllRead ? Exit::Done : Exit::Failed;
    }

    /// `meters` are in the site's order.
    static void noteSerials(const Site &site, const QString &path, const QList<Inspection> &meters)
    {
        QHash<QString, QString> learnt;
        auto inspection = meters.begin();
        for (const LineEntry &line : site.lines) {
            for (const MeterEntry &entry : line.meters) {
                const QString serial = (inspection++)->identity.nameplate.serial;
                if (!serial.isEmpty() && entry.serial.isEmpty())
                    learnt[entry.id] = serial;
                else if (!serial.isEmpty() && !MeterEntry::isSameSerial(serial, entry.serial))
                    warn(SiteHelp::howToAccept(path, entry.name, serial));
            }
        }
        if (const auto saved = learnt.isEmpty() ? site : SiteFile::rememberSerials(path, learnt); !saved)
            warn(SiteHelp::serialsNotKept(saved.error().message));
    }

    static void markGenerating(Invocation &call, Site &site)
    {
        for (const QString &name : call.texts("generating")) {
            bool isKnown = false;
            for (LineEntry &line : site.lines) {
                for (MeterEntry &meter : line.meters) {
                    meter.circuit.isGenerating |= meter.name == name;
                    isKnown |= meter.name == name;
                }
            }
            if (!isKnown)
                call.complain(tr("The site has no meter named “%1”.").arg(name));
        }
    }

    static void printGrades(const QList<Inspection> &meters, bool asJson)
    {
        QJsonArray objects;
        QList<QStringList> rows;
        for (const Inspection &meter : meters) {
            const auto wiring = meter.wiring();
            objects.append(
                QJsonObject{{"name", meter.name},
                            {"result", Inspection::gradeName(meter.grade())},
                            {"wiring", wiring ? CommissioningIo::wiringJson(*wiring) : QJsonValue()}});
            rows.append({meter.name, Inspection::gradeText(meter.grade()), meter.remarks().value(0)});
            if (asJson && !meter.problem.isEmpty())
                warn(meter.name + ": " + meter.problem);
        }
        if (asJson)
            print(QJsonObject{{"meters", objects}});
        else
            printTable(rows);
    }
};

} // namespace

Command reportCommand()
{
    return ReportCommand::command();
}

} // namespace fasor::cli
