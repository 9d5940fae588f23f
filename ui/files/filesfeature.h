#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// The File menu: opening, saving and closing sites, and exporting the page in front.
class FilesFeature {
    Q_DECLARE_TR_FUNCTIONS(FilesFeature)

public:
    static void install(Shell &shell);

private:
    static void addOpening(Shell &shell);
    static void addSaving(Shell &shell);
    static void addExport(Shell &shell);
};

} // namespace fasor
