#pragma once

#include "core/commissioning/health/meterhealth.h"
#include "core/commissioning/health/setupwatch.h"

namespace fasor {

class ClockWatch;
class Historian;

/// The state of every meter of the open site. It is worked out when it is asked for, and kept until one of
/// its facts changes, so that views may ask for a thousand at every repaint.
class HealthBoard : public QObject {
    Q_OBJECT

public:
    struct Tally {
        int meters = 0;
        int pending = 0;
        int needAttention = 0;
        Check::Level worst = Check::Level::Neutral;
    };

    HealthBoard(Historian &historian, const ClockWatch &clocks);

    /// The reference lasts until the next call.
    const MeterHealth &of(const Monitor &monitor) const;
    SetupWatch &setups() { return m_setups; }
    /// For another language.
    void forgetAll() { m_known.clear(); }

    template <typename Monitors>
    Tally tally(const Monitors &monitors) const
    {
        Tally tally;
        for (const Monitor *monitor : monitors) {
            if (!monitor)
                continue;
            const MeterHealth &health = of(*monitor);
            ++tally.meters;
            tally.pending += health.level() == Check::Level::Pending ? 1 : 0;
            tally.needAttention += health.needsAttention() ? 1 : 0;
            tally.worst = std::max(tally.worst, health.level());
        }
        return tally;
    }

private:
    struct Known {
        QPointer<const Monitor> monitor;
        MeterEntry entry;
        MeterHealth health;
    };

    MeterFacts factsOf(const Monitor &monitor) const;
    void followSite();
    void followRecording();
    void forget(const QString &meterId) { m_known.remove(meterId); }

    Historian &m_historian;
    const ClockWatch &m_clocks;
    SetupWatch m_setups;
    QTimeZone m_zone = QTimeZone::systemTimeZone();
    MeterFacts::Recording m_recording = MeterFacts::Recording::Off;
    QString m_recordingProblem;
    mutable QHash<QString, Known> m_known;
};

} // namespace fasor
