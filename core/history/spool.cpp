#include "core/history/spool.h"

namespace fasor {

qint64 Spool::waitingRows(const QString &path)
{
    Spool spool;
    if (!spool.open(path, Database::Access::Read))
        return 0;
    qint64 rows = 0;
    for (auto front = spool.front(); front && front->lastPlace > 0; front = spool.front(front->lastPlace)) {
        for (const Batch &batch : std::as_const(front->batches))
            rows += batch.rows.size() + batch.events.size();
    }
    return rows;
}

Result<Done> Spool::open(const QString &path, Database::Access access)
{
    // Version 2 has the same table, and batches that an older Fasor would take for damaged.
    const Database::Schema queue{
        "fasor-spool",
        2,
        {"CREATE TABLE batches (place INTEGER PRIMARY KEY AUTOINCREMENT, data BLOB NOT NULL)"}};
    auto opened = m_database.openFile(path, queue, access);
    if (!opened || access == Database::Access::Read)
        return opened;
    limitLogFor({});
    // New readings must not queue behind a bad page.
    m_database.begin(Database::Access::Read);
    if (m_database.value("PRAGMA quick_check(1)").toString() != "ok")
        m_database.failAsDamaged();
    return m_database.commit();
}

/// On a nearly full disk, the history needs the room more. But emptying the log costs three syncs, so it
/// holds a quarter of a minute of such batches.
void Spool::limitLogFor(const QByteArray &batch)
{
    constexpr qsizetype pageBytes = 4096;
    const qsizetype pages = std::clamp<qsizetype>(30 * batch.size() / pageBytes, 128, 1000);
    m_database.runOnce("PRAGMA wal_autocheckpoint = " + QString::number(pages));
}

Result<Done> Spool::push(const QByteArrayList &batches)
{
    m_database.begin(Database::Access::Write);
    limitLogFor(batches.value(0));
    for (const QByteArray &batch : batches)
        m_database.run("INSERT INTO batches (data) VALUES (?)", {batch});
    return m_database.commit();
}

Result<Spool::Front> Spool::front(qint64 after)
{
    auto front = frontBytes(after);
    for (const QByteArray &bytes : front ? front->bytes : QByteArrayList()) {
        if (const auto batch = Batch::fromBytes(bytes))
            front->batches.append(*batch);
        else
            ++front->damagedCount;
    }
    return front;
}

Result<Spool::Front> Spool::frontBytes(qint64 after)
{
    Front front;
    m_database.begin(Database::Access::Read);
    m_database.run("SELECT place, data FROM batches WHERE place > ? ORDER BY place LIMIT 40", {after},
                   [&](const QSqlQuery &row) {
                       front.lastPlace = row.value(0).toLongLong();
                       front.bytes.append(row.value(1).toByteArray());
                   });
    if (const auto read = m_database.commit(); !read)
        return read.error();
    return front;
}

Result<Done> Spool::dropThrough(qint64 place)
{
    m_database.begin(Database::Access::Write);
    m_database.run("DELETE FROM batches WHERE place <= ?", {place});
    return m_database.commit();
}

} // namespace fasor
