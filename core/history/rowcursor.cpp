#include "core/history/rowcursor.h"

#include <cmath>

namespace fasor {

RowCursor::RowCursor(StoreReader &store, const Selection &selection)
    : m_store(store)
    , m_week(selection)
    , m_values(selection.quantities.size())
{
    if (const auto extent = store.extent(selection))
        m_extent = *extent;
    else
        m_problem = extent.error();
    m_week.span = {m_extent.from, m_extent.from};
}

double RowCursor::progress() const
{
    return std::clamp(double(m_time - m_extent.from) / double(std::max<qint64>(m_extent.length(), 1)), 0.0,
                      1.0);
}

bool RowCursor::next()
{
    if (!findNextTime())
        return false;
    std::ranges::fill(m_values, noValue);
    for (OpenPiece &piece : m_open) {
        if (piece.time() != m_time)
            continue;
        auto value = m_values.begin();
        for (const QList<double> &column : std::as_const(piece.rows.columns)) {
            if (!column.isEmpty() && std::isnan(*value))
                *value = column[piece.next];
            ++value;
        }
        ++piece.next;
        if (std::exchange(m_stream, piece.stream) != piece.stream)
            m_serial = piece.serial;
    }
    std::erase_if(m_open, [](const OpenPiece &piece) { return piece.next == piece.rows.size(); });
    return true;
}

bool RowCursor::findNextTime()
{
    while (!m_problem) {
        m_time = earliestOpenTime();
        if (m_nextPiece < m_pieces.size() && m_pieces.at(m_nextPiece).first <= m_time)
            openNextPiece();
        else if (m_time < m_week.span.to)
            return true;
        else if (m_week.span.to < m_extent.to)
            enterNextWeek();
        else
            break;
    }
    return false;
}

void RowCursor::enterNextWeek()
{
    constexpr qint64 weekMs = 7LL * 24 * 3600 * 1000;
    m_week.span = {m_week.span.to, std::min(m_week.span.to + weekMs, m_extent.to)};
    m_open.clear();
    m_nextPiece = 0;
    if (auto pieces = m_store.pieces(m_week))
        m_pieces = std::move(*pieces);
    else
        m_problem = pieces.error();
}

qint64 RowCursor::earliestOpenTime() const
{
    qint64 earliest = m_week.span.to;
    for (const OpenPiece &piece : m_open)
        earliest = std::min(earliest, piece.time());
    return earliest;
}

void RowCursor::openNextPiece()
{
    const Piece &piece = m_pieces.at(m_nextPiece++);
    const auto loaded = m_store.load({&piece, 1});
    if (!loaded) {
        m_problem = loaded.error();
        return;
    }
    const Rows &rows = loaded->first();
    const qsizetype start = std::ranges::lower_bound(rows.times, m_week.span.from) - rows.times.begin();
    if (start < rows.size())
        m_open.push_back({rows, start, piece.serial, piece.stream});
}

} // namespace fasor
