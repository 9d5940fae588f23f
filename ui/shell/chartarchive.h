#pragma once

#include "core/history/envelope.h"
#include "ui/shell/tracebuffer.h"

#include <QDeadlineTimer>

namespace fasor {

class Historian;

/// Gives a chart what was recorded, without making it wait: each trace is read in the background, a
/// little wider than the view, so that panning paints from memory.
class ChartArchive : public QObject {
    Q_OBJECT

public:
    explicit ChartArchive(const Historian &historian, QObject *parent = nullptr);

    /// What is at hand. If that does not cover the view finely enough, loaded() follows.
    Series samples(const TraceKey &key, TimeSpan view, int columns);
    bool isLoading() const { return m_isLoading || !m_wanted.isEmpty(); }
    /// Why the history could not be read; empty if it could.
    const QString &problem() const { return m_problem; }

signals:
    void loaded();

private:
    struct Trace {
        TraceKey key;
        TimeSpan span = {0, 0};
        qint64 columnWidth = 0;
        qint64 readAt = 0;
        Series samples = {};
    };

    static bool serves(const Trace &trace, TimeSpan view, int columns);
    static Result<QList<Trace>> read(StoreReader &store, QList<Trace> traces);
    void load();
    void keep(const Result<QList<Trace>> &traces);

    const Historian &m_historian;
    /// The most recently loaded come first.
    QList<Trace> m_traces;
    QList<Trace> m_wanted;
    bool m_isLoading = false;
    /// Rises when the history becomes another, so that answers about the old one are dropped.
    int m_generation = 0;
    QString m_problem;
    QDeadlineTimer m_nextTry{0};
};

} // namespace fasor
