#include "core/catalog/readplanner.h"

#include <QThreadStorage>

namespace fasor {
namespace {

/// A site's meters have a few plans between them, and one copy of each stays in the processor's cache.
GroupPlan sharedCopyOf(const GroupPlan &plan)
{
    constexpr qsizetype remembered = 32;
    static QThreadStorage<QList<GroupPlan>> storage;
    QList<GroupPlan> &known = storage.localData();
    if (const qsizetype place = known.indexOf(plan); place >= 0)
        return known.at(place);
    if (known.size() == remembered)
        known.removeFirst();
    return known.emplace_back(plan);
}

} // namespace

ReadPlanner::ReadPlanner(ModelPtr model, const QVersionNumber &firmware)
    : m_model(std::move(model))
    , m_firmware(firmware)
    , m_limits(m_model->limitsFor(firmware))
    , m_readable(m_model->readableSpans(firmware))
{
}

QList<Block> ReadPlanner::plan(const QList<const Point *> &points) const
{
    // Filling each block as far as it goes gives the fewest blocks.
    QList<Block> blocks;
    for (const Point *point : points) {
        if (!isOnMeter(*point))
            continue;
        if (blocks.isEmpty() || !canExtend(blocks.last().span, point->span))
            blocks.append({point->span, {}});
        Block &block = blocks.last();
        block.span.count = point->span.end() - block.span.address;
        block.points.append(point);
    }
    return blocks;
}

GroupPlan ReadPlanner::planGroups(const QStringList &groups)
{
    if (const auto known = std::ranges::find(m_plans, groups, &GroupPlan::groups); known != m_plans.end()) {
        std::rotate(m_plans.begin(), known, std::next(known));
    } else {
        const QList<const Point *> points = m_model->pointsIn(groups);
        m_plans.insert(m_plans.cbegin(), sharedCopyOf({groups, points, plan(points)}));
        m_plans.resize(std::min(m_plans.size(), rememberedPlans));
    }
    return m_plans.first();
}

bool ReadPlanner::isOnMeter(const Point &point) const
{
    return point.firmware.contains(m_firmware) && !m_missing.contains(point.span);
}

bool ReadPlanner::canExtend(const Span &block, const Span &next) const
{
    const Span joined{block.table, block.address, next.end() - block.address};
    const auto cut = m_cuts.upper_bound({joined.table, joined.address});
    const bool crossesCut = cut != m_cuts.end() && *cut < std::pair(joined.table, joined.end());
    return next.table == block.table && joined.count <= m_limits.read(joined.table) && !crossesCut
           && std::ranges::any_of(m_readable, [&](const Span &run) { return run.contains(joined); })
           && std::ranges::none_of(m_missing, [&](const Span &hole) { return hole.overlaps(joined); });
}

void ReadPlanner::noteRefused(const Block &block)
{
    m_plans.clear();
    // A gap between values is the likeliest culprit; failing that, the block is too long, so halve it.
    std::optional<int> best;
    std::pair<bool, int> bestRank;
    for (qsizetype i = 1; i < block.points.size(); ++i) {
        const int previousEnd = block.points[i - 1]->span.end();
        const int start = block.points[i]->span.address;
        const std::pair rank(start == previousEnd,
                             std::abs(2 * start - block.span.address - block.span.end()));
        if (start >= previousEnd && (!best || rank < bestRank)) {
            best = start;
            bestRank = rank;
        }
    }
    if (best)
        m_cuts.emplace(block.span.table, *best);
    else
        noteMissing(block);
}

void ReadPlanner::noteMissing(const Block &block)
{
    for (const Point *point : block.points)
        m_missing.append(point->span);
    m_foundMissing = true;
    m_plans.clear();
}

void ReadPlanner::noteBack(const QList<const Point *> &points)
{
    for (const Point *point : points)
        m_missing.removeAll(point->span);
    m_plans.clear();
}

void ReadPlanner::settle()
{
    // The cuts that are still needed are learnt again, once, by the next read.
    if (std::exchange(m_foundMissing, false)) {
        m_cuts.clear();
        m_plans.clear();
    }
}

} // namespace fasor
