#include "core/support/textfile.h"

#include "core/support/outputfile.h"

#include <QDir>
#include <QFileInfo>
#include <QStringDecoder>

namespace fasor {
namespace {

QString fromWindows1252(const QByteArray &bytes)
{
    // The code page differs from Latin-1 only from 80h to 9Fh.
    constexpr QStringView differences = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar &character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = differences[character.unicode() - 0x80];
    }
    return text;
}

/// For bytes that are not all UTF-8: Windows-1252, unless they are UTF-8 with a few strays pasted in.
QString fromImpureUtf8(const QByteArray &bytes)
{
    const auto isAscii = [](char byte) { return quint8(byte) < 0x80; };
    QString text;
    qsizetype runsInFavour = 0;
    for (auto start = bytes.begin(); start != bytes.end();) {
        const auto end =
            std::find_if(start, bytes.end(), [&](char byte) { return isAscii(byte) != isAscii(*start); });
        const QByteArray run(start, end - start);
        text += run.isValidUtf8() ? QString::fromUtf8(run) : fromWindows1252(run);
        if (!isAscii(*start))
            runsInFavour += run.isValidUtf8() ? 1 : -1;
        start = end;
    }
    return runsInFavour > 0 ? text : fromWindows1252(bytes);
}

QStringConverter::Encoding likelyEncoding(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return QStringConverter::Utf8;
}

} // namespace

Result<QString> TextFile::read(const QString &path, qint64 maximumBytes)
{
    const QString name = QDir::toNativeSeparators(path);
    const QFileInfo info(path);
    if (!info.exists())
        return Error{tr("%1 does not exist.").arg(name)};
    if (!info.isFile())
        return Error{tr("%1 is not a file.").arg(name)};
    if (info.size() > maximumBytes)
        return Error{
            tr("%1 is larger than the limit of %2.").arg(name, QLocale().formattedDataSize(maximumBytes, 0))};
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return Error{tr("Cannot read %1: %2").arg(name, file.errorString())};
    return decode(file.read(maximumBytes));
}

QString TextFile::decode(const QByteArray &bytes)
{
    const auto encoding = likelyEncoding(bytes);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (encoding == QStringConverter::Utf8 && decoder.hasError())
        text = fromImpureUtf8(bytes.startsWith("\xEF\xBB\xBF") ? bytes.mid(3) : bytes);
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    return text;
}

Result<Done> TextFile::write(const QString &path, const std::function<bool(QIODevice &)> &produce)
{
    return OutputFile::replace(path, produce);
}

Result<Done> TextFile::write(const QString &path, const QByteArray &content)
{
    return write(path, [&](QIODevice &file) { return file.write(content) == content.size(); });
}

} // namespace fasor
