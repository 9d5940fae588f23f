#pragma once

#include "core/commissioning/health/meterhealth.h"
#include "ui/widgets/theme.h"

namespace fasor {

theme::Tone toneOf(Check::Level level);
/// Each level has a shape of its own, besides its colour.
QIcon iconOf(Check::Level level);

} // namespace fasor
