#pragma once

#include "core/site/site.h"

namespace fasor {

/// One limit for one quantity, or the same limit on each of its three phases. A site keeps a rule per
/// quantity.
struct AlarmBand {
    /// Three rules that differ only in their phase become one band.
    static QList<AlarmBand> fromRules(QList<AlarmRule> rules);
    static QList<AlarmRule> toRules(const QList<AlarmBand> &bands);
    /// The quantity on L1, L2 and L3, or between them; empty if it is of no one phase.
    static QStringList phasesOf(const QString &quantity);

    /// Within `percent` of the nominal voltage, to neutral or between phases.
    static AlarmBand forVoltage(const QString &meterId, double nominal, double percent, bool isBetweenPhases);
    /// Above `percent` of the CT's rated primary current.
    static AlarmBand forCurrent(const QString &meterId, double rating, double percent);
    /// The usual nominal voltage that is nearest, if one is within 10 %.
    static std::optional<double> nominalNear(double voltage, double frequency, bool isBetweenPhases);

    bool operator==(const AlarmBand &) const = default;

    /// On three phases, that of the first.
    AlarmRule rule;
    bool isOnEachPhase = false;
};

} // namespace fasor
