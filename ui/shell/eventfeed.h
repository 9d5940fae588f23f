#pragma once

#include "core/history/event.h"

#include <QDeadlineTimer>
#include <QTimer>

namespace fasor {

class Historian;

/// The alarms' events: those in the history, and those since the site was opened.
class EventFeed : public QObject {
    Q_OBJECT

public:
    /// Older ones are reached through an export of the history.
    static constexpr qsizetype mostEvents = 5000;

    explicit EventFeed(Historian &historian);

    /// The newest first.
    const QList<Event> &events() const { return m_events; }
    /// Why the history could not be read; empty if it could.
    const QString &problem() const { return m_problem; }
    /// Reads the history, to which other loggers add too, unless that has just been done.
    void keepFresh();

signals:
    void changed();

private:
    void merge();

    Historian &m_historian;
    QList<Event> m_stored;
    QList<Event> m_witnessed;
    QList<Event> m_events;
    QString m_problem;
    QTimer m_soon;
    QDeadlineTimer m_nextLoad{0};
    bool m_isLoading = false;
};

} // namespace fasor
