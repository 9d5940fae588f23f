#pragma once

#include "core/meter/reading.h"

namespace fasor {

/// Tells when one meter's values call for a second look. It costs a healthy line no request.
class Plausibility {
public:
    /// The points whose values look like bytes in the wrong order.
    static QList<const Point *> absurdPoints(const Snapshot &snapshot);
    /// Takes the value from each reading that no circuit can give.
    static void withholdImpossible(Snapshot &snapshot);

    /// Whether a value is absurd that was not when the byte order was last confirmed.
    bool doubtsByteOrder(const Snapshot &snapshot) const;
    void confirmByteOrder(const Snapshot &snapshot) { m_confirmedOddities = absurdPoints(snapshot); }
    /// Whether the energy counter has left its course, as it does when the meter is exchanged.
    bool doubtsIdentity(const Snapshot &snapshot, Clock::time_point now);

private:
    QList<const Point *> m_confirmedOddities;
    std::optional<double> m_count;
    Clock::time_point m_countedAt;
    double m_gainPerSecond = 0;
};

} // namespace fasor
