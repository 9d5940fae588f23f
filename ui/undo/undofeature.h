#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// Undo and redo of the edits to the site.
class UndoFeature {
    Q_DECLARE_TR_FUNCTIONS(UndoFeature)

public:
    static void install(Shell &shell);
};

} // namespace fasor
