#include "core/modbus/pooledsocket.h"

#include "core/modbus/linetimer.h"

#include <QAbstractEventDispatcher>
#include <QSocketNotifier>

#ifdef Q_OS_LINUX
#include <array>
#include <cerrno>
#include <fcntl.h>
#include <span>
#include <sys/epoll.h>
#include <sys/socket.h>
#include <unistd.h>
#endif

namespace fasor {

#ifdef Q_OS_LINUX

class PooledSocket::Pool : public QSocketNotifier {
public:
    /// Null if the system refuses one.
    static Pool *ofThisThread()
    {
        thread_local QPointer<Pool> pool;
        if (const int descriptor = pool ? -1 : ::epoll_create1(EPOLL_CLOEXEC); descriptor >= 0)
            pool = new Pool(descriptor);
        return pool;
    }

    ~Pool() override { ::close(int(socket())); }
    Q_DISABLE_COPY_MOVE(Pool)

    bool add(PooledSocket *member)
    {
        epoll_event interest{EPOLLIN, {.fd = member->m_descriptor}};
        m_members[member->m_descriptor] = member;
        return ::epoll_ctl(int(socket()), EPOLL_CTL_ADD, member->m_descriptor, &interest) == 0;
    }

    void remove(const PooledSocket *member)
    {
        m_members.remove(member->m_descriptor);
        ::epoll_ctl(int(socket()), EPOLL_CTL_DEL, member->m_descriptor, nullptr);
    }

    void sendSoon(PooledSocket *member)
    {
        if (m_members.size() < crowd) {
            member->send();
            return;
        }
        if (m_senders.isEmpty())
            QMetaObject::invokeMethod(this, &Pool::sendAll, Qt::QueuedConnection);
        m_senders.append(member->m_descriptor);
    }

private:
    explicit Pool(int descriptor)
        : QSocketNotifier(descriptor, Read, QAbstractEventDispatcher::instance())
    {
        connect(this, &QSocketNotifier::activated, this, &Pool::announceReadable);
        connect(&m_rest, &LineTimer::due, this, &Pool::announceReadable);
    }

    void sendAll()
    {
        for (const int descriptor : std::as_const(m_senders)) {
            if (PooledSocket *member = m_members.value(descriptor))
                member->send();
        }
        m_senders.clear();
    }

    void announceReadable()
    {
        // The rest wait for the next turn, so that the window gets one.
        std::array<epoll_event, 128> events{};
        const int count = ::epoll_wait(int(socket()), events.data(), events.size(), 0);
        // Waking costs more than a reply does, so those of a large site are left to gather for a moment.
        const bool shouldRest = m_members.size() >= crowd && count > 0 && count < std::ssize(events);
        setEnabled(!shouldRest);
        if (shouldRest)
            m_rest.startUntil(Clock::now() + gatheringTime);
        const std::span ready = std::span(events).first(std::max(count, 0));
        for (const epoll_event &event : ready)
            m_members.value(event.data.fd)->receive();
        for (const epoll_event &event : ready) {
            // A receiver may close any socket, its own too.
            if (const PooledSocket *member = m_members.value(event.data.fd))
                std::function(member->m_onReadable)();
        }
    }

    static constexpr qsizetype crowd = 100;
    static constexpr auto gatheringTime = 4ms;

    QHash<int, PooledSocket *> m_members;
    QList<int> m_senders;
    LineTimer m_rest{this};
};

std::unique_ptr<PooledSocket> PooledSocket::duplicate(qintptr descriptor, std::function<void()> onReadable)
{
    const int own = ::fcntl(int(descriptor), F_DUPFD_CLOEXEC, 0);
    std::unique_ptr<PooledSocket> socket(own < 0 ? nullptr : new PooledSocket(own, std::move(onReadable)));
    return socket && socket->m_pool && socket->m_pool->add(socket.get()) ? std::move(socket) : nullptr;
}

PooledSocket::PooledSocket(int descriptor, std::function<void()> onReadable)
    : m_descriptor(descriptor)
    , m_onReadable(std::move(onReadable))
    , m_pool(Pool::ofThisThread())
{
}

PooledSocket::~PooledSocket()
{
    if (m_pool)
        m_pool->remove(this);
    ::close(m_descriptor);
}

void PooledSocket::receive()
{
    thread_local std::array<char, 16384> buffer;
    const ssize_t count = ::recv(m_descriptor, buffer.data(), buffer.size(), MSG_DONTWAIT);
    if (count > 0)
        m_received += QByteArray(buffer.data(), count);
    else if (count == 0 || (errno != EAGAIN && errno != EINTR))
        m_hasEnded = true;
}

std::optional<QByteArray> PooledSocket::read()
{
    if (m_received.isEmpty())
        receive();
    return m_received.isEmpty() && m_hasEnded ? std::nullopt : std::optional(std::exchange(m_received, {}));
}

void PooledSocket::send()
{
    const QByteArray bytes = std::exchange(m_unsent, {});
    // The reading side then reports the end.
    if (::send(m_descriptor, bytes.constData(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL) != bytes.size())
        ::shutdown(m_descriptor, SHUT_RDWR);
}

void PooledSocket::write(const QByteArray &bytes)
{
    m_unsent += bytes;
    if (m_pool)
        m_pool->sendSoon(this);
}

#else

// Windows tells Qt which socket is ready, and needs no pool.
class PooledSocket::Pool : public QObject {};

std::unique_ptr<PooledSocket> PooledSocket::duplicate(qintptr, std::function<void()>)
{
    return nullptr;
}

PooledSocket::~PooledSocket() = default;

std::optional<QByteArray> PooledSocket::read()
{
    return {};
}

void PooledSocket::write(const QByteArray &) {}

#endif

} // namespace fasor
