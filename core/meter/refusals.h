#pragma once

#include "core/catalog/point.h"
#include "core/modbus/fault.h"

#include <map>

namespace fasor {

/// The points that one meter has refused, and when each is worth asking for again: soon if it has worked
/// before, and ever more rarely if it never has.
class Refusals {
public:
    struct Refusal {
        /// The meter has the point, so its absence is a failure and not a feature of the model.
        bool isFailure() const { return hasWorked || fault.isDeviceFailure(); }

        const Point *point = nullptr;
        Fault fault;
        bool hasWorked = false;
        Clock::time_point since;
        Clock::time_point dueAt;
    };

    void add(const Point *point, const Fault &fault, bool hasWorked, Clock::time_point now);
    void remove(const QList<const Point *> &points);
    /// The due points of these groups, in runs of neighbours, which are put off until their next turn.
    /// Asking for a run's first point stands for asking for all; each is first in its turn.
    QList<QList<const Point *>> takeDue(const QStringList &groups, Clock::time_point now);
    const std::map<qsizetype, Refusal> &byIndex() const { return m_refusals; }

private:
    std::map<qsizetype, Refusal> m_refusals;
    qsizetype m_turn = 0;
};

} // namespace fasor
