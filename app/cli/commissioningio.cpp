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
        findings.append(QJsonObject{
            {"kind", finding.kind}, {"phases", phases}, {"weight", weights[int(finding.weight)]}});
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
    call.addOption({"logo"}, tr("An image for the report's first page."), "FILE");
}

Report CommissioningIo::reportFrom(Invocation &call, const QString &site, const QString &path)
{
    Report report{site, call.text("customer").simplified(), call.text("engineer").simplified()};
    if (std::max(report.customer.size(), report.engineer.size()) > Report::maximumTextLength)
        call.complain(
            tr("--customer and --engineer take at most %1 characters.").arg(Report::maximumTextLength));
    if (call.isSet("logo"))
        report.logo = call.take(Report::loadLogo(call.text("logo")));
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

bool CommissioningIo::write(Report report, const QTimeZone &zone, const QString &path)
{
    report.time = QDateTime::currentDateTime().toTimeZone(zone);
    report.audit = AuditLog::latest();
    const auto written = report.writePdf(path);
    warn(written ? tr("Wrote %1.").arg(QDir::toNativeSeparators(path)) : written.error().message);
    return bool(written);
}

} // namespace fasor::cli
