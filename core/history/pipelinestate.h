#pragma once

#include "core/history/pipeline.h"

#include <condition_variable>
#include <mutex>

namespace fasor {

/// What a Pipeline shares with its two threads. All but the first two fields are guarded by `mutex`.
struct PipelineState {
    using Originals = QList<std::pair<QByteArray, Batch>>;

    void addNotice(const QString &notice)
    {
        const std::lock_guard lock(mutex);
        if (!status.notices.contains(notice))
            status.notices.append(notice);
    }

    Originals takeOriginals()
    {
        const std::lock_guard lock(mutex);
        return std::exchange(originals, {});
    }

    StoreAddress address;
    qint64 startedAt = 0;

    std::mutex mutex;
    std::condition_variable changed;

    Batch gathered;
    QStringList retainedMeters;
    int retentionDays = 0;
    bool isRetentionNew = false;

    /// What the spooler has handed to the forwarder, which empties it once the store has it.
    QByteArrayList parcel;
    /// The latest batches beside their bytes, which spares the forwarder reading those.
    Originals originals;

    bool isFinishing = false;
    QDeadlineTimer lastWords{QDeadlineTimer::Forever};
    bool isSpoolerDone = false;
    bool isForwarderDone = false;
    bool isDrained = false;

    QString spoolProblem;
    Pipeline::Status status;
    QList<Event> standingAlarms;
};

} // namespace fasor
