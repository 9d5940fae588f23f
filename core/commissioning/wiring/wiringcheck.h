#pragma once

#include "core/commissioning/wiring/explanation.h"
#include "core/site/papers.h"

namespace fasor {

/// One thing that the wiring check noticed.
struct Finding {
    /// In rising order.
    enum class Weight {
        Note,      ///< Worth knowing, and often harmless.
        Doubt,     ///< Something could not be judged.
        Suspicion, ///< Something looks wrong.
    };

    bool isAboutRatio() const { return kind.contains(u"_ratio_"); }
    /// Whether a clamp meter knows better.
    bool guessesAtRatio() const { return kind == u"ct_ratio_factory" || kind == u"current_unbalance"; }

    /// The same in every language, such as "ct_reversed".
    QString kind;
    Weight weight;
    /// The meter's inputs, from 1.
    QList<int> phases;
    /// What it looks like, and what to do.
    QString text;
    QString evidence;
    /// For a ratio that does not fit the clamp meter: the primary of the standard 5 A CT that would.
    std::optional<int> fittingPrimary = {};
};

struct WiringResult {
    Q_DECLARE_TR_FUNCTIONS(WiringResult)

public:
    enum class Verdict { Ok, Inconclusive, Suspect };

    Verdict verdict() const;
    /// The same in every language.
    QString verdictName() const;
    QString verdictText() const;
    /// The same for two results that find the same things on the same phases.
    QString gist() const;

    /// The weightiest first.
    QList<Finding> findings;
    /// False if zeros stand in for values that the meter did not give: `measured` must not be shown.
    bool hasReadings = true;
    InputReadings measured = {};
    VoltageAngles angles = forwardSequence;
    /// The readings once the CTs are put right, if they look wrong.
    std::optional<InputReadings> corrected;
    /// The clamp meter has agreed with every current that it could be compared with, and none is left out.
    bool isRatioConfirmed = false;
    /// The site's, where they hold for this meter as it is set.
    std::optional<Proof> wiringProof;
    std::optional<Proof> ratioProof;
};

/// Judges a meter's wiring from one set of its readings.
class WiringCheck {
    Q_DECLARE_TR_FUNCTIONS(WiringCheck)

public:
    static WiringResult run(const WiringReadings &readings, const Expectation &expectation = {});
    static WiringResult run(const WiringReadings &readings, const Expectation &expectation,
                            const WiringTrials &trials);
    /// The inputs, from 0, that have a CT in this wiring type.
    static QList<int> inputsWithCts(const WiringReadings &readings, const Expectation &expectation);
    /// "L1, L2 and L3", for inputs from 0.
    static QString names(const QList<int> &inputs);
    /// The least current whose angle can be judged.
    static double leastCurrentFor(const WiringReadings &readings);

private:
    WiringCheck(const WiringReadings &readings, const Expectation &expectation, const WiringTrials &trials);

    bool checkCompleteness();

    // The voltages. Those that return false leave no ground for judging the CTs.
    bool checkPhaseVoltages();
    bool checkLineVoltages();
    bool checkVoltageAngles();
    void checkUnusedInputs();
    void checkNominalVoltage(const QList<double> &voltages, bool isBetweenPhases);
    void checkVoltageBalance(const QList<double> &voltages);
    void checkSequence();

    // The currents.
    void checkCurrents();
    void checkStep();
    void checkTotalPower(const QList<int> &loaded);
    void checkCurrentLevels(const QList<int> &loaded);
    void findElements();
    /// As a meter in star would read it.
    InputReadings inStar(InputReadings readings) const;

    // Where the CTs are. `seen` is the load that they are judged by: the meter's own, or a step.
    void checkLanding(const InputReadings &seen, const QList<int> &loaded, const Expectation &expectation);
    void reportDoubt(const QList<Explanation> &ranked, const InputReadings &seen, const QList<int> &loaded);
    void reportLanding(const QList<Explanation> &ranked, const InputReadings &seen, const QList<int> &loaded);
    QString describe(const Explanation &explanation, const InputReadings &seen,
                     const QList<int> &loaded) const;
    QString otherExplanation(const QList<Explanation> &ranked, const InputReadings &seen,
                             const QList<int> &loaded) const;

    // The ratio.
    void checkClamp();
    void reportMismatch(const QList<int> &inputs, std::optional<int> primary, const QString &evidence);

    bool isDelta() const { return m_type == WiringType::Delta || m_type == WiringType::DeltaTwoCts; }
    bool isThreePhase() const { return m_type != WiringType::SinglePhase && m_type != WiringType::TwoPhase; }
    bool hasOwnPower(int input) const;
    double leastCurrent() const { return leastCurrentFor(m_readings); }
    QList<VoltageAngles> possibleSystems() const;

    void add(const QString &kind, Finding::Weight weight, const QList<int> &inputs, const QString &text,
             const QString &evidence);
    static QString amount(double value, const QString &unit, int decimals = 1);
    QString listed(const QList<int> &inputs, double InputReading::*quantity) const;
    QString lagsOf(const QList<int> &inputs, const InputReadings &seen) const;
    QString lineVoltagesText() const;

    const WiringReadings &m_readings;
    const InputReadings &m_inputs;
    const Expectation &m_expectation;
    const WiringTrials &m_trials;
    WiringType m_type;
    /// The inputs that the wiring type uses, from 0, and those of them that have voltage.
    QList<int> m_used;
    QList<int> m_live;
    bool m_isSequenceReversed = false;
    /// What turns each input's P + jQ into its own phase's. An Aron element measures against L2.
    std::array<std::complex<double>, 3> m_toStar = {1, 1, 1};
    WiringResult m_result;
};

} // namespace fasor
