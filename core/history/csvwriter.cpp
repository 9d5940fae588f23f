#include "core/history/csvwriter.h"

#include <QIODevice>

#include <charconv>
#include <cmath>

namespace fasor {
namespace {

constexpr qsizetype csvBufferSize = 1 << 16;

bool startsLikeFormula(const QString &text)
{
    const QString visible = text.trimmed();
    return !visible.isEmpty()
           && (QStringView(u"=+-@＝＋－＠").contains(visible.front()) || text.front() < u' ');
}

} // namespace

CsvStyle CsvWriter::styleFor(const QLocale &locale)
{
    return locale.decimalPoint() == "," ? CsvStyle::Excel : CsvStyle::Neutral;
}

CsvWriter::CsvWriter(QIODevice &device, CsvStyle style, QTimeZone zone)
    : m_device(device)
    , m_style(style)
    , m_zone(zone)
{
    if (style == CsvStyle::Excel)
        m_buffer = "\xEF\xBB\xBF";
}

void CsvWriter::text(const QString &text)
{
    if (text != m_lastText)
        m_lastTextCell = textCell(m_lastText = text);
    cell(m_lastTextCell);
}

void CsvWriter::cell(QByteArrayView bytes)
{
    startCell();
    m_buffer += bytes;
}

QByteArray CsvWriter::textCell(const QString &text)
{
    QByteArray cell = (startsLikeFormula(text) ? u'\'' + text : text).toUtf8();
    // Both separators are quoted: a file may be opened under the other locale.
    if (std::ranges::any_of(
            cell, [](char c) { return std::string_view(",;\"\r\n\t").find(c) != std::string_view::npos; }))
        cell = '"' + cell.replace('"', "\"\"") + '"';
    return cell;
}

void CsvWriter::number(std::optional<double> number)
{
    startCell();
    if (!number || !std::isfinite(*number))
        return;
    std::array<char, 400> digits; // NOLINT(cppcoreguidelines-pro-type-member-init): a hot path
    char *end =
        std::to_chars(digits.data(), digits.data() + digits.size(), *number + 0.0, std::chars_format::fixed)
            .ptr;
    if (m_style == CsvStyle::Excel)
        std::replace(digits.data(), end, '.', ',');
    m_buffer.append(digits.data(), end - digits.data());
}

void CsvWriter::reading(const Reading &reading, const Point &point)
{
    if (m_style == CsvStyle::Neutral && reading.isGood() && point.codec.type == Codec::Type::BcdDate)
        text(std::get<QString>(reading.value));
    else
        TableWriter::reading(reading, point);
}

void CsvWriter::timeHeadings()
{
    if (m_style == CsvStyle::Excel)
        TableWriter::timeHeadings();
    else
        text(QCoreApplication::translate("TableWriter", "Time"));
}

void CsvWriter::time(qint64 msSinceEpoch)
{
    if (!m_minuteStart || msSinceEpoch < *m_minuteStart || msSinceEpoch >= *m_minuteStart + 60'000)
        enterMinuteOf(msSinceEpoch);
    const auto ms = int(msSinceEpoch - *m_minuteStart);
    const auto digit = [ms](int weight) { return char('0' + ms / weight % 10); };
    const std::array seconds = {digit(10'000), digit(1000), '.', digit(100), digit(10), digit(1)};
    cell(m_beforeSeconds);
    // With milliseconds, Excel would show only minutes and seconds.
    m_buffer.append(seconds.data(), m_style == CsvStyle::Neutral ? std::ssize(seconds) : 2);
    m_buffer += m_afterSeconds;
}

void CsvWriter::enterMinuteOf(qint64 msSinceEpoch)
{
    const int offset = m_zone.offsetFromUtc(QDateTime::fromMSecsSinceEpoch(msSinceEpoch, QTimeZone::utc()));
    const QDateTime wall = QDateTime::fromMSecsSinceEpoch(msSinceEpoch + 1000LL * offset, QTimeZone::utc());
    m_minuteStart = msSinceEpoch - wall.time().msecsSinceStartOfDay() % 60'000;
    if (m_style == CsvStyle::Neutral) {
        m_beforeSeconds = wall.toString(u"yyyy-MM-ddTHH:mm:").toLatin1();
        m_afterSeconds =
            QTime(0, 0).addSecs(std::abs(offset)).toString(offset < 0 ? u"-HH:mm" : u"+HH:mm").toLatin1();
    } else {
        m_beforeSeconds = wall.toString(u"dd/MM/yyyy HH:mm:").toLatin1();
        m_afterSeconds = ';' + QByteArray::number(offset / 3600.0).replace('.', ',');
    }
}

void CsvWriter::endRow()
{
    m_buffer += "\r\n";
    m_isRowStart = true;
    if (m_buffer.size() >= csvBufferSize)
        m_hasFailed = !finish();
}

bool CsvWriter::finish()
{
    m_hasFailed = m_device.write(m_buffer) != m_buffer.size() || m_hasFailed;
    m_buffer.resize(0);
    return !m_hasFailed;
}

void CsvWriter::startCell()
{
    if (!std::exchange(m_isRowStart, false))
        m_buffer += m_style == CsvStyle::Excel ? ';' : ',';
}

} // namespace fasor
