#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// The table of a site, a line or several meters.
class OverviewFeature {
    Q_DECLARE_TR_FUNCTIONS(OverviewFeature)

public:
    static void install(Shell &shell);
};

} // namespace fasor
