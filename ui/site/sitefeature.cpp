#include "ui/site/sitefeature.h"

#include "ui/shell/shell.h"
#include "ui/site/meterdialog.h"
#include "ui/site/siteeditdialog.h"
#include "ui/widgets/labels.h"

#include <QMenu>

namespace fasor {

void SiteFeature::install(Shell &shell)
{
    (new SiteFeature(shell.services().workspace, shell.services().navigator, shell.frame()))
        ->addActions(shell);
}

SiteFeature::SiteFeature(Workspace &workspace, Navigator &navigator, QWidget *frame)
    : QObject(frame)
    , m_workspace(workspace)
    , m_navigator(navigator)
    , m_frame(frame)
{
}

void SiteFeature::addActions(Shell &shell)
{
    using Menu = Shell::Menu;
    QAction *add = shell.addMenuAction(
        Menu::Site, "addMeter", [] { return tr("&Add a meter…"); }, "add", Qt::CTRL | Qt::Key_M);
    QAction *editSite =
        shell.addMenuAction(Menu::Site, "editSite", [] { return tr("&Name and time zone…"); }, "site");
    QAction *readOnly =
        shell.addMenuAction(Menu::Site, "readOnly", [] { return tr("Read-&only mode"); }, "lock");
    shell.menu(Menu::Site)->addSeparator();
    QAction *refresh =
        shell.addMenuAction(Menu::Meter, "readNow", [] { return tr("Read &now"); }, "refresh", Qt::Key_F5);
    QAction *edit = shell.addMenuAction(Menu::Meter, "edit", [] { return tr("&Edit…"); }, "edit", Qt::Key_F2);
    QAction *remove = shell.addMenuAction(
        Menu::Meter, "remove", [] { return tr("&Remove from the site…"); }, "remove",
        Qt::CTRL | Qt::Key_Delete);
    QAction *accept =
        shell.addMenuAction(Menu::Meter, "acceptExchange", [] { return tr("Accept this meter…"); });
    shell.menu(Menu::Meter)->addSeparator();

    shell.addToStartPage(add,
                         [] { return tr("When you know its port or IP address, and its unit address."); });
    shell.addToToolBar(add, Shell::Tool::Add);
    shell.addToToolBar(readOnly, Shell::Tool::Mode);
    shell.enableWithSite(editSite);
    readOnly->setCheckable(true);
    readOnly->setChecked(m_workspace.isReadOnly());

    connect(add, &QAction::triggered, this, &SiteFeature::addMeter);
    connect(editSite, &QAction::triggered, this,
            [this] { SiteEditDialog::forSite(m_workspace, m_frame)->open(); });
    connect(readOnly, &QAction::toggled, &m_workspace, &Workspace::setReadOnly);
    connect(&m_workspace, &Workspace::readOnlyChanged, readOnly, &QAction::setChecked);
    connect(edit, &QAction::triggered, this, &SiteFeature::editSelection);
    connect(remove, &QAction::triggered, this, &SiteFeature::removeSelection);
    connect(accept, &QAction::triggered, this, &SiteFeature::acceptMeter);
    connect(&shell.services().requests, &Requests::acceptMeter, this, &SiteFeature::acceptMeter);
    connect(&shell.services().requests, &Requests::addMeter, this, &SiteFeature::addMeter);
    connect(refresh, &QAction::triggered, this, [this] {
        for (Monitor *monitor : m_navigator.scope().monitors)
            monitor->refresh();
    });

    const auto updateActions = [=, this] {
        const Scope &scope = m_navigator.scope();
        refresh->setEnabled(!scope.monitors.isEmpty());
        accept->setEnabled(scope.monitor() && scope.monitor()->isAnotherMeter());
        edit->setEnabled(m_workspace.isOpen() && scope.kind != Scope::Kind::Several);
        remove->setEnabled(!scope.monitors.isEmpty() && scope.kind != Scope::Kind::Site);
    };
    connect(&m_workspace, &Workspace::changed, this, updateActions);
    connect(&m_navigator, &Navigator::scopeChanged, this, updateActions);
    connect(shell.menu(Menu::Meter), &QMenu::aboutToShow, this, updateActions);
    updateActions();
}

void SiteFeature::addMeter()
{
    // The next meter is most likely on the selected line, at the next free address.
    const Bus *bus = m_navigator.scope().bus;
    const LineEntry *line = bus ? m_workspace.site().lineAt(bus->link()) : nullptr;
    MeterEntry meter;
    while (line && meter.unit < pdu::lastUnit && m_workspace.site().meterAt(line->link, meter.unit))
        ++meter.unit;
    openMeterDialog(meter, line ? line->link : Link());
}

void SiteFeature::editSelection()
{
    const Scope &scope = m_navigator.scope();
    if (const Monitor *monitor = scope.monitor())
        openMeterDialog(monitor->entry(), scope.bus->link());
    else if (scope.kind == Scope::Kind::Line)
        SiteEditDialog::forLine(m_workspace, *m_workspace.site().lineAt(scope.bus->link()), m_frame)->open();
    else
        SiteEditDialog::forSite(m_workspace, m_frame)->open();
}

void SiteFeature::removeSelection()
{
    QStringList ids;
    for (const Monitor *monitor : m_navigator.scope().monitors)
        ids.append(monitor->entry().id);
    const QString question = m_navigator.scope().monitor()
                                 ? tr("Remove “%1” from the site?").arg(m_navigator.title())
                                 : tr("Remove %n meter(s) from the site?", nullptr, int(ids.size()));
    if (!confirm(m_frame, question, tr("Nothing changes in the meters themselves."), tr("Remove")))
        return;
    Site site = m_workspace.site();
    for (const QString &id : std::as_const(ids))
        site.removeMeter(id);
    m_workspace.edit(site);
}

void SiteFeature::acceptMeter()
{
    const Monitor *monitor = m_navigator.scope().monitor();
    if (!monitor || !monitor->isAnotherMeter())
        return;
    const MeterEntry entry = monitor->entry();
    const QString serial = monitor->foundSerial();
    const MeterEntry *owner = m_workspace.site().meterWithSerial(serial, entry.model);
    const QString detail =
        owner
            ? tr("That is “%1” of this site. The two exchange addresses, and each keeps its history.")
                  .arg(owner->name)
            : tr("“%1” keeps its history, and consumption leaves out the step between the two counters. Check the new meter's ratios and wiring.")
                  .arg(entry.name);
    if (!confirm(m_frame, tr("Accept serial number %1 at this address?").arg(serial), detail, tr("Accept")))
        return;

    Site site = m_workspace.site();
    if (const auto accepted = site.meter(entry.id) ? site.acceptMeter(entry.id, serial) : Done{}; !accepted)
        showError(m_frame, tr("The meter was not accepted"), accepted.error().message);
    else
        m_workspace.edit(site);
}

void SiteFeature::openMeterDialog(const MeterEntry &meter, const Link &link)
{
    auto *dialog = new MeterDialog(m_workspace, meter, link, m_frame);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { m_navigator.selectMeter(dialog->meterId()); });
    dialog->open();
}

} // namespace fasor
