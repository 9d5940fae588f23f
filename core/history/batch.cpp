#include "core/history/batch.h"

#include <QCborArray>
#include <QCborStreamWriter>

namespace fasor {
namespace {

QCborValue optionalToCbor(std::optional<double> number)
{
    return number ? QCborValue(*number) : QCborValue(nullptr);
}

std::optional<double> optionalFromCbor(const QCborValue &value)
{
    return value.isNull() ? std::nullopt : std::optional(value.toDouble());
}

} // namespace

QByteArray Batch::toBytes() const
{
    // A thousand meters share a few lists of quantities, so each list is written once.
    QStringList lists;
    QList<qint64> places;
    for (const Row &row : rows) {
        const auto isSame = [&](const QString &list) {
            return list.isSharedWith(row.stream.quantities) || list == row.stream.quantities;
        };
        if (places.emplace_back(std::ranges::find_if(lists, isSame) - lists.begin()) == lists.size())
            lists.append(row.stream.quantities);
    }
    QCborArray packedEvents;
    for (const Event &event : events) {
        packedEvents.append(QCborArray{event.time, event.meterId, event.meterName, event.kindName(),
                                       event.isRaised, event.subject, event.labelSource,
                                       optionalToCbor(event.value), optionalToCbor(event.limit)});
    }

    QByteArray bytes;
    QCborStreamWriter writer(&bytes);
    writer.startArray(5);
    writer.append(session);
    writer.append(number);
    QCborValue(QCborArray::fromStringList(lists)).toCbor(writer);
    writer.startArray(rows.size());
    for (qsizetype i = 0; i < rows.size(); ++i) {
        writer.startArray(6);
        writer.append(rows[i].stream.meterId);
        writer.append(rows[i].stream.meterName);
        writer.append(places[i]);
        writer.append(rows[i].time);
        writer.append(rows[i].values);
        writer.append(rows[i].stream.serial);
        writer.endArray();
    }
    writer.endArray();
    QCborValue(packedEvents).toCbor(writer);
    writer.endArray();
    return bytes;
}

std::optional<Batch> Batch::fromBytes(const QByteArray &bytes)
{
    QCborParserError parsing;
    const QCborArray root = QCborValue::fromCbor(bytes, &parsing).toArray();
    if (parsing.error != QCborError::NoError || root.size() != 5)
        return {};
    Batch batch{root[0].toString(), root[1].toInteger()};
    const QVariantList lists = root[2].toArray().toVariantList();
    const QCborArray packedRows = root[3].toArray();
    for (const auto &packed : packedRows) {
        const QCborArray row = packed.toArray();
        const Stream stream{row[0].toString(), row[1].toString(), lists.value(row[2].toInteger()).toString(),
                            Stream::Source::Polling, row[5].toString()};
        if (stream.quantities.isEmpty())
            return {};
        batch.rows.append({stream, row[3].toInteger(), row[4].toByteArray()});
    }
    const QCborArray packedEvents = root[4].toArray();
    for (const auto &packed : packedEvents) {
        const QCborArray event = packed.toArray();
        const auto kind = Event::kindNamed(event[3].toString());
        if (!kind)
            return {};
        batch.events.append({event[0].toInteger(), event[1].toString(), event[2].toString(), *kind,
                             event[4].toBool(), event[5].toString(), event[6].toString(),
                             optionalFromCbor(event[7]), optionalFromCbor(event[8])});
    }
    return batch;
}

} // namespace fasor
