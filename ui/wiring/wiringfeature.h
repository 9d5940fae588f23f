#pragma once

namespace fasor {

class Shell;

/// The check of a meter's wiring.
class WiringFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
