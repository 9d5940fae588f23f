#include "core/meter/control/meterfinder.h"

#include <QHostAddress>

namespace fasor {
namespace {

constexpr Milliseconds restartGrace = 3s;
constexpr Milliseconds searchPause = 200ms;
/// The line is held while a meter is about to fall silent, or the silence could be missed.
constexpr Milliseconds silencePause = 50ms;

bool isLoopback(const QString &host)
{
    return host == "localhost" || QHostAddress(host).isLoopback();
}

} // namespace

Visitor visitorAt(Meter &meter, const Place &place)
{
    Bus *bus = meter.bus();
    const bool isSameLine = bus->link().endpoint() == place.link.endpoint();
    if (isSameLine) {
        bus->setLink(place.link);
    } else {
        bus = new Bus(place.link);
        bus->setTimeout(meter.bus()->timeout());
    }
    Visitor visitor(new Meter(bus, place.unit, meter.catalog(), meter.model()));
    if (!isSameLine)
        bus->setParent(visitor.get());
    return visitor;
}

MeterFinder::MeterFinder(Meter *meter, Progress progress)
    : m_meter(meter)
    , m_progress(std::move(progress))
    , m_identity(meter->identity())
    , m_origin(Place::of(*meter))
{
}

Link MeterFinder::linkAfterRestart(const MeterSettings &settings)
{
    using Role = Setting::Role;
    Link link = settings.place.link;
    if (link.isSerial()) {
        if (const int baud = settings.value(Role::Baud).toInt(); baud > 0)
            link.baud = baud;
        if (const QString format = settings.value(Role::Format); Link::serialFormats().contains(format))
            link.format = format;
    }
    const QString ip = settings.value(Role::Ip);
    const bool isStatic = QHostAddress(ip).toIPv4Address() != 0 && settings.value(Role::Dhcp) != "on";
    // A loopback link leads to a tunnel or a simulator, which does not move with the meter's address.
    if (link.kind == Link::Kind::Tcp && isStatic && isLoopback(link.address) == isLoopback(ip))
        link.address = ip;
    return link;
}

void MeterFinder::consider(const Place &place, Milliseconds delay)
{
    if (std::ranges::find(m_candidates, place, &Candidate::place) == m_candidates.end())
        m_candidates.append({place, delay});
}

QCoro::Task<Result<Done, Fault>> MeterFinder::ask(Meter *meter, bool isPatient) const
{
    return isPatient || m_identity.reply.isEmpty() ? meter->ping() : meter->glance();
}

QCoro::Task<bool> MeterFinder::waitForSilence()
{
    m_progress.announce(tr("Waiting for the meter to restart…"));
    const auto deadline = Clock::now() + restartGrace;
    while (m_meter && Clock::now() < deadline && !m_progress.isCancelled()) {
        if (const auto answer = co_await ask(m_meter, false); !answer)
            co_return true;
        co_await sleepFor(m_meter, silencePause);
    }
    co_return false;
}

QCoro::Task<Result<Place>> MeterFinder::find(Milliseconds patience)
{
    m_progress.announce(tr("Waiting for the meter to answer…"));
    const auto start = Clock::now();
    std::optional<Place> found;
    for (Milliseconds elapsed = 0ms; m_meter && !found && elapsed < patience && !m_progress.isCancelled();) {
        // A pause may outlast all patience, and the meter is still asked once after it.
        elapsed = std::chrono::duration_cast<Milliseconds>(Clock::now() - start);
        const bool isOverdue = elapsed > patience * 2 / 3;
        found = co_await tryEach(elapsed, isOverdue);
        if (!found)
            co_await m_progress.pause(m_meter, searchPause);
        // It may have come back halfway through the round, and answer at a likelier place too.
        if (found && *found != m_candidates.first().place)
            found = co_await tryEach(elapsed, true);
    }
    if (m_meter && m_meter->bus()) {
        const Place place = found && found->link.endpoint() == m_origin.link.endpoint() ? *found : m_origin;
        m_meter->bus()->setLink(place.link);
        m_meter->setUnit(place.unit);
    }
    if (found)
        co_return *found;
    QStringList places;
    for (const Candidate &candidate : std::as_const(m_candidates))
        places.append(candidate.place.text());
    co_return Error{
        tr("The meter has not answered again. Look for it as %1, or with a scan.").arg(places.join("; "))};
}

QCoro::Task<std::optional<Place>> MeterFinder::tryEach(Milliseconds elapsed, bool isPatient)
{
    for (const Candidate &candidate : std::as_const(m_candidates)) {
        if (candidate.delay > elapsed)
            continue;
        if (co_await isAt(candidate.place, isPatient))
            co_return candidate.place;
    }
    co_return std::nullopt;
}

QCoro::Task<bool> MeterFinder::isAt(Place place, bool isPatient)
{
    if (!m_meter || !m_meter->bus())
        co_return false;
    const Visitor visitor = visitorAt(*m_meter, place);
    if (const auto answer = co_await ask(visitor.get(), isPatient); !answer)
        co_return false;
    const auto identity = co_await visitor->identify();
    co_return identity && identity->nameplate.serial == m_identity.nameplate.serial;
}

} // namespace fasor
