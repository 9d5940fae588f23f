#pragma once

namespace fasor {

class Shell;

/// The live values of a site, a line or several meters.
class OverviewFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
