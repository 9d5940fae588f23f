#include "core/modbus/streamchannel.h"

#include "core/modbus/client.h"
#include "core/modbus/pooledsocket.h"
#include "core/support/openfiles.h"

#include <QTcpSocket>

namespace fasor {

StreamChannel::StreamChannel(const Link &link, QObject *parent)
    : Channel(link, parent)
{
}

StreamChannel::~StreamChannel()
{
    if (m_socket)
        m_socket->disconnect(this);
}

void StreamChannel::open()
{
    close();
    if (openfiles::areScarce()) {
        emit failed({Fault::Kind::TooManyFiles, QString::number(openfiles::limit())});
        return;
    }
    m_socket = new QTcpSocket(this);
    connect(m_socket, &QTcpSocket::connected, this, &StreamChannel::onConnected);
    connect(m_socket, &QTcpSocket::readyRead, this, [this] { deliver(m_socket->readAll()); });
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] {
        // drain() waits for no time, which Qt reports as a timeout.
        if (m_socket->error() != QAbstractSocket::SocketTimeoutError)
            emit failed(faultOf(*m_socket, link()));
    });
    m_socket->connectToHost(link().address, link().port);
}

void StreamChannel::onConnected()
{
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    m_pooled = PooledSocket::duplicate(m_socket->socketDescriptor(), [this] { drain(); });
    if (m_pooled)
        dropQtSocket();
    emit opened();
}

void StreamChannel::close()
{
    m_pooled.reset();
    dropQtSocket();
}

void StreamChannel::dropQtSocket()
{
    if (QTcpSocket *socket = std::exchange(m_socket, nullptr)) {
        socket->disconnect(this);
        // A polite close would wait for a peer that may be gone, and hold one of the meter's few sockets.
        socket->abort();
        socket->deleteLater();
    }
}

void StreamChannel::write(const QByteArray &bytes)
{
    if (m_pooled) {
        m_pooled->write(bytes);
    } else if (m_socket) {
        m_socket->write(bytes);
        m_socket->flush();
    }
}

void StreamChannel::drain()
{
    if (m_socket)
        m_socket->waitForReadyRead(0);
    else if (const auto bytes = m_pooled ? m_pooled->read() : QByteArray(); !bytes)
        emit failed({Fault::Kind::ConnectionClosed, link().endpoint()});
    else if (!bytes->isEmpty())
        deliver(*bytes);
}

} // namespace fasor
