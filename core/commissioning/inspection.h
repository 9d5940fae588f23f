#pragma once

#include "core/commissioning/health/meterhealth.h"
#include "core/site/site.h"

namespace fasor {

/// Everything that a report says of one meter, read at one time.
struct Inspection {
    Q_DECLARE_TR_FUNCTIONS(Inspection)

public:
    enum class Grade { Pass, Attention, Fail };

    static constexpr double acceptedDrift = MeterHealth::acceptedDrift;

    /// Only reads. `meter` must outlive the task.
    static QCoro::Task<Inspection> of(Meter *meter, QString name, Expectation expectation, QTimeZone zone);

    static QString gradeText(Grade grade);
    /// The same in every language.
    static QString gradeName(Grade grade);

    MeterHealth health() const;
    Grade grade() const;
    /// Why it does not simply pass, the gravest reason first.
    QStringList remarks() const;
    /// Empty if the meter could not be read.
    std::optional<WiringResult> wiring() const;

    QString name;
    Place place = {};
    Identity identity = {};
    Expectation expectation = {};
    std::optional<MeterSettings> settings = {};
    std::optional<ClockReading> clock = {};
    Snapshot snapshot = {};
    /// Why the meter could not be read or configured.
    QString problem = {};
    /// The serial number that the site has for it, if any.
    QString expectedSerial = {};
    /// Why a clock that is right now will not stay so.
    QString clockWarning = {};
    /// The site's limits that the readings are beyond, in words.
    QStringList limitAlarms = {};
};

} // namespace fasor
