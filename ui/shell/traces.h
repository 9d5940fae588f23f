#pragma once

#include "ui/shell/chartarchive.h"

namespace fasor {

/// Samples for a plot: what the window has read itself since it began to follow a trace, joined to the
/// history.
class Traces : public QObject {
    Q_OBJECT

public:
    explicit Traces(const Historian &historian, QObject *parent = nullptr);

    /// Starts on the keys that are new, and forgets those that are left out.
    void follow(const QList<TraceKey> &keys) { m_buffer->follow(keys); }
    Series live(const TraceKey &key) const { return m_buffer->series(key); }
    /// Reduced to about this many columns. It never blocks: loaded() follows if there is more.
    Series samples(const TraceKey &key, TimeSpan span, int columns) const;
    /// Why the history could not be read; empty if it could.
    const QString &problem() const { return m_archive->problem(); }

signals:
    void loaded();

private:
    TraceBuffer *m_buffer;
    ChartArchive *m_archive;
};

} // namespace fasor
