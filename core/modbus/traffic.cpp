#include "core/modbus/traffic.h"

#include "core/modbus/pdu.h"

#include <QDateTime>
#include <QMetaMethod>

namespace fasor {

ExchangeCounts &ExchangeCounts::operator+=(const ExchangeCounts &other)
{
    requests += other.requests;
    replies += other.replies;
    exceptions += other.exceptions;
    timeouts += other.timeouts;
    damaged += other.damaged;
    strays += other.strays;
    foreignRequests += other.foreignRequests;
    echoes += other.echoes;
    noiseBytes += other.noiseBytes;
    linkFailures += other.linkFailures;
    requestBytes += other.requestBytes;
    replyBytes += other.replyBytes;
    totalResponseMs += other.totalResponseMs;
    longestResponseMs = std::max(longestResponseMs, other.longestResponseMs);
    return *this;
}

void Traffic::record(TrafficEvent event)
{
    if (m_isCounting)
        count(event);
    if (event.isExpected() && !m_isWatched)
        return;
    event.time = QDateTime::currentMSecsSinceEpoch();
    mask(event);
    if (!event.isExpected())
        emit disturbed(event);
    emit recorded(event);
}

void Traffic::connectNotify(const QMetaMethod &signal)
{
    m_isWatched = m_isWatched || signal == QMetaMethod::fromSignal(&Traffic::recorded);
}

void Traffic::setSecret(bool secret)
{
    if (std::exchange(m_secret, secret))
        m_maskStraysUntil = Clock::now() + 60s;
}

ExchangeCounts Traffic::counts(int unit) const
{
    const auto *known = std::ranges::find(m_counts, unit, &UnitCounts::unit);
    return known != m_counts.end() ? known->counts : ExchangeCounts();
}

void Traffic::resetCounts(int unit)
{
    m_counts.removeIf([unit](const UnitCounts &each) { return each.unit == unit; });
}

ExchangeCounts Traffic::totals() const
{
    ExchangeCounts sum;
    for (const auto &[unit, counts] : m_counts)
        sum += counts;
    return sum;
}

void Traffic::count(const TrafficEvent &event)
{
    auto *known = std::ranges::find(m_counts, event.unit, &UnitCounts::unit);
    ExchangeCounts &counts =
        (known != m_counts.end() ? *known : m_counts.emplace_back(UnitCounts{event.unit})).counts;
    switch (event.kind) {
    case TrafficEvent::Kind::Request:
        ++counts.requests;
        counts.requestBytes += event.bytes.size();
        m_sentAt = Clock::now();
        break;
    case TrafficEvent::Kind::Reply: {
        const double elapsedMs = std::chrono::duration<double, std::milli>(Clock::now() - m_sentAt).count();
        ++counts.replies;
        counts.replyBytes += event.bytes.size();
        counts.exceptions += (pdu::byteAt(event.pdu, 0) & QModbusPdu::ExceptionByte) != 0 ? 1 : 0;
        counts.totalResponseMs += elapsedMs;
        counts.longestResponseMs = std::max(counts.longestResponseMs, elapsedMs);
        break;
    }
    case TrafficEvent::Kind::Echo: ++counts.echoes; break;
    case TrafficEvent::Kind::Stray:
        ++(event.isForeignRequest() ? counts.foreignRequests : counts.strays);
        break;
    case TrafficEvent::Kind::Damaged: ++counts.damaged; break;
    case TrafficEvent::Kind::Noise: counts.noiseBytes += event.bytes.size(); break;
    case TrafficEvent::Kind::Failure:
        if (event.fault.isLinkDown())
            ++counts.linkFailures;
        else if (event.fault.kind != Fault::Kind::Damaged)
            ++counts.timeouts;
        break;
    }
}

void Traffic::mask(TrafficEvent &event) const
{
    // Another master may be writing a password.
    const bool isForeignWrite = event.isForeignRequest() && !pdu::isRead(pdu::requestFrom(event.pdu));
    event.isMasked = m_secret || isForeignWrite || (!event.isExpected() && Clock::now() < m_maskStraysUntil);
    if (!event.isMasked)
        return;
    // A request's function, address and count give nothing away; its values and CRC do.
    const bool isOneValue = pdu::byteAt(event.pdu, 0) == QModbusPdu::WriteSingleRegister;
    event.pdu.truncate(event.kind != TrafficEvent::Kind::Request ? 2 : (isOneValue ? 3 : 5));
    event.bytes = event.pdu.isEmpty() ? QByteArray() : char(event.unit) + event.pdu;
}

} // namespace fasor
