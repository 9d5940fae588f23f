#pragma once

#include "core/commissioning/wiring/wiringreadings.h"
#include "core/meter/control/metersettings.h"

namespace fasor {

/// Finds the moment at which a load comes on: a sudden change of an input's P + jQ between two calm
/// stretches. Each input is followed by itself, so a single-phase load may be taken from phase to phase.
class LoadStep {
    Q_DECLARE_TR_FUNCTIONS(LoadStep)

public:
    static constexpr std::chrono::seconds longestWait = 1h;

    struct Outcome {
        /// The last that were taken.
        WiringReadings readings;
        WiringTrials::Steps steps;
    };

    /// Only reads. It takes a baseline, announces that the load may come on, and watches for up to
    /// `patience`.
    static QCoro::Task<Result<Outcome, Fault>> watch(Meter *meter, Expectation expectation,
                                                     Milliseconds patience, Progress progress);
    /// The sentence that says what the step took for granted.
    static QString assumption(const Expectation &expectation);

    /// Readings come about three times a second.
    void take(const WiringReadings &readings);
    bool hasBaseline() const;
    /// Those that stand out from the other changes.
    WiringTrials::Steps steps() const;
    /// Whether all of these inputs have had a step of like size, as from one load.
    bool isComplete(const QList<int> &inputs) const;

private:
    struct Input {
        QList<std::complex<double>> recent;
        /// The size of every change from one reading to the next.
        QList<double> changes;
        std::optional<std::complex<double>> step;
    };

    static QString foundText(const WiringTrials::Steps &steps);

    std::array<Input, 3> m_inputs;
    int m_taken = 0;
};

} // namespace fasor
