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
        call->addOption({"meter"}, tr("Only this meter; may be repeated."), "NAME");
        call->addOption({"note"}, tr("The engineer's notes on a meter; may be repeated."), "NAME=TEXT");
        call->addOption({"photo"}, tr("A photo of a meter, in place of its earlier ones; may be repeated."),
                        "NAME=FILE");
        CommissioningIo::addTimeoutOption(*call);
        call->parse();
        const QString sitePath = call->arguments().value(0);
        Site site = call->take(SiteFile::load(sitePath));
        if (site.meterCount() == 0)
            call->complain(tr("The site has no meters."));
        if (!call->isSet("output"))
            call->complain(tr("Name the PDF file with -o."));
        takePapers(*call, site);
        markGenerating(*call, site);
        keepChosen(*call, site);
        Report report = CommissioningIo::reportFrom(*call, site, sitePath, call->text("output"));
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
        const bool isWritten =
            CommissioningIo::write(report, site, sitePath, site.zone(), call->text("output"));
        if (isWritten)
            rememberPapers(*call, sitePath);
        const bool wereAllRead = std::ranges::all_of(report.meters, &QString::isEmpty, &Inspection::problem);
        co_return isWritten &&wereAllRead ? Exit::Done : Exit::Failed;
    }

    /// By meter id, the values of an option such as "--note QD-01=…".
    static QMap<QString, QStringList> perMeter(Invocation &call, const Site &site, const QString &option)
    {
        QMap<QString, QStringList> values;
        for (const QString &typed : call.texts(option)) {
            // A name may hold "=" too, so the longest that fits is meant.
            const MeterEntry *owner = nullptr;
            for (const LineEntry &line : site.lines) {
                for (const MeterEntry &meter : line.meters) {
                    if (typed.startsWith(meter.name + u'=')
                        && (!owner || meter.name.size() > owner->name.size()))
                        owner = &meter;
                }
            }
            if (owner)
                values[owner->id].append(typed.mid(owner->name.size() + 1).trimmed());
            else
                call.complain(tr("--%1 starts with the name of a meter of the site, and “=”.").arg(option));
        }
        return values;
    }

    static void takePapers(Invocation &call, Site &site)
    {
        site.report = CommissioningIo::detailsFrom(call, site.report);
        const auto notes = perMeter(call, site, "note");
        for (const auto &[id, texts] : notes.asKeyValueRange()) {
            site.papersOf(id)->notes = texts.join(u'\n').trimmed();
            if (site.papersOf(id)->notes.size() > MeterPapers::maximumNotesLength)
                call.complain(
                    tr("A meter's notes have at most %1 characters.").arg(MeterPapers::maximumNotesLength));
        }
        const auto photos = perMeter(call, site, "photo");
        for (const auto &[id, paths] : photos.asKeyValueRange()) {
            QStringList &kept = site.papersOf(id)->photos = {};
            for (const QString &path : paths) {
                if (!path.isEmpty())
                    kept.append(QFileInfo(path).absoluteFilePath());
            }
            if (kept.size() > MeterPapers::maximumPhotos)
                call.complain(tr("A meter has at most %1 photos.").arg(MeterPapers::maximumPhotos));
        }
    }

    /// Into the site as it is now. A site that cannot be written still gets its report.
    static void rememberPapers(Invocation &call, const QString &path)
    {
        const auto take = [&call](Site &site) {
            takePapers(call, site);
            return Done{};
        };
        if (const auto saved = SiteFile::update(path, take); !saved)
            warn(saved.error().message);
    }

    static void keepChosen(Invocation &call, Site &site)
    {
        const QStringList names = call.texts("meter");
        QStringList unknown = names;
        for (LineEntry &line : site.lines) {
            line.meters.removeIf([&](const MeterEntry &meter) {
                unknown.removeAll(meter.name);
                return !names.isEmpty() && !names.contains(meter.name);
            });
        }
        if (!unknown.isEmpty())
            call.complain(tr("The site has no meter named “%1”.").arg(unknown.first()));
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
                            {"reached", meter.wasReached()},
                            {"wiring", wiring ? CommissioningIo::wiringJson(*wiring) : QJsonValue()}});
            rows.append({meter.name, meter.resultText(), meter.remarks().value(0)});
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
