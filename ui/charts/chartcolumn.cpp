#include "ui/charts/chartcolumn.h"

#include "core/history/tablewriter.h"

namespace fasor {

qint64 writeColumns(TableWriter &table, const QList<ChartColumn> &columns,
                    const std::function<std::optional<ChartSample>(qsizetype column)> &nextOf)
{
    std::vector<std::optional<ChartSample>> pending;
    table.timeHeadings();
    for (const ChartColumn &column : columns) {
        table.text(column.heading);
        pending.push_back(nextOf(std::ssize(pending)));
    }
    table.endRow();

    for (qint64 rows = 0;; ++rows) {
        qint64 time = TimeSpan::endOfTime;
        for (const auto &sample : pending)
            time = sample ? std::min(time, sample->time) : time;
        if (time == TimeSpan::endOfTime || table.hasFailed())
            return rows;
        table.time(time);
        for (qsizetype column = 0; column < columns.size(); ++column) {
            auto &sample = pending.at(column);
            const bool isDue = sample && sample->time == time;
            table.number(isDue ? sample->value : noValue);
            if (isDue)
                sample = nextOf(column);
        }
        table.endRow();
    }
}

TraceReader::TraceReader(StoreReader &store, const ChartColumn &column, TimeSpan span)
    : m_cursor(store, {column.key.meterId, {column.key.pointId}, span})
    , m_heard(heardSpan(column.live))
    , m_hasRow(m_cursor.next())
{
    std::ranges::copy_if(column.live, std::back_inserter(m_live), [&](const ChartSample &sample) {
        return span.contains(sample.time) && m_heard.contains(sample.time);
    });
}

std::optional<ChartSample> TraceReader::next()
{
    while (m_hasRow && m_heard.contains(m_cursor.time()))
        m_hasRow = m_cursor.next();
    if (!m_live.isEmpty() && (!m_hasRow || m_live.first().time < m_cursor.time()))
        return m_live.takeFirst();
    if (!m_hasRow)
        return {};
    const ChartSample sample{m_cursor.time(), m_cursor.values().front()};
    m_hasRow = m_cursor.next();
    return sample;
}

} // namespace fasor
