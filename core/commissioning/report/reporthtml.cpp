#include "core/commissioning/report/reporthtml.h"

namespace fasor::html {

QString escaped(const QString &text)
{
    return text.toHtmlEscaped().replace(u'\n', "<br>");
}

QString element(const QString &tag, const QString &text, const QString &attributes)
{
    return u'<' + tag + u' ' + attributes + u'>' + escaped(text) + "</" + tag + u'>';
}

QString table(const QString &rows, int padding)
{
    return QString("<table width=100% cellspacing=0 cellpadding=%1>").arg(padding) + rows + "</table>";
}

QString stripedTable(const QList<QStringList> &rows, const QList<int> &widths)
{
    QString html;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        QString cells;
        for (qsizetype column = 0; column < widths.size(); ++column) {
            const QString attributes = QString("width=%1% align=").arg(std::abs(widths[column]))
                                       + (widths[column] < 0 ? QString("right") : QString("left"));
            cells += element(row == 0 ? "th" : "td", rows[row].value(column), attributes);
        }
        html += row == 0 ? "<thead><tr>" + cells + "</tr></thead>"
                         : (row % 2 == 0 ? "<tr class=stripe>" : "<tr class=normal>") + cells + "</tr>";
    }
    return table(html, 2);
}

QString facts(const QList<std::pair<QString, QString>> &pairs, int columns)
{
    QString rows;
    for (qsizetype first = 0; first < pairs.size(); first += columns) {
        rows += "<tr>";
        for (const auto &[label, value] : pairs.mid(first, columns))
            rows += element("td", label, QString("class=label width=%1%").arg(38 / columns))
                    + element("td", value.isEmpty() ? QStringLiteral("—") : value,
                              QString("width=%1%").arg(62 / columns));
        rows += "</tr>";
    }
    return table(rows, 2);
}

QString paragraphs(const QString &text)
{
    constexpr qsizetype mostLines = 15;
    const QStringList lines = text.split(u'\n', Qt::SkipEmptyParts);
    return element("p", lines.join(lines.size() > mostLines ? u' ' : u'\n'));
}

} // namespace fasor::html
