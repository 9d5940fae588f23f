#pragma once

#include "core/history/batch.h"
#include "core/history/database.h"

namespace fasor {

/// A queue of batches on the recording computer's own disk, where they wait for the store.
class Spool {
public:
    struct Front {
        QList<Batch> batches;
        /// For dropThrough(); 0 if the spool is empty.
        qint64 lastPlace = 0;
        int damagedCount = 0;
        /// As they are stored, the damaged ones too.
        QByteArrayList bytes;
    };

    /// The rows in the spool at `path`; 0 if there is none, or it cannot be read. It only reads.
    static qint64 waitingRows(const QString &path);

    Result<Done> open(const QString &path, Database::Access access = Database::Access::Write);
    Result<Done> push(const QByteArrayList &batches);
    /// The oldest few batches after this place. They stay until they are dropped.
    Result<Front> front(qint64 after = 0);
    /// The same with only `bytes` and `lastPlace`, for passing them on unread.
    Result<Front> frontBytes(qint64 after);
    Result<Done> dropThrough(qint64 place);
    const Database &database() const { return m_database; }

private:
    void limitLogFor(const QByteArray &batch);

    Database m_database;
};

} // namespace fasor
