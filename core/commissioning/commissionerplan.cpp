// The part of Commissioner that only reads, and makes the plan.

#include "core/commissioning/busloan.h"
#include "core/commissioning/commissioner.h"
#include "core/meter/control/owedrestart.h"
#include "core/site/scan/addressing.h"

namespace fasor {
namespace {

bool isNobodyThere(const Result<Identity, Fault> &found)
{
    return !found
           && (found.error().kind == Fault::Kind::Timeout || found.error().kind == Fault::Kind::Absent);
}

bool isAnotherMeter(const SheetRow &row, const Identity &identity)
{
    // Some models have no serial number to compare.
    const bool tellsSerial =
        !identity.nameplate.serial.isEmpty() || !identity.model->identity.serialPoint.isEmpty();
    return (row.model && row.model->id != identity.model->id)
           || (!row.serial.isEmpty() && tellsSerial
               && Sheet::plainSerial(identity.nameplate.serial) != row.serial);
}

bool canBeAddressed(const SheetRow &row)
{
    return Addressing::parseSerial(row.serial) && row.unit <= Addressing::lastUnit
           && (!row.model || Addressing::isOfferedBy(*row.model));
}

/// A backup has no secrets, so those are read only where the row has to do with them.
QStringList settingsToRead(const Model &model, const SheetRow &row)
{
    const auto isNamed = [&](const QString &id) {
        return std::ranges::count(row.wanted, id, &SheetRow::Wanted::id) > 0;
    };
    QStringList ids;
    for (const Setting &setting : model.settings) {
        if (!setting.isSecret || isNamed(setting.id) || isNamed(setting.whenId))
            ids.append(setting.id);
    }
    return ids;
}

} // namespace

QCoro::Task<Result<Done>> Commissioner::plan()
{
    const auto keptAlive = shared_from_this();
    std::vector<QCoro::Task<>> tasks;
    for (const Line &line : lines())
        tasks.push_back(planLine(line));
    for (auto &task : tasks)
        co_await task;
    if (!m_sheetFaults.isEmpty())
        co_return m_sheet.errorFor(m_sheetFaults);
    co_return Done{};
}

QCoro::Task<> Commissioner::planLine(Line line)
{
    const Silences silences = co_await sweepForPlan(line);
    for (Job *job : std::as_const(line)) {
        if (isCancelled())
            settle(job, Job::State::Cancelled);
        else
            co_await planJob(job, line, silences);
    }
    if (std::ranges::any_of(line, &Job::needsAddress))
        co_await noteWhoIsWhere(line.first()->row.link);
}

/// Most addresses of a fresh panel are silent, and each would cost several timeouts. A meter that this misses
/// is found when its address is checked again.
QCoro::Task<Commissioner::Silences> Commissioner::sweepForPlan(Line line)
{
    Silences silences;
    for (const Job *job : std::as_const(line)) {
        if (!canBeAddressed(job->row))
            continue;
        silences[job->row.link.toString()].append(job->row.unit);
        if (const Link later = job->row.finalLink(); later.isSerial() && later != job->row.link)
            silences[later.toString()].append(job->row.unit);
    }
    for (const QString &link : silences.keys())
        silences[link] = co_await silentAmong(*Link::parse(link), silences[link], false);
    co_return silences;
}

QCoro::Task<> Commissioner::noteWhoIsWhere(Link link)
{
    const LineEntry *known = m_site.lineAt(link);
    const QList<MeterEntry> entries = known ? known->meters : QList<MeterEntry>();
    const BusLoan loan(busFor(link), link);
    for (const MeterEntry &entry : entries) {
        if (!entry.serial.isEmpty() || isCancelled() || !loan.bus())
            continue;
        Meter meter(loan.bus(), entry.unit, options().catalog);
        if (const auto identity = co_await meter.identify())
            m_serialsBefore[entry.id] = identity->nameplate.serial;
    }
}

QCoro::Task<Result<Identity, Fault>> Commissioner::identifyAt(Job *job, Link link, Silences silences)
{
    if (silences.value(link.toString()).contains(job->row.unit))
        co_return Fault{Fault::Kind::Timeout};
    const BusLoan loan(busFor(link), link);
    Meter meter(loan.bus(), job->row.unit, options().catalog);
    auto found = co_await meter.identify();
    if (found || found.error().kind != Fault::Kind::UnknownModel || !job->row.model)
        co_return found;
    // A meter that does not say what it is, is what the sheet says.
    Meter named(loan.bus(), job->row.unit, options().catalog, job->row.model);
    co_return co_await named.identify();
}

QCoro::Task<> Commissioner::planJob(Job *job, Line line, Silences silences)
{
    announce(job, tr("Looking for the meter…"));
    const SheetRow &row = job->row;
    Place &place = job->inspection.place;
    auto found = co_await identifyAt(job, row.link, silences);

    // An earlier run may have given it its new speed or IP address. A socket that accepts has not moved.
    const bool isGone = !found && (!row.link.isStream() || found.error().isLinkDown());
    if (const Link later = row.finalLink(); isGone && later != row.link) {
        const auto moved = co_await identifyAt(job, later, silences);
        if (moved && !isAnotherMeter(row, *moved)) {
            found = moved;
            place.link = later;
        }
    }
    if (!found || isAnotherMeter(row, *found)) {
        planAddress(job, line, found);
        co_return;
    }

    const BusLoan loan(busFor(place.link), place.link);
    Meter meter(loan.bus(), row.unit, options().catalog, found->model);
    if (!co_await planSettings(job, &meter))
        co_return;
    const bool mayBeAStranger = place.link.endpoint() != row.link.endpoint() && row.serial.isEmpty();
    if (mayBeAStranger && !job->plan->isEmpty())
        settle(
            job, Job::State::Failed,
            tr("A meter answers only at %1. If it is this one, put its serial number or that link in the sheet.")
                .arg(place.link.toString()));
    else
        settle(job, Job::State::Planned);
}

void Commissioner::planAddress(Job *job, const Line &line, const Result<Identity, Fault> &found)
{
    const SheetRow &row = job->row;
    const QString occupant = found ? Sheet::plainSerial(found->nameplate.serial) : QString();
    const bool occupantLeaves = !occupant.isEmpty() && std::ranges::any_of(line, [&](const Job *other) {
        return other != job && other->row.serial == occupant;
    });
    job->needsAddress = (isNobodyThere(found) || occupantLeaves) && canBeAddressed(row);
    job->occupant = occupant;
    job->stage = Job::Stage::Addressing;
    if (job->needsAddress)
        settle(job, Job::State::Planned);
    else if (found)
        settle(job, Job::State::Failed,
               tr("Another meter has this address: %1.").arg((found->title() + u' ' + occupant).trimmed()));
    else if (isNobodyThere(found) && row.serial.isEmpty() && row.model && Addressing::isOfferedBy(*row.model))
        settle(job, Job::State::Failed,
               found.error().message() + u' '
                   + tr("To give it this address, put its serial number in the sheet."));
    else
        settle(job, Job::State::Failed, found.error().message());
}

QCoro::Task<bool> Commissioner::planSettings(Job *job, Meter *meter)
{
    announce(job, tr("Reading the settings…"));
    const QStringList ids = settingsToRead(*meter->model(), job->row);
    const auto present = co_await MeterSettings::read(meter, ids);
    if (!present) {
        settle(job, Job::State::Failed, present.error().message());
        co_return false;
    }
    job->inspection.identity = present->identity;
    job->wasOwedRestart = OwedRestart::isOwed(present->identity, present->place);
    const auto plan = ChangePlan::make(*present, job->row.assignments);
    if (plan) {
        job->plan = *plan;
    } else {
        m_sheetFaults += faultsIn(*job, *present, plan.error());
        settle(job, Job::State::Failed, plan.error().message);
    }
    co_return bool(plan);
}

QList<SheetFault> Commissioner::faultsIn(const Job &job, const MeterSettings &present,
                                         const Error &error) const
{
    QList<SheetFault> faults;
    const QStringList causes = error.message.split(u'\n');
    for (qsizetype i = 0; i < job.row.assignments.size(); ++i) {
        const auto alone = ChangePlan::make(present, {job.row.assignments[i]});
        if (!alone && causes.contains(alone.error().message))
            faults.append({job.row.number, job.row.wanted[i].column, alone.error().message});
    }
    if (faults.size() < causes.size())
        return {{job.row.number, SheetFault::wholeRow, error.message}};
    return faults;
}

} // namespace fasor
