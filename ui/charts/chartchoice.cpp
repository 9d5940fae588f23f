#include "ui/charts/chartchoice.h"

#include "ui/shell/historian.h"

namespace fasor {
namespace {

QList<TraceKey> tracesOf(const QStringList &meterIds, const QStringList &quantities)
{
    QList<TraceKey> traces;
    for (const QString &meterId : meterIds.mid(0, Site::maximumTraces / quantities.size())) {
        for (const QString &quantity : quantities)
            traces.append({meterId, quantity});
    }
    return traces;
}

QStringList onEachPhase(const QString &base)
{
    return {base + ".l1", base + ".l2", base + ".l3"};
}

} // namespace

ChartChoice::ChartChoice(const Historian &historian)
    : m_historian(historian)
    , m_workspace(historian.workspace())
{
}

void ChartChoice::setScope(const Scope &scope)
{
    m_owner = scope.monitor() ? scope.monitor()->entry().id : QString();
    m_meterIds.clear();
    for (const Monitor *monitor : scope.monitors.mid(0, Site::maximumTraces))
        m_meterIds.append(monitor->entry().id);
}

QList<TraceKey> ChartChoice::traces() const
{
    QList<TraceKey> traces = m_workspace.site().charts.value(
        m_owner, m_owner.isEmpty() ? tracesOf(m_meterIds.mid(0, 4), {"power.active.total"})
                                   : tracesOf(m_meterIds, onEachPhase("power.active")));
    traces.removeIf([this](const TraceKey &key) { return meterName(key.meterId).isEmpty(); });
    return traces;
}

void ChartChoice::choose(const QList<TraceKey> &traces) const
{
    if (traces == this->traces())
        return;
    Site site = m_workspace.site();
    site.charts[m_owner] = traces.mid(0, Site::maximumTraces);
    m_workspace.edit(site);
}

QList<TraceKey> ChartChoice::tracesFor(Preset preset) const
{
    if (preset != Preset::Powers)
        return tracesOf(m_meterIds,
                        onEachPhase(preset == Preset::Voltages ? QString("voltage") : QString("current")));
    if (m_meterIds.size() > 1)
        return tracesOf(m_meterIds, {"power.active.total"});
    return tracesOf(m_meterIds, onEachPhase("power.active")
                                    << "power.active.total" << "power.reactive.total");
}

/// Empty for a meter that is neither in the site nor in its history.
QString ChartChoice::meterName(const QString &meterId) const
{
    if (const Monitor *monitor = m_workspace.live().monitor(meterId))
        return m_workspace.names().of(monitor->entry());
    const QList<RecordedMeter> &meters = m_historian.recordedMeters();
    const auto recorded = std::ranges::find(meters, meterId, &RecordedMeter::id);
    return recorded == meters.end() ? QString() : recorded->name;
}

Curve ChartChoice::curveFor(const TraceKey &key) const
{
    const Quantity quantity = quantityNamed(key.pointId, m_workspace.catalog());
    Quantity kind = quantity;
    kind.qualifiers.clear();
    return {.label = meterName(key.meterId) + QStringLiteral(" · ") + quantity.label(),
            .unit = quantity.unit,
            .decimals = quantity.decimals,
            .pen = {},
            .samples = {},
            .kind = kind.label()};
}

QList<double> ChartChoice::limitsFor(const TraceKey &key, const Series &samples) const
{
    const auto [lowest, highest] = extremesIn(samples, {});
    QList<double> limits;
    for (const AlarmRule &rule : m_workspace.site().alarms) {
        if (rule.quantity != key.pointId || (!rule.meterId.isEmpty() && rule.meterId != key.meterId))
            continue;
        for (const std::optional<double> &limit : {rule.below, rule.above}) {
            const bool isMirrored = limit && lowest < 0 && rule.appliesToSize(*limit);
            if (isMirrored)
                limits.append(-*limit);
            if (limit && (!isMirrored || highest > 0))
                limits.append(*limit);
        }
    }
    return limits;
}

QList<TimeMark> ChartChoice::marksFor(const QList<Event> &newestFirst, TimeSpan span) const
{
    QSet<QString> charted;
    for (const TraceKey &key : traces())
        charted.insert(key.meterId);
    // More than this could not be told apart.
    constexpr qsizetype mostMarks = 300;
    QList<TimeMark> marks;
    for (const Event &event : newestFirst) {
        if (span.contains(event.time) && charted.contains(event.meterId) && marks.size() < mostMarks) {
            marks.prepend({event.time,
                           meterName(event.meterId) + ": " + event.text(m_workspace.catalog()) + " ("
                               + event.stateText() + u')',
                           event.isRaised});
        }
    }
    return marks;
}

} // namespace fasor
