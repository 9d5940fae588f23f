#pragma once

#include "core/history/batch.h"
#include "core/history/database.h"
#include "core/history/rows.h"

namespace fasor {

/// Writes to a history. Its calls block, and each leaves it sound if it is cut short.
///
/// A reading first lands in the table of recent rows, which is cheap to add to. Once a stream has
/// enough of those, pack() turns them into a chunk: a packed column per quantity, and their extremes.
class StoreWriter {
public:
    static constexpr qsizetype rowsWorthPacking = 512;

    /// Creates the history if need be.
    Result<Done> open(const StoreAddress &address);

    /// Leaves out the batches that it has taken before.
    Result<Done> append(const QList<Batch> &batches);
    /// Adds many rows at once, straight into chunks.
    Result<Done> import(const Stream &stream, Rows rows);
    /// How far the meter's own memory has been downloaded.
    Result<Done> setBookmark(const Stream &stream, const QString &bookmark);

    /// Packs the streams of one shelf that have at least `rows` recent rows, so that no call takes
    /// long. False if there were none.
    Result<bool> pack(qsizetype rows = rowsWorthPacking);
    /// Deletes this meter's readings and events from before `time`. A chunk goes when all of it is old.
    Result<Done> forget(const QString &meterId, qint64 time);
    /// One small step of forget(), which needs little room on the disk. False if nothing was left.
    Result<bool> forgetSome(const QString &meterId, qint64 time);
    /// Gives a file's unused pages back to the disk.
    Result<Done> shrink();

    /// Makes what is recorded of `formerId` part of the history of `meterId`.
    Result<Done> joinMeters(const QString &formerId, const QString &meterId);
    /// Copies another history file into this one, and marks that as the taken session `mark`.
    Result<Done> absorb(const QString &path, const QString &mark);

    /// The time of the latest reading that is not after `time`.
    Result<std::optional<qint64>> latestReadingBy(qint64 time);
    /// The server's own time; nothing for a file.
    std::optional<qint64> serverTime();
    /// The rows that append() has added.
    qint64 appendedRows() const { return m_appendedRows; }
    const Database &database() const { return m_database; }

private:
    struct OpenStream {
        Stream stream;
        qint64 id = 0;
        std::optional<qint64> latest;
    };

    void appendRows(const QList<Batch::Row> &rows);
    void appendEvents(const QList<Event> &events);
    void noteMeter(const QString &id, const QString &name);
    /// `time` is that of a polled row, which starts a new stream if it does not follow the others.
    qint64 streamId(const Stream &stream, std::optional<qint64> time = {});
    std::optional<qint64> streamToContinue(const Stream &stream, std::optional<qint64> time);
    qint64 newStream(const Stream &stream);
    QMap<qint64, Rows> takeRecent(qint64 shelf, const QList<qint64> &streams);
    void addChunks(qint64 stream, Rows rows);
    void addChunk(qint64 stream, const Rows &rows);
    Result<Done> commit();
    Result<Done> commitAndReuseLog();

    Database m_database;
    qint64 m_appendedRows = 0;
    QHash<QString, QString> m_meterNames;
    /// By meter, then by source and quantities.
    QHash<QString, QList<OpenStream>> m_streamIds;
    /// Only of the streams that this writer adds to.
    QHash<qint64, qsizetype> m_recentRows;
    QHash<qint64, qsizetype> m_recentRowsAtOpening;
};

} // namespace fasor
