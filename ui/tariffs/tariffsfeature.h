#pragma once

namespace fasor {

class Shell;

/// A meter's own registers by tariff period.
class TariffsFeature {
public:
    static void install(Shell &shell);
};

} // namespace fasor
