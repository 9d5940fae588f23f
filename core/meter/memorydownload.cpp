#include "core/meter/memorydownload.h"

namespace fasor {
namespace {

constexpr char fileReferenceType = 6;

bool mayPass(const Fault &fault)
{
    return fault.kind <= Fault::Kind::Exception && !fault.isRefusal();
}

} // namespace

/// The place and the very bytes of the last good block, and its time.
struct MemoryBookmark {
    static std::optional<MemoryBookmark> parse(const QString &text)
    {
        const QStringList parts = text.split(u' ');
        if (parts.size() != 4)
            return {};
        return MemoryBookmark{{parts[0].toInt(), parts[1].toInt()},
                              QByteArray::fromHex(parts[2].toLatin1()),
                              parts[3].toLongLong()};
    }
    QString toString() const
    {
        return QString("%1 %2 %3 %4")
            .arg(place.sector)
            .arg(place.record)
            .arg(QString::fromLatin1(bytes.toHex()))
            .arg(time);
    }

    MemoryPlace place;
    QByteArray bytes;
    qint64 time = 0;
};

MemoryDownload::MemoryDownload(Meter *meter, const QTimeZone &zone, QObject *parent)
    : QObject(parent)
    , m_meter(meter)
    , m_zone(zone)
{
}

QCoro::Task<MemoryContent> MemoryDownload::run(QString bookmark)
{
    const QPointer self(this);
    m_content.bookmark = bookmark;
    while (true) {
        const std::optional<Fault> fault = co_await attempt();
        if (!self)
            co_return MemoryContent();
        if (!fault)
            break;
        // A meter that was never reached has nothing to resume.
        if (!mayPass(*fault) || !m_lastBlockAt || Clock::now() > *m_lastBlockAt + m_patience) {
            m_content.problem =
                fault->kind == Fault::Kind::Cancelled ? tr("The download was stopped.") : fault->message();
            break;
        }
        emit interrupted(*fault);
        if (!co_await sleepFor(this, 500ms) || !self)
            co_return MemoryContent();
    }
    co_return std::as_const(m_content);
}

QCoro::Task<std::optional<Fault>> MemoryDownload::attempt()
{
    const QPointer self(this);
    const Fault stopped{Fault::Kind::Cancelled};
    if (m_isCancelled || !m_meter)
        co_return stopped;
    const auto status = co_await MemoryStatus::read(m_meter);
    if (!self || !status)
        co_return self ? status.error() : stopped;
    auto problem = status->problem();
    if (!m_content.records.isEmpty() && status->quantityIds() != m_content.status.quantityIds())
        problem = Error{tr("The meter's list of quantities changed during the download.")};
    if (problem) {
        m_content.problem = problem->message;
        co_return std::nullopt;
    }
    m_content.status = *status;
    m_content.serial = m_meter ? m_meter->identity().nameplate.serial : QString();
    m_codecs.clear();
    std::ranges::transform(status->points, std::back_inserter(m_codecs), &MemoryBlock::codecFor);

    const auto start = co_await firstUnreadAge();
    if (!self || !start)
        co_return self ? start.error() : stopped;
    // The bad blocks after the bookmark are about to be read again.
    m_content.badBlocks.resize(m_badBlocksAtBookmark);
    const qint64 doneBefore = m_content.records.size() + m_content.badBlocks.size() - *start;
    m_lastBlockAt = m_lastBlockAt.value_or(Clock::now());
    for (qint64 age = *start; age < status->blockCount; ++age) {
        const MemoryPlace place = status->placeOf(age);
        const auto bytes = co_await readBlock(place);
        if (!self || !bytes)
            co_return self ? bytes.error() : stopped;
        take(place, *bytes);
        emit progressed(doneBefore + age + 1, doneBefore + status->blockCount);
    }
    co_return std::nullopt;
}

QCoro::Task<Result<qint64, Fault>> MemoryDownload::firstUnreadAge()
{
    const auto mark = MemoryBookmark::parse(m_content.bookmark);
    const auto age = mark ? m_content.status.ageAt(mark->place) : std::nullopt;
    if (mark)
        m_latestTime = mark->time;
    if (!age)
        co_return qint64(0);
    const auto bytes = co_await readBlock(mark->place);
    if (!bytes)
        co_return bytes.error();
    co_return *bytes == mark->bytes ? *age + 1 : 0;
}

QCoro::Task<Result<QByteArray, Fault>> MemoryDownload::readBlock(MemoryPlace place)
{
    if (m_isCancelled || !m_meter)
        co_return Fault{Fault::Kind::Cancelled};
    const qsizetype size = MemoryBlock::sizeFor(m_codecs.size());
    const QByteArray reference =
        fileReferenceType + pdu::word(place.sector) + pdu::word(place.record) + pdu::word(int(size / 2));
    const QModbusRequest request(QModbusPdu::ReadFileRecord, char(reference.size()) + reference);
    // At the priority of polling, so that the line's other meters keep their turns.
    const Answer answer = co_await m_meter->send(request, Priority::Poll);
    if (!answer) {
        const bool isThisBlockOnly =
            answer.error().isRefusal() && answer.error().code != QModbusPdu::IllegalFunction;
        if (isThisBlockOnly)
            co_return QByteArray();
        co_return answer.error();
    }
    // Before the block come the reply's length, the record's length and the reference type.
    const QByteArray data = answer->data();
    if (data.size() < 3 || data[2] != fileReferenceType)
        co_return Fault{Fault::Kind::Mismatch};
    co_return data.mid(3);
}

void MemoryDownload::take(MemoryPlace place, const QByteArray &bytes)
{
    const auto block = MemoryBlock::decode(bytes, m_codecs);
    if (!block) {
        m_content.badBlocks.append({place, bytes});
        return;
    }
    m_latestTime = timeOf(*block);
    m_content.records.append({*m_latestTime, block->values});
    m_content.bookmark = MemoryBookmark{place, bytes, *m_latestTime}.toString();
    m_badBlocksAtBookmark = m_content.badBlocks.size();
    m_lastBlockAt = Clock::now();
}

/// When summer time ends, an hour comes twice; the blocks' order tells which is which.
qint64 MemoryDownload::timeOf(const MemoryBlock &block) const
{
    const QDateTime wall(block.date, block.time, QTimeZone::utc());
    const int offsetBefore = m_zone.offsetFromUtc(wall.addDays(-1));
    const int offsetAfter = m_zone.offsetFromUtc(wall.addDays(1));
    const QDateTime early = wall.addSecs(-offsetBefore);
    const QDateTime late = wall.addSecs(-offsetAfter);
    const bool mayBeEarly = m_zone.offsetFromUtc(early) == offsetBefore;
    const bool mayBeLate = m_zone.offsetFromUtc(late) == offsetAfter;
    const bool isLate =
        mayBeLate && (!mayBeEarly || (m_latestTime && early.toMSecsSinceEpoch() <= *m_latestTime));
    return (isLate ? late : early).toMSecsSinceEpoch();
}

} // namespace fasor
