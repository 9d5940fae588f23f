#include "core/history/xlsxwriter.h"

#include "core/support/outputfile.h"
#include "core/support/workbook/ziparchive.h"

#include <QXmlStreamReader>

#include <xlsxwriter.h>

namespace fasor {
namespace {

const QString workbookName = QStringLiteral("table.xlsx");

} // namespace

XlsxWriter::XlsxWriter(QIODevice &device, const QTimeZone &zone)
    : m_device(device)
    , m_zone(zone)
{
    QByteArray folder = m_folder.path().toUtf8();
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    options.tmpdir = folder.data();
    if (m_folder.isValid())
        m_workbook = workbook_new_opt(m_folder.filePath(workbookName).toUtf8().constData(), &options);
    m_hasFailed = !m_workbook;
    if (m_hasFailed)
        return;
    m_headingFormat = workbook_add_format(m_workbook);
    format_set_bold(m_headingFormat);
    format_set_text_wrap(m_headingFormat);
    m_textFormat = workbook_add_format(m_workbook);
    format_set_num_format(m_textFormat, "@");
    m_timeFormat = workbook_add_format(m_workbook);
    format_set_num_format(m_timeFormat, "yyyy-mm-dd hh:mm:ss");
    addWorksheet();
}

XlsxWriter::~XlsxWriter()
{
    if (m_workbook)
        lxw_workbook_free(m_workbook);
}

void XlsxWriter::addWorksheet()
{
    m_sheet = workbook_add_worksheet(m_workbook, nullptr);
    m_hasFailed = !m_sheet;
    m_row = 0;
    if (m_sheet)
        worksheet_freeze_panes(m_sheet, 1, 0);
    const QStringList headings = std::exchange(m_headings, {});
    for (const QString &heading : headings)
        text(heading);
    m_row = headings.isEmpty() ? 0 : 1;
    m_column = 0;
}

void XlsxWriter::offer(int column, const QStringList &choices)
{
    constexpr qsizetype longestList = 255;
    if (m_hasFailed || choices.isEmpty() || choices.join(u',').size() > longestList)
        return;
    QByteArrayList texts;
    for (const QString &choice : choices)
        texts.append(choice.toUtf8());
    std::vector<std::remove_pointer_t<decltype(lxw_data_validation::value_list)>> list;
    for (QByteArray &each : texts)
        list.push_back(each.data());
    list.push_back(nullptr);
    lxw_data_validation validation{};
    validation.validate = LXW_VALIDATION_TYPE_LIST;
    validation.show_error = LXW_VALIDATION_OFF;
    validation.value_list = list.data();
    m_hasFailed =
        worksheet_data_validation_range(m_sheet, 1, column, rowsPerWorksheet - 1, column, &validation)
        != LXW_NO_ERROR;
}

void XlsxWriter::commentOn(int column, const QString &text)
{
    lxw_comment_options options{};
    options.x_scale = options.y_scale = 2.5;
    if (!m_hasFailed)
        worksheet_write_comment_opt(m_sheet, m_row, column, text.toUtf8().constData(), &options);
}

int XlsxWriter::nextColumn()
{
    if (m_row == rowsPerWorksheet && !m_hasFailed)
        addWorksheet();
    return m_column++;
}

void XlsxWriter::count(int outcome)
{
    m_hasFailed = outcome != LXW_NO_ERROR;
    ++m_cellCount;
}

void XlsxWriter::text(const QString &text)
{
    const int column = nextColumn();
    const bool isHeading = m_row == 0;
    lxw_format *format = m_keepsText ? m_textFormat : nullptr;
    if (isHeading && !m_hasFailed) {
        m_headings.append(text);
        const double width = std::clamp(double(text.size()) + 3, column < 2 ? 22.0 : 14.0, 26.0);
        worksheet_set_column(m_sheet, column, column, width, format);
    }
    if (!m_hasFailed && !text.isEmpty())
        count(worksheet_write_string(m_sheet, m_row, column, text.toUtf8().constData(),
                                     isHeading ? m_headingFormat : format));
}

void XlsxWriter::number(std::optional<double> number)
{
    const int column = nextColumn();
    if (!m_hasFailed && number && std::isfinite(*number))
        count(worksheet_write_number(m_sheet, m_row, column, *number, nullptr));
}

void XlsxWriter::time(qint64 msSinceEpoch)
{
    constexpr double daysBefore1970 = 25'569;
    const int column = nextColumn();
    if (std::exchange(m_minute, msSinceEpoch / 60'000) != msSinceEpoch / 60'000)
        m_offset = m_zone.offsetFromUtc(QDateTime::fromMSecsSinceEpoch(msSinceEpoch, QTimeZone::utc()));
    const double days = daysBefore1970 + double(msSinceEpoch + 1000LL * m_offset) / 86'400'000;
    if (!m_hasFailed)
        count(worksheet_write_number(m_sheet, m_row, column, days, m_timeFormat));
    number(m_offset / 3600.0);
}

void XlsxWriter::endRow()
{
    ++m_row;
    m_column = 0;
}

/// The library does not notice when its own temporary files fill the disk.
bool XlsxWriter::isWhole() const
{
    const auto archive = ZipArchive::open(m_folder.filePath(workbookName));
    qint64 cells = 0;
    const auto countCells = [&cells](const QXmlStreamReader &xml) {
        cells += xml.name() == u"c" ? 1 : 0;
        return true;
    };
    return archive
           && std::ranges::all_of(
               archive->names(),
               [&](const QString &part) { return bool(archive->readXml(part, countCells)); })
           && cells == m_cellCount;
}

bool XlsxWriter::finish()
{
    m_hasFailed =
        m_hasFailed || workbook_close(std::exchange(m_workbook, nullptr)) != LXW_NO_ERROR || !isWhole();
    QFile made(m_folder.filePath(workbookName));
    m_hasFailed = m_hasFailed || !made.open(QIODevice::ReadOnly);
    while (!m_hasFailed && !made.atEnd()) {
        const QByteArray piece = made.read(1 << 20);
        m_hasFailed = piece.isEmpty();
        if (m_device.write(piece) != piece.size())
            return false;
    }
    return !m_hasFailed;
}

Result<Done> XlsxWriter::write(const QString &path, FileKind kind, const QTimeZone &zone,
                               const std::function<bool(XlsxWriter &)> &produce)
{
    bool hasFailed = false;
    const auto fill = [&](QIODevice &file) {
        XlsxWriter table(file, zone);
        const bool isWritten = produce(table) && table.finish();
        hasFailed = table.hasFailed();
        return isWritten;
    };
    auto written = OutputFile::write(path, fill, kind);
    if (!hasFailed)
        return written;
    return Error{tr("Cannot write %1: it could not be put together in %2, whose disk may be full.")
                     .arg(QDir::toNativeSeparators(path), QDir::toNativeSeparators(QDir::tempPath()))};
}

} // namespace fasor
