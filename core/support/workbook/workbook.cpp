#include "core/support/workbook/workbook.h"

#include "core/support/typednumber.h"
#include "core/support/workbook/odsreader.h"
#include "core/support/workbook/xlsxreader.h"

#include <QDir>
#include <QFileInfo>

namespace fasor {
namespace {

constexpr QByteArrayView zipMark("PK\x03\x04");
/// Of .xls, and of an .xlsx that has a password.
constexpr QByteArrayView compoundFileMark("\xD0\xCF\x11\xE0");

QByteArray firstBytesOf(const QString &path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(5) : QByteArray();
}

} // namespace

Worksheet::Worksheet(QString name, bool isHidden, Limits limits)
    : m_name(std::move(name))
    , m_isHidden(isHidden)
    , m_limits(limits)
{
}

QString Worksheet::numberText(double number)
{
    constexpr int digitsKept = 15;
    if (!(std::abs(number) < 1e15))
        return QString::number(number, 'E', 2);
    return TypedNumber::format(QString::number(number, 'g', digitsKept).toDouble());
}

QString Worksheet::durationText(qint64 seconds)
{
    const QString minutes = QString::asprintf("%02lld:%02lld", seconds / 3600, seconds / 60 % 60);
    return seconds < 86'400 && seconds % 60 == 0 ? minutes
                                                 : minutes + QString::asprintf(":%02lld", seconds % 60);
}

bool Worksheet::put(qint64 row, qint64 column, const QString &text)
{
    if (text.isEmpty() || m_isPastLimits)
        return !m_isPastLimits;
    // The empty cells on the way count too, as their separators would.
    m_limits.characters -= text.size() + std::max<qint64>(1, column - m_rows.value(row).size());
    m_isPastLimits = row < 0 || row >= m_limits.rows || column < 0 || column >= m_limits.columns
                     || m_limits.characters < 0;
    if (m_isPastLimits)
        return false;
    m_rows.resize(std::max<qint64>(m_rows.size(), row + 1));
    m_rows[row].resize(std::max<qint64>(m_rows[row].size(), column + 1));
    m_rows[row][column] = text;
    return true;
}

bool Workbook::isOne(const QString &path)
{
    const QByteArray start = firstBytesOf(path);
    return start.startsWith(zipMark) || start.startsWith(compoundFileMark) || start == "<?xml";
}

Result<QList<Worksheet>> Workbook::read(const QString &path, Worksheet::Limits limits)
{
    const QString name = QDir::toNativeSeparators(path);
    const Error otherKind{
        tr("%1 is an .xls workbook, one with a password, or another kind that Fasor does not read. Save it as .xlsx, .ods or CSV.")
            .arg(name)};
    const Error tooLarge{
        tr("%1 unpacks to more than the limit of %2. Copy the meters' worksheet into a workbook of its own.")
            .arg(name, QLocale().formattedDataSize(maximumUnpackedBytes, 0))};
    const auto unreadable = [&](const Error &cause) {
        return Error{tr("The workbook %1 cannot be read. %2").arg(name, cause.message)};
    };
    if (!firstBytesOf(path).startsWith(zipMark))
        return otherKind;
    if (QFileInfo(path).size() > maximumUnpackedBytes)
        return tooLarge;
    const auto archive = ZipArchive::open(path);
    if (!archive)
        return unreadable(archive.error());
    if (archive->unpackedSize() > maximumUnpackedBytes)
        return tooLarge;

    const QStringList parts = archive->names();
    if (!parts.contains(XlsxReader::mainPart) && !parts.contains(OdsReader::mainPart))
        return otherKind;
    auto sheets = parts.contains(XlsxReader::mainPart) ? XlsxReader::read(*archive, limits)
                                                       : OdsReader::read(*archive, limits);
    if (!sheets)
        return unreadable(sheets.error());
    if (sheets->size() > maximumWorksheets)
        return Error{tr("A workbook has at most %1 worksheets.").arg(maximumWorksheets)};
    return sheets;
}

} // namespace fasor
