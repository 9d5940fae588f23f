#include "core/modbus/serialchannel.h"

#include <QDir>
#include <QFileInfo>
#include <QSerialPortInfo>
#include <QtConcurrentRun>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <sys/file.h>
#endif

namespace fasor {

QList<SerialAdapter> SerialAdapter::list()
{
    QList<SerialAdapter> adapters;
    for (const QSerialPortInfo &info : QSerialPortInfo::availablePorts()) {
        SerialAdapter adapter;
        adapter.port = info.systemLocation().startsWith(u'/') ? info.systemLocation() : info.portName();
        // A virtual port such as CNCA0 needs Windows' prefix, which Qt adds only to COM.
        if (!adapter.port.startsWith(u'/') && !adapter.port.startsWith("COM"))
            adapter.port.prepend(R"(\\.\)");
        adapter.description = info.description();
        if (!info.serialNumber().isEmpty())
            adapter.identity = QString("%1:%2:%3")
                                   .arg(info.vendorIdentifier())
                                   .arg(info.productIdentifier())
                                   .arg(info.serialNumber());
        adapters.append(adapter);
    }
    return adapters;
}

SerialChannel::SerialChannel(const Link &link, QObject *parent, AdapterLister listAdapters)
    : Channel(link, parent)
    , m_listAdapters(std::move(listAdapters))
    , m_location(link.address)
{
    m_port.setBaudRate(link.baud);
    if (link.format[1] != u'N')
        m_port.setParity(link.format[1] == u'E' ? QSerialPort::EvenParity : QSerialPort::OddParity);
    m_port.setStopBits(link.format[2] == u'2' ? QSerialPort::TwoStop : QSerialPort::OneStop);

    connect(&m_port, &QSerialPort::readyRead, this, [this] { deliver(m_port.readAll()); });
    connect(&m_port, &QSerialPort::errorOccurred, this, &SerialChannel::onError);
    connect(&m_listing, &QFutureWatcherBase::finished, this, [this] { noteAdapters(m_listing.result()); });
}

void SerialChannel::open()
{
    if (!claimPort()) {
        emit failed({Fault::Kind::PortBusy, m_location});
        return;
    }
    m_port.setPortName(m_location);
    m_isUp = !m_location.isEmpty() && m_port.open(QIODevice::ReadWrite);
    if (m_isUp || !m_adapterIdentity.isEmpty())
        listAdapters();
    if (!m_isUp) {
        m_claim.close();
        emit failed(m_location.isEmpty() ? Fault{Fault::Kind::PortLost, link().address} : openingFault());
        return;
    }
    m_port.clear();
    emit opened();
}

/// False only if another program holds it. This comes first, since opening the port changes its speed.
bool SerialChannel::claimPort()
{
#ifdef Q_OS_UNIX
    m_claim.close();
    const QByteArray path = QFile::encodeName(QDir("/dev").filePath(m_location));
    const int handle =
        m_location.isEmpty() ? -1 : ::open(path.constData(), O_RDONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (handle < 0 || !m_claim.open(handle, QIODevice::ReadOnly, QFile::AutoCloseHandle))
        return true;
    if (::flock(handle, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        m_claim.close();
    return m_claim.isOpen();
#else
    return true;
#endif
}

void SerialChannel::listAdapters()
{
    if (!m_listing.isRunning())
        m_listing.setFuture(QtConcurrent::run(m_listAdapters));
}

void SerialChannel::noteAdapters(const QList<SerialAdapter> &adapters)
{
    if (m_isUp) {
        const auto adapter = std::ranges::find(adapters, m_location, &SerialAdapter::port);
        if (adapter == adapters.end())
            return;
        m_adapterIdentity = adapter->identity;
    }
    // Clones share one serial number, and such a number identifies nothing.
    if (std::ranges::count(adapters, m_adapterIdentity, &SerialAdapter::identity) > 1)
        m_adapterIdentity.clear();
    if (m_isUp)
        return;
    const auto adapter = std::ranges::find(adapters, m_adapterIdentity, &SerialAdapter::identity);
    if (m_adapterIdentity.isEmpty())
        m_location = link().address;
    else
        m_location = adapter != adapters.end() ? adapter->port : QString();
}

Fault SerialChannel::openingFault() const
{
    const QString name = m_location;
    // A COM port is no file, and Windows denies one only while it is in use.
    const bool isFile = name.startsWith(u'/');
    const QFileInfo file(name);
    if (m_port.error() == QSerialPort::DeviceNotFoundError || (isFile && !file.exists()))
        return {Fault::Kind::PortMissing, name};
    if (m_port.error() != QSerialPort::PermissionError)
        return {Fault::Kind::PortSettings, name};
    // Qt reports a port that another program holds as a lack of permission too.
    const bool isDenied = isFile && !(file.isReadable() && file.isWritable());
    return {isDenied ? Fault::Kind::PortDenied : Fault::Kind::PortBusy, name};
}

void SerialChannel::onError(QSerialPort::SerialPortError error)
{
    if (!m_isUp || error == QSerialPort::NoError || error == QSerialPort::TimeoutError)
        return;
    // Qt takes a read that finds nothing for a lost port. Reading starts it again; a real loss recurs at
    // once.
    if (std::exchange(m_hasReadAhead, false)) {
        if (const QByteArray bytes = m_port.readAll(); !bytes.isEmpty())
            deliver(bytes);
        return;
    }
    // Left open, a vanished port stays readable for ever and spins the event loop.
    close();
    // Another adapter may take the old name, and its line has other meters.
    if (!m_adapterIdentity.isEmpty()) {
        m_location.clear();
        listAdapters();
    }
    emit failed({Fault::Kind::PortLost, link().address});
}

void SerialChannel::close()
{
    m_isUp = false;
    if (m_port.isOpen())
        m_port.close();
    m_claim.close();
}

void SerialChannel::write(const QByteArray &bytes)
{
    m_port.write(bytes);
    m_port.flush();
}

void SerialChannel::drain()
{
#ifdef Q_OS_WIN
    // There, each call takes one step: the end of a write, the news of bytes, and then the bytes.
    for (int step = 0; step < 3 && m_isUp; ++step)
        m_port.waitForReadyRead(0);
#else
    if (m_isUp && m_port.waitForReadyRead(0))
        m_hasReadAhead = true;
#endif
}

} // namespace fasor
