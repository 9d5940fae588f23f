#include "core/meter/meter.h"

#include "core/meter/snapshotdraft.h"

namespace fasor {
namespace {

/// Another master, or the meter's keypad, can change the byte order while we poll.
constexpr auto byteOrderLifetime = 60s;
/// A meter that refused a long read while starting up deserves to be asked again.
constexpr auto plannerLifetime = 30min;

} // namespace

QString Identity::title() const
{
    if (!model)
        return {};
    return nameplate.variant.isEmpty() ? model->title() : model->vendor + u' ' + nameplate.variant;
}

Meter::Meter(Bus *bus, int unit, Catalog catalog, ModelPtr model, QObject *parent)
    : QObject(parent)
    , m_bus(bus)
    , m_unit(unit)
    , m_catalog(std::move(catalog))
    , m_expectedModel(std::move(model))
{
    m_identity.model = m_expectedModel;
    connect(bus, &Bus::wrote, this, &Meter::noteWrite);
}

/// Any write on the line counts: a broadcast reaches every meter, and on a network a meter may answer to
/// several addresses.
void Meter::noteWrite(int unit, const QModbusRequest &request)
{
    if (!model() || !model()->byteOrder)
        return;
    Span rule = model()->byteOrder->span;
    rule.address += model()->writeShift;
    const auto written = pdu::spanWritten(request);
    if (written ? written->overlaps(rule) : unit == pdu::broadcastUnit) {
        ++m_byteOrderWrites;
        m_byteOrderExpiry = {};
    }
}

void Meter::setUnit(int unit)
{
    m_unit = unit;
    forget();
}

QCoro::Task<Answer> Meter::send(Request request)
{
    if (!m_bus)
        co_return Fault{Fault::Kind::Cancelled};
    const QPointer self(this);
    request.unit = m_unit;
    request.probes = probes();
    Answer answer = co_await m_bus->send(std::move(request));
    if (!self)
        co_return Fault{Fault::Kind::Cancelled};
    co_return answer;
}

QCoro::Task<Answer> Meter::send(QModbusRequest pdu, Priority priority)
{
    return send(Request{.pdu = pdu, .priority = priority});
}

QCoro::Task<Result<QByteArray, Fault>> Meter::readSpan(Span span, Priority priority)
{
    const QModbusRequest request = pdu::read(span);
    const Answer answer = co_await send(request, priority);
    if (!answer)
        co_return answer.error();
    co_return answer->data().mid(1);
}

QCoro::Task<Result<Done, Fault>> Meter::ping(Priority priority)
{
    return askForAnySign({.pdu = probes().value(0, pdu::reportId()), .priority = priority, .attempts = 1});
}

/// A late identity cannot pass for another reply, so the unanswered ones cost nothing afterwards.
QCoro::Task<Result<Done, Fault>> Meter::glance()
{
    return askForAnySign(
        {.pdu = pdu::reportId(), .timeout = m_bus ? m_bus->quickTimeout() : 0ms, .attempts = 1});
}

QCoro::Task<Result<Done, Fault>> Meter::askForAnySign(Request request)
{
    const Answer answer = co_await send(request);
    if (answer || answer.error().kind == Fault::Kind::Exception)
        co_return Done{};
    co_return answer.error();
}

void Meter::resetPlanner()
{
    m_planner.reset();
    m_refusals = {};
}

const QList<QModbusRequest> &Meter::probes()
{
    if (m_probes.isEmpty() && model())
        m_probes = model()->probes();
    return m_probes;
}

ReadPlanner &Meter::planner() const
{
    if (!m_planner) {
        m_planner.emplace(model(), firmware());
        m_plannerExpiry = Clock::now() + plannerLifetime;
    }
    return *m_planner;
}

bool Meter::isPrepared() const
{
    const auto now = Clock::now();
    return m_isIdentified && now <= std::max(m_identityExpiry, m_watchedUntil) && now < m_byteOrderExpiry;
}

QCoro::Task<Result<Done, Fault>> Meter::prepare(Priority priority)
{
    if (!m_isIdentified || Clock::now() > std::max(m_identityExpiry, m_watchedUntil)) {
        if (const auto identity = co_await identify(priority); !identity)
            co_return identity.error();
    }
    if (Clock::now() < m_byteOrderExpiry)
        co_return Done{};
    co_return co_await learnByteOrder(priority);
}

QCoro::Task<Result<Done, Fault>> Meter::learnByteOrder(Priority priority)
{
    const std::optional<ByteOrderRule> rule = model()->byteOrder;
    if (!rule)
        co_return Done{};
    auto bytes = co_await readSpan(rule->span, priority);
    if (!bytes && bytes.error().isRefusal())
        bytes = co_await readSpan(rule->span, priority);
    if (!bytes && bytes.error().isRefusal() && rule->kind == ByteOrderRule::Kind::Nibbles)
        co_return co_await assumeFactoryOrder(bytes.error(), priority);
    if (!bytes)
        co_return bytes.error();

    const auto order = rule->orderFrom(*bytes, m_unit);
    if (!order)
        co_return Fault{Fault::Kind::UnknownByteOrder, pdu::hex(*bytes)};
    m_byteOrder = *order;
    m_hasToldByteOrder = true;
    m_byteOrderExpiry = Clock::now() + byteOrderLifetime;
    co_return Done{};
}

/// A meter without the register that reorders its values cannot have reordered them. But a refusal may be
/// a passing one, so the voltages must bear the factory order out.
QCoro::Task<Result<Done, Fault>> Meter::assumeFactoryOrder(Fault refusal, Priority priority)
{
    const Fault unknown{Fault::Kind::UnknownByteOrder, Fault::exceptionText(refusal.code)};
    if (m_hasToldByteOrder)
        co_return unknown;

    const ModelPtr readAs = model();
    m_byteOrder = readAs->byteOrder->factory;
    const QStringList groups = {liveGroup};
    Block block = plan(groups).value(0);
    if (block.points.isEmpty())
        co_return unknown;
    auto bytes = co_await readSpan(block.span, priority);
    if (!bytes && bytes.error().isRefusal()) {
        block = {block.points.first()->span, {block.points.first()}};
        bytes = co_await readSpan(block.span, priority);
    }
    if (!bytes || model() != readAs)
        co_return bytes ? unknown : bytes.error();
    SnapshotDraft sample({groups, block.points, {block}});
    sample.fillBlock(*bytes, m_byteOrder);
    if (!Plausibility::absurdPoints(sample.take()).isEmpty())
        co_return unknown;
    m_byteOrderExpiry = Clock::now() + m_assumptionLifetime;
    m_assumptionLifetime = std::min<Milliseconds>(2 * m_assumptionLifetime, byteOrderLifetime);
    co_return Done{};
}

QList<Block> Meter::plan(const QStringList &groups) const
{
    return model() ? planner().planGroups(groups).blocks : QList<Block>();
}

} // namespace fasor
