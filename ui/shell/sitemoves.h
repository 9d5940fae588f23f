#pragma once

#include "core/meter/control/place.h"

class QWidget;

namespace fasor {

class Navigator;
class Workspace;

/// Keeps the site in step with a meter that has moved.
class SiteMoves {
    Q_DECLARE_TR_FUNCTIONS(SiteMoves)

public:
    /// The meter's Monitor may be replaced. Asks first if other meters would be left on the old speed.
    static void follow(Workspace &workspace, Navigator &navigator, QWidget *parent, const QString &meterId,
                       const Place &place);
};

} // namespace fasor
