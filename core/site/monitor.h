#pragma once

#include "core/meter/meter.h"
#include "core/modbus/linetimer.h"
#include "core/site/site.h"

namespace fasor {

/// Polls one meter, and holds its state and latest readings.
class Monitor : public QObject {
    Q_OBJECT

public:
    enum class State { Connecting, Online, Offline };

    Monitor(Bus *bus, MeterEntry entry, const Catalog &catalog, QObject *parent = nullptr);

    /// Reads exactly these groups in every cycle, instead of each group at its own pace.
    void setGroups(const QStringList &groups) { m_fixedGroups = groups; }
    /// Leaves the other groups unread, except those with the meter's own alarms. With none, all are read.
    void limitTo(const QStringList &groups);
    /// Polls until destroyed. Monitors with different delays also read their slow groups in different cycles.
    void start(Milliseconds delay = 0ms);
    /// For its owner: calls `receiver` before each polled(). Where each meter has a connection, Qt's lists of
    /// them are never in the processor's cache.
    void deliverTo(std::function<void(const Snapshot &)> receiver) { m_receiver = std::move(receiver); }
    /// Reads every group now, even if the meter was given up for dead.
    void refresh();

    const MeterEntry &entry() const { return m_entry; }
    /// For a new name, interval or address; the meter and its readings stay.
    void setEntry(const MeterEntry &entry);
    Meter *meter() const { return m_meter; }
    ModelPtr model() const { return m_meter->model(); }

    /// The site's, or else the first that the meter told.
    const QString &expectedSerial() const
    {
        return m_entry.serial.isEmpty() ? m_firstSerial : m_entry.serial;
    }
    /// The latest that was told at this address.
    const QString &foundSerial() const { return m_foundSerial; }
    /// Until the site accepts it. Its readings are taken all the same.
    bool isAnotherMeter() const
    {
        return !m_foundSerial.isEmpty() && !MeterEntry::isSameSerial(m_foundSerial, expectedSerial());
    }

    State state() const { return m_state; }
    /// A few words: "Online", "No reply".
    QString stateText() const;
    /// What went wrong and what to try; empty if nothing did.
    QString problem() const;
    const std::optional<Fault> &fault() const { return m_fault; }
    /// When values last came, in milliseconds since the epoch; 0 if never.
    qint64 lastContact() const { return m_lastContact; }
    qint64 missedCycles() const { return m_missedCycles; }
    /// Forgets the missed cycles, and the meter's counts on its line.
    void resetCounts();

    /// The latest reading; one that is too old has no value.
    Reading reading(const Point &point) const;
    Reading reading(const QString &pointId) const;
    /// The latest reading, as it stands at `now` (milliseconds since the epoch).
    Reading readingAt(const Point &point, qint64 now) const;
    /// The meter's own error and alarm bits that are set.
    QList<Flag> activeFlags() const;
    /// How often the group is read.
    Milliseconds periodOf(const QString &group) const;
    /// How long a reading of the group stays good.
    Milliseconds lifetimeOf(const QString &group) const { return 3 * periodOf(group) + 10s; }

signals:
    /// A cycle ended, well or not.
    void polled(const fasor::Snapshot &snapshot);
    /// The state, its cause or the meter's identity changed.
    void stateChanged();

protected:
    void connectNotify(const QMetaMethod &signal) override;

private:
    QCoro::Task<> runCycle();
    QCoro::Task<Result<Done, Fault>> getReady();
    QStringList polledGroups() const;
    QStringList takeDueGroups();
    Snapshot failedSnapshot(const Fault &fault) const;
    void absorb(const Snapshot &snapshot);
    void scheduleNextCycle();
    void onIdentified();
    void noteSerial();

    /// A copy of it reads less memory than a new QPointer does.
    const QPointer<Monitor> m_self = this;
    std::function<void(const Snapshot &)> m_receiver;
    /// Whether polled() has ever had a receiver.
    bool m_isWatched = false;

    MeterEntry m_entry;
    Catalog m_catalog;
    Meter *m_meter;
    LineTimer m_timer;
    QStringList m_fixedGroups;
    QStringList m_wantedGroups;

    QString m_firstSerial;
    QString m_foundSerial;
    State m_state = State::Connecting;
    std::optional<Fault> m_fault;
    ModelPtr m_model;
    /// By Point::index; empty until the first cycle has ended.
    std::vector<Reading> m_readings;
    qint64 m_lastContact = 0;

    Clock::time_point m_cycleStart;
    /// Of the slow groups; nothing until the first cycle.
    std::optional<QList<std::pair<QString, Clock::time_point>>> m_groupsDueAt;
    /// The share of its period by which a slow group's second read is brought forward.
    double m_slowPhase = 0;
    int m_failedCycles = 0;
    qint64 m_missedCycles = 0;
};

} // namespace fasor
