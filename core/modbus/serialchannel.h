#pragma once

#include "core/modbus/channel.h"

#include <QFile>
#include <QFutureWatcher>
#include <QSerialPort>

namespace fasor {

struct SerialAdapter {
    /// Can take seconds on Windows, where Bluetooth ports are asked one by one.
    static QList<SerialAdapter> list();

    QString port;
    QString description;
    /// Maker, product and serial number; empty if the adapter has no serial number.
    QString identity;
};

/// A serial port that finds its adapter again when it comes back under another name.
///
/// Ports are listed in another thread, so each try at opening goes by the list that the one before asked for.
class SerialChannel : public Channel {
    Q_OBJECT

public:
    using AdapterLister = std::function<QList<SerialAdapter>()>;

    SerialChannel(const Link &link, QObject *parent, AdapterLister listAdapters = &SerialAdapter::list);

    void open() override;
    void close() override;
    void write(const QByteArray &bytes) override;
    void drain() override;

private:
    void listAdapters();
    void noteAdapters(const QList<SerialAdapter> &adapters);
    bool claimPort();
    Fault openingFault() const;
    void onError(QSerialPort::SerialPortError error);

    /// Holds the port's flock, by which other programs know that it is taken under any name.
    QFile m_claim;
    QSerialPort m_port;
    AdapterLister m_listAdapters;
    QFutureWatcher<QList<SerialAdapter>> m_listing;
    QString m_adapterIdentity;
    /// Where the adapter was last listed; empty while it is away.
    QString m_location;
    bool m_isUp = false;
    /// drain() took bytes that the event loop may already have seen waiting.
    bool m_hasReadAhead = false;
};

} // namespace fasor
