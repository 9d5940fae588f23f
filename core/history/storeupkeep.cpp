// The part of StoreWriter that thins a history out, and joins what belongs together.

#include "core/history/schema.h"
#include "core/history/storewriter.h"

namespace fasor {

Result<Done> StoreWriter::forget(const QString &meterId, qint64 time)
{
    while (true) {
        const auto hasForgotten = forgetSome(meterId, time);
        if (!hasForgotten)
            return hasForgotten.error();
        if (!*hasForgotten)
            return Done{};
    }
}

Result<bool> StoreWriter::forgetSome(const QString &meterId, qint64 time)
{
    qint64 deleted = 0;
    const auto count = [&deleted](const QSqlQuery &) { ++deleted; };
    m_database.begin(Database::Access::Write);
    QList<qint64> streams;
    m_database.run("SELECT id FROM streams WHERE meter = ?", {meterId},
                   [&](const QSqlQuery &row) { streams.append(row.value(0).toLongLong()); });
    for (qsizetype i = 0; i < streams.size() && deleted == 0; ++i) {
        const qint64 stream = streams[i];
        const QString oldestChunks =
            "(SELECT chunk FROM chunks WHERE stream = ? AND last_ms < ? ORDER BY last_ms, chunk LIMIT 32)";
        m_database.run("DELETE FROM columns WHERE stream = ? AND chunk IN " + oldestChunks,
                       {stream, stream, time});
        m_database.run("DELETE FROM chunks WHERE stream = ? AND last_ms < ? AND chunk IN " + oldestChunks
                           + " RETURNING 1",
                       {stream, time, stream, time}, count);
        const qint64 shelf = stream % schema::shelfCount;
        m_database.run(
            "DELETE FROM recent WHERE shelf = ? AND stream = ? AND time_ms IN (SELECT time_ms FROM recent "
            "WHERE shelf = ? AND stream = ? AND time_ms < ? ORDER BY time_ms LIMIT 1000) RETURNING 1",
            {shelf, stream, shelf, stream, time}, count);
    }
    m_database.run("DELETE FROM events WHERE meter = ? AND time_ms IN "
                   "(SELECT time_ms FROM events WHERE time_ms < ? AND meter = ? LIMIT 1000) RETURNING 1",
                   {meterId, time, meterId}, count);
    if (const auto committed = deleted > 0 ? commitAndReuseLog() : commit(); !committed)
        return committed.error();
    return deleted > 0;
}

Result<Done> StoreWriter::shrink()
{
    constexpr int pagesPerStep = 200;
    constexpr int mostSteps = 125;
    for (int step = 0, pages = pagesPerStep;
         step < mostSteps && pages == pagesPerStep && !m_database.isServer(); ++step) {
        m_database.begin(Database::Access::Write);
        pages = std::min(m_database.value("PRAGMA freelist_count").toInt(), pagesPerStep);
        // Qt steps a statement without columns only once, which frees one page.
        for (int page = 0; page < pages; ++page)
            m_database.run("PRAGMA incremental_vacuum(1)");
        if (const auto committed = commitAndReuseLog(); !committed)
            return committed;
    }
    return Done{};
}

/// Left alone, the log would grow to megabytes before SQLite starts it afresh.
Result<Done> StoreWriter::commitAndReuseLog()
{
    if (const auto committed = commit(); !committed || m_database.isServer())
        return committed;
    m_database.runOnce("PRAGMA wal_checkpoint(PASSIVE)");
    m_database.begin(Database::Access::Read);
    return commit();
}

Result<Done> StoreWriter::joinMeters(const QString &formerId, const QString &meterId)
{
    m_database.begin(Database::Access::Write);
    m_database.run(
        "INSERT INTO meters SELECT CAST(? AS TEXT), name, memory_bookmark FROM meters WHERE id = ? ON CONFLICT DO NOTHING",
        {meterId, formerId});
    m_database.run("UPDATE streams SET meter = ? WHERE meter = ?", {meterId, formerId});
    m_database.run("UPDATE events SET meter = ? WHERE meter = ?", {meterId, formerId});
    m_database.run("DELETE FROM meters WHERE id = ?", {formerId});
    m_meterNames.clear();
    m_streamIds.clear();
    return commit();
}

Result<Done> StoreWriter::absorb(const QString &path, const QString &mark)
{
    m_database.run("ATTACH ? AS earlier", {path});
    m_database.begin(Database::Access::Write);
    const QString serial =
        schema::serialColumn(m_database.value("SELECT version FROM earlier.about").toInt());
    // By whole rounds of the shelves, so that each stream's recent rows stay on theirs.
    const qint64 shift =
        (m_database.value("SELECT max(id) FROM main.streams").toLongLong() / schema::shelfCount + 1)
        * schema::shelfCount;
    m_database.run("INSERT INTO main.sessions VALUES (?, 0)", {mark});
    m_database.run("INSERT INTO main.streams SELECT id + ?, meter, source, quantities, chunks_made, " + serial
                       + " FROM earlier.streams",
                   {shift});
    m_database.run("INSERT INTO main.recent SELECT shelf, time_ms, stream + ?, data FROM earlier.recent",
                   {shift});
    m_database.run(
        "INSERT INTO main.chunks SELECT stream + ?, last_ms, chunk, first_ms, step_ms, row_count, extremes FROM earlier.chunks",
        {shift});
    m_database.run("INSERT INTO main.columns SELECT stream + ?, chunk, place, data FROM earlier.columns",
                   {shift});
    for (const QString &table : QStringList{"meters", "events", "sessions"})
        m_database.runOnce(QString("INSERT OR IGNORE INTO main.%1 SELECT * FROM earlier.%1").arg(table));
    if (const auto copied = commit(); !copied)
        return copied;
    m_database.runOnce("DETACH earlier");
    m_database.begin(Database::Access::Read);
    return commit();
}

Result<std::optional<qint64>> StoreWriter::latestReadingBy(qint64 time)
{
    m_database.begin(Database::Access::Read);
    const QVariant latest = m_database.value(
        "SELECT max(latest) FROM (SELECT max(time_ms) AS latest FROM recent WHERE time_ms <= ? UNION ALL "
        "SELECT (SELECT max(last_ms) FROM chunks WHERE stream = streams.id AND last_ms <= ?) FROM streams) AS ends",
        {time, time});
    if (const auto read = commit(); !read)
        return read.error();
    return latest.isNull() ? std::nullopt : std::optional(latest.toLongLong());
}

std::optional<qint64> StoreWriter::serverTime()
{
    if (!m_database.isServer())
        return {};
    m_database.begin(Database::Access::Read);
    const QVariant seconds = m_database.value("SELECT CAST(extract(epoch FROM now()) AS BIGINT)");
    return commit() ? std::optional(1000 * seconds.toLongLong()) : std::nullopt;
}

} // namespace fasor
