#pragma once

#include "ui/shell/shell.h"

namespace fasor {

/// In the order of their entries in the menus.
QList<Feature> allFeatures();

} // namespace fasor
