#include "core/simulator/listener.h"

#include "core/modbus/serialchannel.h"
#include "core/simulator/pseudoterminal.h"

#include <QNetworkDatagram>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>
#include <QUdpSocket>

namespace fasor {
namespace {

/// UDP has no goodbye, so a peer is kept only as long as a delayed reply could need it.
constexpr auto datagramPeerLifetime = 60s;

QHostAddress listeningAddress(const Link &link)
{
    return link.address == "localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(link.address);
}

} // namespace

Peer::Peer(Writer write, std::function<void()> hangUp, QObject *parent)
    : QObject(parent)
    , m_write(std::move(write))
    , m_hangUp(std::move(hangUp))
{
}

void Peer::hangUp() const
{
    if (m_hangUp)
        m_hangUp();
}

bool Peer::isConnected() const
{
    const auto *socket = qobject_cast<QTcpSocket *>(parent());
    return !socket || socket->state() == QAbstractSocket::ConnectedState;
}

Result<Link> Listener::listen(Link link)
{
    if (link.isSerial())
        return link.address == pseudoTerminal ? listenOnPseudoTerminal(link) : listenOnSerialPort(link);
    if (listeningAddress(link).isNull())
        return cannotListen(link, tr("give an IP address of this computer, such as 127.0.0.1"));
    return link.isStream() ? listenOnStream(link) : listenOnDatagrams(link);
}

Result<Link> Listener::listenOnStream(Link link)
{
    auto *server = new QTcpServer(this);
    if (!server->listen(listeningAddress(link), link.port))
        return cannotListen(link, server->errorString());
    connect(server, &QTcpServer::newConnection, this, [this, server] {
        while (QTcpSocket *socket = server->nextPendingConnection()) {
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            const auto write = [socket](const QByteArray &bytes) {
                if (socket->state() != QAbstractSocket::ConnectedState)
                    return;
                socket->write(bytes);
                socket->flush();
            };
            auto *peer = new Peer(write, [socket] { socket->disconnectFromHost(); }, socket);
            connect(socket, &QTcpSocket::readyRead, peer,
                    [socket, peer] { emit peer->received(socket->readAll()); });
            connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
            emit peerArrived(peer);
        }
    });
    link.port = server->serverPort();
    return link;
}

Result<Link> Listener::listenOnDatagrams(Link link)
{
    auto *socket = new QUdpSocket(this);
    if (!socket->bind(listeningAddress(link), link.port, QAbstractSocket::DontShareAddress))
        return cannotListen(link, socket->errorString());
    connect(socket, &QUdpSocket::readyRead, this,
            [this, socket, peers = std::make_shared<QHash<QString, Peer *>>()] {
                while (socket->hasPendingDatagrams()) {
                    const QNetworkDatagram datagram = socket->receiveDatagram(1024);
                    const QString sender =
                        datagram.senderAddress().toString() + u':' + QString::number(datagram.senderPort());
                    auto *peer = peers->value(sender);
                    if (!peer) {
                        const auto write = [socket, datagram](const QByteArray &bytes) {
                            socket->writeDatagram(bytes, datagram.senderAddress(),
                                                  quint16(datagram.senderPort()));
                        };
                        peer = new Peer(write, {}, socket);
                        peer->m_writeFromElsewhere = [datagram](const QByteArray &bytes) {
                            QUdpSocket().writeDatagram(bytes, datagram.senderAddress(),
                                                       quint16(datagram.senderPort()));
                        };
                        peers->insert(sender, peer);
                        connect(peer, &QObject::destroyed, socket,
                                [peers, sender] { peers->remove(sender); });
                        auto *idle = new QTimer(peer);
                        connect(idle, &QTimer::timeout, peer, &QObject::deleteLater);
                        connect(peer, &Peer::received, idle, [idle] { idle->start(datagramPeerLifetime); });
                        emit peerArrived(peer);
                    }
                    emit peer->received(datagram.data());
                }
            });
    link.port = socket->localPort();
    return link;
}

Result<Link> Listener::listenOnSerialPort(const Link &link)
{
    auto *channel = new SerialChannel(link, this);
    std::optional<Fault> fault;
    const auto onFailure =
        connect(channel, &Channel::failed, this, [&](const Fault &cause) { fault = cause; });
    channel->open();
    disconnect(onFailure);
    if (fault)
        return Error{fault->message()};
    auto *peer = new Peer([channel](const QByteArray &bytes) { channel->write(bytes); }, {}, channel);
    connect(channel, &Channel::received, peer, &Peer::received);
    emit peerArrived(peer);
    return link;
}

Error Listener::cannotListen(const Link &link, const QString &cause)
{
    return {tr("Cannot listen on %1: %2.").arg(link.endpoint(), cause)};
}

bool Listener::hasPseudoTerminals()
{
    return PseudoTerminal::isAvailable();
}

Result<Link> Listener::listenOnPseudoTerminal(Link link)
{
    if (!hasPseudoTerminals())
        return cannotListen(link, tr("this system has no pseudo-terminals"));
    auto *terminal = m_terminal = new PseudoTerminal(this);
    if (!terminal->plugIn())
        return cannotListen(link, qt_error_string());
    link.address = terminal->name();
    auto *peer = new Peer([terminal](const QByteArray &bytes) { terminal->write(bytes); }, {}, terminal);
    connect(terminal, &PseudoTerminal::received, peer, &Peer::received);
    emit peerArrived(peer);
    return link;
}

} // namespace fasor
