#pragma once

#include "core/commissioning/inspection.h"
#include "core/history/csvwriter.h"

namespace fasor {

/// Writes sheets for people to fill in or change: a workbook if the name ends in .xlsx, and otherwise CSV.
class SheetWriter {
    Q_DECLARE_TR_FUNCTIONS(SheetWriter)

public:
    /// Headings alone: the usual settings, or with a `model`, all of its own.
    static Result<Done> writeTemplate(const QString &path, CsvStyle style, const ModelPtr &model = {},
                                      const Catalog &catalog = Catalog::builtIn());
    /// A row for each meter with its present settings, secrets left out.
    static Result<Done> write(const QString &path, CsvStyle style, const QList<Inspection> &meters,
                              const Catalog &catalog = Catalog::builtIn());
};

} // namespace fasor
