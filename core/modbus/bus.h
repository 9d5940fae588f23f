#pragma once

#include "core/modbus/fault.h"
#include "core/modbus/link.h"
#include "core/modbus/replyledger.h"

#include <QCoroTask>
#include <QPointer>

#include <array>
#include <map>

class QTimer;

namespace fasor {

class Client;
class Reply;
class Traffic;
struct TrafficEvent;

/// People's actions go ahead of polling.
enum class Priority { User, Poll };

struct Request {
    static constexpr int defaultAttempts = 3;

    int unit = 1;
    QModbusRequest pdu = QModbusRequest();
    Priority priority = Priority::User;
    /// Zero takes the line's timeout.
    Milliseconds timeout = 0ms;
    /// For reads only: a write or a command is never sent twice.
    int attempts = defaultAttempts;
    /// Harmless reads of different lengths that this unit answers; see ReplyLedger.
    QList<QModbusRequest> probes = {};
    /// Keeps the frames out of the traffic log.
    bool isSecret = false;
    /// A scan expects silence, which then says nothing about the connection.
    bool expectsSilence = false;
    /// Once the line is ours and open, builds the request and says when to send it: a clock is set with
    /// the time of sending, not of queueing.
    std::function<Clock::time_point(QModbusRequest &)> schedule = {};
    /// Called each time the request itself is handed to the line, for measuring a round trip.
    std::function<void()> onSent = {};
    /// On Modbus TCP, a write to unit 0 is then for the device that answers as 0, and no broadcast.
    bool isForOneDevice = false;
};

/// A successful response. An exception is a Fault.
using Answer = Result<QModbusResponse, Fault>;

/// One line: its connection, and the queue that keeps a single request in flight on it.
class Bus : public QObject {
    Q_OBJECT

public:
    explicit Bus(Link link, QObject *parent = nullptr);

    /// Always finishes, with Fault::Kind::Cancelled if the bus is destroyed first.
    QCoro::Task<Answer> send(Request request);

    const Link &link() const { return m_ownLink; }
    /// Takes effect with the next request.
    void setLink(const Link &link);
    /// Holds polling back, and talks on `link` (another speed, say) until giveBack().
    void borrow(const Link &link);
    void giveBack();
    Milliseconds timeout() const { return m_timeout > 0ms ? m_timeout : m_link.defaultTimeout(); }
    /// Enough for a reply as quick as the line's latest ones, for asking often whether a meter is back.
    Milliseconds quickTimeout() const;
    /// Zero takes the link's default.
    void setTimeout(Milliseconds timeout) { m_timeout = timeout; }
    /// Lets nothing but reads through.
    void setReadOnly(bool readOnly) { m_isReadOnly = readOnly; }
    bool isReadOnly() const { return m_isReadOnly; }
    Traffic *traffic() const { return m_traffic; }
    /// What the line showed during the latest request, even if that succeeded.
    Fault::Cause overheard() const { return m_overheard; }

signals:
    /// Something other than a read may have gone out, whatever came of it. No other request has followed it
    /// yet.
    void wrote(int unit, const QModbusRequest &request);

private:
    class Exchange;

    Awaited waitForTurn(Priority priority);
    Answer endTurn(Answer answer, const Request &request);
    void passTurn();
    void talkOn(const Link &link);

    QCoro::Task<Answer> sendRead(Request request);
    QCoro::Task<Answer> sendWrite(Request request);
    QCoro::Task<Answer> writeInTurn(Request request);
    /// The caller's frame keeps `request`.
    QCoro::Task<Result<Done, Fault>> clearTheWay(const Request *request, bool mustProbe);
    Reply *transmit(const Request &request);
    Answer settle(const Request &request, const Reply &reply);
    QCoro::Task<Result<Done, Fault>> open();

    bool isWorthAnotherTry(const Fault &fault, int &attemptsLeft, int &freeTriesLeft) const;
    void dropIfMute(const Fault &fault);
    void overhear(const TrafficEvent &event);
    bool isOpen() const;
    bool isBroadcast(const Request &request) const;

    /// A copy of it reads less memory than a new QPointer does.
    const QPointer<Bus> m_self = this;
    Link m_ownLink;
    /// Differs from m_ownLink only while the bus is borrowed.
    Link m_link;
    bool m_isBorrowed = false;
    Milliseconds m_timeout = 0ms;
    bool m_isReadOnly = false;
    Traffic *m_traffic;

    /// Each waiting request holds a timer, by priority; starting it grants the turn.
    std::array<QList<QTimer *>, 2> m_waiting;
    bool m_isBusy = false;

    Client *m_client = nullptr;
    bool m_linkChanged = false;
    Clock::time_point m_openedAt;
    Clock::time_point m_sentAt;
    Clock::time_point m_heardAt;
    /// The longest that a meter has lately taken to begin a reply.
    Clock::duration m_slowestTurnaround = {};
    Clock::time_point m_nextOpenAt;
    Fault m_openFault;
    std::map<int, ReplyLedger> m_ledgers;
    bool m_lastAnswerWasDoubtful = false;

    Fault::Cause m_overheard = Fault::Cause::Unknown;
};

} // namespace fasor
