#pragma once

#include "core/history/pipeline.h"
#include "core/site/alarms.h"
#include "core/site/rowlayouts.h"
#include "core/support/stayawake.h"

#include <QLockFile>
#include <QSet>
#include <QTimer>

namespace fasor {

/// Records a live site's readings and alarms, as its settings say.
class Recorder : public QObject {
    Q_OBJECT

public:
    Recorder(LiveSite *site, Alarms *alarms, QObject *parent = nullptr);

    /// Refuses only if another program on this computer is recording the site. Trouble with the disk
    /// or the server is a passing state: see status().
    Result<Done> start(const StoreAddress &address);
    /// Writes what is left; status() then tells whether all of it reached the store.
    void stop();
    /// The same without waiting for the store; stateChanged() comes again when that is done.
    void stopSoon();

    bool isRecording() const { return m_pipeline != nullptr; }
    bool isStopping() const { return m_finishing != nullptr; }
    const Pipeline::Status &status() const { return m_status; }
    /// What is wrong and what becomes of the readings; empty if all is well.
    QString problem() const;

signals:
    /// Recording started or stopped, or its problem changed.
    void stateChanged();
    /// Something has happened that someone should know, and recording goes on.
    void noticed(const QString &notice);

private:
    /// One group of one meter.
    struct Track {
        qint64 dueAt = 0;
        bool wasEmpty = false;
    };

    void followSite();
    void take(const Monitor *monitor, const Snapshot &snapshot);
    void noteTime(qint64 time);
    bool wasInterrupted(const Monitor *monitor, const Snapshot &snapshot);
    bool takeTurn(Track &track, qint64 time, Milliseconds period) const;
    void checkStatus();
    void adopt(const Pipeline::Status &status);

    LiveSite *m_site;
    Alarms *m_alarms;
    QTimer m_statusCheck;
    /// Declared before the pipeline, so that it is held until the last write.
    std::unique_ptr<QLockFile> m_lock;
    std::unique_ptr<Pipeline> m_pipeline;
    std::unique_ptr<Pipeline> m_finishing;
    Pipeline::Status m_status;
    std::optional<StayAwake> m_awake;
    /// The last time at which this program was known to run.
    qint64 m_runningAt = 0;
    /// Those that have not been heard from since the computer slept.
    QSet<const Monitor *> m_interrupted;
    /// In the order of the recorded groups.
    QHash<const Monitor *, QVarLengthArray<Track, 3>> m_tracks;
    RowLayouts m_layouts;
    /// Kept from one snapshot to the next for its room.
    QList<double> m_values;
};

} // namespace fasor
