#include "ui/siteactions.h"

#include "ui/mainwindow.h"
#include "ui/site/meterdialog.h"
#include "ui/site/siteeditdialog.h"
#include "ui/widgets/labels.h"

#include <QMenu>

namespace fasor {

SiteActions::SiteActions(MainWindow &window)
    : QObject(&window)
    , m_window(window)
{
    using Menu = MainWindow::Menu;
    Workspace &workspace = window.workspace();
    QAction *add = window.addMenuAction(
        Menu::Site, "addMeter", [] { return tr("&Add a meter…"); }, "add", Qt::CTRL | Qt::Key_M);
    QAction *editSite =
        window.addMenuAction(Menu::Site, "editSite", [] { return tr("&Name and time zone…"); }, "site");
    QAction *readOnly =
        window.addMenuAction(Menu::Site, "readOnly", [] { return tr("Read-&only mode"); }, "lock");
    window.menu(Menu::Site)->addSeparator();
    QAction *refresh =
        window.addMenuAction(Menu::Meter, "readNow", [] { return tr("Read &now"); }, "refresh", Qt::Key_F5);
    QAction *edit =
        window.addMenuAction(Menu::Meter, "edit", [] { return tr("&Edit…"); }, "edit", Qt::Key_F2);
    QAction *remove = window.addMenuAction(
        Menu::Meter, "remove", [] { return tr("&Remove from the site…"); }, "remove",
        Qt::CTRL | Qt::Key_Delete);
    QAction *accept =
        window.addMenuAction(Menu::Meter, "acceptExchange", [] { return tr("Accept this meter…"); });
    window.menu(Menu::Meter)->addSeparator();

    window.addToStartPage(add,
                          [] { return tr("When you know its port or IP address, and its unit address."); });
    readOnly->setCheckable(true);
    readOnly->setChecked(workspace.isReadOnly());

    connect(add, &QAction::triggered, this, &SiteActions::addMeter);
    connect(editSite, &QAction::triggered, this,
            [&] { SiteEditDialog::forSite(workspace, &window)->open(); });
    connect(readOnly, &QAction::toggled, &workspace, &Workspace::setReadOnly);
    connect(&workspace, &Workspace::readOnlyChanged, readOnly, &QAction::setChecked);
    connect(edit, &QAction::triggered, this, &SiteActions::editSelection);
    connect(remove, &QAction::triggered, this, &SiteActions::removeSelection);
    connect(accept, &QAction::triggered, this, &SiteActions::acceptMeter);
    connect(&window, &MainWindow::acceptanceRequested, this, &SiteActions::acceptMeter);
    connect(refresh, &QAction::triggered, this, [&window] {
        for (Monitor *monitor : window.scope().monitors)
            monitor->refresh();
    });

    const auto updateActions = [=, &window, &workspace] {
        const Scope &scope = window.scope();
        editSite->setEnabled(workspace.isOpen());
        refresh->setEnabled(!scope.monitors.isEmpty());
        accept->setEnabled(scope.monitor() && scope.monitor()->isAnotherMeter());
        edit->setEnabled(workspace.isOpen() && scope.kind != Scope::Kind::Several);
        remove->setEnabled(!scope.monitors.isEmpty() && scope.kind != Scope::Kind::Site);
    };
    connect(&workspace, &Workspace::changed, this, updateActions);
    connect(&window, &MainWindow::scopeChanged, this, updateActions);
    connect(window.menu(Menu::Meter), &QMenu::aboutToShow, this, updateActions);
    updateActions();
}

void SiteActions::addMeter()
{
    // The next meter is most likely on the selected line, at the next free address.
    const Bus *bus = m_window.scope().bus;
    const LineEntry *line = bus ? m_window.workspace().site().lineAt(bus->link()) : nullptr;
    MeterEntry meter;
    while (line && meter.unit < pdu::lastUnit && m_window.workspace().site().meterAt(line->link, meter.unit))
        ++meter.unit;
    openMeterDialog(meter, line ? line->link : Link());
}

void SiteActions::editSelection()
{
    const Scope &scope = m_window.scope();
    Workspace &workspace = m_window.workspace();
    if (const Monitor *monitor = scope.monitor())
        openMeterDialog(monitor->entry(), scope.bus->link());
    else if (scope.kind == Scope::Kind::Line)
        SiteEditDialog::forLine(workspace, *workspace.site().lineAt(scope.bus->link()), &m_window)->open();
    else
        SiteEditDialog::forSite(workspace, &m_window)->open();
}

void SiteActions::removeSelection()
{
    QStringList ids;
    for (const Monitor *monitor : m_window.scope().monitors)
        ids.append(monitor->entry().id);
    const QString question = m_window.scope().monitor()
                                 ? tr("Remove “%1” from the site?").arg(m_window.scopeTitle())
                                 : tr("Remove %n meter(s) from the site?", nullptr, int(ids.size()));
    if (!confirm(&m_window, question, tr("Nothing changes in the meters themselves."), tr("Remove")))
        return;
    Site site = m_window.workspace().site();
    for (const QString &id : std::as_const(ids))
        site.removeMeter(id);
    m_window.workspace().setSite(site);
}

void SiteActions::acceptMeter()
{
    const Monitor *monitor = m_window.scope().monitor();
    if (!monitor || !monitor->isAnotherMeter())
        return;
    const MeterEntry entry = monitor->entry();
    const QString serial = monitor->foundSerial();
    const MeterEntry *owner = m_window.workspace().site().meterWithSerial(serial, entry.model);
    const QString detail =
        owner
            ? tr("That is “%1” of this site. The two exchange addresses, and each keeps its history.")
                  .arg(owner->name)
            : tr("“%1” keeps its history, and consumption leaves out the step between the two counters. Check the new meter's ratios and wiring.")
                  .arg(entry.name);
    if (!confirm(&m_window, tr("Accept serial number %1 at this address?").arg(serial), detail, tr("Accept")))
        return;

    Site site = m_window.workspace().site();
    if (const auto accepted = site.meter(entry.id) ? site.acceptMeter(entry.id, serial) : Done{}; !accepted)
        showError(&m_window, tr("The meter was not accepted"), accepted.error().message);
    else
        m_window.workspace().setSite(site);
}

void SiteActions::openMeterDialog(const MeterEntry &meter, const Link &link)
{
    auto *dialog = new MeterDialog(m_window.workspace(), meter, link, &m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { m_window.selectMeter(dialog->meterId()); });
    dialog->open();
}

} // namespace fasor
