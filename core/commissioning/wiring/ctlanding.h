#pragma once

#include "core/commissioning/wiring/wiringreadings.h"

namespace fasor {

/// The angle of each input's voltage, in degrees. Meters do not measure them: they follow from the system.
using VoltageAngles = std::array<double, 3>;

constexpr VoltageAngles forwardSequence = {0, -120, 120};
constexpr VoltageAngles reverseSequence = {0, 120, -120};

/// One way in which the CTs may have been landed on a meter's inputs, which count from 0.
struct CtLanding {
    /// Every way to land the CTs of the first `phaseCount` phases, the right one first.
    static QList<CtLanding> all(int phaseCount, const QList<VoltageAngles> &systems);
    /// Every landing of the CTs of the first `phaseCount` phases that makes the expected load of what the
    /// `loaded` inputs read. Landings that differ only on other inputs count as one.
    static QList<CtLanding> explaining(const InputReadings &readings, const QList<int> &loaded,
                                       int phaseCount, const QList<VoltageAngles> &systems,
                                       const Expectation &expectation);

    bool isAlike(const CtLanding &other, const QList<int> &inputs) const;
    QList<int> misplaced(const QList<int> &inputs) const;
    QList<int> reversed(const QList<int> &inputs) const;
    /// How far the current on this input lags its own phase's voltage.
    double trueLag(const InputReadings &readings, int input) const;
    /// What the meter would read with every CT in its place.
    InputReadings corrected(const InputReadings &readings) const;

    /// For each input, the input whose voltage belongs with its current.
    std::array<int, 3> source = {0, 1, 2};
    std::array<bool, 3> isReversed = {};
    VoltageAngles angles = forwardSequence;
};

} // namespace fasor
