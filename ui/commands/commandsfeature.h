#pragma once

namespace fasor {

class Shell;

/// A meter's commands and outputs.
class CommandsFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
