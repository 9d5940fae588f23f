#include "core/modbus/channel.h"

#include "core/modbus/serialchannel.h"
#include "core/modbus/streamchannel.h"

#include <QHostInfo>
#include <QNetworkDatagram>
#include <QUdpSocket>

namespace fasor {
namespace {

/// The socket stays unconnected: a connected one would hide replies from elsewhere, and so their cause.
class DatagramChannel : public Channel {
public:
    DatagramChannel(const Link &link, QObject *parent)
        : Channel(link, parent)
    {
        connect(&m_socket, &QUdpSocket::readyRead, this, &DatagramChannel::drain);
    }

    void open() override
    {
        if (const QHostAddress literal(link().address); !literal.isNull())
            bindFor({literal});
        else
            m_lookup = QHostInfo::lookupHost(link().address, this,
                                             [this](const QHostInfo &host) { bindFor(host.addresses()); });
    }

    void close() override
    {
        if (m_lookup >= 0)
            QHostInfo::abortHostLookup(std::exchange(m_lookup, -1));
        m_socket.close();
    }

    void write(const QByteArray &bytes) override
    {
        if (m_socket.writeDatagram(bytes, m_peer, link().port) < 0)
            emit failed({Fault::Kind::Unreachable, link().address});
    }

    void drain() override
    {
        while (m_socket.isValid() && m_socket.hasPendingDatagrams()) {
            const QNetworkDatagram datagram = m_socket.receiveDatagram(1024);
            if (!datagram.isValid())
                return;
            if (datagram.senderAddress().isEqual(m_peer) && datagram.senderPort() == link().port)
                deliver(datagram.data());
            else
                emit receivedFromElsewhere(datagram.data(), datagram.senderAddress().toString() + u':'
                                                                + QString::number(datagram.senderPort()));
        }
    }

private:
    void bindFor(const QList<QHostAddress> &addresses)
    {
        if (addresses.isEmpty()) {
            emit failed({Fault::Kind::HostUnknown, link().address});
            return;
        }
        const auto ipv4 =
            std::ranges::find(addresses, QAbstractSocket::IPv4Protocol, &QHostAddress::protocol);
        const bool isIpv4 = ipv4 != addresses.end();
        m_peer = isIpv4 ? *ipv4 : addresses.first();
        auto local = isIpv4 ? QHostAddress::AnyIPv4 : QHostAddress::AnyIPv6;
        if (m_peer.isLoopback())
            local = isIpv4 ? QHostAddress::LocalHost : QHostAddress::LocalHostIPv6;
        if (m_socket.bind(QHostAddress(local)))
            emit opened();
        else
            emit failed({Fault::Kind::Unreachable, link().address});
    }

    QUdpSocket m_socket;
    QHostAddress m_peer;
    int m_lookup = -1;
};

} // namespace

Channel::Channel(Link link, QObject *parent)
    : QObject(parent)
    , m_link(std::move(link))
{
}

void Channel::deliver(const QByteArray &bytes)
{
    if (m_receiver)
        m_receiver(bytes);
    else
        emit received(bytes);
}

Channel *Channel::create(const Link &link, QObject *parent)
{
    if (link.isSerial())
        return new SerialChannel(link, parent);
    if (link.isStream())
        return new StreamChannel(link, parent);
    return new DatagramChannel(link, parent);
}

} // namespace fasor
