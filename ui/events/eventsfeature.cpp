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
    QList<PresetDialog::Nameplate> selected;
    for (const Monitor *monitor : services.navigator.scope().monitors)
        selected.append(PresetDialog::Nameplate::of(*monitor, services.health.setups(),
                                                    workspace.names().of(monitor->entry())));
    AlarmDialog dialog(workspace.live(), selected, frame);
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
    QObject::connect(&services.requests, &Requests::editAlarms, alarms, &QAction::trigger);

    auto *events = new EventList(services.historian, services.events);
    shell.addDock("events", events, [] { return tr("Events"); }, QKeySequence("Ctrl+Shift+V"));
    QObject::connect(events, &EventList::alarmsRequested, alarms, &QAction::trigger);
    QObject::connect(events, &EventList::meterRequested, &services.navigator, &Navigator::selectMeter);
}

} // namespace fasor
