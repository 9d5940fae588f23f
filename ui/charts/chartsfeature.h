#pragma once

namespace fasor {

class Shell;

/// Charts of live and recorded readings.
class ChartsFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
