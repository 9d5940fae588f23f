#include "core/commissioning/inspection.h"

namespace fasor {

QCoro::Task<Inspection> Inspection::of(Meter *meter, QString name, Expectation expectation, QTimeZone zone)
{
    Inspection inspection{name, Place::of(*meter), {}, expectation};
    const auto settings = co_await MeterSettings::read(meter);
    inspection.identity = meter->identity();
    if (!settings) {
        inspection.problem = settings.error().message();
        co_return inspection;
    }
    inspection.settings = *settings;
    inspection.clockWarning = MeterClock::timeServerWarning(*settings, zone);

    const QStringList groups = WiringReadings::groups() << "energy";
    inspection.snapshot = co_await meter->read(groups);
    if (inspection.snapshot.fault) {
        inspection.problem = inspection.snapshot.fault->message();
    } else if (MeterClock::isOn(inspection.identity)) {
        const auto clock = co_await MeterClock::read(meter, zone);
        if (clock)
            inspection.clock = *clock;
        else
            inspection.problem = clock.error().message;
    }
    co_return inspection;
}

QString Inspection::gradeText(Grade grade)
{
    return QStringList{tr("Pass"), tr("Attention"), tr("Fail")}[int(grade)];
}

QString Inspection::gradeName(Grade grade)
{
    return QStringList{"pass", "attention", "fail"}[int(grade)];
}

std::optional<WiringResult> Inspection::wiring() const
{
    if (!settings || !snapshot.hasContact)
        return {};
    WiringReadings readings = WiringReadings::from(snapshot.samples);
    readings.adopt(*settings);
    return WiringCheck::run(readings, expectation);
}

MeterHealth Inspection::health() const
{
    const auto checked = wiring();
    MeterFacts facts{.contact = problem.isEmpty() && checked ? MeterFacts::Contact::Online
                                                             : MeterFacts::Contact::Lost,
                     .problem = problem,
                     .serial = identity.nameplate.serial,
                     .expectedSerial = expectedSerial,
                     .settings = settings,
                     .hasClock = clock.has_value(),
                     .clock = clock,
                     .clockWarning = clockWarning,
                     .wiring = checked,
                     .limitAlarms = limitAlarms};
    for (const Sample &sample : snapshot.samples) {
        for (const Flag &flag : sample.reading.activeFlags(*sample.point))
            facts.ownAlarms.append(flag.label());
    }
    return MeterHealth::of(facts);
}

Inspection::Grade Inspection::grade() const
{
    const MeterHealth state = health();
    if (state.level() == Check::Level::Fault)
        return Grade::Fail;
    return state.needsAttention() ? Grade::Attention : Grade::Pass;
}

QStringList Inspection::remarks() const
{
    return health().remarks();
}

} // namespace fasor
