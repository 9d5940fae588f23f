#pragma once

#include "core/history/tablewriter.h"

#include <QTimeZone>

class QIODevice;

namespace fasor {

enum class CsvStyle {
    /// Commas, decimal points, and ISO 8601 times with their offset.
    Neutral,
    /// For Excel in Brazil and Italy: semicolons, decimal commas, day-first times, and a byte-order mark.
    Excel,
};

/// Streams CSV, cell by cell.
class CsvWriter final : public TableWriter {
public:
    /// The style that spreadsheets expect under this locale.
    static CsvStyle styleFor(const QLocale &locale);

    CsvWriter(QIODevice &device, CsvStyle style, QTimeZone zone = QTimeZone::systemTimeZone());

    void text(const QString &text) override;
    /// What text() writes, for cell().
    static QByteArray textCell(const QString &text);
    void cell(QByteArrayView bytes);
    void number(std::optional<double> number) override;
    void reading(const Reading &reading, const Point &point) override;
    void timeHeadings() override;
    void time(qint64 msSinceEpoch) override;
    void endRow() override;
    [[nodiscard]] bool finish() override;
    bool hasFailed() const override { return m_hasFailed; }

private:
    void startCell();
    void enterMinuteOf(qint64 msSinceEpoch);

    QIODevice &m_device;
    CsvStyle m_style;
    QTimeZone m_zone;
    QByteArray m_buffer;
    /// Asking the time zone is slow, so what surrounds the seconds is kept for a minute.
    std::optional<qint64> m_minuteStart;
    QByteArray m_beforeSeconds;
    QByteArray m_afterSeconds;
    /// A meter's name comes again in every row.
    QString m_lastText;
    QByteArray m_lastTextCell;
    bool m_isRowStart = true;
    bool m_hasFailed = false;
};

} // namespace fasor
