#pragma once

#include "core/history/database.h"

namespace fasor {

/// Creates or renews `fasor.readings` on a server, if this user may: the history's values, for any SQL
/// client. It holds no data, so the format's version does not depend on it.
void offerReadingsView(Database &database);

} // namespace fasor
