#pragma once

#include "core/site/site.h"

namespace fasor {

/// Two people's changes to one site, put together.
class SiteMerge {
    Q_DECLARE_TR_FUNCTIONS(SiteMerge)

public:
    /// Both started from `base`.
    SiteMerge(const Site &base, const Site &mine, const Site &theirs);

    /// Where the two disagree, it has mine.
    const Site &site() const { return m_site; }
    /// What both have changed, each in another way, by name.
    const QStringList &conflicts() const { return m_conflicts; }

private:
    struct Placed {
        bool operator==(const Placed &) const = default;

        MeterEntry meter;
        QString endpoint;
    };

    template <typename T>
    T pick(const T &base, const T &mine, const T &theirs, const QString &name);
    Placed pickFields(const Placed &base, const Placed &mine, const Placed &theirs);
    void mergeLines(const Site &base, const Site &mine, const Site &theirs);
    void mergeMeters(const Site &base, const Site &mine, const Site &theirs);
    void mergeAlarms(const Site &base, const Site &mine, const Site &theirs);
    void mergeCharts(const Site &base, const Site &mine, const Site &theirs);

    Site m_site;
    QStringList m_conflicts;
};

} // namespace fasor
