#pragma once

#include "core/support/await.h"

#include <QString>

#include <optional>

namespace fasor {

/// The time by which old readings are deleted. It follows the computer's clock only while that can be
/// believed, and otherwise counts on from the last time that could.
class RetentionClock {
public:
    /// What was known before this run stored anything; in milliseconds since the epoch.
    struct Evidence {
        std::optional<qint64> latestReading = {};
        std::optional<qint64> fileChangedAt = {};
        std::optional<qint64> serverTime = {};
    };

    /// It remembers between runs in the file at `path`.
    RetentionClock(QString path, const Evidence &evidence, qint64 now);

    /// `elapsed` is since the last call, by a clock that no one can set.
    qint64 believedTime(qint64 now, Milliseconds elapsed, int retentionDays);
    bool isInDoubt() const { return m_isInDoubt; }

private:
    bool load();
    void save() const;

    QString m_path;
    qint64 m_known = 0;
    bool m_isInDoubt = false;
    Milliseconds m_doubtedFor = 0ms;
};

} // namespace fasor
