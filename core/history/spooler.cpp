#include "core/history/spooler.h"

#include <QFileInfo>
#include <QUuid>

namespace fasor {
namespace {

constexpr auto spoolingPeriod = 500ms;
constexpr qsizetype batchesPerParcel = 40;
/// A delivery of many meters rewrites a page of every shelf, however few rows each has, so they come less
/// often.
constexpr qsizetype largeBatchBytes = 16 << 10;
constexpr auto largeParcelPeriod = 2900ms;
/// Enough for a store that keeps up.
constexpr qsizetype mostOriginals = 8;

} // namespace

Spooler::Spooler(std::shared_ptr<PipelineState> state)
    : m_state(std::move(state))
    , m_file(m_state->address.spoolPath())
    , m_session(QUuid::createUuid().toString(QUuid::WithoutBraces))
    , m_mayHoldBatches(QFileInfo(m_file.path()).size() > 0)
{
}

void Spooler::run()
{
    PipelineState &state = *m_state;
    bool hasTakenLast = false;
    const auto isDelivered = [&] { return !m_parcel.isEmpty() && state.parcel.isEmpty(); };
    for (auto nextFlush = Clock::now(); true;) {
        std::unique_lock lock(state.mutex);
        state.changed.wait_until(lock, nextFlush, [&] {
            return isDelivered() || state.isFinishing != hasTakenLast || state.isForwarderDone;
        });
        const bool isDue = Clock::now() >= nextFlush || state.isFinishing != hasTakenLast;
        const bool wasDelivered = isDelivered();
        const bool mustEnd = state.isForwarderDone || state.lastWords.hasExpired();
        Batch batch = isDue ? std::exchange(state.gathered, {}) : Batch();
        hasTakenLast = state.isFinishing;
        lock.unlock();

        if (wasDelivered)
            settleParcel();
        if (isDue) {
            enqueue(std::move(batch));
            const auto flushed = flush();
            m_problem = flushed ? QString() : flushed.error().message;
            nextFlush = Clock::now() + spoolingPeriod;
        }
        const bool isParcelDue =
            m_parcel.isEmpty() && !mustEnd && (hasTakenLast || Clock::now() >= m_nextParcelAt);
        const QByteArrayList parcel = isParcelDue ? nextParcel() : QByteArrayList();
        if (!parcel.isEmpty() && parcel.size() < batchesPerParcel && parcel.last().size() > largeBatchBytes)
            m_nextParcelAt = Clock::now() + largeParcelPeriod;
        if (hasTakenLast && (mustEnd || m_parcel.isEmpty()))
            break;

        lock.lock();
        state.parcel += parcel;
        if (!parcel.isEmpty())
            state.originals = std::exchange(m_originals, {});
        state.spoolProblem = m_problem;
        state.status.lostBatches += std::exchange(m_lostBatches, 0);
        if (!parcel.isEmpty())
            state.changed.notify_all();
    }
    end();
}

void Spooler::enqueue(Batch batch)
{
    if (!batch.isEmpty()) {
        batch.session = m_session;
        batch.number = ++m_batchCount;
        m_backlogBytes += m_backlog.emplace_back(batch.toBytes()).size();
        if (m_originals.size() < mostOriginals)
            m_originals.append({m_backlog.last(), std::move(batch)});
    }
    for (; m_backlogBytes > Pipeline::backlogBytes; ++m_lostBatches)
        m_backlogBytes -= m_backlog.takeFirst().size();
}

Result<Done> Spooler::flush()
{
    if (m_spool && m_spool->database().hasVanished())
        salvage();
    if (const auto opened = open(); !opened || m_backlog.isEmpty())
        return opened;

    const auto pushed = m_spool->push(m_backlog);
    if (pushed) {
        m_backlog.clear();
        m_backlogBytes = 0;
        m_mayHoldBatches = m_holdsOwnBatches = true;
    } else if (m_spool->database().trouble() == Database::Trouble::Damaged) {
        const auto moved = setAside(pushed.error());
        return moved ? flush() : moved;
    }
    return pushed;
}

Result<Done> Spooler::open()
{
    using Trouble = Database::Trouble;
    if (m_spool)
        return Done{};
    auto opened = m_spool.emplace().open(m_file.path());
    const Trouble trouble = opened ? Trouble::Passing : m_spool->database().trouble();
    const QFileInfo file(m_file.path());
    // A spool that we may not write could be delivered, and never emptied.
    const bool isBarred = file.exists() && !(file.isFile() && file.isWritable());
    if (!isBarred && trouble != Trouble::Damaged && trouble != Trouble::Foreign) {
        if (!opened)
            m_spool.reset();
        return opened;
    }
    // Another program's tables, or a newer Fasor's, are not ours to read.
    if (trouble == Trouble::Foreign)
        m_spool.reset();

    if (const auto moved = setAside(opened ? Error{} : opened.error()); !moved)
        return moved;
    opened = m_spool.emplace().open(m_file.path());
    if (!opened)
        m_spool.reset();
    return opened;
}

/// Takes what can still be read back into memory, and lets go of the file.
void Spooler::salvage()
{
    QByteArrayList saved;
    Result<Spool::Front> front = m_spool ? m_spool->frontBytes(m_deliveredPlace) : Error{};
    for (; front && front->lastPlace > 0 && m_backlogBytes < Pipeline::backlogBytes;
         front = m_spool->frontBytes(front->lastPlace)) {
        for (const QByteArray &bytes : std::as_const(front->bytes))
            m_backlogBytes += saved.emplace_back(bytes).size();
    }
    if (front ? front->lastPlace > 0 : m_holdsOwnBatches)
        ++m_lostBatches;
    m_backlog = saved + m_backlog;
    m_spool.reset();
    m_mayHoldBatches = m_holdsOwnBatches = false;
    m_parcelPlace = m_deliveredPlace = 0;
}

Result<Done> Spooler::setAside(const Error &cause)
{
    salvage();
    const auto place = m_file.setAside();
    if (!place)
        return place.error();
    m_state->addNotice(
        QString(cause.message + u' '
                + tr("The spool cannot be used, and was set aside as %1. Recording goes on.").arg(*place))
            .trimmed());
    return Done{};
}

QByteArrayList Spooler::nextParcel()
{
    m_parcelPlace = 0;
    if (m_spool && m_mayHoldBatches) {
        const auto front = m_spool->frontBytes(m_deliveredPlace);
        if (front && front->lastPlace > 0) {
            m_parcelPlace = front->lastPlace;
            return m_parcel = front->bytes;
        }
        if (front) {
            m_mayHoldBatches = m_holdsOwnBatches = false;
        } else {
            // A spool that opens and cannot be read lacks its table, or has a bad page.
            const bool mayPass = m_spool->database().trouble() == Database::Trouble::DiskFull;
            const auto moved = mayPass ? front.error() : setAside(front.error());
            m_problem = moved ? QString() : moved.error().message;
        }
    }
    return m_parcel = m_holdsOwnBatches ? QByteArrayList() : m_backlog.mid(0, batchesPerParcel);
}

void Spooler::settleParcel()
{
    if (m_parcelPlace > 0) {
        m_deliveredPlace = m_parcelPlace;
        // On a full disk they stay, and the store leaves them out when they come again.
        std::ignore = m_spool->dropThrough(m_parcelPlace);
    }
    while (!m_backlog.isEmpty() && m_parcel.contains(m_backlog.first()))
        m_backlogBytes -= m_backlog.takeFirst().size();
    m_parcel.clear();
}

void Spooler::end()
{
    if (!m_backlog.isEmpty() && !flush())
        m_lostBatches += m_backlog.size();
    m_spool.reset();
    if (isDrained())
        QFile::remove(m_file.path());

    const std::lock_guard lock(m_state->mutex);
    m_state->spoolProblem = isDrained() ? QString() : m_problem;
    m_state->status.lostBatches += m_lostBatches;
    m_state->isDrained = isDrained();
    m_state->isSpoolerDone = true;
    m_state->changed.notify_all();
}

} // namespace fasor
