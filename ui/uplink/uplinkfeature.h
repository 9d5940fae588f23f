#pragma once

namespace fasor {

class Shell;

/// The messages that meters send by themselves.
class UplinkFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
