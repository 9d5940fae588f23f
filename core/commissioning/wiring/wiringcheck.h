#pragma once

#include "core/commissioning/wiring/ctlanding.h"

namespace fasor {

/// One thing that the wiring check noticed.
struct Finding {
    /// In rising order.
    enum class Weight {
        Note,      ///< Worth knowing, and often harmless.
        Doubt,     ///< Something could not be judged.
        Suspicion, ///< Something looks wrong.
    };

    /// The same in every language, such as "ct_reversed".
    QString kind;
    Weight weight;
    /// The meter's inputs, from 1.
    QList<int> phases;
    /// What it looks like, and what to do.
    QString text;
    QString evidence;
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
};

/// Judges a meter's wiring from one set of its readings.
class WiringCheck {
    Q_DECLARE_TR_FUNCTIONS(WiringCheck)

public:
    static WiringResult run(const WiringReadings &readings, const Expectation &expectation = {});
    /// The least current whose angle can be judged.
    static double leastCurrentFor(const WiringReadings &readings);

private:
    WiringCheck(const WiringReadings &readings, const Expectation &expectation);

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
    void checkLanding(const QList<int> &loaded);
    void reportLanding(const CtLanding &landing, const QList<int> &loaded);
    void checkTotalPower(const QList<int> &loaded);
    void checkCurrentLevels(const QList<int> &loaded);
    QString otherExplanation(const CtLanding &landing, const QList<int> &loaded) const;

    bool isDelta() const { return m_type == WiringType::Delta || m_type == WiringType::DeltaTwoCts; }
    bool isThreePhase() const { return m_type != WiringType::SinglePhase && m_type != WiringType::TwoPhase; }
    bool hasOwnPower(int input) const;
    double leastCurrent() const { return leastCurrentFor(m_readings); }
    QList<VoltageAngles> possibleSystems() const;

    void add(const QString &kind, Finding::Weight weight, const QList<int> &inputs, const QString &text,
             const QString &evidence);
    static QString names(const QList<int> &inputs);
    static QString amount(double value, const QString &unit, int decimals = 1);
    QString listed(const QList<int> &inputs, double InputReading::*quantity) const;
    QString lagsOf(const QList<int> &inputs) const;
    QString lineVoltagesText() const;

    const WiringReadings &m_readings;
    const InputReadings &m_inputs;
    const Expectation &m_expectation;
    WiringType m_type;
    /// The inputs that the wiring type uses, from 0, and those of them that have voltage.
    QList<int> m_used;
    QList<int> m_live;
    bool m_isSequenceReversed = false;
    WiringResult m_result;
};

} // namespace fasor
