#pragma once

#include "core/commissioning/wiring/wiringcheck.h"

class QTimeZone;

namespace fasor {

/// What a site remembers of a meter's tests, and how that bears on later verdicts.
class Proofs {
    Q_DECLARE_TR_FUNCTIONS(Proofs)

public:
    /// Keeps whatever these readings and trials settle, for good or ill. Plain readings never take the place
    /// of a load step.
    static void keep(MeterPapers &papers, const QString &serial, const WiringReadings &readings,
                     const Expectation &expectation, const WiringTrials &trials = {});
    /// A verdict from plain readings, less the doubts that a proof has settled, and with the tests that
    /// failed.
    static WiringResult settle(WiringResult result, const MeterPapers &papers, const QString &serial,
                               std::optional<double> ctRatio);

    /// "Load step".
    static QString methodText(const Proof &proof);
    /// "Proven by a load step on 01/03/2026 14:30."
    static QString text(const Proof &proof, const QTimeZone &zone);
};

} // namespace fasor
