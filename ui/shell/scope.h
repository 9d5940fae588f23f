#pragma once

#include "core/site/monitor.h"

namespace fasor {

/// What is selected in the site tree.
struct Scope {
    enum class Kind { Nothing, Site, Line, Meter, Several };

    /// The meter, if exactly one is selected.
    Monitor *monitor() const { return kind == Kind::Meter ? monitors.first().data() : nullptr; }
    bool operator==(const Scope &) const = default;

    Kind kind = Kind::Nothing;
    /// Every meter in the selection, in the site's order.
    QList<QPointer<Monitor>> monitors = {};
    /// The selected line's or meter's.
    QPointer<Bus> bus = {};
    /// The selected meter's, once it is known.
    ModelPtr model = {};
};

} // namespace fasor
