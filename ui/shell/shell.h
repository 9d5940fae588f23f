#pragma once

#include "ui/shell/services.h"

#include <QKeySequence>

class QDockWidget;
class QMenu;
class QStatusBar;

namespace fasor {

/// All that a feature sees of the window.
class Shell {
public:
    /// The Meter menu is also the tree's context menu.
    enum class Menu { File, Edit, Site, Meter, Tools, View, Help };
    /// The toolbar from left to right. Between its two ends, it follows a day's work.
    enum class Tool { File, Find, Add, Record, HandOver, Mode };
    /// A text that follows the language: `[] { return tr("&Scan…"); }`.
    using Text = std::function<QString()>;

    Shell() = default;
    virtual ~Shell() = default;
    Q_DISABLE_COPY_MOVE(Shell)

    /// They outlive everything that a feature adds.
    virtual Services &services() = 0;
    /// The parent of a feature's dialogs and objects.
    virtual QWidget *frame() = 0;
    virtual QMenu *menu(Menu menu) = 0;
    virtual QStatusBar *statusBar() = 0;

    /// The shell takes the page.
    virtual void addPage(Page *page, Page::Place place) = 0;
    /// At the bottom, hidden at first, with its entry in the View menu.
    virtual QDockWidget *addDock(const QString &name, QWidget *content, const Text &title,
                                 const QKeySequence &shortcut) = 0;
    virtual void addToToolBar(QAction *action, Tool place) = 0;
    /// Ahead of those that are there.
    virtual void addToStartPage(QAction *action, const Text &explanation) = 0;

    /// `name` is the action's object name.
    QAction *addMenuAction(Menu menu, const QString &name, const Text &text, const QString &icon = {},
                           const QKeySequence &shortcut = {});
    /// Keeps the action off while no site is open.
    void enableWithSite(QAction *action);
};

/// Adds a feature's pages, actions and docks.
using Feature = void (*)(Shell &);

} // namespace fasor
