#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// The Help menu.
class HelpFeature {
    Q_DECLARE_TR_FUNCTIONS(HelpFeature)

public:
    static void install(Shell &shell);
};

} // namespace fasor
