#include "core/modbus/bus.h"

#include "core/modbus/pdu.h"
#include "core/modbus/rtuclient.h"
#include "core/modbus/tcpclient.h"
#include "core/modbus/traffic.h"

#include <QTimer>

namespace fasor {
namespace {

constexpr Milliseconds shortestConnectTimeout = 3s;
/// The meters queued behind a failed connection share its result instead of each waiting for their own.
constexpr Milliseconds reopenDelay = 250ms;
/// Kron meters can lose a request that comes this soon after the connection.
constexpr Milliseconds settlingTime = 500ms;
/// A connection that has carried nothing for this long, with a request timing out, is presumed dead.
constexpr Milliseconds muteTime = 2s;
/// Tries that failed through no fault of the meter, and so do not count as attempts.
constexpr int freeTries = 3;
constexpr Milliseconds pauseWhenBusy = 200ms;
/// What a USB adapter and the system's timer may add to any reply.
constexpr Milliseconds deliveryAllowance = 40ms;

Fault cancelled()
{
    return {Fault::Kind::Cancelled};
}

bool isAnswered(const Fault &fault)
{
    return (fault.kind == Fault::Kind::Exception && !fault.isBusy()) || fault.kind == Fault::Kind::Absent;
}

Answer answerFrom(const QModbusResponse &response)
{
    if (!response.isException())
        return response;
    return Fault::fromException(response.exceptionCode());
}

/// For a unit of unknown model: the request's own registers in other lengths, then its identity.
QList<QModbusRequest> probesFor(const Request &request)
{
    if (!request.probes.isEmpty())
        return request.probes;
    const auto span = pdu::spanRead(request.pdu);
    if (!span || span->table == Table::Discrete)
        return {pdu::reportId(), pdu::read({Table::Holding, 0, 1})};
    return {pdu::read({span->table, span->address, 2}), pdu::read({span->table, span->address, 1}),
            pdu::reportId()};
}

} // namespace

/// Sends a request, and yields its answer when awaited. A coroutine would cost every poll another frame.
class Bus::Exchange {
public:
    Exchange(Bus *bus, const Request &request)
        : m_bus(bus)
        , m_request(&request)
        , m_reply(bus->transmit(request))
        , m_finish(m_reply ? finished(m_reply) : Awaited(true))
    {
    }

