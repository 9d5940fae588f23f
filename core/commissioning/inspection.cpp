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

Inspection::Grade Inspection::grade() const
{
    const auto checked = wiring();
    if (!problem.isEmpty() || !checked || checked->verdict() == WiringResult::Verdict::Suspect)
        return Grade::Fail;
    return remarks().isEmpty() ? Grade::Pass : Grade::Attention;
}

QStringList Inspection::remarks() const
{
    QStringList remarks;
    if (!problem.isEmpty())
        remarks.append(problem);
    if (const QString &serial = identity.nameplate.serial;
        !serial.isEmpty() && !expectedSerial.isEmpty() && !MeterEntry::isSameSerial(serial, expectedSerial))
        remarks.append(tr("This is another meter: its serial number is %1, and the site expects %2.")
                           .arg(serial, expectedSerial));
    for (const Finding &finding : wiring().value_or(WiringResult()).findings)
        remarks.append(finding.text);
    if (clock && (!clock->drift() || std::abs(*clock->drift()) > acceptedDrift))
        remarks.append(tr("The clock needs setting (%1).").arg(MeterClock::driftText(*clock)));
    if (!clockWarning.isEmpty())
        remarks.append(clockWarning);
    for (const Sample &sample : snapshot.samples) {
        for (const Flag &flag : sample.reading.activeFlags(*sample.point))
            remarks.append(tr("The meter reports: %1.").arg(flag.label()));
    }
    return remarks;
}

} // namespace fasor
