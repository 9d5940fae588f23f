#include "core/support/workbook/xlsxreader.h"

#include <QDate>
#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace fasor {
namespace {

QString attribute(const QXmlStreamReader &xml, QStringView name)
{
    // Strict and transitional files differ in their namespaces.
    const QXmlStreamAttributes all = xml.attributes();
    const auto found = std::ranges::find(all, name, &QXmlStreamAttribute::name);
    return found == all.end() ? QString() : found->value().toString();
}

QString unescaped(QString text)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString plain;
    qsizetype done = 0;
    for (const auto &match : escape.globalMatch(text)) {
        plain +=
            text.mid(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return done == 0 ? text : plain + text.mid(done);
}

/// Of <si> or <is>: one text or several runs, and perhaps a guide to their pronunciation.
QString readRichText(QXmlStreamReader &xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"r")
            ++depth;
        else if (xml.name() == u"t")
            text += xml.readElementText();
        else
            xml.skipCurrentElement();
    }
    return unescaped(text);
}

/// Only what changes the meaning of a number counts.
QString builtInFormat(int id)
{
    if (id == 9 || id == 10)
        return "%";
    if (id == 12 || id == 13)
        return "?/?";
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47))
        return "h";
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "d" : QString();
}

QString withoutLiterals(QString format)
{
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\])",
                                            QRegularExpression::CaseInsensitiveOption);
    return format.remove(literal).toLower();
}

/// From "BC12"; -1 if it names none.
qint64 columnOf(const QString &reference)
{
    qint64 column = 0;
    for (const QChar letter : reference.left(4).toUpper()) {
        if (letter.isLetter())
            column = 26 * column + (letter.unicode() - u'A' + 1);
    }
    return column - 1;
}

} // namespace

XlsxReader::XlsxReader(const ZipArchive &archive)
    : m_archive(archive)
{
}

Result<QList<Worksheet>> XlsxReader::read(const ZipArchive &archive, Worksheet::Limits limits)
{
    XlsxReader reader(archive);
    for (const auto step : {&XlsxReader::readRelations, &XlsxReader::readStrings, &XlsxReader::readFormats}) {
        if (const auto done = (reader.*step)(); !done)
            return done.error();
    }
    QList<Worksheet> sheets;
    QStringList parts;
    const auto listed = archive.readXml(mainPart, [&](QXmlStreamReader &xml) {
        if (xml.name() == u"workbookPr")
            reader.m_countsFrom1904 = QStringList{"1", "true"}.contains(attribute(xml, u"date1904"));
        if (xml.name() == u"sheet") {
            sheets.emplace_back(attribute(xml, u"name"), attribute(xml, u"state").contains(u"idden"), limits);
            parts.append(reader.m_parts.value(attribute(xml, u"id")));
        }
        return sheets.size() <= Workbook::maximumWorksheets;
    });
    if (!listed)
        return listed.error();
    for (qsizetype index = 0; index < sheets.size(); ++index) {
        // One large part that is named over and over would get round the limit on their size.
        if (parts.indexOf(parts[index]) < index)
            continue;
        if (const auto read = reader.readCells(parts[index], sheets[index]); !read)
            return read.error();
    }
    return sheets;
}

Result<Done> XlsxReader::readRelations()
{
    return m_archive.readXml("xl/_rels/workbook.xml.rels", [this](QXmlStreamReader &xml) {
        const QString target = attribute(xml, u"Target");
        const QString part = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : "xl/" + target);
        m_parts[attribute(xml, u"Id")] = m_parts[u'/' + attribute(xml, u"Type").section(u'/', -1)] = part;
        return true;
    });
}

Result<Done> XlsxReader::readStrings()
{
    if (!m_parts.contains("/sharedStrings"))
        return Done{};
    return m_archive.readXml(m_parts["/sharedStrings"], [this](QXmlStreamReader &xml) {
        if (xml.name() == u"si")
            m_strings.append(readRichText(xml));
        return true;
    });
}

Result<Done> XlsxReader::readFormats()
{
    if (!m_parts.contains("/styles"))
        return Done{};
    QHash<int, QString> own;
    return m_archive.readXml(m_parts["/styles"], [&](QXmlStreamReader &xml) {
        if (xml.name() == u"numFmt")
            own[attribute(xml, u"numFmtId").toInt()] =
                withoutLiterals(attribute(xml, u"formatCode").left(255));
        if (xml.name() != u"cellXfs")
            return true;
        for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
            const int id = attribute(xml, u"numFmtId").toInt();
            m_formats.append(own.value(id, builtInFormat(id)));
        }
        return true;
    });
}

Result<Done> XlsxReader::readCells(const QString &part, Worksheet &sheet) const
{
    qint64 row = -1;
    qint64 column = -1;
    // A row or a cell that does not say where it is follows the one before.
    return m_archive.readXml(part, [&](QXmlStreamReader &xml) {
        const QString reference = attribute(xml, u"r");
        if (xml.name() == u"row") {
            row = reference.isEmpty() ? row + 1 : reference.toInt() - 1LL;
            column = -1;
        }
        if (xml.name() != u"c")
            return true;
        column = reference.isEmpty() ? column + 1 : columnOf(reference);
        return sheet.put(row, column, readCell(xml));
    });
}

QString XlsxReader::readCell(QXmlStreamReader &xml) const
{
    const QString type = attribute(xml, u"t");
    const QString format = m_formats.value(attribute(xml, u"s").toInt());
    std::optional<QString> value;
    bool hasFormula = false;
    while (xml.readNextStartElement()) {
        hasFormula |= xml.name() == u"f";
        if (xml.name() == u"v")
            value = xml.readElementText();
        else if (xml.name() == u"is")
            value = readRichText(xml);
        else
            xml.skipCurrentElement();
    }
    if (!value || (value->isEmpty() && type != u"str"))
        return hasFormula ? QString(Worksheet::noResult) : QString();
    if (type == u"s") {
        bool isIndex = false;
        const int index = value->toInt(&isIndex);
        if (!isIndex || index < 0 || index >= m_strings.size())
            xml.raiseError();
        return m_strings.value(index);
    }
    if (type == u"b")
        return value == u"0" ? QString("false") : QString("true");
    if (type == u"d")
        return value->section(u'T', 0, 0);
    bool isNumber = false;
    const double number = value->toDouble(&isNumber);
    if (isNumber && (type.isEmpty() || type == u"n"))
        return shown(number, format);
    return type == u"str" ? unescaped(*value) : *value;
}

QString XlsxReader::shown(double number, const QString &format) const
{
    static const QRegularExpression date("[yd]|^[^hs]*m[^hs]*$");
    static const QRegularExpression time("[hs]");
    static const QRegularExpression fraction(R"([?#0] */ *[?#\d])");
    const double days = std::clamp(number, 0.0, 3e6);
    if (format.contains(date))
        return (m_countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30))
            .addDays(qint64(days))
            .toString(Qt::ISODate);
    if (format.contains(time))
        return Worksheet::durationText(qRound64(days * 86'400));
    if (format.contains(fraction))
        return Worksheet::fractionText(number);
    if (format.contains(u'%'))
        return Worksheet::numberText(100 * number) + u'%';
    return Worksheet::numberText(number).rightJustified(
        format.count(u'0') == format.size() ? format.size() : 0, u'0');
}

} // namespace fasor
