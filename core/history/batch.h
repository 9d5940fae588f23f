#pragma once

#include "core/history/event.h"

namespace fasor {

/// Quantities of one meter that are recorded together.
struct Stream {
    enum class Source { Polling, Memory };

    QString meterId;
    QString meterName;
    /// Their ids, joined by spaces.
    QString quantities;
    Source source = Source::Polling;
    /// Of the device that gave them; empty if it has none, or it is not known.
    QString serial = {};
};

/// What a recorder gathered in a moment. A store takes each batch once, however often it is sent.
struct Batch {
    struct Row {
        Stream stream;
        qint64 time = 0;
        /// From packing::packRow().
        QByteArray values;
    };

    /// Nothing if the bytes are damaged.
    static std::optional<Batch> fromBytes(const QByteArray &bytes);
    QByteArray toBytes() const;
    bool isEmpty() const { return rows.isEmpty() && events.isEmpty(); }

    /// Unique to one run of one recorder, within which `number` rises from 1.
    QString session = {};
    qint64 number = 0;
    QList<Row> rows = {};
    QList<Event> events = {};
};

} // namespace fasor
