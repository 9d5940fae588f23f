#pragma once

#include "ui/shell/shell.h"

#include <QMainWindow>

class QSplitter;
class QStackedWidget;

namespace fasor {

class ScopeView;
class SiteTree;
class StartPage;

/// The frame behind Shell: the site tree, the tabs beside it, the menus and the docks.
class MainWindow final : public QMainWindow, public Shell {
    Q_OBJECT

public:
    MainWindow(const Catalog &catalog, const QList<Feature> &features);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    Services &services() override { return *m_services; }
    QWidget *frame() override { return this; }
    QMenu *menu(Menu menu) override { return m_menus[size_t(menu)]; }
    QStatusBar *statusBar() override { return QMainWindow::statusBar(); }
    void addPage(Page *page, Page::Place place) override;
    QDockWidget *addDock(const QString &name, QWidget *content, const Text &title,
                         const QKeySequence &shortcut) override;
    void addToToolBar(QAction *action, Tool place) override;
    void addToStartPage(QAction *action, const Text &explanation) override;

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    void createMenus();
    void createCentre();
    void connectNavigator();
    void fillToolBar();
    void addQuit();
    void showCentre();
    void showWorkspace();

    Services *m_services;
    std::array<QMenu *, 7> m_menus = {};
    QToolBar *m_toolBar = nullptr;
    QMap<Tool, QList<QAction *>> m_tools;
    QStackedWidget *m_centre = nullptr;
    QSplitter *m_splitter = nullptr;
    StartPage *m_startPage = nullptr;
    SiteTree *m_tree = nullptr;
    ScopeView *m_scopeView = nullptr;
    QDockWidget *m_firstDock = nullptr;
    qsizetype m_shownMeters = 0;
};

} // namespace fasor
