#pragma once

#include "core/catalog/point.h"

#include <QDateTime>

namespace fasor {

/// One record of a meter's mass memory: five bytes of time, a DCBA float per quantity, and their sum.
struct MemoryBlock {
    static constexpr qsizetype sizeFor(qsizetype quantities) { return 5 + 4 * quantities + 1; }
    /// How a block holds a point: always as a float, at the scale of the point's register, or in percent.
    static Codec codecFor(const Point &point);

    /// Nothing if its size, its sum or its date is wrong.
    static std::optional<MemoryBlock> decode(const QByteArray &bytes, const QList<Codec> &codecs);
    QByteArray encode(const QList<Codec> &codecs) const;

    /// On the meter's own clock, which has no zone.
    QDate date;
    QTime time;
    QList<Value> values = {};
};

} // namespace fasor
