#include "ui/mainwindow.h"

#include "ui/charts/chartpage.h"
#include "ui/commissioning/commissioningfeature.h"
#include "ui/fileactions.h"
#include "ui/history/historyfeature.h"
#include "ui/meter/scopeview.h"
#include "ui/preferences.h"
#include "ui/readings/readingspage.h"
#include "ui/scan/linesfeature.h"
#include "ui/settings/configurationfeature.h"
#include "ui/site/overviewpage.h"
#include "ui/site/sitetree.h"
#include "ui/site/sitetreemodel.h"
#include "ui/site/startpage.h"
#include "ui/siteactions.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/translated.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMenuBar>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace fasor {

MainWindow::MainWindow(const Catalog &catalog, QWidget *parent)
    : QMainWindow(parent)
    , m_workspace(new Workspace(catalog, this))
{
    setWindowIcon(QIcon(":/icons/fasor.svg"));
    createMenus();
    createCentre();
    m_fileActions = new FileActions(*this);
    addCorePages();
    installFeatures();
    fillToolBar();
    m_fileActions->addQuit();
    Preferences::addMenus(*this);

    connect(m_startPage, &StartPage::openRequested, this, &MainWindow::open);
    connect(m_workspace, &Workspace::changed, this, &MainWindow::showWorkspace);
    connect(m_workspace, &Workspace::replaced, this, [this] {
        selectSite();
        showPage(Page::Place::Overview);
    });
    keepTranslated(this, [this] {
        setLocale(QLocale());
        showWorkspace();
    });

    const QSettings settings;
    resize(1280, 720);
    restoreGeometry(settings.value("window/geometry").toByteArray());
    restoreState(settings.value("window/state").toByteArray());
    m_splitter->restoreState(settings.value("window/splitter").toByteArray());
}

MainWindow::~MainWindow()
{
    // Children die in order, and pages and features refer to the workspace: it goes last, and empty.
    m_workspace->close();
    m_workspace->setParent(nullptr);
    m_workspace->setParent(this);
    m_tree->disconnect(this);
    m_scopeView->disconnect(this);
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
        const QStringList titles = {tr("&File"),  tr("&Site"), tr("&Meter"),
                                    tr("&Tools"), tr("&View"), tr("&Help")};
        for (size_t i = 0; i < m_menus.size(); ++i)
            m_menus[i]->setTitle(titles[qsizetype(i)]);
        m_toolBar->setWindowTitle(tr("Toolbar"));
    });
}

void MainWindow::createCentre()
{
    m_startPage = new StartPage;
    m_tree = new SiteTree(*m_workspace);
    m_scopeView = new ScopeView(*m_workspace);
    connect(m_scopeView, &ScopeView::acceptanceRequested, this, &MainWindow::acceptanceRequested);
    m_splitter = new QSplitter;
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_tree);
    m_splitter->addWidget(m_scopeView);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setSizes({260, 1020});
    m_centre = new QStackedWidget;
    m_centre->addWidget(m_startPage);
    m_centre->addWidget(m_splitter);

    auto *refusals = new Banner;
    auto *central = new QWidget;
    auto *layout = new QVBoxLayout(central);
    layout->setContentsMargins({});
    layout->addWidget(refusals);
    layout->addWidget(m_centre, 1);
    setCentralWidget(central);
    if (const QStringList problems = m_workspace->catalog().problems(); !problems.isEmpty())
        refusals->setMessage(tr("A descriptor was refused. %1").arg(problems.mid(0, 3).join(u'\n')),
                             theme::Tone::Warning);

    connect(m_tree, &SiteTree::scopeChanged, m_scopeView, &ScopeView::setScope);
    connect(m_tree, &SiteTree::scopeChanged, this, &MainWindow::scopeChanged);
    connect(m_tree, &SiteTree::menuRequested, this,
            [this](const QPoint &position) { menu(Menu::Meter)->popup(position); });
    connect(m_scopeView, &ScopeView::currentPageChanged, this, &MainWindow::pageChanged);
    const QAction *find = addMenuAction(
        Menu::View, "findMeter", [] { return tr("&Find a meter"); }, "search", QKeySequence::Find);
    connect(find, &QAction::triggered, m_tree, &SiteTree::focusFilter);
}

void MainWindow::addCorePages()
{
    auto *siteActions = new SiteActions(*this);
    m_overview = new OverviewModel(*m_workspace, this);
    auto *overview = new OverviewPage(m_overview);
    connect(overview, &OverviewPage::meterActivated, this, &MainWindow::selectMeter, Qt::QueuedConnection);
    connect(overview, &OverviewPage::addMeterRequested, siteActions, &SiteActions::addMeter);
    addPage(overview, Page::Place::Overview);

    auto *readings = new ReadingsPage;
    addPage(readings, Page::Place::Readings);
    auto *charts = new ChartPage(*m_workspace);
    addPage(charts, Page::Place::Charts);
    connect(readings, &ReadingsPage::chartRequested, this,
            [this, charts](const QString &meterId, const QStringList &pointIds) {
                charts->addTraces(meterId, pointIds);
                showPage(Page::Place::Charts);
            });
}

