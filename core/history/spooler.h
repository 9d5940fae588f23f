#pragma once

#include "core/history/pipelinestate.h"
#include "core/history/spool.h"
#include "core/support/await.h"

namespace fasor {

/// The thread of a Pipeline that owns the spool: it puts new readings there twice a second, and hands the
/// oldest to the Forwarder. While the spool cannot be written, it hands them on from memory.
class Spooler {
    Q_DECLARE_TR_FUNCTIONS(Spooler)

public:
    explicit Spooler(std::shared_ptr<PipelineState> state);

    void run();

private:
    void enqueue(Batch batch);
    Result<Done> flush();
    Result<Done> open();
    void salvage();
    Result<Done> setAside(const Error &cause);
    QByteArrayList nextParcel();
    void settleParcel();
    bool isDrained() const { return m_parcel.isEmpty() && m_backlog.isEmpty() && !m_mayHoldBatches; }
    void end();

    std::shared_ptr<PipelineState> m_state;
    SqliteFile m_file;
    std::optional<Spool> m_spool;
    QString m_problem;
    QString m_session;
    qint64 m_batchCount = 0;
    qint64 m_lostBatches = 0;

    /// What is not in the spool yet.
    QByteArrayList m_backlog;
    qsizetype m_backlogBytes = 0;
    bool m_mayHoldBatches;
    /// The store takes a run's batches only in order, so the backlog may not overtake these.
    bool m_holdsOwnBatches = false;

    PipelineState::Originals m_originals;
    QByteArrayList m_parcel;
    Clock::time_point m_nextParcelAt;
    /// Of the parcel's last batch; 0 if it came from the backlog.
    qint64 m_parcelPlace = 0;
    qint64 m_deliveredPlace = 0;
};

} // namespace fasor
