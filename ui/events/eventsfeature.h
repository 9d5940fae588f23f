#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// The alarms' rules, and the dock that lists their events.
class EventsFeature {
    Q_DECLARE_TR_FUNCTIONS(EventsFeature)

public:
    static void install(Shell &shell);
};

} // namespace fasor
