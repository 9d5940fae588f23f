#pragma once

#include "core/meter/control/meterclock.h"

namespace fasor {

class Monitor;
class Workspace;

/// Keeps the drift of every clock in the site, reading each now and then, and after any write.
class ClockWatch : public QObject {
    Q_OBJECT

public:
    explicit ClockWatch(const Workspace &workspace, QObject *parent = nullptr);

    /// Nothing unless the meter is online, and its clock was read in the site's present zone.
    std::optional<ClockReading> reading(const Monitor &monitor) const;
    std::optional<double> drift(const Monitor &monitor) const;
    /// In seconds, for the overview.
    QString driftCell(const Monitor &monitor) const;
    /// Why the latest read failed, if it did.
    QString problem(const Monitor &monitor) const;

    /// Reads the clock unless that was done, or begun, within `age`.
    void readIfOlderThan(Monitor *monitor, Milliseconds age);
    QCoro::Task<Result<ClockReading>> sync(Monitor *monitor);
    /// Makes the next readIfOlderThan() read.
    void forget(const Monitor &monitor);
    void forgetAll();

signals:
    void changed(const QString &meterId);

private:
    struct Entry {
        QString serial;
        std::optional<ClockReading> reading;
        QString problem;
        std::optional<Clock::time_point> askedAt;
        bool isBusy = false;
    };

    QCoro::Task<Result<ClockReading>> keep(const Monitor *monitor, QCoro::Task<Result<ClockReading>> task);

    const Workspace &m_workspace;
    QString m_zoneId;
    /// Changes when earlier readings stop counting.
    int m_epoch = 0;
    QHash<QString, Entry> m_entries;
};

} // namespace fasor
