#pragma once

#include "ui/site/overviewmodel.h"
#include "ui/widgets/page.h"
#include "ui/workspace.h"

#include <QMainWindow>

class QSplitter;
class QStackedWidget;

namespace fasor {

class FileActions;
class ScopeView;
class SiteTree;
class StartPage;

/// The frame of the program: the site tree, the tabs beside it, menus and docks. Each feature plugs
/// its own pages and actions in.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    enum class Menu { File, Site, Meter, Tools, View, Help };
    /// A text that follows the language: `[] { return tr("&Scan…"); }`.
    using Text = std::function<QString()>;

    explicit MainWindow(const Catalog &catalog, QWidget *parent = nullptr);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    Workspace &workspace() const { return *m_workspace; }
    const Scope &scope() const;
    /// The name of what is selected.
    QString scopeTitle() const;
    void selectMeter(const QString &meterId);
    void selectLine(const Link &link);
    void selectSite();

    /// The window takes the page.
    void addPage(Page *page, Page::Place place);
    /// Brings the page to the front, if the selection has it.
    void showPage(Page::Place place);
    Page *currentPage() const;

    /// `name` is the action's object name. The Meter menu is also the tree's context menu.
    QAction *addMenuAction(Menu menu, const QString &name, const Text &text, const QString &icon = {},
                           const QKeySequence &shortcut = {});
    QMenu *menu(Menu menu) const { return m_menus[size_t(menu)]; }
    /// Offers the action on the start page too, ahead of those that are there.
    void addToStartPage(QAction *action, const Text &explanation);
    /// A dock at the bottom, hidden at first, with its entry in the View menu.
    QDockWidget *addDock(const QString &name, QWidget *content, const Text &title,
                         const QKeySequence &shortcut = {});
    void addOverviewColumn(const OverviewModel::ExtraColumn &column);

    /// Opens a site file, and reports a failure.
    void open(const QString &path);
    /// Asks what to do with unsaved changes. False means that the user wants to stay.
    bool offerToSave();
    /// Saves the site, asking where if need be. False if it was not saved.
    bool save();

signals:
    /// The user accepts the selected meter in the place of the one that the site expects.
    void acceptanceRequested();
    void scopeChanged(const fasor::Scope &scope);
    /// Another page is in front, or what it can export has changed.
    void pageChanged();

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    void createMenus();
    void createCentre();
    void installFeatures();
    void addCorePages();
    void fillToolBar();
    void showWorkspace();

    Workspace *m_workspace;
    std::array<QMenu *, 6> m_menus = {};
    QToolBar *m_toolBar = nullptr;
    QStackedWidget *m_centre = nullptr;
    QSplitter *m_splitter = nullptr;
    StartPage *m_startPage = nullptr;
    SiteTree *m_tree = nullptr;
    ScopeView *m_scopeView = nullptr;
    OverviewModel *m_overview = nullptr;
    FileActions *m_fileActions = nullptr;
};

} // namespace fasor
