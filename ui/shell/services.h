#pragma once

#include "ui/shell/clockwatch.h"
#include "ui/shell/eventfeed.h"
#include "ui/shell/healthboard.h"
#include "ui/shell/historian.h"
#include "ui/shell/navigator.h"
#include "ui/shell/remedy.h"
#include "ui/shell/requests.h"
#include "ui/shell/sitedocument.h"

namespace fasor {

/// What the features share. Each member may use those above it.
struct Services : QObject {
    /// Questions and errors open over `frame`, which owns this.
    Services(const Catalog &catalog, QWidget *frame);

    /// For the frame's destructor: closes the site, and makes this the last of the frame's children to die.
    void outliveFeatures();

    Workspace workspace;
    SiteDocument document;
    Historian historian{workspace};
    EventFeed events{historian};
    ClockWatch clocks{workspace};
    HealthBoard health{historian, clocks};
    Navigator navigator{workspace};
    Requests requests;
    Remedy remedy{navigator, requests};
};

} // namespace fasor
