#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// The tools that work on a whole line: scan, addressing by serial number, and the raw console.
class ScanFeature {
    Q_DECLARE_TR_FUNCTIONS(ScanFeature)

public:
    static void install(Shell &shell);
};

} // namespace fasor
