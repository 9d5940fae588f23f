#pragma once

#include "core/meter/control/metersettings.h"

namespace fasor {

/// Finds a meter again after a restart, or after a change that moves it.
class MeterFinder {
    Q_DECLARE_TR_FUNCTIONS(MeterFinder)

public:
    /// Real meters have taken 23 s to restart.
    static constexpr Milliseconds restartPatience = 45s;

    /// Remembers which meter it is; make it before the meter goes away.
    MeterFinder(Meter *meter, Progress progress);

    /// The link that a meter with these settings answers on once it has restarted.
    static Link linkAfterRestart(const MeterSettings &settings);

    /// Adds a place to try, after those added before, and not until `delay` into the search.
    void consider(const Place &place, Milliseconds delay = 0ms);
    /// A meter can go on answering for a moment before it restarts. False if it never stops.
    QCoro::Task<bool> waitForSilence();
    /// Knows the meter by its serial number. On the same line, the Meter and its Bus follow it.
    QCoro::Task<Result<Place>> find(Milliseconds patience);

private:
    struct Candidate {
        Place place;
        Milliseconds delay;
    };

    QCoro::Task<std::optional<Place>> tryEach(Milliseconds elapsed, bool isPatient);
    QCoro::Task<bool> isAt(Place place, bool isPatient);
    QCoro::Task<Result<Done, Fault>> ask(Meter *meter, bool isPatient) const;

    QPointer<Meter> m_meter;
    Progress m_progress;
    Identity m_identity;
    Place m_origin;
    QList<Candidate> m_candidates;
};

/// A short-lived Meter for talking to `meter` at another place, on the same Bus if the line is the same.
using Visitor = std::unique_ptr<Meter, QScopedPointerDeleteLater>;
Visitor visitorAt(Meter &meter, const Place &place);

} // namespace fasor
