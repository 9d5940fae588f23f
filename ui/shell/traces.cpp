#include "ui/shell/traces.h"

#include "ui/shell/historian.h"

namespace fasor {

Traces::Traces(const Historian &historian, QObject *parent)
    : QObject(parent)
    , m_buffer(new TraceBuffer(historian.workspace().live(), this))
    , m_archive(new ChartArchive(historian, this))
{
    connect(m_archive, &ChartArchive::loaded, this, &Traces::loaded);
}

Series Traces::samples(const TraceKey &key, TimeSpan span, int columns) const
{
    const Series polled = live(key);
    const Series shown = reduceForPlot(polled, span, columns);
    const TimeSpan heard = heardSpan(polled);
    if (heard.contains(span.from) && heard.contains(span.to))
        return shown;
    return joinSeries(m_archive->samples(key, span, columns), shown, heard);
}

} // namespace fasor