void MainWindow::installFeatures()
{
    installConfiguration(*this);
    installCommissioning(*this);
    installLineTools(*this);
    installHistory(*this);
}

void MainWindow::showWorkspace()
{
    const bool isOpen = m_workspace->isOpen();
    if (!isOpen)
        m_startPage->setRecentPaths(Workspace::recentPaths());
    if (QWidget *wanted = isOpen ? static_cast<QWidget *>(m_splitter) : m_startPage;
        wanted != m_centre->currentWidget()) {
        m_centre->setCurrentWidget(wanted);
        (isOpen ? static_cast<QWidget *>(m_tree) : m_startPage)->setFocus();
    }
    setWindowTitle(isOpen ? m_workspace->title().replace("[*]", "[*][*]") + QStringLiteral("[*] — Fasor")
                          : QString("Fasor[*]"));
    setWindowModified(m_workspace->isModified());
}

const Scope &MainWindow::scope() const
{
    return m_tree->scope();
}

QString MainWindow::scopeTitle() const
{
    return m_scopeView->heading();
}

void MainWindow::selectMeter(const QString &meterId)
{
    m_tree->select({SiteTreeModel::keyOfMeter(meterId)});
}

void MainWindow::selectLine(const Link &link)
{
    m_tree->select({SiteTreeModel::keyOfLine(link)});
}

void MainWindow::selectSite()
{
    m_tree->select({});
}

void MainWindow::addPage(Page *page, Page::Place place)
{
    m_scopeView->addPage(page, place);
    connect(page, &Page::canExportChanged, this, &MainWindow::pageChanged);
}

void MainWindow::showPage(Page::Place place)
{
    m_scopeView->showPage(place);
}

Page *MainWindow::currentPage() const
{
    return m_scopeView->currentPage();
}

QAction *MainWindow::addMenuAction(Menu menu, const QString &name, const Text &text, const QString &icon,
                                   const QKeySequence &shortcut)
{
    auto *action = new QAction(this);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    if (!icon.isEmpty())
        action->setIcon(theme::icon(icon));
    this->menu(menu)->addAction(action);
    keepTranslated(this->menu(menu), [action, text] {
        action->setText(text());
        action->setIconText(text().remove(u'&').remove(u'…'));
    });
    return action;
}

void MainWindow::fillToolBar()
{
    const auto add = [this](const QStringList &names, Qt::ToolButtonStyle style) {
        for (const QString &name : names) {
            auto *action = findChild<QAction *>(name, Qt::FindDirectChildrenOnly);
            m_toolBar->addAction(action);
            static_cast<QToolButton *>(m_toolBar->widgetForAction(action))->setToolButtonStyle(style);
        }
    };
    add({"openSite", "saveSite", "exportCsv"}, Qt::ToolButtonIconOnly);
    m_toolBar->addSeparator();
    // In the order of a day's work.
    add({"scan", "addMeter", "record", "report"}, Qt::ToolButtonTextBesideIcon);
    auto *gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_toolBar->addWidget(gap);
    add({"readOnly"}, Qt::ToolButtonTextBesideIcon);
}

void MainWindow::addToStartPage(QAction *action, const Text &explanation)
{
    m_startPage->offer(action, explanation);
}

QDockWidget *MainWindow::addDock(const QString &name, QWidget *content, const Text &title,
                                 const QKeySequence &shortcut)
{
    auto *earlier = findChild<QDockWidget *>(QString(), Qt::FindDirectChildrenOnly);
    auto *dock = new QDockWidget(this);
    dock->setObjectName(name);
    dock->setWidget(content);
    addDockWidget(Qt::BottomDockWidgetArea, dock);
    if (earlier)
        tabifyDockWidget(earlier, dock);
    dock->hide();
    dock->toggleViewAction()->setObjectName("show-" + name);
    dock->toggleViewAction()->setShortcut(shortcut);
    connect(dock->toggleViewAction(), &QAction::triggered, dock, &QWidget::raise);
    menu(Menu::View)->addAction(dock->toggleViewAction());
    keepTranslated(dock, [dock, title] { dock->setWindowTitle(title()); });
    return dock;
}

void MainWindow::addOverviewColumn(const OverviewModel::ExtraColumn &column)
{
    m_overview->addColumn(column);
}

void MainWindow::open(const QString &path)
{
    m_fileActions->open(path);
}

bool MainWindow::offerToSave()
{
    return m_fileActions->offerToSave();
}

bool MainWindow::save()
{
    return m_fileActions->save();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!offerToSave()) {
        event->ignore();
        return;
    }
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/state", saveState());
    settings.setValue("window/splitter", m_splitter->saveState());
}

} // namespace fasor
