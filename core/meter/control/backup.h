#pragma once

#include "core/meter/control/changeplan.h"

#include <QDateTime>

namespace fasor {

/// A setting on which a meter and a backup disagree.
struct Difference {
    QString id;
    /// Null if the model has no such setting.
    const Setting *setting = nullptr;
    /// Empty if the meter lacks the setting.
    std::optional<QString> inMeter;
    QString inBackup;
};

/// A meter's settings by id, free of any register layout, as kept in a file.
struct Backup {
    Q_DECLARE_TR_FUNCTIONS(Backup)

public:
    static constexpr qint64 maximumBytes = 1 << 20;
    static constexpr qsizetype maximumSettings = 1000;

    enum class Secrets { LeftOut, Included };
    /// What to do with the settings that no two meters may share.
    enum class Unique { IfSameMeter, Included };

    static Backup of(const MeterSettings &settings, Secrets secrets = Secrets::LeftOut);
    static Result<Backup> load(const QString &path);
    Result<Done> save(const QString &path) const;

    Result<Done> checkModel(const Model &other) const;
    QList<Difference> differencesFrom(const MeterSettings &meter) const;
    /// Restores the meter that it came from, or clones onto another. The warnings say what is left out.
    Result<ChangePlan> planFor(const MeterSettings &meter, Unique unique = Unique::IfSameMeter) const;

    QString model;
    QString firmware;
    QString serial;
    QDateTime time;
    /// With `held` wherever the text alone would not give the registers back.
    QList<Assignment> values = {};
    bool hasSecrets = false;

private:
    bool isFrom(const MeterSettings &meter) const;
};

} // namespace fasor
