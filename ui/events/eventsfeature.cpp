#include "ui/events/eventsfeature.h"

#include "ui/events/alarmdialog.h"
#include "ui/events/eventlist.h"
#include "ui/shell/shell.h"

#include <QAction>

namespace fasor {
namespace {

void editAlarms(Services &services, QWidget *frame)
{
    Workspace &workspace = services.workspace;
    const Monitor *selected = services.navigator.scope().monitor();
    AlarmDialog dialog(workspace.live(), selected ? selected->entry().id : QString(), frame);
    if (dialog.exec() != QDialog::Accepted)
        return;
    Site site = workspace.site();
    site.alarms = dialog.rules();
    workspace.edit(site);
}

} // namespace

void EventsFeature::install(Shell &shell)
{
    Services &services = shell.services();
    QAction *alarms = shell.addMenuAction(Shell::Menu::Site, "alarms", [] { return tr("A&larms…"); }, "bell");
    QObject::connect(alarms, &QAction::triggered, alarms,
                     [&services, frame = shell.frame()] { editAlarms(services, frame); });
    shell.enableWithSite(alarms);

    auto *events = new EventList(services.historian);
    shell.addDock("events", events, [] { return tr("Events"); }, QKeySequence("Ctrl+Shift+V"));
    QObject::connect(events, &EventList::alarmsRequested, alarms, &QAction::trigger);
    QObject::connect(events, &EventList::meterRequested, &services.navigator, &Navigator::selectMeter);
}

} // namespace fasor
