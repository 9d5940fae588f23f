#include "ui/dashboard/energytoday.h"

#include "ui/shell/historian.h"

namespace fasor {
namespace {

using Period = Consumption::Period;

/// Readings this near to midnight, or to the present, cover the whole.
constexpr qint64 coverSlackMs = 5LL * 60'000;

EnergyToday::Figure figureOf(const QList<Consumption> &hours, TimeSpan day, TimeSpan covered)
{
    EnergyToday::Figure figure{{}, {}, day, covered};
    for (const Consumption &hour : hours) {
        figure.doubts.hasReset |= hour.hasReset;
        figure.doubts.hasSwap |= hour.hasSwap;
        figure.doubts.isDoubtful |= hour.isDoubtful;
        if (!hour.energy)
            continue;
        if (!figure.energy) {
            // A gap inside the day moves energy between hours. One across midnight moves it between days.
            figure.doubts.hasGap = hour.hasGap && hour.span.from < covered.from - coverSlackMs;
            figure.course.append(
                {hour.isPartial ? std::max(hour.span.from, covered.from) : hour.span.from, 0});
        }
        figure.doubts.energy = figure.energy = figure.energy.value_or(0) + *hour.energy;
        figure.course.append(
            {std::max(std::min(hour.span.to, covered.to), figure.course.last().time), *figure.energy});
    }
    if (!figure.course.isEmpty())
        figure.covered.from = figure.course.first().time;
    return figure;
}

EnergyToday::Figure figureFromLive(const Series &live, TimeSpan day, const QTimeZone &zone)
{
    Rows rows{{}, {{}}};
    for (const ChartSample &sample : live) {
        if (!sample.isGap()) {
            rows.times.append(sample.time);
            rows.columns.first().append(sample.value);
        }
    }
    if (rows.size() < 2 || rows.times.last() < day.from)
        return {.day = day};
    const TimeSpan covered{std::max(rows.times.first(), day.from), rows.times.last()};
    return figureOf(Consumption::of(rows, {day.from, covered.to + 1}, Period::Hour, zone), day, covered);
}

Result<EnergyToday::Figure> figureFromHistory(StoreReader &store, const TraceKey &counter, TimeSpan day,
                                              const QTimeZone &zone)
{
    Selection selection{counter.meterId, {counter.pointId}, day};
    const auto covered = store.extent(selection);
    if (!covered)
        return covered.error();
    if (covered->length() == 0)
        return EnergyToday::Figure{.day = day};
    selection.span.to = covered->to;
    const auto hours = Consumption::read(store, selection, Period::Hour, zone);
    if (!hours)
        return hours.error();
    return figureOf(*hours, day, *covered);
}

} // namespace

EnergyToday::EnergyToday(const Historian &historian, QObject *parent)
    : QObject(parent)
    , m_historian(historian)
{
    connect(&historian, &Historian::historyChanged, this, [this] { m_counter = {}; });
}

const EnergyToday::Figure &EnergyToday::of(const TraceKey &counter, const Series &live)
{
    const bool isAnotherDay = m_figure.energy && !m_figure.day.contains(QDateTime::currentMSecsSinceEpoch());
    if (std::exchange(m_counter, counter) != counter || isAnotherDay) {
        m_figure = {};
        m_problem.clear();
        m_next.setRemainingTime(0);
    }
    if (m_next.hasExpired() && !m_isWorking)
        work(live);
    return m_figure;
}

void EnergyToday::work(const Series &live)
{
    m_isWorking = true;
    const QTimeZone zone = m_historian.workspace().site().zone();
    const TimeSpan day = Consumption::periodAt(QDateTime::currentMSecsSinceEpoch(), Period::Day, zone);
    const auto take = [this, asked = m_counter](const Result<Figure> &figure) {
        m_isWorking = false;
        if (asked != m_counter)
            return;
        m_figure = figure ? *figure : Figure();
        m_problem = figure ? QString() : figure.error().message;
        m_next.setRemainingTime(m_figure.energy || !figure ? 10s : 2s);
    };
    if (!m_historian.hasHistory()) {
        inBackground(this, [=] { return Result<Figure>(figureFromLive(live, day, zone)); }, take);
        return;
    }
    const auto better = [=, counter = m_counter](StoreReader &store) -> Result<Figure> {
        const Figure heard = figureFromLive(live, day, zone);
        auto recorded = figureFromHistory(store, counter, day, zone);
        const bool hasEnded =
            recorded && (!recorded->energy || recorded->covered.to < heard.covered.to - coverSlackMs);
        return hasEnded && heard.energy ? heard : recorded;
    };
    m_historian.read(this, better, take);
}

QString EnergyToday::note() const
{
    if (!m_figure.energy)
        return m_problem.isEmpty() ? tr("Waiting for readings") : tr("The history cannot be read");
    const auto clockTime = [this](qint64 time) {
        return QDateTime::fromMSecsSinceEpoch(time, m_historian.workspace().site().zone()).toString("HH:mm");
    };
    const TimeSpan &covered = m_figure.covered;
    QString note = tr("Since midnight");
    if (covered.to < QDateTime::currentMSecsSinceEpoch() - coverSlackMs)
        note = tr("Only from %1 to %2").arg(clockTime(covered.from), clockTime(covered.to));
    else if (covered.from > m_figure.day.from + coverSlackMs)
        note = tr("Only since %1").arg(clockTime(covered.from));
    const QString remark = m_figure.doubts.remark();
    return remark.isEmpty() ? note : note + "; " + remark;
}

} // namespace fasor
