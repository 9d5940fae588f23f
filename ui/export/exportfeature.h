#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// Exporting the history.
class ExportFeature {
    Q_DECLARE_TR_FUNCTIONS(ExportFeature)

public:
    static void install(Shell &shell);

private:
    static void exportHistory(Shell &shell);
};

} // namespace fasor
