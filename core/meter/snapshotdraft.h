#pragma once

#include "core/catalog/readplanner.h"
#include "core/meter/reading.h"

namespace fasor {

/// A read under way: the blocks that are still to be asked for, and what has come of the others.
class SnapshotDraft {
public:
    explicit SnapshotDraft(GroupPlan plan);

    bool isComplete() const { return m_next == m_plan.blocks.size(); }
    const Block &nextBlock() const { return m_plan.blocks.at(m_next); }
    QList<const Point *> pendingPoints() const;
    bool hasContact() const { return m_snapshot.hasContact; }
    bool wasGivenUp() const { return m_wasGivenUp; }

    /// `bytes` are the next block's registers.
    void fillBlock(QByteArrayView bytes, ByteOrder order);
    void failBlock(const Fault &fault);
    /// Fails all the blocks that are left.
    void giveUp(const Fault &fault);
    /// Reads the pending points in these blocks instead.
    void replan(const QList<Block> &blocks);

    Snapshot take();

private:
    QList<Sample> &samples();
    QList<Sample>::iterator sampleOf(const Point *point);

    GroupPlan m_plan;
    qsizetype m_next = 0;
    Snapshot m_snapshot;
    bool m_wasGivenUp = false;
};

} // namespace fasor
