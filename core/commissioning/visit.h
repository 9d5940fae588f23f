#pragma once

#include "core/commissioning/inspection.h"

namespace fasor {

/// How work on many meters reaches them: through the lines that are open already, or through its own.
class Visit : public QObject, public std::enable_shared_from_this<Visit> {
    Q_OBJECT

public:
    struct Options {
        Catalog catalog;
        QTimeZone zone = QTimeZone::systemTimeZone();
        /// Zero takes the link's default.
        Milliseconds timeout = 0ms;
        bool isReadOnly = false;
        /// Gives the bus that is open on a link's port or socket, or null.
        std::function<Bus *(const Link &)> openBus = {};
    };

    /// Own it by a shared pointer: its tasks keep it alive until they end.
    explicit Visit(Options options);

    /// Ends the work after each line's present step.
    void cancel() { m_isCancelled = true; }
    bool isCancelled() const { return m_isCancelled; }

    /// Reads every meter of the site, lines side by side, and gives them in the site's order.
    QCoro::Task<QList<Inspection>> inspect(Site site);

signals:
    void inspected(const QString &meterName);

protected:
    const Options &options() const { return m_options; }
    Bus *busFor(const Link &link, Milliseconds timeout = 0ms);

private:
    QCoro::Task<QList<Inspection>> inspectLine(LineEntry line, QList<AlarmRule> rules);

    Options m_options;
    QHash<QString, QPointer<Bus>> m_buses;
    bool m_isCancelled = false;
};

} // namespace fasor
