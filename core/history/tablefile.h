#pragma once

#include "core/history/csvwriter.h"
#include "core/support/result.h"

namespace fasor {

/// Where a table goes: into a workbook if the name ends in .xlsx, and otherwise into CSV of this style.
struct TableFile {
    bool isWorkbook() const;
    /// Whole or not at all. `produce` returns false to give up.
    Result<Done> write(const QTimeZone &zone, const std::function<bool(TableWriter &)> &produce) const;

    QString path;
    CsvStyle style = CsvStyle::Neutral;
};

} // namespace fasor
