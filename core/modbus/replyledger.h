#pragma once

#include "core/support/await.h"

#include <QList>
#include <QModbusPdu>

#include <optional>

namespace fasor {

/// The replies that one RTU unit may still send.
///
/// An RTU reply does not say which request it answers, so a late or duplicated one looks just like a
/// fresh one of the same size. Units answer in order, though: once a read of another size (a probe) is
/// answered, nothing older can follow.
class ReplyLedger {
public:
    /// Whether a reply still owed could pass for the reply to `request`.
    bool couldConfuse(const QModbusRequest &request) const;
    /// The probe most likely to clear the way for `request`.
    std::optional<QModbusRequest> chooseProbe(const QList<QModbusRequest> &probes,
                                              const QModbusRequest &request) const;

    void noteUnanswered(const QModbusRequest &request, Clock::time_point now);
    /// Returns whether `response` surely answers `request`, and not an earlier one.
    /// `mayBeDuplicate` is for links that can deliver a frame twice.
    bool noteAnswered(const QModbusRequest &request, const QModbusResponse &response, bool mayBeDuplicate,
                      Clock::time_point now);

    qsizetype debtCount() const { return m_debts.size(); }

private:
    struct Debt {
        QModbusRequest request;
        Clock::time_point since;
        /// The last reply may have been a duplicate, in which case the same registers are still to come.
        bool isRepeat = false;
    };

    bool couldRepeatLastReply(const QModbusRequest &probe) const;
    qsizetype firstLike(const QModbusRequest &request) const;

    QList<Debt> m_debts;
    QByteArray m_lastRequest;
    QByteArray m_lastResponse;
    bool m_canDuplicate = false;
};

} // namespace fasor
