#pragma once

#include "app/cli/command.h"
#include "core/commissioning/report/report.h"

#include <QJsonObject>

namespace fasor::cli {

/// What `check`, `commission` and `report` share.
class CommissioningIo {
    Q_DECLARE_TR_FUNCTIONS(CommissioningIo)

public:
    static QJsonObject wiringJson(const WiringResult &result);

    static void addTimeoutOption(Invocation &call);
    /// --customer, --engineer, --logo and the other details.
    static void addReportOptions(Invocation &call);
    /// Those that are given, over those that are `known`.
    static ReportDetails detailsFrom(Invocation &call, ReportDetails known);
    /// A report with no meters yet. It complains now if `path` could not be written later, or an image not be
    /// read.
    static Report reportFrom(Invocation &call, const Site &site, const QString &sitePath,
                             const QString &path);

    /// Ends a command that was interrupted before it had anything whole to write.
    static Exit stopped();
    /// Dates the report and writes it, or says why not.
    static bool write(Report report, const Site &site, const QString &sitePath, const QTimeZone &zone,
                      const QString &path);
};

} // namespace fasor::cli
