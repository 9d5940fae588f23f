#pragma once

#include "core/history/batch.h"
#include "core/history/storeaddress.h"

#include <QDeadlineTimer>

class QThread;

namespace fasor {

struct PipelineState;

/// Carries readings to a history without ever making the caller wait.
///
/// One thread puts them in the spool twice a second; another moves them from there to the store. So a
/// store that is locked, away or stuck in mid-request delays nothing but itself.
class Pipeline {
    Q_DECLARE_TR_FUNCTIONS(Pipeline)

public:
    /// What may wait in memory while not even the spool can be written.
    static constexpr qsizetype backlogBytes = 64 << 20;

    struct Status {
        bool operator==(const Status &) const = default;

        /// Why readings are not reaching the store; empty if they are.
        QString problem;
        qint64 storedRows = 0;
        /// Batches, of half a second each, that were given up.
        qint64 lostBatches = 0;
        /// Rows and events that the store will never take, and that were set aside.
        qint64 refusedRows = 0;
        /// The history was deleted or damaged after this run had stored in it.
        bool hasLostHistory = false;
        /// What has happened that someone should know, oldest first. Recording went on after each.
        QStringList notices = {};
    };

    explicit Pipeline(const StoreAddress &address);
    ~Pipeline();
    Q_DISABLE_COPY_MOVE(Pipeline)

    void add(Batch::Row row);
    void add(const Event &event);
    /// Other loggers' meters are not ours to thin out. Zero days keeps everything.
    void setRetention(const QStringList &meterIds, int days);
    Status status() const;
    /// The alarms that earlier runs raised and never cleared. They come once, when the store has answered.
    QList<Event> takeStandingAlarms();

    /// Starts on finish() without waiting. Nothing more may be added.
    void beginFinishing();
    /// Whether finish() would return at once.
    bool isFinished() const;
    /// Writes what is left, waiting a few seconds at most for the store. What does not get there stays
    /// in the spool for the next run.
    Status finish();

private:
    std::shared_ptr<PipelineState> m_shared;
    std::unique_ptr<QThread> m_spooler;
    std::unique_ptr<QThread> m_forwarder;
    QDeadlineTimer m_lastWords{QDeadlineTimer::Forever};
};

} // namespace fasor
