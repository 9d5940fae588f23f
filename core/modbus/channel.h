#pragma once

#include "core/modbus/fault.h"
#include "core/modbus/link.h"

#include <functional>

namespace fasor {

/// Carries a line's bytes: a serial port, UDP datagrams or a TCP stream.
class Channel : public QObject {
    Q_OBJECT

public:
    static Channel *create(const Link &link, QObject *parent);

    /// Ends in opened() or failed(), perhaps before it returns.
    virtual void open() = 0;
    virtual void close() = 0;
    virtual void write(const QByteArray &bytes) = 0;
    /// Emits received() for whatever has arrived, without waiting for the event loop.
    virtual void drain() = 0;
    /// Calls `receiver` instead of emitting received(), which costs a large site less.
    void deliverTo(std::function<void(const QByteArray &)> receiver) { m_receiver = std::move(receiver); }

signals:
    void opened();
    void failed(const fasor::Fault &fault);
    void received(const QByteArray &bytes);
    void receivedFromElsewhere(const QByteArray &bytes, const QString &sender);

protected:
    Channel(Link link, QObject *parent);
    const Link &link() const { return m_link; }
    void deliver(const QByteArray &bytes);

private:
    std::function<void(const QByteArray &)> m_receiver;
    Link m_link;
};

} // namespace fasor
