#pragma once

#include "core/history/storereader.h"

namespace fasor {

/// Walks a selection in order of time, in constant memory: it lists a week's pieces at a time, and
/// unpacks only those that it is in the middle of. Streams read at the same moment come out as one row.
class RowCursor {
public:
    RowCursor(StoreReader &store, const Selection &selection);

    /// False at the end, and on a failure.
    bool next();
    qint64 time() const { return m_time; }
    /// One for each selected quantity; noValue where there is none.
    const std::vector<double> &values() const { return m_values; }

    /// Of the device that gave the row; empty if that is not known.
    const QString &serial() const { return m_serial; }
    /// A meter's later streams were begun later, whatever their times say.
    qint64 stream() const { return m_stream; }
    /// From 0 to 1.
    double progress() const;
    const std::optional<Error> &problem() const { return m_problem; }

private:
    struct OpenPiece {
        qint64 time() const { return rows.times[next]; }

        Rows rows;
        qsizetype next = 0;
        QString serial;
        qint64 stream = 0;
    };

    qint64 earliestOpenTime() const;
    bool findNextTime();
    void enterNextWeek();
    void openNextPiece();

    StoreReader &m_store;
    /// Its span is the week in hand.
    Selection m_week;
    TimeSpan m_extent{0, 0};
    QList<Piece> m_pieces;
    qsizetype m_nextPiece = 0;
    std::vector<OpenPiece> m_open;
    qint64 m_time = 0;
    std::vector<double> m_values;
    QString m_serial;
    qint64 m_stream = 0;
    std::optional<Error> m_problem;
};

} // namespace fasor
