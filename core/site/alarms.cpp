#include "core/site/alarms.h"

#include "core/support/vectorstate.h"

#include <QDateTime>

namespace fasor {
namespace {

Event cleared(Event event, qint64 time)
{
    event.time = time;
    event.isRaised = false;
    return event;
}

bool isSameAlarm(const Event &a, const Event &b)
{
    return a.kind == b.kind && a.subject == b.subject && a.limit == b.limit;
}

bool isAlarmOf(const Event &event, const LimitWatch &watch)
{
    return event.kind == watch.kind() && event.subject == watch.rule().quantity
           && event.limit == watch.limit();
}

/// A rule that has not changed keeps its state.
QList<LimitWatch> watchesFor(const QString &meterId, const QList<AlarmRule> &rules,
                             const QList<LimitWatch> &old)
{
    QList<LimitWatch> watches;
    for (const AlarmRule &rule : rules) {
        if (!rule.meterId.isEmpty() && rule.meterId != meterId)
            continue;
        for (const Event::Kind kind : {Event::Kind::Below, Event::Kind::Above}) {
            if (!(kind == Event::Kind::Above ? rule.above : rule.below))
                continue;
            const auto kept = std::ranges::find_if(
                old, [&](const LimitWatch &watch) { return watch.rule() == rule && watch.kind() == kind; });
            watches.append(kept == old.end() ? LimitWatch(rule, kind) : *kept);
        }
    }
    return watches;
}

bool isHeldBy(const Event &event, const QList<LimitWatch> &watches)
{
    return std::ranges::any_of(
        watches, [&](const LimitWatch &watch) { return watch.isRaised() && isAlarmOf(event, watch); });
}

/// False while the meter has not shown either way.
bool isOver(const Event &event, const Monitor &monitor, const QList<LimitWatch> &watches)
{
    if (event.limit) {
        const auto watch = std::ranges::find_if(watches, std::bind_front(isAlarmOf, event));
        const auto value = monitor.reading(event.subject).number();
        return watch == watches.end() || (value && watch->isClearedBy(*value));
    }
    if (event.kind == Event::Kind::Flag)
        return monitor.reading(event.subject.section(u'.', 0, -2)).isGood();
    return monitor.state() == Monitor::State::Online;
}

} // namespace

LimitWatch::LimitWatch(const AlarmRule &rule, Event::Kind kind)
    : m_rule(rule)
    , m_kind(kind)
{
}

double LimitWatch::excessOf(double value) const
{
    if (m_rule.appliesToSize(limit()))
        value = std::abs(value);
    return m_kind == Event::Kind::Above ? value - limit() : limit() - value;
}

bool LimitWatch::take(std::optional<double> value, qint64 time)
{
    if (!value) {
        m_outSince.reset();
        return false;
    }
    const double excess = excessOf(*value);
    m_outSince = excess > 0 ? std::optional(std::min(m_outSince.value_or(time), time)) : std::nullopt;
    const bool isRaised =
        m_isRaised ? !isClearedBy(*value) : m_outSince && Milliseconds(time - *m_outSince) >= m_rule.delay;
    return std::exchange(m_isRaised, isRaised) != isRaised;
}

Alarms::Alarms(LiveSite *site, QObject *parent)
    : QObject(parent)
    , m_site(site)
{
    connect(site, &LiveSite::changed, this, &Alarms::followSite);
    connect(site, &LiveSite::polled, this, &Alarms::take);
    followSite();
}

QStringList Alarms::idleRules(const QList<AlarmRule> &rules, const Catalog &catalog)
{
    QStringList reasons;
    for (const AlarmRule &rule : rules) {
        if (std::ranges::none_of(catalog.models(), [&](const ModelPtr &model) {
                return model->point(rule.quantity) != nullptr;
            }))
            reasons.append(
                tr("No model measures “%1”, so its alarm can never be raised.").arg(rule.quantity));
    }
    return reasons;
}

QList<Event> Alarms::exceededIn(const Snapshot &snapshot, const QString &meterId, QList<AlarmRule> rules)
{
    for (AlarmRule &rule : rules)
        rule.delay = 0ms;
    QList<Event> events;
    for (LimitWatch &watch : watchesFor(meterId, rules, {})) {
        const QString &quantity = watch.rule().quantity;
        if (const Reading *reading = snapshot.find(quantity);
            reading && watch.take(reading->number(), snapshot.time))
            events.append({snapshot.time,
                           meterId,
                           {},
                           watch.kind(),
                           true,
                           quantity,
                           {},
                           reading->number(),
                           watch.limit()});
    }
    return events;
}

QList<Event> Alarms::active() const
{
    QList<Event> all;
    for (const MeterState &state : m_meters)
        all += state.active;
    return all;
}

void Alarms::inherit(const QList<Event> &standing)
{
    for (const Event &event : standing) {
        if (const Monitor *monitor = m_site->monitor(event.meterId)) {
            MeterState &state = m_meters[event.meterId];
            state.inherited.append(event);
            checkInherited(state, *monitor, QDateTime::currentMSecsSinceEpoch());
        }
    }
    announce();
}

void Alarms::followSite()
{
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    QHash<QString, MeterState> gone = std::exchange(m_meters, {});
    for (const LineEntry &line : m_site->site().lines) {
        for (const MeterEntry &meter : line.meters) {
            MeterState &state = m_meters[meter.id] = gone.take(meter.id);
            state.limits = watchesFor(meter.id, m_site->site().alarms, state.limits);
            for (const Event &event : QList(state.active)) {
                if (event.limit && !isHeldBy(event, state.limits))
                    note(state, cleared(event, now));
            }
            if (const Monitor *monitor = m_site->monitor(meter.id))
                checkIdentity(state, *monitor, now);
        }
    }
    announce();
}

void Alarms::take(const Monitor *monitor, const Snapshot &snapshot)
{
    const auto state = m_meters.find(monitor->entry().id);
    clearUpperVectors();
    if (state == m_meters.end())
        return;
    const auto blank = [&] { return Event{snapshot.time, monitor->entry().id, monitor->entry().name}; };
    checkContact(*state, *monitor, snapshot);
    if (!state->limits.isEmpty())
        checkLimits(*state, snapshot, blank());
    for (const Sample &sample : snapshot.samples) {
        if (!sample.point->flags.isEmpty() && sample.reading.isGood())
            checkFlags(*state, sample, blank());
    }
    checkIdentity(*state, *monitor, snapshot.time);
    checkInherited(*state, *monitor, snapshot.time);
    announce();
}

void Alarms::checkContact(MeterState &state, const Monitor &monitor, const Snapshot &snapshot)
{
    const bool isLost = snapshot.fault && !snapshot.hasContact;
    state.failures = isLost ? state.failures + 1 : 0;
    const auto standing =
        std::ranges::find(std::as_const(state.active), Event::Kind::NoContact, &Event::kind);
    if (state.failures == failuresForNoContact) {
        note(state, {snapshot.time, monitor.entry().id, monitor.entry().name, Event::Kind::NoContact, true,
                     snapshot.fault->name()});
    } else if (!isLost && standing != state.active.cend()) {
        note(state, cleared(*standing, snapshot.time));
    }
}

void Alarms::checkIdentity(MeterState &state, const Monitor &monitor, qint64 time)
{
    const bool isAnother = monitor.isAnotherMeter();
    // Const, since walking an empty QList that is not would allocate.
    for (const QList<Event> active = state.active; const Event &standing : active) {
        if (standing.kind == Event::Kind::OtherMeter
            && (!isAnother || standing.subject != monitor.foundSerial()))
            note(state, cleared(standing, time));
    }
    if (isAnother)
        note(state, {time, monitor.entry().id, monitor.entry().name, Event::Kind::OtherMeter, true,
                     monitor.foundSerial(), monitor.expectedSerial()});
}

void Alarms::checkInherited(MeterState &state, const Monitor &monitor, qint64 time)
{
    for (const auto inherited = std::exchange(state.inherited, {}); const Event &event : inherited) {
        // One that has been raised again will be cleared with this run's.
        if (std::ranges::any_of(state.active, std::bind_front(isSameAlarm, event)))
            continue;
        if (!isOver(event, monitor, state.limits)) {
            state.inherited.append(event);
            continue;
        }
        Event &end = m_unannounced.emplace_back(cleared(event, time));
        end.meterName = monitor.entry().name;
        end.value = event.limit ? monitor.reading(event.subject).number() : std::nullopt;
    }
}

void Alarms::checkLimits(MeterState &state, const Snapshot &snapshot, Event event)
{
    for (LimitWatch &watch : state.limits) {
        const Reading *reading = snapshot.find(watch.rule().quantity);
        if (!reading || !watch.take(reading->number(), snapshot.time))
            continue;
        event.kind = watch.kind();
        event.subject = watch.rule().quantity;
        event.value = reading->number();
        event.limit = watch.limit();
        event.isRaised = isHeldBy(event, state.limits);
        note(state, event);
    }
}

void Alarms::checkFlags(MeterState &state, const Sample &sample, Event event)
{
    const QString prefix = sample.point->id() + u'.';
    QStringList subjects;
    event.kind = Event::Kind::Flag;
    for (const Flag &flag : sample.reading.activeFlags(*sample.point)) {
        event.subject = subjects.emplace_back(prefix + flag.id);
        event.labelSource = flag.labelSource;
        note(state, event);
    }
    for (const QList<Event> active = state.active; const Event &standing : active) {
        if (standing.kind == Event::Kind::Flag && standing.subject.section(u'.', 0, -2) == sample.point->id()
            && !subjects.contains(standing.subject))
            note(state, cleared(standing, event.time));
    }
}

/// Does nothing if the alarm is already in that state.
void Alarms::note(MeterState &state, const Event &event)
{
    const auto isThis = [&](const Event &other) { return isSameAlarm(event, other); };
    if (std::ranges::any_of(state.active, isThis) == event.isRaised)
        return;
    if (event.isRaised)
        state.active.append(event);
    else
        state.active.removeIf(isThis);
    m_unannounced.append(event);
}

/// Last of all, since a receiver may change the site.
void Alarms::announce()
{
    for (const auto events = std::exchange(m_unannounced, {}); const Event &event : events)
        emit happened(event);
}

} // namespace fasor
