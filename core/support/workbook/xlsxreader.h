#pragma once

#include "core/support/workbook/workbook.h"
#include "core/support/workbook/ziparchive.h"

#include <QHash>

namespace fasor {

class XlsxReader {
public:
    static constexpr QLatin1StringView mainPart{"xl/workbook.xml"};

    /// It stops after one worksheet too many.
    static Result<QList<Worksheet>> read(const ZipArchive &archive, Worksheet::Limits limits);

private:
    explicit XlsxReader(const ZipArchive &archive);

    Result<Done> readRelations();
    Result<Done> readStrings();
    Result<Done> readFormats();
    Result<Done> readCells(const QString &part, Worksheet &sheet) const;
    QString readCell(QXmlStreamReader &xml) const;
    QString shown(double number, const QString &format) const;

    const ZipArchive &m_archive;
    /// By id, and by the last word of their type.
    QHash<QString, QString> m_parts;
    QStringList m_strings;
    /// The number format of each style.
    QStringList m_formats;
    bool m_countsFrom1904 = false;
};

} // namespace fasor
