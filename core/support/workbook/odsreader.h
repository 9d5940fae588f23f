#pragma once

#include "core/support/workbook/workbook.h"
#include "core/support/workbook/ziparchive.h"

namespace fasor {

class OdsReader {
public:
    static constexpr QLatin1StringView mainPart{"content.xml"};

    /// It stops after one worksheet too many.
    static Result<QList<Worksheet>> read(const ZipArchive &archive, Worksheet::Limits limits);
};

} // namespace fasor
