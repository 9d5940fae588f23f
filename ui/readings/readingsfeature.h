#pragma once

namespace fasor {

class Shell;

/// The table of one meter's readings.
class ReadingsFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
