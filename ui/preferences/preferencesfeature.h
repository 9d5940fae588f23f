#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// Language and theme: kept between runs, and switched at once from the View menu.
class PreferencesFeature {
    Q_DECLARE_TR_FUNCTIONS(PreferencesFeature)

public:
    /// Call it before the window is made.
    static void applySaved();
    static void install(Shell &shell);

private:
    static void addLanguageMenu(Shell &shell);
    static void addThemeMenu(Shell &shell);
};

} // namespace fasor
