#pragma once

#include "core/history/event.h"
#include "ui/plots/plotview.h"
#include "ui/shell/scope.h"

namespace fasor {

class Historian;
class Workspace;

/// What the selection's chart shows: the traces that the site keeps for it, and all that names and surrounds
/// them.
class ChartChoice {
public:
    enum class Preset { Voltages, Currents, Powers };

    explicit ChartChoice(const Historian &historian);

    void setScope(const Scope &scope);
    /// The id of the meter whose chart it is; empty for the site's.
    const QString &owner() const { return m_owner; }
    /// Until some are chosen, the active powers.
    QList<TraceKey> traces() const;
    /// An edit of the site.
    void choose(const QList<TraceKey> &traces) const;
    QList<TraceKey> tracesFor(Preset preset) const;

    /// With no samples and no pen.
    Curve curveFor(const TraceKey &key) const;
    /// Where the alarm rules' limits lie for these samples.
    QList<double> limitsFor(const TraceKey &key, const Series &samples) const;
    /// The events of the charted meters.
    QList<TimeMark> marksFor(const QList<Event> &newestFirst, TimeSpan span) const;

private:
    QString meterName(const QString &meterId) const;

    const Historian &m_historian;
    Workspace &m_workspace;
    QString m_owner;
    /// The first few of the selection.
    QStringList m_meterIds;
};

} // namespace fasor
