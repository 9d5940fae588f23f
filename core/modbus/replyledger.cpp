#include "core/modbus/replyledger.h"

#include "core/modbus/pdu.h"

namespace fasor {
namespace {

/// No meter or gateway keeps a request this long, and a dead meter's debts must not pile up.
constexpr auto longestDebt = 5min;
constexpr qsizetype mostDebts = 64;

bool repliesLookAlike(const QModbusRequest &a, const QModbusRequest &b)
{
    if (a.functionCode() != b.functionCode())
        return false;
    // A write's reply repeats its address.
    return pdu::isRead(a) ? pdu::replyDataSize(a) == pdu::replyDataSize(b)
                          : a.data().left(4) == b.data().left(4);
}

/// A unit's identity is the same whichever request it answers.
bool isTimeless(const QModbusRequest &request)
{
    return request.functionCode() == QModbusPdu::ReportServerId;
}

} // namespace

bool ReplyLedger::couldConfuse(const QModbusRequest &request) const
{
    return !isTimeless(request) && std::ranges::any_of(m_debts, [&](const Debt &debt) {
        return repliesLookAlike(debt.request, request)
               && !(debt.isRepeat && debt.request.data() == request.data());
    });
}

std::optional<QModbusRequest> ReplyLedger::chooseProbe(const QList<QModbusRequest> &probes,
                                                       const QModbusRequest &request) const
{
    qsizetype lastObstacle = m_debts.size() - 1;
    while (lastObstacle >= 0 && !repliesLookAlike(m_debts[lastObstacle].request, request))
        --lastObstacle;

    std::optional<QModbusRequest> fallback;
    qsizetype mostPaid = -1;
    for (const QModbusRequest &probe : probes) {
        if (repliesLookAlike(probe, request))
            continue;
        const qsizetype owed = firstLike(probe);
        const bool clears = owed < 0 || owed > lastObstacle;
        if (clears && !couldRepeatLastReply(probe))
            return probe;
        // Its reply pays every debt up to the first of its own size.
        const qsizetype paid = couldRepeatLastReply(probe) ? 0 : owed + 1;
        if (paid > mostPaid || (clears && mostPaid == 0)) {
            fallback = probe;
            mostPaid = paid;
        }
    }
    return fallback;
}

void ReplyLedger::noteUnanswered(const QModbusRequest &request, Clock::time_point now)
{
    m_debts.removeIf([&](const Debt &debt) { return now - debt.since > longestDebt; });
    const bool isRedundant = m_debts.size() >= mostDebts && repliesLookAlike(m_debts.last().request, request);
    if (!isRedundant)
        m_debts.append({request, now});
}

bool ReplyLedger::noteAnswered(const QModbusRequest &request, const QModbusResponse &response,
                               bool mayBeDuplicate, Clock::time_point now)
{
    m_canDuplicate = mayBeDuplicate;
    const QByteArray asked = pdu::toBytes(request);
    const QByteArray answered = pdu::toBytes(response);
    const bool isSameRequest = std::exchange(m_lastRequest, asked) == asked;
    const bool isSameResponse = std::exchange(m_lastResponse, answered) == answered;
    if (mayBeDuplicate && isSameResponse) {
        const bool wasClear = !couldConfuse(request);
        if (!isSameRequest || firstLike(request) < 0)
            m_debts.append({request, now, isSameRequest && wasClear});
        return isTimeless(request) || (isSameRequest && wasClear);
    }

    // An exception has one size, so it could answer any request of that function.
    const auto debt = std::ranges::find_if(m_debts, [&](const Debt &candidate) {
        return response.isException() ? candidate.request.functionCode() == request.functionCode()
                                      : repliesLookAlike(candidate.request, request);
    });
    if (debt == m_debts.end()) {
        m_debts.clear();
        return true;
    }
    const bool isHarmless = debt->isRepeat && debt->request.data() == request.data();
    m_debts.erase(m_debts.begin(), debt + 1);
    m_debts.append({request, now, isHarmless});
    return isHarmless || isTimeless(request);
}

bool ReplyLedger::couldRepeatLastReply(const QModbusRequest &probe) const
{
    // Such a reply would pass for a duplicate, and prove nothing.
    const QModbusRequest last = pdu::requestFrom(m_lastRequest);
    const bool wasRefused = pdu::responseFrom(m_lastResponse).isException();
    return m_canDuplicate
           && (wasRefused ? last.functionCode() == probe.functionCode() : repliesLookAlike(last, probe));
}

qsizetype ReplyLedger::firstLike(const QModbusRequest &request) const
{
    const auto debt = std::ranges::find_if(
        m_debts, [&](const Debt &owed) { return repliesLookAlike(owed.request, request); });
    return debt == m_debts.end() ? -1 : debt - m_debts.begin();
}

} // namespace fasor
