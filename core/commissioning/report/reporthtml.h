#pragma once

#include <QStringList>

/// The rich text that a report is made of. Every `text` is escaped.
namespace fasor::html {

QString escaped(const QString &text);
QString element(const QString &tag, const QString &text, const QString &attributes = {});
/// `rows` are markup.
QString table(const QString &rows, int padding = 3);
/// A heading row, which repeats on each page, over striped rows. `widths` are percentages; a negative one
/// aligns its column to the right.
QString stripedTable(const QList<QStringList> &rows, const QList<int> &widths);
/// Pairs of a label and a value, `columns` of them to a row.
QString facts(const QList<std::pair<QString, QString>> &pairs, int columns);
/// A user's paragraphs.
QString paragraphs(const QString &text);

} // namespace fasor::html
