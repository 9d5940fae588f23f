#include "core/site/memoryarchive.h"

#include "core/history/rowcursor.h"
#include "core/history/storewriter.h"

#include <QSet>

namespace fasor::memoryarchive {

Rows rowsOf(const MemoryContent &content)
{
    Rows rows{{}, QList<QList<double>>(content.status.points.size())};
    for (const MemoryContent::Record &record : content.records) {
        rows.times.append(record.time);
        for (qsizetype i = 0; i < rows.columns.size(); ++i) {
            const auto *number = std::get_if<double>(&record.values[i]);
            rows.columns[i].append(number ? *number : noValue);
        }
    }
    return rows;
}

Result<QString> bookmarkOf(const StoreAddress &address, const QString &meterId)
{
    // As a writer, so that a history which does not exist yet is no error.
    if (const auto created = StoreWriter().open(address); !created)
        return created.error();
    StoreReader reader;
    if (const auto opened = reader.open(address); !opened)
        return opened.error();
    const auto meters = reader.meters();
    if (!meters)
        return meters.error();
    const auto found = std::ranges::find(*meters, meterId, &RecordedMeter::id);
    return found == meters->end() ? QString() : found->memoryBookmark;
}

Result<qsizetype> store(const StoreAddress &address, const MeterEntry &meter, const MemoryContent &content)
{
    if (content.records.isEmpty())
        return qsizetype(0);
    StoreWriter writer;
    if (const auto opened = writer.open(address); !opened)
        return opened.error();
    StoreReader reader;
    if (const auto opened = reader.open(address); !opened)
        return opened.error();

    const QStringList quantities = content.status.quantityIds();
    const auto [first, last] = std::ranges::minmax(content.records, {}, &MemoryContent::Record::time);
    RowCursor stored(reader, {meter.id, quantities, {first.time, last.time + 1}, Stream::Source::Memory});
    QSet<qint64> storedTimes;
    while (stored.next())
        storedTimes.insert(stored.time());
    if (stored.problem())
        return *stored.problem();

    MemoryContent fresh = content;
    fresh.records.removeIf(
        [&](const MemoryContent::Record &record) { return storedTimes.contains(record.time); });
    const Stream stream{meter.id, meter.name, quantities.join(u' '), Stream::Source::Memory, content.serial};
    if (const auto imported = writer.import(stream, rowsOf(fresh)); !imported)
        return imported.error();
    if (const auto marked = writer.setBookmark(stream, content.bookmark); !marked)
        return marked.error();
    return fresh.records.size();
}

} // namespace fasor::memoryarchive
