#pragma once

#include "core/support/await.h"

#include <QPointer>

#include <functional>
#include <map>
#include <optional>

namespace fasor {

/// Times a line's cycles, silences and timeouts: it may come late, but never early.
///
/// A Windows timer can run on the system's tick of 15.6 ms, and fire up to a tick before its time. That
/// would cut a pause short, or give up on a reply that is on its way, so the clock has the last word.
///
/// Qt walks a list of all its timers to start or stop one, so a QTimer for each meter would make a site
/// cost the square of its size. The line timers of a thread share one.
class LineTimer : public QObject {
    Q_OBJECT

public:
    explicit LineTimer(QObject *parent);
    /// Calls `onDue` instead of emitting due(). Where each meter has a timer, Qt's lists of connections are
    /// never in the processor's cache.
    LineTimer(QObject *parent, std::function<void()> onDue);
    ~LineTimer() override;
    Q_DISABLE_COPY_MOVE(LineTimer)

    /// due() comes from the event loop, even if the deadline has passed.
    void startUntil(Clock::time_point deadline);
    void stop();
    bool isActive() const { return m_entry.has_value(); }

signals:
    void due();

private:
    class Agenda;
    using Deadlines = std::multimap<Clock::time_point, LineTimer *>;

    QPointer<Agenda> m_agenda;
    std::function<void()> m_onDue;
    std::optional<Deadlines::iterator> m_entry;
};

} // namespace fasor
