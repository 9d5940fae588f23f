#include "app/cli/commissioningio.h"

#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "core/support/outputfile.h"

#include <QDir>
#include <QJsonArray>

namespace fasor::cli {

QJsonObject CommissioningIo::wiringJson(const WiringResult &result)
{
    QJsonArray findings;
    for (const Finding &finding : result.findings) {
        QJsonArray phases;
        for (const int phase : finding.phases)
            phases.append(phase);
        const QStringList weights = {"note", "doubt", "suspicion"};
        QJsonObject object{
            {"kind", finding.kind}, {"phases", phases}, {"weight", weights[int(finding.weight)]}};
        if (const auto primary = finding.fittingPrimary) {
            object["ratio"] = *primary / 5;
            object["nameplate"] = QString::number(*primary) + "/5";
        }
        findings.append(object);
    }
    QJsonObject object{{"verdict", result.verdictName()}, {"findings", findings}};
    if (result.corrected) {
        QJsonArray corrected;
        for (const InputReading &phase : *result.corrected)
            corrected.append(QJsonObject{{"current", phase.current},
                                         {"active", phase.power.real()},
                                         {"reactive", phase.power.imag()}});
        object["corrected"] = corrected;
    }
    return object;
}

void CommissioningIo::addTimeoutOption(Invocation &call)
{
    call.addOption({"timeout"}, tr("How long to wait for each reply."), "MS");
}

void CommissioningIo::addReportOptions(Invocation &call)
{
    call.addOption({"customer"}, tr("The customer's name, for the report."), "TEXT");
    call.addOption({"engineer"}, tr("The engineer's name, for the report."), "TEXT");
    call.addOption({"registration"}, tr("The engineer's professional registration."), "TEXT");
    call.addOption({"address"}, tr("The site's street address."), "TEXT");
    call.addOption({"job"}, tr("The job's number."), "TEXT");
    call.addOption({"comments"}, tr("Comments for the report's first page."), "TEXT");
    call.addOption({"logo"}, tr("An image for the report's first page."), "FILE");
}

ReportDetails CommissioningIo::detailsFrom(Invocation &call, ReportDetails known)
{
    const auto take = [&call](const QString &option, QString &text,
                              qsizetype longest = ReportDetails::maximumLength) {
        if (call.isSet(option))
            text = longest == ReportDetails::maximumLength ? call.text(option).simplified()
                                                           : call.text(option).trimmed();
        if (text.size() > longest)
            call.complain(tr("--%1 takes at most %2 characters.").arg(option).arg(longest));
    };
    take("customer", known.customer);
    take("engineer", known.engineer);
    take("registration", known.registration);
    take("address", known.address);
    take("job", known.job);
    take("comments", known.comments, ReportDetails::maximumCommentsLength);
    if (call.isSet("logo"))
        known.logo =
            call.text("logo").isEmpty() ? QString() : QFileInfo(call.text("logo")).absoluteFilePath();
    return known;
}

Report CommissioningIo::reportFrom(Invocation &call, const Site &site, const QString &sitePath,
                                   const QString &path)
{
    Report report{site.name.isEmpty() ? QFileInfo(sitePath).completeBaseName() : site.name};
    for (const LineEntry &line : site.lines) {
        for (const MeterEntry &entry : line.meters)
            report.meters.append({.name = entry.name, .papers = entry.papers});
    }
    call.take(report.adopt(site.report, QFileInfo(sitePath).path()));
    report.meters.clear();
    if (!path.endsWith(".pdf", Qt::CaseInsensitive) && !OutputFile::isStandardOutput(path))
        call.complain(tr("The report needs a file name that ends in .pdf."));
    else
        call.outputPath(path);
    return report;
}

Exit CommissioningIo::stopped()
{
    warn(tr("Stopped before every meter was read, so no file was written."));
    return Exit::Failed;
}

bool CommissioningIo::write(Report report, const Site &site, const QString &sitePath, const QTimeZone &zone,
                            const QString &path)
{
    report.time = QDateTime::currentDateTime().toTimeZone(zone);
    report.audit = AuditLog::latest();
    const auto adopted = report.adopt(site.report, QFileInfo(sitePath).path());
    const auto written = adopted ? report.writePdf(path) : adopted;
    warn(written ? tr("Wrote %1.").arg(QDir::toNativeSeparators(path)) : written.error().message);
    return bool(written);
}

} // namespace fasor::cli
