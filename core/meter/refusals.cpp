#include "core/meter/refusals.h"

namespace fasor {
namespace {

/// In proportion to how long the refusal has lasted.
Clock::time_point nextTry(const Refusals::Refusal &refusal, Clock::time_point now)
{
    const auto age = std::chrono::duration_cast<Milliseconds>(now - refusal.since);
    return now
           + (refusal.isFailure() ? std::clamp<Milliseconds>(age / 2, 1s, 15s)
                                  : std::clamp<Milliseconds>(age, 15s, 30min));
}

} // namespace

void Refusals::add(const Point *point, const Fault &fault, bool hasWorked, Clock::time_point now)
{
    Refusal &refusal = m_refusals[point->index] = {point, fault, hasWorked, now, now};
    refusal.dueAt = nextTry(refusal, now);
}

void Refusals::remove(const QList<const Point *> &points)
{
    for (const Point *point : points)
        m_refusals.erase(point->index);
}

QList<QList<const Point *>> Refusals::takeDue(const QStringList &groups, Clock::time_point now)
{
    QList<QList<const Point *>> runs;
    const Refusal *previous = nullptr;
    for (auto &[index, refusal] : m_refusals) {
        const bool continues =
            previous && previous->point->index == index - 1 && previous->hasWorked == refusal.hasWorked;
        if (!groups.contains(refusal.point->group) || (!continues && refusal.dueAt > now))
            continue;
        if (!continues)
            runs.emplace_back();
        runs.last().append(refusal.point);
        refusal.dueAt = nextTry(refusal, now);
        previous = &refusal;
    }
    for (QList<const Point *> &run : runs)
        std::rotate(run.begin(), run.begin() + m_turn % run.size(), run.end());
    m_turn += runs.isEmpty() ? 0 : 1;
    return runs;
}

} // namespace fasor
