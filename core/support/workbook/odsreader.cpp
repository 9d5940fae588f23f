#include "core/support/workbook/odsreader.h"

#include <QRegularExpression>
#include <QSet>
#include <QXmlStreamReader>

namespace fasor {
namespace {

QString odsAttribute(const QXmlStreamReader &xml, const QString &space, const QString &name)
{
    return xml.attributes().value("urn:oasis:names:tc:opendocument:xmlns:" + space + ":1.0", name).toString();
}

qint64 repeatsOf(const QXmlStreamReader &xml, const QString &name)
{
    return std::max(1, odsAttribute(xml, "table", name).toInt());
}

/// A line for each paragraph, without the cell's comment or pictures.
QString readParagraphs(QXmlStreamReader &xml)
{
    constexpr int mostSpaces = 20;
    QStringList lines;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isStartElement() && depth == 1 && xml.name() != u"p" && xml.name() != u"h") {
            xml.skipCurrentElement();
        } else if (xml.isStartElement()) {
            if (++depth == 2 || xml.name() == u"line-break")
                lines.emplace_back();
            else if (xml.name() == u"s" || xml.name() == u"tab")
                lines.last() +=
                    QString(std::clamp(odsAttribute(xml, "text", "c").toInt(), 1, mostSpaces), u' ');
        } else if (xml.isEndElement()) {
            --depth;
        } else if (xml.isCharacters() && depth > 1) {
            lines.last() += xml.text();
        }
    }
    return lines.join(u'\n');
}

QString readOdsCell(QXmlStreamReader &xml)
{
    static const QRegularExpression duration(R"(^PT(\d{1,6})H(\d+)M(\d+))");
    static const QRegularExpression fraction(R"(\d/\d|\d {4}$)");
    static const QRegularExpression padded(R"(^0\d+$)");
    const QString type = odsAttribute(xml, "office", "value-type");
    const QString value = odsAttribute(xml, "office", "value");
    const QString ownValue = odsAttribute(xml, "office", type + "-value");
    const bool hasFormula = !odsAttribute(xml, "table", "formula").isEmpty();
    QString shown = readParagraphs(xml);

    if (type == u"date")
        return ownValue.section(u'T', 0, 0);
    if (const auto time = duration.match(ownValue); type == u"time" && time.hasMatch())
        return Worksheet::durationText(3600LL * time.captured(1).toInt() + 60LL * time.captured(2).toInt()
                                       + time.captured(3).toInt());
    if (type == u"boolean" || (type == u"string" && shown.isEmpty()))
        return ownValue;
    if (type == u"percentage")
        return Worksheet::numberText(100 * value.toDouble()) + u'%';
    // An error has a type and a value too, and shows only in its text.
    const bool isNumber =
        (type == u"float" || type == u"currency") && !shown.startsWith(u'#') && !shown.startsWith(u"Err:");
    if (isNumber && shown.contains(fraction))
        return Worksheet::fractionText(value.toDouble());
    if (isNumber && !shown.contains(padded))
        return Worksheet::numberText(value.toDouble());
    return hasFormula && (shown.startsWith(u"Err:") || (type.isEmpty() && shown.isEmpty()))
               ? QString(Worksheet::noResult)
               : shown;
}

/// Returns the number of rows that it stands for. A million empty ones cost no more than one.
qint64 readOdsRow(QXmlStreamReader &xml, Worksheet &sheet, qint64 row)
{
    const qint64 rows = repeatsOf(xml, "number-rows-repeated");
    for (qint64 column = 0; xml.readNextStartElement();) {
        const qint64 columns = repeatsOf(xml, "number-columns-repeated");
        const QString text = readOdsCell(xml);
        for (qint64 copy = 0; !text.isEmpty() && copy < rows * columns; ++copy) {
            if (!sheet.put(row + copy / columns, column + copy % columns, text))
                break;
        }
        column += columns;
    }
    return rows;
}

} // namespace

Result<QList<Worksheet>> OdsReader::read(const ZipArchive &archive, Worksheet::Limits limits)
{
    QList<Worksheet> sheets;
    QString style;
    QSet<QString> hiddenStyles;
    qint64 row = 0;
    const auto read = archive.readXml(mainPart, [&](QXmlStreamReader &xml) {
        if (xml.name() == u"style") {
            style = odsAttribute(xml, "style", "name");
        } else if (xml.name() == u"table-properties" && odsAttribute(xml, "table", "display") == u"false") {
            hiddenStyles.insert(style);
        } else if (xml.name() == u"table") {
            sheets.emplace_back(odsAttribute(xml, "table", "name"),
                                hiddenStyles.contains(odsAttribute(xml, "table", "style-name")), limits);
            row = 0;
        } else if (xml.name() == u"table-row" && !sheets.isEmpty()) {
            row += readOdsRow(xml, sheets.last(), row);
        }
        return sheets.size() <= Workbook::maximumWorksheets;
    });
    return read ? Result<QList<Worksheet>>(sheets) : read.error();
}

} // namespace fasor
