#pragma once

#include "core/meter/reading.h"

namespace fasor {

/// Streams a table, cell by cell. Its first row is the headings.
class TableWriter {
public:
    virtual ~TableWriter() = default;

    /// Stays text in a spreadsheet, even if it starts like a formula.
    virtual void text(const QString &text) = 0;
    /// An empty cell if there is no number.
    virtual void number(std::optional<double> number) = 0;
    virtual void reading(const Reading &reading, const Point &point);
    /// The headings for what time() writes.
    virtual void timeHeadings();
    /// A spreadsheet has no use for an offset in a date, so there it gets a cell of its own: the two hours
    /// that share a name at the end of summer time stay apart.
    virtual void time(qint64 msSinceEpoch) = 0;
    virtual void endRow() = 0;

    /// Writes what is still buffered, and says whether everything was written.
    [[nodiscard]] virtual bool finish() = 0;
    virtual bool hasFailed() const = 0;

protected:
    TableWriter() = default;
    TableWriter(const TableWriter &) = default;
    TableWriter(TableWriter &&) = default;
    TableWriter &operator=(const TableWriter &) = default;
    TableWriter &operator=(TableWriter &&) = default;
};

} // namespace fasor
