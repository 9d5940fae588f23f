#pragma once

#include "core/history/event.h"
#include "core/site/livesite.h"

namespace fasor {

/// One limit of one rule, followed through a quantity's readings.
class LimitWatch {
public:
    /// `kind` is Above or Below, and the rule has that limit.
    LimitWatch(const AlarmRule &rule, Event::Kind kind);

    /// Whether this reading raises or clears the alarm. One without a value does neither, and starts the
    /// delay afresh.
    bool take(std::optional<double> value, qint64 time);

    bool isRaised() const { return m_isRaised; }
    const AlarmRule &rule() const { return m_rule; }
    Event::Kind kind() const { return m_kind; }
    double limit() const { return m_kind == Event::Kind::Above ? *m_rule.above : *m_rule.below; }

    /// Whether this value is far enough inside the limit to clear the alarm.
    bool isClearedBy(double value) const { return excessOf(value) <= -m_rule.hysteresis; }

private:
    double excessOf(double value) const;

    AlarmRule m_rule;
    Event::Kind m_kind;
    std::optional<qint64> m_outSince;
    bool m_isRaised = false;
};

/// Watches a live site for values out of bounds, the meters' own error bits, loss of contact, and exchanged
/// meters.
class Alarms : public QObject {
    Q_OBJECT

public:
    /// One failed cycle is a stumble.
    static constexpr int failuresForNoContact = 2;

    explicit Alarms(LiveSite *site, QObject *parent = nullptr);

    /// Why each rule that no model can ever raise is idle.
    static QStringList idleRules(const QList<AlarmRule> &rules, const Catalog &catalog);

    /// The limits that one reading of a meter is beyond, whatever their delays.
    static QList<Event> exceededIn(const Snapshot &snapshot, const QString &meterId, QList<AlarmRule> rules);

    /// The events that raised this meter's standing alarms.
    QList<Event> active(const QString &meterId) const { return m_meters.value(meterId).active; }
    QList<Event> active() const;
    /// For alarms that an earlier run raised: each is cleared as soon as a reading shows that it is over.
    void inherit(const QList<Event> &standing);

signals:
    void happened(const fasor::Event &event);

private:
    struct MeterState {
        QList<LimitWatch> limits;
        QList<Event> active;
        QList<Event> inherited;
        int failures = 0;
    };

    void followSite();
    void take(const Monitor *monitor, const Snapshot &snapshot);
    void checkContact(MeterState &state, const Monitor &monitor, const Snapshot &snapshot);
    void checkIdentity(MeterState &state, const Monitor &monitor, qint64 time);
    void checkInherited(MeterState &state, const Monitor &monitor, qint64 time);
    void checkLimits(MeterState &state, const Snapshot &snapshot, Event event);
    void checkFlags(MeterState &state, const Sample &sample, Event event);
    void note(MeterState &state, const Event &event);
    void announce();

    LiveSite *m_site;
    QHash<QString, MeterState> m_meters;
    QList<Event> m_unannounced;
};

} // namespace fasor