    bool await_ready() const noexcept { return m_finish.await_ready(); }
    void await_suspend(std::coroutine_handle<> waiter) noexcept { m_finish.await_suspend(waiter); }
    Answer await_resume() const
    {
        if (!m_finish.await_resume())
            return cancelled();
        const std::unique_ptr<Reply> reply(m_reply);
        return reply ? m_bus->settle(*m_request, *reply) : m_bus->m_client->linkFault();
    }

private:
    Bus *m_bus;
    const Request *m_request;
    Reply *m_reply;
    Awaited m_finish;
};

Bus::Bus(Link link, QObject *parent)
    : QObject(parent)
    , m_ownLink(link)
    , m_link(std::move(link))
    , m_traffic(new Traffic(this))
{
    connect(m_traffic, &Traffic::disturbed, this, &Bus::overhear);
}

void Bus::overhear(const TrafficEvent &event)
{
    m_overheard = std::max(m_overheard, event.fault.cause);
    // It may be a reply that a quick timeout did not wait for.
    if (event.kind == TrafficEvent::Kind::Stray || event.kind == TrafficEvent::Kind::Damaged)
        m_slowestTurnaround = std::max<Clock::duration>(m_slowestTurnaround, quickTimeout());
}

Milliseconds Bus::quickTimeout() const
{
    // A Modbus TCP gateway waits out a timeout of its own, and would only queue up the questions.
    if (m_link.kind == Link::Kind::Tcp)
        return timeout();
    return std::min(timeout(), deliveryAllowance + 2 * std::chrono::ceil<Milliseconds>(m_slowestTurnaround));
}

void Bus::setLink(const Link &link)
{
    // Errors at the old speed or pause would keep pointing to a fault that has been put right.
    if (std::exchange(m_ownLink, link) != link)
        m_traffic->resetCounts();
    if (!m_isBorrowed)
        talkOn(link);
}

void Bus::borrow(const Link &link)
{
    m_isBorrowed = true;
    m_traffic->setCounting(false);
    talkOn(link);
}

void Bus::giveBack()
{
    m_isBorrowed = false;
    m_traffic->setCounting(true);
    talkOn(m_ownLink);
    if (!m_isBusy)
        passTurn();
}

void Bus::talkOn(const Link &link)
{
    if (std::exchange(m_link, link) == link)
        return;
    m_linkChanged = true;
    m_nextOpenAt = {};
}

QCoro::Task<Answer> Bus::send(Request request)
{
    return pdu::isRead(request.pdu) ? sendRead(std::move(request)) : sendWrite(std::move(request));
}

Awaited Bus::waitForTurn(Priority priority)
{
    const bool isHeldBack = m_isBorrowed && priority == Priority::Poll;
    if (!isHeldBack && !std::exchange(m_isBusy, true))
        return Awaited(true);
    auto *ticket = new QTimer(this);
    ticket->setSingleShot(true);
    const Awaited turn(ticket, &QTimer::timeout);
    connect(ticket, &QTimer::timeout, ticket, &QObject::deleteLater, Qt::QueuedConnection);
    m_waiting[size_t(priority)].append(ticket);
    return turn;
}

Answer Bus::endTurn(Answer answer, const Request &request)
{
    if (!answer) {
        Fault fault = answer.error();
        if (fault.kind >= Fault::Kind::Timeout && fault.kind <= Fault::Kind::Mismatch)
            fault.cause = m_overheard;
        if (!request.expectsSilence)
            dropIfMute(fault);
        answer = fault;
    }
    passTurn();
    return answer;
}

void Bus::passTurn()
{
    auto &[people, polls] = m_waiting;
    QList<QTimer *> &queue = people.isEmpty() && !m_isBorrowed ? polls : people;
    m_isBusy = !queue.isEmpty();
    if (m_isBusy)
        queue.takeFirst()->start(0);
}

QCoro::Task<Answer> Bus::sendRead(Request request)
{
    const QPointer self = m_self;
    if (!co_await waitForTurn(request.priority))
        co_return cancelled();
    m_overheard = Fault::Cause::Unknown;
    int attemptsLeft = request.attempts;
    int freeTriesLeft = freeTries;
    int timesIgnored = 0;
    while (true) {
        // After two silences, a probe tells a dead meter from one that ignores this request.
        const bool suspectsIgnoring = timesIgnored >= 2 && !request.probes.isEmpty();
        Result<Done, Fault> way = Done{};
        m_lastAnswerWasDoubtful = false;
        // Modbus TCP numbers its transactions, so the way is clear whenever the connection is open.
        if (suspectsIgnoring || request.onSent || m_link.kind != Link::Kind::Tcp || !isOpen())
            way = co_await clearTheWay(&request, suspectsIgnoring);
        Answer answer = way ? cancelled() : way.error();
        if (way && self)
            answer = co_await Exchange(this, request);
        if (!self)
            co_return cancelled();
        if (answer && !m_lastAnswerWasDoubtful)
            co_return endTurn(std::move(answer), request);

        const Fault fault =
            answer || (way && m_lastAnswerWasDoubtful) ? Fault{Fault::Kind::Mismatch} : answer.error();
        const bool wasIgnored = way && fault.kind == Fault::Kind::Timeout;
        timesIgnored += wasIgnored ? 1 : 0;
        if (!isWorthAnotherTry(fault, attemptsLeft, freeTriesLeft))
            co_return endTurn(wasIgnored && suspectsIgnoring ? Fault{Fault::Kind::Ignored} : fault, request);
        if (fault.isBusy() && !co_await sleepFor(this, pauseWhenBusy))
            co_return cancelled();
    }
}

bool Bus::isWorthAnotherTry(const Fault &fault, int &attemptsLeft, int &freeTriesLeft) const
{
    const bool wasSettling = m_link.isStream() && fault.kind == Fault::Kind::Timeout
                             && m_sentAt - m_openedAt < settlingTime && m_heardAt < m_openedAt;
    const bool isFree = wasSettling || m_lastAnswerWasDoubtful || fault.kind == Fault::Kind::ConnectionClosed;
    if (isFree && freeTriesLeft-- > 0)
        return true;
    return !fault.isLinkDown() && !isAnswered(fault) && --attemptsLeft > 0;
}

QCoro::Task<Answer> Bus::sendWrite(Request request)
{
    const QPointer self(this);
    if (!co_await waitForTurn(request.priority))
        co_return cancelled();
    m_overheard = Fault::Cause::Unknown;
    Answer answer = Fault{Fault::Kind::ReadOnly};
    if (!m_isReadOnly)
        answer = co_await writeInTurn(request);
    co_return self ? endTurn(answer, request) : cancelled();
}

QCoro::Task<Answer> Bus::writeInTurn(Request request)
{
    const QPointer self(this);
    // Everything before the write itself may be tried again.
    int attemptsLeft = Request::defaultAttempts;
    int freeTriesLeft = freeTries;
    while (true) {
        const auto way = co_await clearTheWay(&request, false);
        if (!self)
            co_return cancelled();
        if (way)
            break;
        if (!isWorthAnotherTry(way.error(), attemptsLeft, freeTriesLeft))
            co_return way.error();
    }
    if (m_link.isStream() && m_heardAt < m_openedAt && !co_await sleepUntil(this, m_openedAt + settlingTime))
        co_return cancelled();
    if (request.schedule && !co_await sleepUntil(this, request.schedule(request.pdu)))
        co_return cancelled();
    // Read-only mode may have been turned on while the line was being made ready.
    if (m_isReadOnly)
        co_return Fault{Fault::Kind::ReadOnly};
    const Answer answer = co_await Exchange(this, request);
    if (self)
        emit wrote(request.unit, request.pdu);
    co_return answer;
}

QCoro::Task<Result<Done, Fault>> Bus::clearTheWay(const Request *request, bool mustProbe)
{
    const QPointer self(this);
    m_lastAnswerWasDoubtful = false;
    if (!isOpen()) {
        const auto opened = co_await open();
        if (!self)
            co_return cancelled();
        if (!opened) {
            m_traffic->record({TrafficEvent::Kind::Failure, request->unit, {}, {}, opened.error()});
            co_return opened;
        }
    }
    // After a long silence each probe may pay off only a few debts. A unit that answers is asked on.
    const qsizetype rounds = freeTries + m_ledgers[request->unit].debtCount();
    for (qsizetype round = 0; round < rounds; ++round) {
        const ReplyLedger &ledger = m_ledgers[request->unit];
        const bool isClear = !std::exchange(mustProbe, false) && !ledger.couldConfuse(request->pdu)
                             && !m_client->couldMistakeEcho(request->pdu);
        if (isClear || isBroadcast(*request)) {
            // The line's pause must not count as the time that a request took.
            const auto readyAt = request->onSent ? m_client->readyAt() : Clock::time_point();
            if (readyAt > Clock::now() && !co_await sleepUntil(this, readyAt))
                co_return cancelled();
            co_return Done{};
        }
        Request probe = *request;
        probe.pdu = ledger.chooseProbe(probesFor(*request), request->pdu).value_or(pdu::reportId());
        probe.onSent = {};
        probe.isSecret = request->isSecret && request->probes.isEmpty();
        const Answer answer = co_await Exchange(this, probe);
        if (!self)
            co_return cancelled();
        m_lastAnswerWasDoubtful = false;
        if (!answer && answer.error().kind != Fault::Kind::Exception)
            co_return answer.error();
    }
    co_return Fault{Fault::Kind::Mismatch};
}

/// Null if the link is down.
Reply *Bus::transmit(const Request &request)
{
    if (m_client->modbusDevice()->state() != QModbusDevice::ConnectedState)
        return nullptr;
    m_traffic->setSecret(request.isSecret);
    m_sentAt = Clock::now();
    if (request.onSent)
        request.onSent();
    const Milliseconds patience = request.timeout > 0ms ? request.timeout : timeout();
    return m_client->send(request.unit, request.pdu, isBroadcast(request) ? broadcastTurnaround : patience);
}

Answer Bus::settle(const Request &request, const Reply &reply)
{
    m_traffic->setSecret(false);

    // Modbus TCP numbers its transactions, so it needs no ledger.
    const bool keepsLedger = m_link.kind != Link::Kind::Tcp && request.unit != pdu::broadcastUnit;
    if (reply.error() != QModbusDevice::NoError) {
        if (isBroadcast(request) && !reply.fault().isLinkDown())
            return QModbusResponse();
        if (keepsLedger)
            m_ledgers[request.unit].noteUnanswered(request.pdu, Clock::now());
        m_traffic->record({TrafficEvent::Kind::Failure, request.unit, {}, {}, reply.fault()});
        return reply.fault();
    }
    if (!isBroadcast(request))
        m_heardAt = Clock::now();
    const QModbusResponse response = reply.rawResult();
    const auto onWire = m_link.wireTime(request.pdu.size() + response.size()) + m_link.silence();
    if (!isBroadcast(request))
        m_slowestTurnaround = std::max(m_heardAt - m_sentAt - onWire, m_slowestTurnaround * 3 / 4);
    m_lastAnswerWasDoubtful =
        keepsLedger
        && !m_ledgers[request.unit].noteAnswered(request.pdu, response, !m_link.isSerial(), m_heardAt);
    return answerFrom(response);
}

bool Bus::isBroadcast(const Request &request) const
{
    const bool mayBeAnswered =
        m_link.firstUnit() == 0 && (request.isForOneDevice || pdu::isRead(request.pdu));
    return request.unit == pdu::broadcastUnit && !mayBeAnswered;
}

bool Bus::isOpen() const
{
    return m_client && !m_linkChanged && m_client->modbusDevice()->state() == QModbusDevice::ConnectedState;
}

QCoro::Task<Result<Done, Fault>> Bus::open()
{
    if (Clock::now() < m_nextOpenAt)
        co_return std::as_const(m_openFault);
    if (std::exchange(m_linkChanged, false) && m_client) {
        m_client->modbusDevice()->disconnectDevice();
        std::exchange(m_client, nullptr)->modbusDevice()->deleteLater();
    }
    if (!m_client && m_link.kind == Link::Kind::Tcp)
        m_client = new TcpClient(m_link, m_traffic, this);
    else if (!m_client)
        m_client = new RtuClient(m_link, m_traffic, this);

    QModbusDevice *device = m_client->modbusDevice();
    device->connectDevice();
    if (device->state() == QModbusDevice::ConnectingState) {
        auto *patience = new QTimer(this);
        patience->setSingleShot(true);
        patience->start(std::max(timeout(), shortestConnectTimeout));
        connect(device, &QModbusDevice::stateChanged, patience, [patience] { patience->start(0); });
        const Awaited outcome(patience, &QTimer::timeout);
        if (!co_await Awaited(outcome))
            co_return cancelled();
        patience->deleteLater();
    }
    if (device->state() == QModbusDevice::ConnectedState) {
        m_openedAt = Clock::now();
        co_return Done{};
    }
    const bool timedOut = device->state() == QModbusDevice::ConnectingState;
    m_openFault = timedOut ? Fault{Fault::Kind::Unreachable, m_link.endpoint()} : m_client->linkFault();
    m_nextOpenAt = Clock::now() + reopenDelay;
    device->disconnectDevice();
    co_return std::as_const(m_openFault);
}

void Bus::dropIfMute(const Fault &fault)
{
    // A gateway that restarts leaves the old socket open and mute.
    const bool isMute = fault.kind == Fault::Kind::Timeout && fault.cause == Fault::Cause::Unknown
                        && Clock::now() - m_heardAt > std::min(muteTime, 2 * timeout());
    if (isMute && m_link.isStream() && isOpen())
        m_client->modbusDevice()->disconnectDevice();
}

} // namespace fasor
