#pragma once

#include "core/catalog/model.h"

#include <QVarLengthArray>

#include <set>

namespace fasor {

/// The points that one request reads.
struct Block {
    bool operator==(const Block &) const = default;

    Span span;
    QList<const Point *> points;
};

struct GroupPlan {
    bool operator==(const GroupPlan &) const = default;

    QStringList groups;
    /// In the model's order, those that the meter lacks too.
    QList<const Point *> points;
    QList<Block> blocks;
};

/// Plans the fewest reads that a model's limits allow, and learns from what one meter refuses.
class ReadPlanner {
public:
    ReadPlanner(ModelPtr model, const QVersionNumber &firmware);

    /// `points` are in the model's order. Those that the meter lacks are left out.
    QList<Block> plan(const QList<const Point *> &points) const;
    /// The same for whole groups, with all of their points. The latest few are remembered.
    GroupPlan planGroups(const QStringList &groups);
    /// Whether the firmware has the point, and the meter has not refused it.
    bool isOnMeter(const Point &point) const;

    /// Splits the block from now on, never inside a value. A single value is taken to be missing.
    void noteRefused(const Block &block);
    /// Takes all of the block's points to be missing.
    void noteMissing(const Block &block);
    /// Takes back noteMissing() for these points.
    void noteBack(const QList<const Point *> &points);
    /// Joins the blocks that were split only to find a missing value. Call it between reads.
    void settle();

private:
    bool canExtend(const Span &block, const Span &next) const;

    ModelPtr m_model;
    QVersionNumber m_firmware;
    Limits m_limits;
    QList<Span> m_readable;
    /// Addresses that a block may start at, but not cross.
    std::set<std::pair<Table, int>> m_cuts;
    QList<Span> m_missing;
    bool m_foundMissing = false;
    static constexpr qsizetype rememberedPlans = 3;
    /// The most recently used first, with room for a new one to come before the oldest goes.
    QVarLengthArray<GroupPlan, rememberedPlans + 1> m_plans;
};

} // namespace fasor
