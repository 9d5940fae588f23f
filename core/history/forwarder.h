#pragma once

#include "core/history/pipelinestate.h"
#include "core/history/retentionclock.h"
#include "core/history/storewriter.h"

namespace fasor {

/// The thread of a Pipeline that owns the store: it delivers the Spooler's parcels, and deletes what is old.
class Forwarder {
    Q_DECLARE_TR_FUNCTIONS(Forwarder)

public:
    explicit Forwarder(std::shared_ptr<PipelineState> state);

    void run();

private:
    Result<Done> open();
    Result<Done> lookBack(const QDateTime &fileChangedAt);
    bool closeAfter(const Error &failure);

    Result<Done> deliver(const QByteArrayList &parcel);
    Result<Done> sift(const QList<Batch> &batches, Batch &refused);
    Result<Done> deliverAllItTakes(Batch batch, Batch &refused);
    void keepRefused(const QByteArrayList &batches, const QString &cause);
    bool wasRefused() const { return m_store->database().trouble() == Database::Trouble::Refused; }

    Result<Done> applyRetention(Milliseconds allowance);
    void planRetention();
    void tidyUp();

    std::shared_ptr<PipelineState> m_state;
    std::optional<StoreWriter> m_store;
    /// Of the latest batch that the store has taken, and must still know when it is opened again.
    QString m_deliveredSession;
    qint64 m_countedRows = 0;
    /// The parts of a refused batch travel as a run of their own.
    QString m_partsSession;
    qint64 m_partCount = 0;
    QString m_refusal;

    std::optional<RetentionClock> m_clock;
    Clock::time_point m_clockReadAt = Clock::now();
    Clock::time_point m_nextThinning;
    QStringList m_toThin;
    qint64 m_cutoff = 0;
};

} // namespace fasor
