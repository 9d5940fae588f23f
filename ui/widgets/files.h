#pragma once

#include "core/history/tablefile.h"

class QWidget;

namespace fasor {

/// File dialogs that start in the folder last used. Each gives an empty path if it is cancelled.
class Files {
    Q_DECLARE_TR_FUNCTIONS(Files)

public:
    /// `filter` is like "Sites (*.fasor)".
    static QString toOpen(QWidget *parent, const QString &title, const QString &filter);
    static QString imageToOpen(QWidget *parent, const QString &title);
    /// `name` is the suggestion; its suffix is added to a name typed without one.
    static QString toSave(QWidget *parent, const QString &title, const QString &filter, const QString &name);
    /// The file type picks the style, starting from the one that suits the language.
    static TableFile toSaveTable(QWidget *parent, const QString &name, bool prefersWorkbook = false);
    /// Asks where, writes the file atomically, and reports a failure.
    static void exportTable(QWidget *parent, const QString &name, const QTimeZone &zone,
                            const std::function<void(TableWriter &)> &write);
};

} // namespace fasor
