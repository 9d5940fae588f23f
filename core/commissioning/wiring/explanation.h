#pragma once

#include "core/commissioning/wiring/ctlanding.h"

namespace fasor {

/// A landing of the CTs and a kind of load that together would give what a meter reads.
struct Explanation {
    enum class Load {
        Expected,
        IdleMotors, ///< The phases agree, and lag far.
        Capacitors, ///< The phases agree, and lead; or a generator draws reactive power.
        Uneven,     ///< Each phase has a load of its own kind.
        Netted,     ///< Some phases generate about as much as they draw.
    };

    /// One explanation is clearly likelier than another if it is less odd by this much.
    static constexpr int clearMargin = 2;

    /// Those that fit the `loaded` inputs, the likeliest first. A stated power factor allows no other load.
    static QList<Explanation> ranked(const InputReadings &readings, const QList<int> &loaded, int phaseCount,
                                     const QList<VoltageAngles> &systems, const Expectation &expectation);

    CtLanding landing;
    Load load = Load::Expected;
    /// Every CT of the loaded inputs is where it belongs.
    bool isRight = true;
    /// How seldom this is met with; 0 for right wiring on the expected load.
    int oddness = 0;
};

} // namespace fasor
