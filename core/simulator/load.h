#pragma once

#include "core/support/result.h"

#include <QCoreApplication>
#include <QtGlobal>

#include <array>
#include <complex>

namespace fasor {

struct Point;

using Phasor = std::complex<double>;

/// The RMS voltages and currents at a meter's inputs. Every other electrical value follows from them,
/// which keeps P, Q, S and power factor in agreement. Phases are 1 to 3; 0 is the total.
struct Phasors {
    /// P + jQ.
    Phasor power(int phase) const;
    double powerFactor(int phase) const;
    /// Between `phase` and the next one.
    double lineVoltage(int phase) const;
    double meanLineVoltage() const;
    double meanCurrent() const;
    double neutralCurrent() const;
    /// Negative over positive sequence, in percent.
    double voltageUnbalance() const;
    /// An error or alarm word, with the bits that these voltages would set.
    double statusWord(const Point &point, int phasesNeeded = 3) const;

    std::array<Phasor, 3> voltage;
    std::array<Phasor, 3> current;
    double frequency = 0;
};

/// A slightly unbalanced, lagging three-phase load that wanders smoothly.
struct Load {
    Q_DECLARE_TR_FUNCTIONS(Load)

public:
    /// A plausible load, the same for the same seed.
    static Load typical(quint32 seed);

    /// This load under conditions such as "ct=1,-2,3", "pf=0.8" or "generating"; docs/wiring.md lists them.
    Result<Load> with(const QStringList &conditions) const;

    /// As the meter's inputs see it.
    Phasors at(double seconds) const;
    /// Smooth, between -1 and 1, and different for each `channel`.
    double wander(double seconds, int channel) const;

    /// Phase to neutral.
    double voltage = 220;
    double current = 50;
    /// How far the current lags the voltage, in radians.
    double lag = 0.4;
    double frequency = 60;
    quint32 seed = 0;
    bool isGenerating = false;
    /// How much lighter L3 is loaded than the others, from 0 to 1.
    double unbalance = 0;
    /// The phase that reaches each of the meter's inputs: negative if reversed, 0 if none does.
    std::array<int, 3> voltageInputs = {1, 2, 3};
    std::array<int, 3> currentInputs = {1, 2, 3};
    /// Amperes that a heater adds on each phase.
    double heater = 0;

private:
    bool apply(const QString &name, const QString &value);
};

} // namespace fasor
