#pragma once

namespace fasor {

class Shell;

/// Downloading a meter's mass memory.
class MemoryFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
