#pragma once

#include <QFutureWatcher>
#include <QtConcurrentRun>

#include <atomic>

namespace fasor {

/// Between the window and long work on another thread.
struct SharedProgress {
    /// From 0 to 1.
    std::atomic<double> share = 0;
    std::atomic_bool isCancelled = false;
};

/// Threads for work that mostly waits for a disk or a server, so there are more of them than cores.
QThreadPool *storagePool();

/// Runs `work` on another thread, then hands its result to `take`, unless `context` has died.
template <typename Work, typename Take>
void inBackground(QObject *context, Work work, Take take)
{
    auto *watcher = new QFutureWatcher<std::invoke_result_t<Work>>(context);
    QObject::connect(watcher, &QFutureWatcherBase::finished, context, [watcher, take] {
        watcher->deleteLater();
        take(watcher->result());
    });
    watcher->setFuture(QtConcurrent::run(storagePool(), work));
}

} // namespace fasor
