#pragma once

#include "core/modbus/fault.h"
#include "core/support/await.h"

#include <QModbusPdu>
#include <QVarLengthArray>

namespace fasor {

/// One thing seen on a line.
struct TrafficEvent {
    enum class Kind { Request, Reply, Echo, Stray, Damaged, Noise, Failure };

    bool isExpected() const { return kind == Kind::Request || kind == Kind::Reply; }
    /// A stray that is another master's question, not a meter's answer.
    bool isForeignRequest() const { return kind == Kind::Stray && fault.cause == Fault::Cause::SecondMaster; }

    Kind kind = Kind::Noise;
    /// The unit in the frame; for bytes that form none, the unit last asked.
    int unit = 0;
    QByteArray bytes = {};
    /// Function code and data, where the bytes form a frame.
    QByteArray pdu = {};
    Fault fault = {};
    /// Milliseconds since the epoch, UTC.
    qint64 time = 0;
    /// The frame may carry a password or a key, so only its head is kept.
    bool isMasked = false;
};

struct ExchangeCounts {
    ExchangeCounts &operator+=(const ExchangeCounts &other);
    qint64 failures() const { return timeouts + damaged + linkFailures; }
    double meanResponseMs() const { return replies > 0 ? totalResponseMs / double(replies) : 0; }

    qint64 requests = 0;
    qint64 replies = 0;
    qint64 exceptions = 0;
    qint64 timeouts = 0;
    qint64 damaged = 0;
    qint64 strays = 0;
    qint64 echoes = 0;
    qint64 noiseBytes = 0;
    qint64 linkFailures = 0;
    /// Of the requests and replies, with their framing.
    qint64 requestBytes = 0;
    qint64 replyBytes = 0;
    double totalResponseMs = 0;
    double longestResponseMs = 0;
    qint64 foreignRequests = 0;
};

/// Counts what crosses one line, and announces it.
class Traffic : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    void record(TrafficEvent event);
    /// Masks frames from now on. Late and damaged copies of a secret's frame are masked for a while longer.
    void setSecret(bool secret);

    ExchangeCounts counts(int unit) const;
    ExchangeCounts totals() const;
    /// A scan's silences say nothing of the line's health.
    void setCounting(bool counting) { m_isCounting = counting; }
    void resetCounts(int unit);
    void resetCounts() { m_counts.clear(); }

signals:
    void recorded(const fasor::TrafficEvent &event);
    /// The same, for all but requests and their replies.
    void disturbed(const fasor::TrafficEvent &event);

protected:
    void connectNotify(const QMetaMethod &signal) override;

private:
    struct UnitCounts {
        int unit = 0;
        ExchangeCounts counts = {};
    };

    void count(const TrafficEvent &event);
    void mask(TrafficEvent &event) const;

    /// On a network, most lines have one unit.
    QVarLengthArray<UnitCounts, 1> m_counts;
    Clock::time_point m_sentAt;
    Clock::time_point m_maskStraysUntil;
    bool m_secret = false;
    bool m_isCounting = true;
    /// Whether recorded() has ever had a receiver. Asking Qt costs more than the counting does.
    bool m_isWatched = false;
};

} // namespace fasor
