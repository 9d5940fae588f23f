// The part of Commissioner that brings a site up to date with what was done.

#include "core/commissioning/commissioner.h"
#include "core/commissioning/wiring/proofs.h"

namespace fasor {
namespace {

QString serialOf(const Job &job)
{
    const QString &told = job.inspection.identity.nameplate.serial;
    return told.isEmpty() && job.wasAddressed ? job.row.serial : told;
}

QString modelIdOf(const Job &job)
{
    return job.inspection.identity.model ? job.inspection.identity.model->id : QString();
}

} // namespace

/// A row that names its serial number has accepted that meter.
QString Commissioner::expectedSerialOf(const Job &job) const
{
    const MeterEntry *entry = m_site.meterAt(job.row.link, job.row.unit);
    return entry && job.row.serial.isEmpty() && !m_site.meterWithSerial(serialOf(job), modelIdOf(job))
               ? entry->serial
               : QString();
}

QStringList Commissioner::addTo(Site &site) const
{
    site.rememberSerials(m_serialsBefore);
    QStringList problems;
    QList<std::pair<Link, MeterEntry>> placed;
    for (const Job &job : m_jobs) {
        // One that failed after it had moved must still be followed.
        if (job.isDone() || (job.wasAddressed && site.meterWithSerial(serialOf(job), modelIdOf(job))))
            placed.append({job.inspection.place.link, entryFor(job, site)});
    }
    for (const Job &job : m_jobs) {
        if (job.isDone())
            followLine(job, site, problems);
    }
    if (site.placeMeters(placed))
        return problems;

    // One by one, so that a meter with no place keeps no other out.
    for (const auto &[link, entry] : std::as_const(placed)) {
        if (const auto added = site.placeMeter(link, entry); !added)
            problems.append(entry.name + ": " + added.error().message);
    }
    return problems;
}

/// The entry with its serial number; or else the one at its address, unless that follows another row.
MeterEntry Commissioner::entryFor(const Job &job, const Site &site) const
{
    const Place &place = job.inspection.place;
    const MeterEntry *here = site.meterAt(site.lineAt(place.link) ? place.link : job.row.link, place.unit);
    const bool isOwn = here && MeterEntry::isSameSerial(here->serial, serialOf(job));
    const bool followsAnother = here && std::ranges::any_of(m_jobs, [&](const Job &other) {
                                    return MeterEntry::isSameSerial(here->serial, serialOf(other));
                                });
    const MeterEntry *known = isOwn ? here : site.meterWithSerial(serialOf(job), modelIdOf(job));
    if (!known && !followsAnother)
        known = here;

    MeterEntry entry = known ? *known : MeterEntry();
    entry.unit = place.unit;
    if (!job.isDone())
        return entry;
    entry.name = job.row.name;
    entry.model = modelIdOf(job);
    if (job.row.expectation)
        entry.circuit = job.inspection.expectation.circuit();
    if (entry.serial.isEmpty() || !job.row.serial.isEmpty())
        entry.serial = serialOf(job);
    entry.papers.ptNameplate = job.inspection.papers.ptNameplate;
    entry.papers.ctNameplate = job.inspection.papers.ctNameplate;
    // A run that changes nothing leaves the site as it is.
    if (const auto readings = job.inspection.wiringReadings();
        readings && (job.state == Job::State::Configured || !entry.papers.wiringProof))
        Proofs::keep(entry.papers, job.inspection.identity.nameplate.serial, *readings,
                     job.inspection.expectation);
    return entry;
}

/// A line takes its new speed or IP address once all of its meters have.
void Commissioner::followLine(const Job &job, Site &site, QStringList &problems) const
{
    const Link &link = job.inspection.place.link;
    const LineEntry *line = site.lineAt(link) ? site.lineAt(link) : site.lineAt(job.row.link);
    const auto hasMoved = [&](const MeterEntry &meter) {
        return std::ranges::any_of(m_jobs, [&](const Job &other) {
            const Place &place = other.inspection.place;
            return other.isDone() && place.link == link
                   && (place.unit == meter.unit || MeterEntry::isSameSerial(meter.serial, serialOf(other)));
        });
    };
    if (!line || line->link == link || !std::ranges::all_of(line->meters, hasMoved))
        return;
    if (const auto changed = site.changeLine(Link(line->link), {line->name, link, line->timeout}); !changed)
        problems.append(job.row.name + ": " + changed.error().message);
}

} // namespace fasor
