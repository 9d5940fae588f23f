// The part of Meter that reads groups of points, and copes with what the meter refuses.

#include "core/meter/meter.h"
#include "core/meter/snapshotdraft.h"

namespace fasor {
namespace {

constexpr auto quickestExchange = 5s;

void borrowSigns(Snapshot &snapshot)
{
    for (auto &[point, reading] : snapshot.samples) {
        const auto size = point->codec.sign == Codec::Sign::OfPower ? reading.number() : std::nullopt;
        if (!size)
            continue;
        const Reading *power = snapshot.find(point->quantity.activePowerId());
        const auto watts = power ? power->number() : std::nullopt;
        reading.value = watts ? Value(*watts < 0 ? -*size : *size) : Value();
        reading.quality = watts ? Quality::Good : Quality::NoValue;
    }
}

bool isOnlyLive(const QStringList &groups)
{
    return groups.size() == 1 && groups.first() == liveGroup;
}

Snapshot cancelledRead()
{
    return {0, {}, Fault{Fault::Kind::Cancelled}};
}

} // namespace

QCoro::Task<Snapshot> Meter::read(QStringList groups, Priority priority)
{
    if (!isOnlyLive(groups))
        m_watchedUntil = {};
    return look(std::move(groups), priority, Look::First);
}

QCoro::Task<Snapshot> Meter::look(QStringList groups, Priority priority, Look which)
{
    const QPointer self = m_self;
    const bool wasUnknown = !m_isIdentified;
    Result<Done, Fault> prepared = Done{};
    if (!isPrepared())
        prepared = co_await prepare(priority);
    if (self && Clock::now() > m_plannerExpiry)
        resetPlanner();
    if (self && prepared && !m_refusals.byIndex().empty())
        co_await askRefusedAgain(groups, priority);
    if (!self)
        co_return cancelledRead();

    const ModelPtr readAs = model();
    SnapshotDraft draft(readAs ? planner().planGroups(groups) : GroupPlan());
    if (!prepared)
        draft.giveUp(prepared.error());
    int byteOrderWrites = m_byteOrderWrites;
    while (!draft.isComplete()) {
        Answer answer = Fault{Fault::Kind::Cancelled};
        if (m_bus)
            answer = co_await askBusFor(draft.nextBlock().span, priority);
        auto remedy = Remedy::GiveUp;
        if (self && !answer && m_identity.model == readAs)
            remedy = co_await findRemedy(&answer, &draft, wasUnknown, priority);
        if (!self || m_identity.model != readAs)
            co_return cancelledRead();

        if (std::exchange(byteOrderWrites, m_byteOrderWrites) != m_byteOrderWrites) {
            // These bytes may be in the new order: learn it, and ask for them again.
            prepared = co_await learnByteOrder(priority);
            if (!self)
                co_return cancelledRead();
            if (!prepared)
                draft.giveUp(prepared.error());
        } else {
            advance(draft, answer, remedy);
        }
    }

    Snapshot snapshot = conclude(draft, groups);
    if (which == Look::Second || !snapshot.hasContact)
        co_return snapshot;
    if (const Doubts doubts = weigh(snapshot, groups); doubts.ofByteOrder || doubts.ofIdentity)
        co_await dispel(doubts, &snapshot, groups, priority);
    Plausibility::withholdImpossible(snapshot);
    if (self && m_identity.model->borrowsSigns)
        borrowSigns(snapshot);
    co_return snapshot;
}

Meter::Doubts Meter::weigh(const Snapshot &snapshot, const QStringList &groups)
{
    const auto now = Clock::now();
    if (isOnlyLive(groups))
        m_watchedUntil = now + quickestExchange;
    const auto &rule = m_identity.model->byteOrder;
    const bool canBeReordered = rule && rule->kind == ByteOrderRule::Kind::Nibbles;
    return {.ofByteOrder = canBeReordered && m_plausibility.doubtsByteOrder(snapshot),
            .ofIdentity =
                m_plausibility.doubtsIdentity(snapshot, now) && !m_identity.nameplate.serial.isEmpty()};
}

/// Replaces `snapshot` if the meter has been exchanged, or may have changed its byte order.
QCoro::Task<> Meter::dispel(Doubts doubts, Snapshot *snapshot, QStringList groups, Priority priority)
{
    const QPointer self(this);
    bool isAnother = false;
    if (doubts.ofIdentity) {
        const Identity before = m_identity;
        const ByteOrder order = m_byteOrder;
        forget();
        const auto prepared = co_await prepare(priority);
        if (!self) {
            *snapshot = cancelledRead();
            co_return;
        }
        isAnother = !prepared || m_identity != before || m_byteOrder != order;
    }
    if (doubts.ofByteOrder || isAnother) {
        m_byteOrderExpiry = {};
        *snapshot = co_await look(groups, priority, Look::Second);
        if (self && snapshot->hasContact)
            m_plausibility.confirmByteOrder(*snapshot);
    }
}

/// Unlike send(), it costs no coroutine of its own, and so does not notice if this meter is destroyed.
QCoro::Task<Answer> Meter::askBusFor(const Span &span, Priority priority)
{
    return m_bus->send({.unit = m_unit, .pdu = pdu::read(span), .priority = priority, .probes = probes()});
}

/// It may find the fault's cause too, and puts that into `failure`.
QCoro::Task<Meter::Remedy> Meter::findRemedy(Answer *failure, const SnapshotDraft *draft, bool wasUnknown,
                                             Priority priority)
{
    const QPointer self(this);
    if (co_await learnFrom(failure->error(), draft->nextBlock(), priority))
        co_return Remedy::Replan;
    if (!self)
        co_return Remedy::GiveUp;
    const auto own = co_await confineToBlock(failure->error(), draft->hasContact() || wasUnknown, priority);
    if (!own)
        co_return Remedy::GiveUp;
    *failure = *own;
    co_return Remedy::SkipBlock;
}

void Meter::advance(SnapshotDraft &draft, const Answer &answer, Remedy remedy)
{
    if (answer) {
        if (const Span &span = draft.nextBlock().span; !m_provenSpans.contains(span))
            m_provenSpans.append(span);
        draft.fillBlock(QByteArrayView(answer->data()).sliced(1), m_byteOrder);
        return;
    }
    switch (remedy) {
    case Remedy::Replan: draft.replan(planner().plan(draft.pendingPoints())); break;
    case Remedy::SkipBlock: draft.failBlock(answer.error()); break;
    // Asking a silent meter for the other blocks would only hold up the line.
    case Remedy::GiveUp: draft.giveUp(answer.error()); break;
    }
}

Snapshot Meter::conclude(SnapshotDraft &draft, const QStringList &groups)
{
    Snapshot snapshot = draft.take();
    if (m_planner)
        m_planner->settle();
    markRefused(snapshot);

    // Whatever answers next may have restarted with another byte order, or be another meter.
    if (draft.wasGivenUp() || (snapshot.fault && snapshot.fault->kind != Fault::Kind::Exception))
        forget();
    if (!snapshot.hasContact && !snapshot.fault && groups.contains(liveGroup)) {
        snapshot.fault = Fault{Fault::Kind::Exception, {}, QModbusPdu::IllegalDataAddress};
        resetPlanner();
    }
    return snapshot;
}

QCoro::Task<> Meter::askRefusedAgain(QStringList groups, Priority priority)
{
    const QPointer self(this);
    const ModelPtr readAs = model();
    const auto runs = m_refusals.takeDue(groups, Clock::now());
    for (const QList<const Point *> &run : runs) {
        const Request request{.pdu = pdu::read(run.first()->span), .priority = priority, .attempts = 1};
        const Answer answer = co_await send(request);
        if (!self || model() != readAs || (!answer && answer.error().kind != Fault::Kind::Exception))
            co_return;
        if (answer) {
            m_refusals.remove(run);
            planner().noteBack(run);
        }
    }
}

QCoro::Task<bool> Meter::learnFrom(Fault fault, Block block, Priority priority)
{
    const bool isIgnored = fault.kind == Fault::Kind::Ignored && fault.cause == Fault::Cause::Unknown
                           && !m_provenSpans.contains(block.span);
    if (!fault.isRefusal() && !fault.isDeviceFailure() && !isIgnored)
        co_return false;

    bool isAllMissing = fault.code == QModbusPdu::IllegalFunction;
    // Halving a block that is ignored whole would cost timeouts for every value: try its two ends.
    if (isIgnored && block.points.size() > 2) {
        const QList<Span> ends = {block.points.first()->span, block.points.last()->span};
        for (const Span &end : ends) {
            const auto bytes = co_await readSpan(end, priority);
            if (!bytes && bytes.error().kind == Fault::Kind::Cancelled)
                co_return false;
            isAllMissing = !bytes && bytes.error().kind == Fault::Kind::Ignored;
            if (!isAllMissing)
                break;
        }
    }
    if (isAllMissing)
        planner().noteMissing(block);
    else
        planner().noteRefused(block);

    for (const Point *point : std::as_const(block.points)) {
        if (!planner().isOnMeter(*point))
            m_refusals.add(point, fault, hasWorked(*point), Clock::now());
    }
    co_return true;
}

/// The block's own fault, if the meter is still there to be asked for the others.
QCoro::Task<std::optional<Fault>> Meter::confineToBlock(Fault fault, bool hasAnswered, Priority priority)
{
    const bool isSlow = fault.cause == Fault::Cause::SlowMeter;
    if (fault.kind == Fault::Kind::Exception || (fault.kind == Fault::Kind::Ignored && !isSlow))
        co_return fault;
    if (!m_bus || fault.isLinkDown() || fault.kind > Fault::Kind::Mismatch || !(hasAnswered || isSlow))
        co_return std::nullopt;

    // A slow meter first works off the tries that it still owes.
    const Request patient{.pdu = probes().value(0, pdu::reportId()),
                          .priority = priority,
                          .timeout = 4 * m_bus->timeout(),
                          .attempts = 1};
    for (int round = 0; round < Request::defaultAttempts; ++round) {
        const Answer answer = co_await send(patient);
        if (!answer && answer.error().kind == Fault::Kind::Cancelled)
            break;
        const bool cameLate = m_bus->overheard() == Fault::Cause::SlowMeter;
        if (cameLate)
            fault.cause = Fault::Cause::SlowMeter;
        if (answer && fault.kind == Fault::Kind::Timeout)
            fault.kind = Fault::Kind::Ignored;
        if (answer)
            co_return fault;
        if (!cameLate)
            break;
    }
    co_return std::nullopt;
}

bool Meter::hasWorked(const Point &point) const
{
    return std::ranges::any_of(m_provenSpans,
                               [&](const Span &proven) { return proven.contains(point.span); });
}

void Meter::markRefused(Snapshot &snapshot) const
{
    for (const auto &[index, refusal] : m_refusals.byIndex()) {
        const auto sample = std::ranges::find(snapshot.samples, refusal.point, &Sample::point);
        if (!refusal.isFailure() || sample == snapshot.samples.end())
            continue;
        sample->reading = Reading::failed(refusal.fault, snapshot.time);
        if (!snapshot.fault && (refusal.hasWorked || !snapshot.hasContact))
            snapshot.fault = refusal.fault;
    }
}

} // namespace fasor
