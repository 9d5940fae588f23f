#pragma once

#include "core/meter/memoryblock.h"
#include "core/meter/memorystatus.h"

#include <QTimeZone>

namespace fasor {

/// What a download brought, even one that was cut short.
struct MemoryContent {
    struct Record {
        /// Milliseconds since the epoch, UTC.
        qint64 time = 0;
        QList<Value> values;
    };
    struct BadBlock {
        MemoryPlace place;
        /// Empty if the meter refused to send it.
        QByteArray bytes;
    };

    MemoryStatus status;
    /// Oldest first.
    QList<Record> records;
    QList<BadBlock> badBlocks;
    /// Where a later download of what is new should start.
    QString bookmark;
    /// Why it ended early; empty if it did not.
    QString problem;
    /// Of the meter that it came from.
    QString serial;
};

/// Reads a meter's mass memory, block by block, and carries on by itself after a broken link.
class MemoryDownload : public QObject {
    Q_OBJECT

public:
    /// `zone` is that of the meter's clock.
    MemoryDownload(Meter *meter, const QTimeZone &zone, QObject *parent = nullptr);

    /// How long to keep trying while no block comes.
    void setPatience(Milliseconds patience) { m_patience = patience; }
    /// With the bookmark of an earlier download, only what is newer. If the marked block has been
    /// erased or overwritten since, everything is new.
    QCoro::Task<MemoryContent> run(QString bookmark = {});
    void cancel() { m_isCancelled = true; }

signals:
    void progressed(qint64 done, qint64 total);
    /// The link broke, and is being tried again.
    void interrupted(const fasor::Fault &fault);

private:
    QCoro::Task<std::optional<Fault>> attempt();
    QCoro::Task<Result<qint64, Fault>> firstUnreadAge();
    QCoro::Task<Result<QByteArray, Fault>> readBlock(MemoryPlace place);
    void take(MemoryPlace place, const QByteArray &bytes);
    qint64 timeOf(const MemoryBlock &block) const;

    QPointer<Meter> m_meter;
    QTimeZone m_zone;
    Milliseconds m_patience = 60s;
    bool m_isCancelled = false;
    MemoryContent m_content;
    QList<Codec> m_codecs;
    /// Of the newest block seen, this time or by the download that left the bookmark.
    std::optional<qint64> m_latestTime;
    qsizetype m_badBlocksAtBookmark = 0;
    std::optional<Clock::time_point> m_lastBlockAt;
};

} // namespace fasor
