#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// Commissioning from a sheet, and the report.
class CommissioningFeature {
    Q_DECLARE_TR_FUNCTIONS(CommissioningFeature)

public:
    static void install(Shell &shell);
};

} // namespace fasor
