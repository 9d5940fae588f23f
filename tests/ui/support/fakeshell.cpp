#include "tests/ui/support/fakeshell.h"

#include <QDockWidget>

namespace fasor::testing {

FakeShell::FakeShell(const QList<Feature> &features)
    : m_services(new Services(Catalog::builtIn(), this))
    , m_statusBar(new QStatusBar(this))
{
    // A page must let go of the meters of a site that has gone.
    connect(&m_services->workspace, &Workspace::replaced, this, [this] { select(nullptr); });
    for (const Feature install : features)
        install(*this);
    setAttribute(Qt::WA_DontShowOnScreen);
    show();
}

FakeShell::~FakeShell()
{
    m_services->outliveFeatures();
}

QMenu *FakeShell::menu(Menu menu)
{
    if (!m_menus.contains(menu))
        m_menus[menu] = new QMenu(this);
    return m_menus[menu];
}

void FakeShell::addPage(Page *page, Page::Place place)
{
    page->setParent(this);
    pages[place] = page;
}

QDockWidget *FakeShell::addDock(const QString &, QWidget *content, const Text &title, const QKeySequence &)
{
    QDockWidget *dock = docks.emplace_back(new QDockWidget(title(), this));
    dock->setWidget(content);
    dock->hide();
    return dock;
}

int FakeShell::select(Monitor *monitor)
{
    Scope scope{Scope::Kind::Site};
    for (Monitor *each : m_services->workspace.live().monitors())
        scope.monitors.append(each);
    if (monitor)
        scope = {Scope::Kind::Meter, {monitor}, monitor->meter()->bus(), monitor->model()};

    int fitting = 0;
    for (Page *page : std::as_const(pages)) {
        const bool fits = page->setScope(scope);
        page->setVisible(fits);
        fitting += fits ? 1 : 0;
    }
    m_services->navigator.reportScope(scope);
    return fitting;
}

QList<QAction *> FakeShell::menuActions() const
{
    QList<QAction *> actions;
    for (const QMenu *menu : m_menus)
        actions += menu->actions();
    return actions;
}

} // namespace fasor::testing
