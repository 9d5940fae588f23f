#pragma once

#include "core/meter/control/place.h"

namespace fasor {

/// A meter does not tell that it holds settings which only a restart puts to work, so this computer keeps a
/// note of it, from before the write until a restart is confirmed.
class OwedRestart {
public:
    static bool isOwed(const Identity &identity, const Place &place);
    static Result<Done> note(const Identity &identity, const Place &place);
    static void settle(const Identity &identity, const Place &place);

private:
    static QString pathFor(const Identity &identity, const Place &place);
};

} // namespace fasor
