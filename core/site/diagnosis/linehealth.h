#pragma once

#include "core/modbus/traffic.h"
#include "core/site/monitor.h"

namespace fasor {

/// How much of a line the chosen intervals need, and what its errors point to.
struct LineHealth {
    Q_DECLARE_TR_FUNCTIONS(LineHealth)

public:
    struct Unit {
        int unit = 0;
        ExchangeCounts counts = {};
        /// How long its live group holds the line.
        double liveMs = 0;
        /// The shares of the line's time that its live group and its other groups need; 1 is all of it.
        double liveShare = 0;
        double otherShare = 0;
        /// Its link is up, and at present it gives no valid reply.
        bool isUnheard = false;
    };

    struct Hint {
        enum class Kind {
            Overloaded,
            WrongSpeed,
            SharedAddress,
            Termination,
            Bias,
            LateReplies,
            NeedsPause,
            Echo,
            SecondMaster
        };

        Kind kind;
        /// The unit that it is about; 0 for the whole line.
        int unit = 0;
    };

    /// `monitors` share one bus.
    static LineHealth of(const QList<Monitor *> &monitors);
    /// How long a read holds the line, given how the unit has answered so far.
    static double readMs(const Span &span, const Link &link, const ExchangeCounts &counts);

    ExchangeCounts totals() const;
    /// Above 1, the intervals cannot be kept. A meter with no interval counts only with its slow groups.
    double load() const;
    /// The shortest interval that all meters could keep at once.
    Milliseconds shortestInterval() const;
    QList<Hint> hints() const;
    QString textOf(const Hint &hint) const;

    Link link;
    QList<Unit> units;
    /// Requests heard on the line that Fasor did not send, to any unit.
    qint64 foreignRequests = 0;
};

} // namespace fasor
