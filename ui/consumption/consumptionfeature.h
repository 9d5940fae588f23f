#pragma once

namespace fasor {

class Shell;

/// Energy per hour, day and month.
class ConsumptionFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
