#pragma once

namespace fasor {

class Shell;

/// The health of a meter or a line.
class DiagnosticsFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
