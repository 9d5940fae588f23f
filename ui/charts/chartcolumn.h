#pragma once

#include "core/history/rowcursor.h"
#include "core/site/site.h"
#include "ui/plots/series.h"

namespace fasor {

class TableWriter;

/// A trace, as a column of a CSV file.
struct ChartColumn {
    TraceKey key;
    QString heading;
    Series live;
};

/// Writes a row per moment, with empty cells where a column has no sample, and returns their number.
/// `nextOf` gives a column's samples in order of time, and then nothing.
qint64 writeColumns(TableWriter &table, const QList<ChartColumn> &columns,
                    const std::function<std::optional<ChartSample>(qsizetype column)> &nextOf);

/// One trace in order of time: what the window heard itself, and the history on either side of that.
class TraceReader {
public:
    TraceReader(StoreReader &store, const ChartColumn &column, TimeSpan span);

    std::optional<ChartSample> next();
    const RowCursor &cursor() const { return m_cursor; }

private:
    RowCursor m_cursor;
    TimeSpan m_heard;
    Series m_live;
    bool m_hasRow;
};

} // namespace fasor
