#include "core/history/forwarder.h"

#include "core/history/spool.h"
#include "core/history/storereader.h"

#include <QDir>
#include <QUuid>

namespace fasor {
namespace {

constexpr auto idlePeriod = 500ms;
constexpr auto storeRetryDelay = 1s;
/// At the end of a run, fewer rows than this take less room as they are.
constexpr qsizetype rowsWorthPackingAtEnd = 16;

QString newSession()
{
    return QUuid::createUuid().toString(QUuid::WithoutBraces);
}

std::array<Batch, 2> halvesOf(const Batch &batch)
{
    const qsizetype half = (batch.rows.size() + batch.events.size()) / 2;
    const qsizetype events = std::max<qsizetype>(half - batch.rows.size(), 0);
    return {Batch{.rows = batch.rows.mid(0, half), .events = batch.events.mid(0, events)},
            Batch{.rows = batch.rows.mid(half), .events = batch.events.mid(events)}};
}

} // namespace

Forwarder::Forwarder(std::shared_ptr<PipelineState> state)
    : m_state(std::move(state))
    , m_partsSession(newSession())
{
}

void Forwarder::run()
{
    PipelineState &state = *m_state;
    std::unique_lock lock(state.mutex);
    for (bool isLast = false; !isLast;) {
        const QByteArrayList parcel = state.parcel;
        const bool isFinishing = state.isFinishing;
        isLast = state.isSpoolerDone;
        lock.unlock();

        Result<Done> worked = open();
        // Old readings go first: on a full disk, that is what makes room. A failure there holds up nothing.
        const auto thinned = worked ? applyRetention(isLast ? 3s : 200ms) : worked;
        if (worked && !isLast)
            worked = deliver(parcel);
        const bool isDelivered = worked && !isLast && !parcel.isEmpty();
        if (const auto packed = isDelivered ? m_store->pack() : false; !packed)
            worked = packed.error();
        if (worked && isLast)
            tidyUp();
        const bool isHopeless = !worked && !closeAfter(worked.error());

        lock.lock();
        const Result<Done> &outcome = worked ? thinned : worked;
        state.status.problem = outcome ? QString() : outcome.error().message;
        if (isDelivered)
            state.parcel.clear();
        state.changed.notify_all();
        isLast = isLast || (isHopeless && isFinishing && !isDelivered);
        if (!worked)
            state.changed.wait_for(lock, storeRetryDelay, [&] { return state.isFinishing; });
        else
            state.changed.wait_for(lock, idlePeriod,
                                   [&] { return !state.parcel.isEmpty() || state.isSpoolerDone; });
    }
    state.isForwarderDone = true;
    state.changed.notify_all();
}

Result<Done> Forwarder::open()
{
    if (m_store && !m_store->database().hasVanished())
        return Done{};
    const QDateTime changedAt =
        m_state->address.isServer() ? QDateTime() : SqliteFile(m_state->address.filePath()).changedAt();
    m_countedRows = 0;
    const auto opened = m_store.emplace().open(m_state->address);
    return opened ? lookBack(changedAt) : opened;
}

/// Learns what earlier runs have left, and whether what this run has stored is still there.
Result<Done> Forwarder::lookBack(const QDateTime &fileChangedAt)
{
    StoreReader reader;
    if (const auto opened = reader.open(m_state->address); !opened)
        return opened;
    const auto isIntact = m_deliveredSession.isEmpty() ? true : reader.hasTaken(m_deliveredSession);
    if (!isIntact)
        return isIntact.error();
    if (!*isIntact) {
        m_deliveredSession.clear();
        m_state->addNotice(
            tr("%1 was deleted or replaced during the recording, which goes on into a new one.")
                .arg(m_state->address.title()));
        const std::lock_guard lock(m_state->mutex);
        m_state->status.hasLostHistory = true;
    }
    if (m_clock)
        return Done{};

    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    const auto latest = m_store->latestReadingBy(now);
    if (!latest)
        return latest.error();
    const auto fileTime =
        fileChangedAt.isValid() ? std::optional(fileChangedAt.toMSecsSinceEpoch()) : std::nullopt;
    m_clock.emplace(m_state->address.clockPath(),
                    RetentionClock::Evidence{*latest, fileTime, m_store->serverTime()}, now);
    m_clockReadAt = Clock::now();
    // Without them, recording is still right; only an old alarm stays open.
    if (const auto standing = reader.standingAlarms(m_state->startedAt)) {
        const std::lock_guard lock(m_state->mutex);
        m_state->standingAlarms = *standing;
    }
    return Done{};
}

/// Whether the next try starts on a new history, and so is worth making even at the end of a run.
bool Forwarder::closeAfter(const Error &failure)
{
    const Database::Trouble trouble = m_store->database().trouble();
    const bool hasVanished = m_store->database().hasVanished();
    // The spool and the log cannot use the room that lies free inside the history.
    if (trouble == Database::Trouble::DiskFull)
        std::ignore = m_store->shrink();
    m_store.reset();

    const bool isDamaged = trouble == Database::Trouble::Damaged && !m_state->address.isServer();
    const auto place = isDamaged ? SqliteFile(m_state->address.filePath()).setAside() : Error{};
    if (!place)
        return hasVanished;
    m_state->addNotice(failure.message + u' '
                       + tr("It was set aside as %1. Recording goes on into a new one.").arg(*place));
    const std::lock_guard lock(m_state->mutex);
    m_state->status.hasLostHistory |= !std::exchange(m_deliveredSession, {}).isEmpty();
    return true;
}

Result<Done> Forwarder::deliver(const QByteArrayList &parcel)
{
    QList<Batch> batches;
    QByteArrayList damaged;
    const auto originals = m_state->takeOriginals();
    for (const QByteArray &bytes : parcel) {
        const auto known = std::ranges::find(originals, bytes, &std::pair<QByteArray, Batch>::first);
        if (const auto batch = known != originals.end() ? known->second : Batch::fromBytes(bytes))
            batches.append(*batch);
        else
            damaged.append(bytes);
    }

    Batch refused{newSession(), 1};
    auto delivered = batches.isEmpty() ? Done{} : m_store->append(batches);
    if (!delivered && wasRefused())
        delivered = sift(batches, refused);
    if (delivered && m_store->database().hasVanished())
        delivered = Error{tr("%1 has gone.").arg(m_state->address.title())};
    if (delivered && !damaged.isEmpty())
        keepRefused(damaged, tr("Part of the spool is damaged."));
    if (!refused.isEmpty())
        keepRefused({refused.toBytes()}, m_refusal);
    if (delivered && !batches.isEmpty())
        m_deliveredSession = batches.last().session;

    const std::lock_guard lock(m_state->mutex);
    m_state->status.storedRows +=
        m_store->appendedRows() - std::exchange(m_countedRows, m_store->appendedRows());
    m_state->status.refusedRows += refused.rows.size() + refused.events.size();
    m_state->status.lostBatches += delivered ? damaged.size() : 0;
    return delivered;
}

Result<Done> Forwarder::sift(const QList<Batch> &batches, Batch &refused)
{
    for (const Batch &batch : batches) {
        if (const auto delivered = deliverAllItTakes(batch, refused); !delivered)
            return delivered;
        // Empty, it tells the store that this batch has been dealt with.
        if (const auto marked = m_store->append({Batch{batch.session, batch.number}}); !marked)
            return marked;
    }
    return Done{};
}

/// Halves the batch until the rows that the store refuses stand alone.
Result<Done> Forwarder::deliverAllItTakes(Batch batch, Batch &refused)
{
    if (batch.session.isEmpty()) {
        batch.session = m_partsSession;
        batch.number = ++m_partCount;
    }
    const auto appended = m_store->append({batch});
    if (appended || !wasRefused())
        return appended;
    if (batch.rows.size() + batch.events.size() <= 1) {
        refused.rows += batch.rows;
        refused.events += batch.events;
        if (m_refusal.isEmpty())
            m_refusal = appended.error().message;
        return Done{};
    }
    for (const Batch &half : halvesOf(batch)) {
        if (const auto delivered = deliverAllItTakes(half, refused); !delivered)
            return delivered;
    }
    return Done{};
}

void Forwarder::keepRefused(const QByteArrayList &batches, const QString &cause)
{
    const QString path = m_state->address.refusedPath();
    Spool spool;
    const auto opened = spool.open(path);
    const auto kept = opened ? spool.push(batches) : opened;
    m_state->addNotice(cause + u' '
                       + (kept ? tr("What cannot be stored is set aside in %1. Recording goes on.")
                                     .arg(QDir::toNativeSeparators(path))
                               : kept.error().message));
}

/// A little at a time, so that new readings are not held up.
Result<Done> Forwarder::applyRetention(Milliseconds allowance)
{
    planRetention();
    for (const auto end = Clock::now() + allowance; !m_toThin.isEmpty() && Clock::now() < end;) {
        const auto hasForgotten = m_store->forgetSome(m_toThin.last(), m_cutoff);
        if (!hasForgotten)
            return hasForgotten.error();

        if (!*hasForgotten)
            m_toThin.removeLast();
    }
    return Done{};
}

void Forwarder::planRetention()
{
    std::unique_lock lock(m_state->mutex);
    if (!std::exchange(m_state->isRetentionNew, false) && Clock::now() < m_nextThinning)
        return;
    const int days = m_state->retentionDays;
    m_toThin = days > 0 ? m_state->retainedMeters : QStringList();
    lock.unlock();

    m_nextThinning = Clock::now() + 1h;
    if (days == 0)
        return;
    const auto elapsed =
        std::chrono::duration_cast<Milliseconds>(Clock::now() - std::exchange(m_clockReadAt, Clock::now()));
    m_cutoff = m_clock->believedTime(QDateTime::currentMSecsSinceEpoch(), elapsed, days)
               - Milliseconds(days * 24h).count();
    if (m_clock->isInDoubt())
        m_state->addNotice(tr(
            "This computer's clock is far ahead of the last recording, so it is not trusted for deleting old readings. Check its date."));
}

/// It only saves room, so it may stop anywhere, and its failure loses nothing.
void Forwarder::tidyUp()
{
    for (const auto end = Clock::now() + 3s; Clock::now() < end;) {
        if (const auto packed = m_store->pack(rowsWorthPackingAtEnd); !packed || !*packed)
            break;
    }
    std::ignore = m_store->shrink();
}

} // namespace fasor
