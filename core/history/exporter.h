#pragma once

#include "core/history/consumption.h"
#include "core/history/tablefile.h"

namespace fasor {

class RowCursor;

/// Writes recorded data as a TableFile. A file is replaced only once all of it is written.
class Exporter {
    Q_DECLARE_TR_FUNCTIONS(Exporter)

public:
    /// With its heading, that is all that fits on a sheet.
    static constexpr qint64 excelRows = 1'048'575;
    static constexpr Milliseconds longestInterval = 24h;

    /// Told the share that is done, from 0 to 1. It returns false to cancel.
    using Progress = std::function<bool(double)>;

    enum class Content { Readings, Consumption, Events };

    struct Request {
        /// Each with the quantities to export.
        QList<RecordedMeter> meters;
        TimeSpan span = {};
        /// Zero for every reading; otherwise a minimum, mean and maximum for each interval.
        Milliseconds interval = 0ms;
        Content content = Content::Readings;
        Consumption::Period period = Consumption::Period::Day;
    };

    /// Empty if this many rows fit on a sheet.
    static QString excelWarning(qint64 rows);
    /// The same for any file: a workbook goes on in further worksheets.
    static QString excelWarning(qint64 rows, const QString &path);
    /// For the rows that Spool::waitingRows() has counted; empty if there are none.
    static QString spoolWarning(qint64 rows);

    Exporter(QString path, CsvStyle style, const QTimeZone &zone, Catalog catalog, Progress progress = {});

    /// Each returns the number of rows under the heading.
    Result<qint64> write(StoreReader &store, const Request &request);
    Result<qint64> writeEvents(const QList<Event> &events);
    Result<qint64> writeRows(const QStringList &quantities, const Rows &rows);

private:
    Result<qint64> writeReadings(StoreReader &store, const Request &request);
    Result<qint64> writeConsumption(StoreReader &store, const Request &request);
    Result<qint64> writeFile(const std::function<void(TableWriter &)> &produce);
    void writeHeading(TableWriter &table, const QString &name, const QString &label) const;
    void writeTimeHeadings(TableWriter &table) const;
    void writeQuantityHeading(TableWriter &table, const QString &id, const QString &suffix = {},
                              const QString &suffixLabel = {}) const;
    void writeEach(TableWriter &table, RowCursor &cursor, const QString &meterName);
    void writeIntervals(TableWriter &table, RowCursor &cursor, const QString &meterName, qint64 interval);
    TimeSpan intervalAt(qint64 time, qint64 interval) const;
    bool advance(RowCursor &cursor);
    void report(double shareOfMeter);
    void endRow(TableWriter &table);

    TableFile m_file;
    /// Scripts read the neutral form, so its words are the same in every language.
    bool m_isNeutral;
    QTimeZone m_zone;
    Catalog m_catalog;
    Progress m_progress;

    qint64 m_rowsWritten = 0;
    qint64 m_rowsRead = 0;
    qsizetype m_metersDone = 0;
    qsizetype m_meterCount = 1;
    bool m_isStopped = false;
    std::optional<Error> m_problem;
};

} // namespace fasor
