#include "ui/shell/sitemoves.h"

#include "core/commissioning/sitemove.h"
#include "ui/shell/navigator.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/labels.h"

namespace fasor {

void SiteMoves::follow(Workspace &workspace, Navigator &navigator, QWidget *parent, const QString &meterId,
                       const Place &place)
{
    if (!workspace.site().meter(meterId))
        return;
    const QString name = workspace.site().meter(meterId)->name;
    const Link old = workspace.site().lineOf(meterId)->link;

    const SiteMove move(workspace.site(), meterId, place);
    const bool switchesLine =
        move.splitsLine()
        && confirm(
            parent, tr("Switch the line to %1?").arg(place.link.toString()),
            tr("%1 now answers only there. The other meters on the line answer only at the old speed and format, until they are changed too.")
                .arg(name),
            tr("Switch the line"));
    // The search left the bus at the meter's new speed.
    if (Bus *bus = workspace.live().busAt(old); bus && move.splitsLine() && !switchesLine)
        bus->setLink(old);
    const auto site = move.result(switchesLine);
    if (!site) {
        showError(parent, tr("The site could not follow the meter"), site.error().message);
        return;
    }
    const bool wasSelected =
        navigator.scope().monitor() && navigator.scope().monitor()->entry().id == meterId;
    workspace.setSite(*site);
    if (wasSelected)
        navigator.selectMeter(meterId);
}

} // namespace fasor
