#include "ui/window/mainwindow.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/screenfit.h"
#include "ui/widgets/translated.h"
#include "ui/window/scopeview.h"
#include "ui/window/sitetree.h"
#include "ui/window/sitetreemodel.h"
#include "ui/window/startpage.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMenuBar>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace fasor {

MainWindow::MainWindow(const Catalog &catalog, const QList<Feature> &features)
    : m_services(new Services(catalog, this))
{
    setWindowIcon(QIcon(":/icons/fasor.svg"));
    createMenus();
    createCentre();
    connectNavigator();
    for (const Feature install : features)
        install(*this);
    fillToolBar();
    addQuit();

    connect(&m_services->workspace, &Workspace::changed, this, &MainWindow::showWorkspace);
    keepTranslated(this, [this] {
        setLocale(QLocale());
        showWorkspace();
    });

    const QSettings settings;
    resizeWithinScreen(this, 1280, 720);
    restoreGeometry(settings.value("window/geometry").toByteArray());
    restoreState(settings.value("window/state").toByteArray());
    m_splitter->restoreState(settings.value("window/splitter").toByteArray());
}

MainWindow::~MainWindow()
{
    m_services->outliveFeatures();
    // Widgets that are being destroyed still send signals.
    m_tree->disconnect(&m_services->navigator);
    m_services->navigator.disconnect();
}

void MainWindow::createMenus()
{
    for (QMenu *&menu : m_menus)
        menu = menuBar()->addMenu(QString());
    m_toolBar = addToolBar(QString());
    m_toolBar->setObjectName("toolBar");
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({18, 18});
    keepTranslated(this, [this] {
        const QStringList titles = {tr("&File"),  tr("&Edit"), tr("&Site"), tr("&Meter"),
                                    tr("&Tools"), tr("&View"), tr("&Help")};
        for (size_t i = 0; i < m_menus.size(); ++i)
            m_menus[i]->setTitle(titles[qsizetype(i)]);
        m_toolBar->setWindowTitle(tr("Toolbar"));
    });
}

void MainWindow::createCentre()
{
    m_startPage = new StartPage;
    m_tree = new SiteTree(m_services->workspace, m_services->health);
    m_scopeView = new ScopeView(*m_services);
    m_splitter = new QSplitter;
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_tree);
    m_splitter->addWidget(m_scopeView);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setSizes({260, 1020});
    m_centre = new QStackedWidget;
    m_centre->addWidget(m_startPage);
    m_centre->addWidget(m_splitter);
    // An open dock must not push the window taller than a small screen.
    m_centre->setMinimumHeight(180);

    auto *refusals = new Banner;
    auto *central = new QWidget;
    auto *layout = new QVBoxLayout(central);
    layout->setContentsMargins({});
    layout->addWidget(refusals);
    layout->addWidget(m_centre, 1);
    setCentralWidget(central);
    if (const QStringList problems = m_services->workspace.catalog().problems(); !problems.isEmpty())
        refusals->setMessage(tr("A descriptor was refused. %1").arg(problems.mid(0, 3).join(u'\n')),
                             theme::Tone::Warning);

    connect(m_startPage, &StartPage::openRequested, this,
            [this](const QString &path) { m_services->document.open(path); });
    connect(m_tree, &SiteTree::menuRequested, this,
            [this](const QPoint &position) { menu(Menu::Meter)->popup(position); });
    const QAction *find = addMenuAction(
        Menu::View, "findMeter", [] { return tr("&Find a meter"); }, "search", QKeySequence::Find);
    connect(find, &QAction::triggered, m_tree, &SiteTree::focusFilter);
}

