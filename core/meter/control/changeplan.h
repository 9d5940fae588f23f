#pragma once

#include "core/meter/control/metersettings.h"

namespace fasor {

/// A value as someone typed it.
struct Assignment {
    /// An id, or a label in any language.
    QString name;
    QString typed;
    /// The very registers that the meter held with this value. They are put back unchecked.
    QByteArray held = {};
};

/// One setting, from its old value to its new one, and what came of it.
struct Change {
    Q_DECLARE_TR_FUNCTIONS(Change)

public:
    enum class Outcome {
        NotSent,
        Changed,     ///< Read back, and as wanted.
        Unchanged,   ///< Sent, but the meter keeps the old value.
        Different,   ///< The meter holds a third value, `found`.
        Unconfirmed, ///< Sent, and could not be read back.
    };

    QString outcomeText() const;
    /// The same in every language.
    QString outcomeName() const;
    /// Whether the meter may hold anything but the old value.
    bool mayHaveChanged() const { return outcome != Outcome::NotSent && outcome != Outcome::Unchanged; }

    /// Whether it is a list of stored quantities, which the meter takes up only when it restarts.
    bool outdatesMemory() const;

    const Setting *setting = nullptr;
    /// Values, with secrets unmasked: pass them through SettingText::display() or toJson().
    QString from;
    QString to;
    Outcome outcome = Outcome::NotSent;
    QString found = {};
    /// Of a ratio that was typed as one: "150/5".
    QString nameplate = {};
};

/// What would be written, checked in full. Making a plan sends nothing.
struct ChangePlan {
    Q_DECLARE_TR_FUNCTIONS(ChangePlan)

public:
    /// The checks that need no meter. The error has a line for each bad value.
    static Result<Done> check(const Model &model, const QList<Assignment> &assignments);
    /// Whether the address is a host of its subnet, and the gateway another. An empty or zero one passes.
    static Result<Done> checkSubnet(const QString &ip, const QString &mask, const QString &gateway);
    /// One bad value means no plan. Values that the meter already holds are left out.
    static Result<ChangePlan> make(const MeterSettings &present, const QList<Assignment> &assignments);
    /// Puts back, bit for bit, what `earlier` set out to change.
    static ChangePlan wayBack(const MeterSettings &present, const ChangePlan &earlier);

    bool isEmpty() const { return changes.isEmpty(); }
    bool needsRestart() const;
    /// Whether the restart cannot be left for later: until it, the memory would fill with the old
    /// quantities under the new names.
    bool mustRestart() const;

    MeterSettings before;
    MeterSettings after;
    QList<Change> changes = {};
    /// To show before asking: the meter moves, the link may be cut, the memory is erased.
    QStringList warnings = {};

private:
    static Result<QString> valueFor(const MeterSettings &present, const Setting &setting,
                                    const QString &typed);
    Result<Done> checkNetwork();
    void addWarnings();
    static QString valueWarning(const Change &change);
    QStringList setPointWarnings() const;
    QString linkWarning(const Change &change) const;
    bool touches(Setting::Role role) const;
};

} // namespace fasor
