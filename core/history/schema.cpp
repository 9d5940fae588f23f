#include "core/history/schema.h"

namespace fasor::schema {

QString serialColumn(int version)
{
    return version >= 2 ? QString("serial") : QString("''");
}

Result<Done> open(Database &database, const StoreAddress &address, Database::Access access)
{
    const QString tables = R"(
        CREATE TABLE meters (id TEXT PRIMARY KEY, name TEXT NOT NULL, memory_bookmark TEXT);
        CREATE TABLE streams (
            id SERIAL PRIMARY KEY, meter TEXT NOT NULL, source TEXT NOT NULL, quantities TEXT NOT NULL,
            chunks_made BIGINT NOT NULL DEFAULT 0, serial TEXT NOT NULL DEFAULT '');
        CREATE INDEX streams_by_meter ON streams (meter);
        CREATE TABLE recent (
            shelf INTEGER, time_ms BIGINT, stream INTEGER, data BLOB NOT NULL,
            PRIMARY KEY (shelf, time_ms, stream)) WITHOUT ROWID;
        CREATE TABLE chunks (
            stream INTEGER, last_ms BIGINT, chunk BIGINT, first_ms BIGINT NOT NULL, step_ms BIGINT NOT NULL,
            row_count INTEGER NOT NULL, extremes BLOB NOT NULL,
            PRIMARY KEY (stream, last_ms, chunk)) WITHOUT ROWID;
        CREATE TABLE columns (
            stream INTEGER, chunk BIGINT, place INTEGER, data BLOB NOT NULL, PRIMARY KEY (stream, chunk, place));
        CREATE TABLE events (
            time_ms BIGINT NOT NULL, meter TEXT NOT NULL, kind TEXT NOT NULL, raised INTEGER NOT NULL,
            subject TEXT NOT NULL, label TEXT NOT NULL, reading DOUBLE PRECISION, threshold DOUBLE PRECISION);
        CREATE UNIQUE INDEX events_by_time ON events (time_ms, meter, kind, subject, raised, coalesce(threshold, 0));
        CREATE TABLE sessions (id TEXT PRIMARY KEY, last_batch BIGINT NOT NULL))";
    const QStringList toVersion2 = {"ALTER TABLE streams ADD COLUMN serial TEXT NOT NULL DEFAULT ''"};
    const Database::Schema history{"fasor-history", 2, tables.simplified().split("; "), {toVersion2}};
    return address.isServer() ? database.openServer(address, history, access)
                              : database.openFile(address.filePath(), history, access);
}

} // namespace fasor::schema
