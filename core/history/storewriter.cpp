#include "core/history/storewriter.h"

#include "core/history/packing.h"
#include "core/history/readingsview.h"
#include "core/history/schema.h"

#include <cmath>

namespace fasor {
namespace {

QVariant nullable(std::optional<double> number)
{
    return number ? QVariant(*number) : QVariant(QMetaType::fromType<double>());
}

QString sourceName(const Stream &stream)
{
    return stream.source == Stream::Source::Memory ? QString("memory") : QString("polling");
}

std::pair<double, double> extremesOf(const QList<double> &column)
{
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -lowest;
    for (const double value : column) {
        if (std::isfinite(value)) {
            lowest = std::min(lowest, value);
            highest = std::max(highest, value);
        }
    }
    return lowest <= highest ? std::pair(lowest, highest) : std::pair(noValue, noValue);
}

} // namespace

Result<Done> StoreWriter::open(const StoreAddress &address)
{
    if (const auto opened = schema::open(m_database, address, Database::Access::Write); !opened)
        return opened;
    offerReadingsView(m_database);
    m_database.begin(Database::Access::Read);
    m_database.run("SELECT stream, count(*) FROM recent GROUP BY stream", {}, [this](const QSqlQuery &row) {
        m_recentRowsAtOpening[row.value(0).toLongLong()] = row.value(1).toLongLong();
    });
    return commit();
}

Result<Done> StoreWriter::append(const QList<Batch> &batches)
{
    qint64 rows = 0;
    m_database.begin(Database::Access::Write);
    for (const Batch &batch : batches) {
        const QVariant taken = m_database.value(
            "INSERT INTO sessions VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET last_batch = excluded.last_batch "
            "WHERE sessions.last_batch < excluded.last_batch RETURNING 1",
            {batch.session, batch.number});
        if (taken.isNull())
            continue;
        appendRows(batch.rows);
        appendEvents(batch.events);
        rows += batch.rows.size();
    }
    auto committed = commit();
    m_appendedRows += committed ? rows : 0;
    return committed;
}

void StoreWriter::appendRows(const QList<Batch::Row> &rows)
{
    QList<QVariantList> records;
    records.reserve(rows.size());
    for (const Batch::Row &row : rows) {
        const qint64 stream = streamId(row.stream, row.time);
        records.append({stream % schema::shelfCount, row.time, stream, row.values});
        m_recentRows[stream] += 1 + m_recentRowsAtOpening.take(stream);
    }
    m_database.insert("recent", records);
}

void StoreWriter::appendEvents(const QList<Event> &events)
{
    QList<QVariantList> records;
    for (const Event &event : events) {
        noteMeter(event.meterId, event.meterName);
        records.append({event.time, event.meterId, event.kindName(), int(event.isRaised), event.subject,
                        event.labelSource, nullable(event.value), nullable(event.limit)});
    }
    m_database.insert("events", records);
}

Result<Done> StoreWriter::import(const Stream &stream, Rows rows)
{
    m_database.begin(Database::Access::Write);
    addChunks(streamId(stream), std::move(rows));
    return commit();
}

Result<Done> StoreWriter::setBookmark(const Stream &stream, const QString &bookmark)
{
    m_database.begin(Database::Access::Write);
    noteMeter(stream.meterId, stream.meterName);
    m_database.run("UPDATE meters SET memory_bookmark = ? WHERE id = ?", {bookmark, stream.meterId});
    return commit();
}

void StoreWriter::noteMeter(const QString &id, const QString &name)
{
    if (const auto known = m_meterNames.constFind(id); known != m_meterNames.cend() && *known == name)
        return;
    m_database.run(
        "INSERT INTO meters (id, name) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET name = excluded.name",
        {id, name});
    m_meterNames[id] = name;
}

/// Another device, or a clock that was put back, starts a new stream. So the streams' ids keep the order of
/// recording, which the times alone would lose.
qint64 StoreWriter::streamId(const Stream &stream, std::optional<qint64> time)
{
    noteMeter(stream.meterId, stream.meterName);
    QList<OpenStream> &known = m_streamIds[stream.meterId];
    const auto open = std::ranges::find_if(known, [&](const OpenStream &other) {
        return other.stream.source == stream.source && other.stream.quantities == stream.quantities;
    });
    if (open == known.end()) {
        const auto id = streamToContinue(stream, time);
        return known.emplace_back(OpenStream{stream, id ? *id : newStream(stream), time}).id;
    }
    if (open->stream.serial != stream.serial || (time && time < open->latest))
        *open = {stream, newStream(stream), time};
    open->latest = time ? time : open->latest;
    return open->id;
}

std::optional<qint64> StoreWriter::streamToContinue(const Stream &stream, std::optional<qint64> time)
{
    std::optional<qint64> id;
    m_database.run(
        "SELECT id, " + schema::serialColumn(m_database.version())
            + " FROM streams WHERE meter = ? AND source = ? AND quantities = ? ORDER BY id DESC LIMIT 1",
        {stream.meterId, sourceName(stream), stream.quantities}, [&](const QSqlQuery &row) {
            if (m_database.version() < 2 || row.value(1).toString() == stream.serial)
                id = row.value(0).toLongLong();
        });
    if (!id || !time)
        return id;
    const QVariant later =
        m_database.value("SELECT 1 FROM chunks WHERE stream = ? AND last_ms > ? UNION ALL "
                         "SELECT 1 FROM recent WHERE shelf = ? AND time_ms > ? AND stream = ? LIMIT 1",
                         {*id, *time, *id % schema::shelfCount, *time, *id});
    return later.isNull() ? id : std::nullopt;
}

qint64 StoreWriter::newStream(const Stream &stream)
{
    const QVariant id =
        m_database.value("INSERT INTO streams (meter, source, quantities) VALUES (?, ?, ?) RETURNING id",
                         {stream.meterId, sourceName(stream), stream.quantities});
    if (m_database.version() >= 2 && !stream.serial.isEmpty())
        m_database.run("UPDATE streams SET serial = ? WHERE id = ?", {stream.serial, id});
    return id.toLongLong();
}

Result<bool> StoreWriter::pack(qsizetype rows)
{
    const auto fullest = std::max_element(m_recentRows.cbegin(), m_recentRows.cend());
    if (fullest == m_recentRows.cend() || *fullest < rows)
        return false;
    const qint64 shelf = fullest.key() % schema::shelfCount;
    // Neighbours that are nearly due come along, or each would rewrite the shelf's pages in its turn.
    QList<qint64> streams;
    for (const auto [stream, count] : m_recentRows.asKeyValueRange()) {
        if (stream % schema::shelfCount == shelf && count >= rows * 3 / 4)
            streams.append(stream);
    }
    m_database.begin(Database::Access::Write);
    const QMap<qint64, Rows> taken = takeRecent(shelf, streams);
    for (const auto [stream, recent] : taken.asKeyValueRange())
        addChunks(stream, recent);
    if (const auto packed = commit(); !packed)
        return packed.error();
    for (const qint64 stream : std::as_const(streams))
        m_recentRows.remove(stream);
    return true;
}

QMap<qint64, Rows> StoreWriter::takeRecent(qint64 shelf, const QList<qint64> &streams)
{
    QMap<qint64, Rows> taken;
    QStringList ids;
    for (const qint64 stream : streams) {
        const QString quantities =
            m_database.value("SELECT quantities FROM streams WHERE id = ?", {stream}).toString();
        taken[stream].columns.resize(quantities.count(u' ') + 1);
        ids.append(QString::number(stream));
    }
    const auto gather = [&](const QSqlQuery &row) {
        Rows &rows = taken[row.value(0).toLongLong()];
        const auto values = packing::unpackValues(row.value(2).toByteArray(), rows.columns.size());
        rows.times.append(row.value(1).toLongLong());
        // A damaged row becomes a gap; refusing it would stop the recording for good.
        for (qsizetype i = 0; i < rows.columns.size(); ++i)
            rows.columns[i].append(values ? values->at(i) : noValue);
    };
    const QString chosen = QString("FROM recent WHERE shelf = %1 AND stream IN (%2)")
                               .arg(QString::number(shelf), ids.join(u','));
    if (m_database.isServer()) {
        // One statement reads and deletes, so a row that another logger adds meanwhile is not lost.
        m_database.runOnce("DELETE " + chosen + " RETURNING stream, time_ms, data", gather);
    } else {
        // A file has one writer at a time, and SQLite would copy every row aside for RETURNING.
        m_database.runOnce("SELECT stream, time_ms, data " + chosen, gather);
        m_database.runOnce("DELETE " + chosen);
    }
    return taken;
}

void StoreWriter::addChunks(qint64 stream, Rows rows)
{
    rows.sortByTime();
    const QList<qint64> &times = rows.times;
    for (qsizetype start = 0; start < rows.size();) {
        const qsizetype left = rows.size() - start;
        const auto begin = times.begin() + start;
        const auto limit = begin + (left > schema::mostRowsPerChunk ? rowsWorthPacking : left);
        const qsizetype count = std::upper_bound(begin, limit, *begin + schema::longestChunkMs) - begin;
        addChunk(stream, rows.mid(start, count));
        start += count;
    }
}

void StoreWriter::addChunk(qint64 stream, const Rows &rows)
{
    const QVariant chunk = m_database.value(
        "UPDATE streams SET chunks_made = chunks_made + 1 WHERE id = ? RETURNING chunks_made", {stream});
    QList<QVariantList> columns = {{stream, chunk, 0, packing::packTimes(rows.times)}};
    QList<double> extremes;
    for (const QList<double> &column : rows.columns) {
        columns.append({stream, chunk, qint64(columns.size()), packing::packColumn(column)});
        const auto [lowest, highest] = extremesOf(column);
        extremes << lowest << highest;
    }
    m_database.insert("chunks", {{stream, rows.times.last(), chunk, rows.times.first(), rows.usualStep(),
                                  qint64(rows.size()), packing::packRow(extremes)}});
    m_database.insert("columns", columns);
}

Result<Done> StoreWriter::commit()
{
    const auto committed = m_database.commit();
    if (!committed) {
        // They may name rows that were rolled back.
        m_meterNames.clear();
        m_streamIds.clear();
    }
    return committed;
}

} // namespace fasor
