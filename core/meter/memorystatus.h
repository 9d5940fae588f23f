#pragma once

#include "core/meter/meter.h"

namespace fasor {

/// Where a block lies: function 20's file and record.
struct MemoryPlace {
    bool operator==(const MemoryPlace &) const = default;

    int sector = 0;
    int record = 0;
};

/// What a meter says about its mass memory.
struct MemoryStatus {
    Q_DECLARE_TR_FUNCTIONS(MemoryStatus)

public:
    /// The meter is identified, and its model has a memory.
    static QCoro::Task<Result<MemoryStatus, Fault>> read(QPointer<Meter> meter);
    /// The points of a quantity list's registers, up to its first invalid entry. Where the blocks hold
    /// more than that, one that the model lacks is named after its register.
    static QList<Point> pointsOf(const QByteArray &list, const Model &model, int quantitiesPerBlock = 0);

    /// Why its blocks cannot be found, or could be taken for the wrong quantities.
    std::optional<Error> problem() const;
    qint64 capacity() const;
    double fullness() const { return capacity() > 0 ? double(blockCount) / double(capacity()) : 0; }
    QStringList quantityIds() const;
    /// Of the block that has `age` older ones before it.
    MemoryPlace placeOf(qint64 age) const;
    /// Nothing if no recorded block lies there.
    std::optional<qint64> ageAt(MemoryPlace place) const;

    int sectorCount = 0;
    int quantitiesPerBlock = 0;
    qint64 blockCount = 0;
    int oldestSector = 0;
    /// In blocks, for each sector.
    QList<int> capacities;
    int intervalMinutes = 0;
    QList<Point> points;
};

} // namespace fasor
