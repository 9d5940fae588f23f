#pragma once

#include "core/history/storeaddress.h"
#include "core/site/site.h"

namespace fasor {

/// Readings of a site's meters that its history does not show as theirs: the site had another name then,
/// or the meter was removed and added again. Its calls block.
struct EarlierHistory {
    Q_DECLARE_TR_FUNCTIONS(EarlierHistory)

public:
    /// It looks in the site's own history, in the histories beside it, and in `otherFiles`. It only reads.
    static QList<EarlierHistory> find(const Site &site, const StoreAddress &address,
                                      const QStringList &otherFiles = {});

    QString text() const;
    /// Makes the readings part of the site's history. Another history is copied, and stays as it is.
    Result<Done> takeInto(const StoreAddress &address) const;

    bool operator==(const EarlierHistory &) const = default;

    /// Of another history; empty for readings in the site's own, under `formerId`.
    QString filePath = {};
    QString formerId = {};
    QString meterId = {};
    QString meterName = {};
};

} // namespace fasor
