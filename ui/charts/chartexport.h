#pragma once

#include "ui/charts/chartcolumn.h"

#include <QCoreApplication>

class QWidget;

namespace fasor {

class Historian;

/// Writes every reading behind a chart that reaches into the history.
class ChartExport {
    Q_DECLARE_TR_FUNCTIONS(ChartExport)

public:
    /// Asks where, suggesting `name`, then works in the background with progress and cancel.
    static void start(const Historian &historian, const QList<ChartColumn> &columns, TimeSpan span,
                      const QString &name, QWidget *parent);
};

} // namespace fasor
