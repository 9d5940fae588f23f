#pragma once

#include "core/commissioning/wiring/wiringcheck.h"
#include "ui/widgets/theme.h"

namespace fasor {

/// Rich text: each finding over its evidence, and then the `asides` that are not empty.
QString findingsText(const WiringResult &result, const QStringList &asides);
theme::Tone toneOf(WiringResult::Verdict verdict);

} // namespace fasor
