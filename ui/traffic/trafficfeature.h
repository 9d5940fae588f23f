#pragma once

#include <QCoreApplication>

namespace fasor {

class Shell;

/// The dock that lists the frames on the lines.
class TrafficFeature {
    Q_DECLARE_TR_FUNCTIONS(TrafficFeature)

public:
    static void install(Shell &shell);
};

} // namespace fasor
