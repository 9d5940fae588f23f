#pragma once

#include "core/history/storeaddress.h"
#include "core/site/site.h"

namespace fasor::cli {

/// What several commands say about a site's history and its meters' identities.
class SiteHelp {
    Q_DECLARE_TR_FUNCTIONS(SiteHelp)

public:
    /// Tells of earlier readings that `site resume` would bring back, except those in `told`, to which it
    /// adds.
    static void offerEarlierHistory(const Site &site, const QString &path, QStringList *told = nullptr);
    static QString howToAccept(const QString &path, const QString &meterName, const QString &serial);
    static QString serialsNotKept(const QString &cause);
};

} // namespace fasor::cli
