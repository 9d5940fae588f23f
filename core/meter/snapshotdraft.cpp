#include "core/meter/snapshotdraft.h"

#include <QDateTime>

namespace fasor {

SnapshotDraft::SnapshotDraft(GroupPlan plan)
    : m_plan(std::move(plan))
{
    m_snapshot.time = QDateTime::currentMSecsSinceEpoch();
}

QList<const Point *> SnapshotDraft::pendingPoints() const
{
    QList<const Point *> points;
    for (qsizetype i = m_next; i < m_plan.blocks.size(); ++i)
        points += m_plan.blocks.at(i).points;
    return points;
}

void SnapshotDraft::fillBlock(QByteArrayView bytes, ByteOrder order)
{
    const Block &block = m_plan.blocks.at(m_next++);
    auto sample = sampleOf(block.points.first());
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    if (!std::exchange(m_snapshot.hasContact, true))
        m_snapshot.time = now;

    for (const Point *point : block.points) {
        // Both are in the model's order.
        while (sample->point != point)
            ++sample;
        Reading &reading = sample->reading;
        const qsizetype offset = point->span.address - block.span.address;
        const qsizetype size = 2LL * point->span.count;
        QByteArrayView content(reading.raw.data(), 2);
        if (block.span.table == Table::Discrete) {
            reading.raw[1] = char(pdu::byteAt(bytes, 0) >> offset & 1);
        } else {
            content = bytes.sliced(2 * offset, size);
            std::copy_n(content.data(), std::min<qsizetype>(size, std::ssize(reading.raw)),
                        reading.raw.data());
        }
        reading.value = point->codec.decode(content, order);
        reading.quality =
            std::holds_alternative<std::monostate>(reading.value) ? Quality::NoValue : Quality::Good;
        reading.time = now;
    }
}

void SnapshotDraft::failBlock(const Fault &fault)
{
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    for (const Point *point : m_plan.blocks.at(m_next++).points)
        sampleOf(point)->reading = Reading::failed(fault, now);
    if (!m_snapshot.fault)
        m_snapshot.fault = fault;
}

void SnapshotDraft::giveUp(const Fault &fault)
{
    while (!isComplete())
        failBlock(fault);
    if (!m_snapshot.fault)
        m_snapshot.fault = fault;
    m_wasGivenUp = true;
}

void SnapshotDraft::replan(const QList<Block> &blocks)
{
    m_plan.blocks = blocks;
    m_next = 0;
}

Snapshot SnapshotDraft::take()
{
    samples();
    return std::move(m_snapshot);
}

/// Made only once there is an answer, so that meters that are read together take turns with the same memory.
QList<Sample> &SnapshotDraft::samples()
{
    QList<Sample> &samples = m_snapshot.samples;
    if (samples.isEmpty()) {
        // The plan leaves out what the meter lacks, so those samples keep this quality.
        samples.fill({nullptr, {{}, m_snapshot.time, Quality::NotSupported}}, m_plan.points.size());
        auto sample = samples.begin();
        for (const Point *point : std::as_const(m_plan.points))
            sample++->point = point;
    }
    return samples;
}

QList<Sample>::iterator SnapshotDraft::sampleOf(const Point *point)
{
    return std::ranges::lower_bound(samples(), point->index, {},
                                    [](const Sample &sample) { return sample.point->index; });
}

} // namespace fasor
