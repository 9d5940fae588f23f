#pragma once

#include "core/meter/control/place.h"

#include <QTimeZone>

namespace fasor {

struct MeterSettings;

/// A meter's clock beside the computer's, at one instant. Both are wall-clock times, held as if UTC.
struct ClockReading {
    /// Seconds that the meter is ahead; nothing if its date is nonsense.
    std::optional<double> drift() const;
    /// Within a second.
    bool isInStep() const { return drift() && std::abs(*drift()) <= 1; }

    /// Invalid if the registers hold a date that does not exist.
    QDateTime meterTime;
    QDateTime computerTime;
    QByteArray registers;
    /// How long a frame takes to reach the meter, beyond its time on a serial wire.
    Milliseconds delay = 0ms;
    Milliseconds resolution = 0ms;
};

class MeterClock {
    Q_DECLARE_TR_FUNCTIONS(MeterClock)

public:
    static bool isOn(const Identity &identity);

    static QCoro::Task<Result<ClockReading>> read(Meter *meter, QTimeZone zone,
                                                  Priority priority = Priority::User);
    /// Sets the clock, allowing for the line's delay, and reads it back.
    static QCoro::Task<Result<ClockReading>> sync(Meter *meter, QTimeZone zone);
    /// Sets every clock on the line with one frame in this model's layout. No meter answers it.
    static QCoro::Task<Result<Done>> broadcast(Bus *bus, ModelPtr model, QTimeZone zone);

    static QStringList timeServerSettingIds() { return {"sntp.enabled", "sntp.timezone"}; }
    /// Empty unless the meter sets its own clock, to another zone's time.
    static QString timeServerWarning(const MeterSettings &settings, const QTimeZone &zone);
    static QCoro::Task<QString> timeServerWarning(Meter *meter, QTimeZone zone);

    /// "+3.2 s", "-2 h 5 min", or that the date is nonsense.
    static QString driftText(const ClockReading &reading);
};

} // namespace fasor
