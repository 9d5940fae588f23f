#pragma once

#include "core/history/rows.h"

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace fasor {

/// Works out what an energy counter really gained, from readings of which some may be bad.
/// docs/consumption.md states the rule.
class CounterRule {
public:
    struct Count {
        qint64 time = 0;
        double value = 0;
        /// Tells apart the devices that have stood in the meter's place; 0 if it is not known.
        int device = 0;
        /// Rises each time that the recording begins anew, as it does when the clock is put back.
        qint64 run = 0;
        /// The readings dropped just before it may have been true ones.
        bool isDoubtful = false;
    };

    /// From one good reading to the next.
    struct Step {
        TimeSpan span;
        /// Nothing if the counter was reset or preset, or the meter exchanged.
        std::optional<double> energy = {};
        bool isGap = false;
        bool isSwap = false;
        bool isDoubtful = false;
    };

    /// The highest power in kW, where power was recorded closely enough to miss no load.
    using PeakPower = std::function<std::optional<double>(TimeSpan)>;

    static std::vector<Step> stepsOf(const std::vector<Count> &inTime, const PeakPower &peakPower = {});

private:
    static std::vector<Count> inOrderOfRecording(const std::vector<Count> &counts);

    /// The counts are of one device.
    CounterRule(std::vector<Count> counts, qint64 usualStep, const PeakPower &peakPower);

    void faceForward();
    void learnLoad();
    bool canFollow(const Count &before, const Count &after) const;

    void dropBadStretches(size_t longest);
    size_t stretchAhead(const Count &good, size_t start, size_t longest);
    size_t stretchBehind(const std::vector<Count> &kept, const Count &next, size_t longest);
    bool drop(std::span<const Count> stretch);
    void dropNoise();
    void dropBadStart();
    void dropFrozenStretches();

    void addSteps(std::vector<Step> &steps);
    void judgeRise(Step &step, size_t index);
    std::optional<double> gainOverFall(size_t index) const;
    std::optional<bool> powerAllows(size_t index);
    bool wasClimbedByDropped(const Count &before, const Count &after) const;
    bool isUnconfirmed(size_t index) const;
    bool isGap(size_t index) const;

    std::vector<Count> m_counts;
    const PeakPower &m_peakPower;
    qint64 m_usualStep;
    /// In kW; zero if the counter never rises steadily.
    double m_usualPower = 0;
    double m_busyPower = 0;
    double m_secondHighestPower = 0;
    std::vector<double> m_droppedValues;
    Count m_lastDropped;
    /// Bound the work on a counter that is all noise.
    qint64 m_searchesLeft;
    int m_powerQueriesLeft = 500;
};

} // namespace fasor
