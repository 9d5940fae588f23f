#pragma once

namespace fasor {

class Shell;

/// A meter's first screen: whether it is all right, and what it draws.
class DashboardFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
