#include "core/history/tablefile.h"

#include "core/history/xlsxwriter.h"
#include "core/support/outputfile.h"
#include "core/support/workbook/workbook.h"

namespace fasor {

bool TableFile::isWorkbook() const
{
    return Workbook::isNamedXlsx(path);
}

Result<Done> TableFile::write(const QTimeZone &zone, const std::function<bool(TableWriter &)> &produce) const
{
    if (isWorkbook())
        return XlsxWriter::write(path, FileKind::Other, zone, produce);
    return OutputFile::write(path, [&](QIODevice &file) {
        CsvWriter csv(file, style, zone);
        return produce(csv) && csv.finish();
    });
}

} // namespace fasor
