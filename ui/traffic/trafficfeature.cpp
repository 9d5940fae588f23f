#include "ui/traffic/trafficfeature.h"

#include "ui/shell/shell.h"
#include "ui/traffic/trafficpanel.h"

#include <QDockWidget>

namespace fasor {

void TrafficFeature::install(Shell &shell)
{
    auto *panel = new TrafficPanel(&shell.services().workspace.live());
    QDockWidget *dock =
        shell.addDock("trafficDock", panel, [] { return tr("Traffic"); }, Qt::CTRL | Qt::SHIFT | Qt::Key_T);
    const Requests &requests = shell.services().requests;
    QObject::connect(&requests, &Requests::followTraffic, panel, &TrafficPanel::follow);
    QObject::connect(&requests, &Requests::showTraffic, dock, [dock] {
        dock->show();
        dock->raise();
    });
}

} // namespace fasor
