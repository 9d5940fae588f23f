#include "ui/scan/scanfeature.h"

#include "ui/scan/addressdialog.h"
#include "ui/scan/rawconsole.h"
#include "ui/scan/scandialog.h"
#include "ui/shell/shell.h"

#include <QAction>

namespace fasor {
namespace {

/// The selection's link, or else the one that meters with a serial number address leave the factory with.
Link likelyLink(const Services &services)
{
    if (const Bus *bus = services.navigator.scope().bus)
        return bus->link();
    for (const ModelPtr &model : services.workspace.catalog().models()) {
        if (Addressing::isOfferedBy(*model))
            return model->defaults.link;
    }
    return {};
}

template <typename Dialog>
void openLineTool(Dialog *dialog, const Requests &requests)
{
    QObject::connect(dialog, &Dialog::busOpened, &requests, &Requests::followTraffic);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void openAddressing(Services &services, QWidget *frame)
{
    auto *dialog = new AddressDialog(services.workspace, likelyLink(services), frame);
    if (const Scope &scope = services.navigator.scope();
        scope.monitor() && scope.model && Addressing::isOfferedBy(*scope.model))
        dialog->setSerial(scope.monitor()->meter()->identity().nameplate.serial);
    openLineTool(dialog, services.requests);
}

void openConsole(Services &services, QWidget *frame)
{
    const Monitor *monitor = services.navigator.scope().monitor();
    const int unit = monitor ? monitor->entry().unit : 1;
    openLineTool(new RawConsole(services.workspace.live(), likelyLink(services), unit, frame),
                 services.requests);
}

} // namespace

void ScanFeature::install(Shell &shell)
{
    using Menu = Shell::Menu;
    Services &services = shell.services();
    QWidget *frame = shell.frame();
    QAction *scan = shell.addMenuAction(
        Menu::Site, "scan", [] { return tr("&Scan…"); }, "scan", Qt::CTRL | Qt::SHIFT | Qt::Key_F);
    shell.addToToolBar(scan, Shell::Tool::Find);
    shell.addToStartPage(scan, [] { return tr("Find the meters on a serial port or a network."); });
    QObject::connect(scan, &QAction::triggered, frame, [&services, frame] {
        openLineTool(new ScanDialog(services.workspace, likelyLink(services), frame), services.requests);
    });

    const QAction *address = shell.addMenuAction(
        Menu::Tools, "addressBySerial", [] { return tr("Address by serial &number…"); }, "serial");
    QObject::connect(address, &QAction::triggered, frame,
                     [&services, frame] { openAddressing(services, frame); });
    const QAction *console =
        shell.addMenuAction(Menu::Tools, "rawConsole", [] { return tr("Raw &console…"); }, "terminal");
    QObject::connect(console, &QAction::triggered, frame,
                     [&services, frame] { openConsole(services, frame); });
    QObject::connect(&services.requests, &Requests::openConsole, console, &QAction::trigger);
}

} // namespace fasor
