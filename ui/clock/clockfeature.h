#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// The meters' clocks, and setting them.
class ClockFeature {
    Q_DECLARE_TR_FUNCTIONS(ClockFeature)

public:
    static void install(Shell &shell);
};

} // namespace fasor
