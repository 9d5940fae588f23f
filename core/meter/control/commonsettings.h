#pragma once

#include "core/meter/control/changeplan.h"

namespace fasor {

/// The settings of several meters side by side, and one change for them all.
class CommonSettings {
    Q_DECLARE_TR_FUNCTIONS(CommonSettings)

public:
    /// One setting, in every meter where it means the same.
    struct Row {
        const Setting &setting() const { return *settings[firstMeter]; }
        bool differs() const;
        /// Whether the meter has the setting, with another value than most.
        bool standsOut(qsizetype meter) const;

        qsizetype firstMeter = 0;
        /// By meter; null where it has no such setting.
        QList<const Setting *> settings;
        QStringList values;
        /// The commonest; of several that are as common, the first.
        QString usual = {};
    };

    /// A value for every meter that has a setting like this one.
    struct Wish {
        const Setting *like;
        QString typed;
    };

    /// Two models may give one id to choices that mean different things.
    static bool areAlike(const Setting &one, const Setting &other);
    static QList<Row> compare(const QList<MeterSettings> &meters);
    /// Why no value of it can be given to several meters; empty if one can.
    static QString objectionTo(const Setting &setting);
    /// Refuses what a clone would leave out.
    static Result<ChangePlan> planFor(const MeterSettings &present, const QList<Wish> &wishes);
};

} // namespace fasor