void MainWindow::connectNavigator()
{
    const Navigator *navigator = &m_services->navigator;
    connect(m_tree, &SiteTree::scopeChanged, navigator, &Navigator::reportScope);
    connect(navigator, &Navigator::meterWanted, m_tree,
            [this](const QString &meterId) { m_tree->select({SiteTreeModel::keyOfMeter(meterId)}); });
    connect(navigator, &Navigator::lineWanted, m_tree,
            [this](const Link &link) { m_tree->select({SiteTreeModel::keyOfLine(link)}); });
    connect(navigator, &Navigator::siteWanted, m_tree, [this] { m_tree->select({}); });
    connect(&m_services->workspace, &Workspace::replaced, navigator, &Navigator::selectSite);
}

void MainWindow::fillToolBar()
{
    for (const auto &[place, actions] : m_tools.asKeyValueRange()) {
        if (place == Tool::Mode) {
            auto *gap = new QWidget;
            gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
            m_toolBar->addWidget(gap);
        }
        for (QAction *action : std::as_const(actions)) {
            m_toolBar->addAction(action);
            static_cast<QToolButton *>(m_toolBar->widgetForAction(action))
                ->setToolButtonStyle(place == Tool::File ? Qt::ToolButtonIconOnly
                                                         : Qt::ToolButtonTextBesideIcon);
        }
        if (place == Tool::File)
            m_toolBar->addSeparator();
    }
}

void MainWindow::addQuit()
{
    menu(Menu::File)->addSeparator();
    const QAction *quit =
        addMenuAction(Menu::File, "quit", [] { return tr("&Quit"); }, {}, Qt::CTRL | Qt::Key_Q);
    connect(quit, &QAction::triggered, this, &QWidget::close);
}

void MainWindow::showCentre()
{
    const bool isOpen = m_services->workspace.isOpen();
    if (!isOpen)
        m_startPage->setRecentPaths(Workspace::recentPaths());
    if (QWidget *wanted = isOpen ? static_cast<QWidget *>(m_splitter) : m_startPage;
        wanted != m_centre->currentWidget()) {
        m_centre->setCurrentWidget(wanted);
        (isOpen ? static_cast<QWidget *>(m_tree) : m_startPage)->setFocus();
    }
}

void MainWindow::showWorkspace()
{
    constexpr qsizetype largeSite = 200;
    const Workspace &workspace = m_services->workspace;
    const bool isOpen = workspace.isOpen();
    // Opening or closing a large site has filled this turn already.
    const qsizetype meters = workspace.site().meterCount();
    if (std::max(std::exchange(m_shownMeters, meters), meters) > largeSite)
        QTimer::singleShot(0ms, this, &MainWindow::showCentre);
    else
        showCentre();
    setWindowTitle(isOpen ? workspace.title().replace("[*]", "[*][*]") + QStringLiteral("[*] — Fasor")
                          : QString("Fasor[*]"));
    setWindowModified(workspace.isModified());
}

void MainWindow::addPage(Page *page, Page::Place place)
{
    m_scopeView->addPage(page, place);
}

void MainWindow::addToToolBar(QAction *action, Tool place)
{
    m_tools[place].append(action);
}

void MainWindow::addToStartPage(QAction *action, const Text &explanation)
{
    m_startPage->offer(action, explanation);
}

QDockWidget *MainWindow::addDock(const QString &name, QWidget *content, const Text &title,
                                 const QKeySequence &shortcut)
{
    auto *dock = new QDockWidget(this);
    dock->setObjectName(name);
    dock->setWidget(content);
    addDockWidget(Qt::BottomDockWidgetArea, dock);
    if (m_firstDock)
        tabifyDockWidget(m_firstDock, dock);
    else
        m_firstDock = dock;
    dock->hide();
    dock->toggleViewAction()->setObjectName("show-" + name);
    dock->toggleViewAction()->setShortcut(shortcut);
    connect(dock->toggleViewAction(), &QAction::triggered, dock, &QWidget::raise);
    menu(Menu::View)->addAction(dock->toggleViewAction());
    keepTranslated(dock, [dock, title] { dock->setWindowTitle(title()); });
    return dock;
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!m_services->document.mayLeave()) {
        event->ignore();
        return;
    }
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/state", saveState());
    settings.setValue("window/splitter", m_splitter->saveState());
}

} // namespace fasor
