#pragma once

namespace fasor {

class Shell;

/// A site's first screen: what is left to do at each meter.
class ChecklistFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
