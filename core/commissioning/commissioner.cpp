#include "core/commissioning/commissioner.h"

#include "core/commissioning/busloan.h"
#include "core/meter/control/changewriter.h"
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

/// A row that says nothing of its circuit leaves what the site knows of it.
Expectation expectationFor(const SheetRow &row, const Site &site)
{
    const MeterEntry *moved = site.meterWithSerial(row.serial, row.model ? row.model->id : QString());
    const MeterEntry *entry = moved ? moved : site.meterAt(row.link, row.unit);
    const Expectation known = entry ? Expectation::of(entry->circuit) : Expectation();
    Expectation expectation = row.expectation.value_or(known);
    expectation.type = known.type;
    return expectation;
}

} // namespace

Commissioner::Commissioner(Sheet sheet, Options options, const Site &site)
    : Visit(std::move(options))
    , m_sheet(std::move(sheet))
    , m_site(site)
{
    for (const SheetRow &row : std::as_const(m_sheet.rows))
        m_jobs.append(
            {.row = row,
             .inspection = {row.name, {row.link, row.unit}, {row.model}, expectationFor(row, site)}});
}

QList<Inspection> Commissioner::inspections() const
{
    QList<Inspection> all;
    for (const Job &job : m_jobs)
        all.append(job.inspection);
    return all;
}

QList<Commissioner::Line> Commissioner::lines()
{
    QMap<QString, Line> byEndpoint;
    for (Job &job : m_jobs)
        byEndpoint[job.row.link.endpoint()].append(&job);
    return byEndpoint.values();
}

void Commissioner::announce(Job *job, const QString &step)
{
    job->step = step;
    emit jobChanged(job - m_jobs.constData());
}

void Commissioner::settle(Job *job, Job::State state, const QString &problem)
{
    job->state = state;
    job->inspection.problem =
        state == Job::State::Cancelled ? tr("Stopped before it was finished.") : problem;
    announce(job, {});
}

QCoro::Task<Result<Done>> Commissioner::plan()
{
    const auto keptAlive = shared_from_this();
    std::vector<QCoro::Task<>> tasks;
    for (const Line &line : lines())
        tasks.push_back(planLine(line));
    for (auto &task : tasks)
        co_await task;
    if (!m_sheetFaults.isEmpty())
        co_return Error{m_sheetFaults.join(u'\n')};
    co_return Done{};
}

QCoro::Task<> Commissioner::planLine(Line line)
{
    for (Job *job : std::as_const(line)) {
        if (isCancelled())
            settle(job, Job::State::Cancelled);
        else
            co_await planJob(job, line);
    }
    if (std::ranges::any_of(line, &Job::needsAddress))
        co_await noteWhoIsWhere(line.first()->row.link);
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

QCoro::Task<Result<Identity, Fault>> Commissioner::identifyAt(Job *job, Link link)
{
    const BusLoan loan(busFor(link), link);
    Meter meter(loan.bus(), job->row.unit, options().catalog);
    auto found = co_await meter.identify();
    if (found || found.error().kind != Fault::Kind::UnknownModel || !job->row.model)
        co_return found;
    // A meter that does not say what it is, is what the sheet says.
    Meter named(loan.bus(), job->row.unit, options().catalog, job->row.model);
    co_return co_await named.identify();
}

QCoro::Task<> Commissioner::planJob(Job *job, Line line)
{
    announce(job, tr("Looking for the meter…"));
    const SheetRow &row = job->row;
    Place &place = job->inspection.place;
    auto found = co_await identifyAt(job, row.link);

    // An earlier run may have given it its new speed or IP address. A socket that accepts has not moved.
    const bool isGone = !found && (!row.link.isStream() || found.error().isLinkDown());
    if (const Link later = row.finalLink(); isGone && later != row.link) {
        const auto moved = co_await identifyAt(job, later);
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
    job->needsAddress = (isNobodyThere(found) || occupantLeaves) && Addressing::parseSerial(row.serial)
                        && row.unit <= Addressing::lastUnit
                        && (!row.model || Addressing::isOfferedBy(*row.model));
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
    const auto present = co_await MeterSettings::read(meter);
    if (!present) {
        settle(job, Job::State::Failed, present.error().message());
        co_return false;
    }
    job->inspection.identity = present->identity;
    const auto plan = ChangePlan::make(*present, job->row.assignments);
    if (plan) {
        job->plan = *plan;
    } else {
        m_sheetFaults += faultsIn(*job, *present, plan.error());
        settle(job, Job::State::Failed, plan.error().message);
    }
    co_return bool(plan);
}

QStringList Commissioner::faultsIn(const Job &job, const MeterSettings &present, const Error &error) const
{
    QStringList faults;
    const QStringList causes = error.message.split(u'\n');
    for (qsizetype i = 0; i < job.row.assignments.size(); ++i) {
        const auto alone = ChangePlan::make(present, {job.row.assignments[i]});
        if (!alone && causes.contains(alone.error().message))
            faults.append(m_sheet.faultAt(job.row.number, job.row.wanted[i].column, alone.error().message));
    }
    if (faults.size() < causes.size())
        return {tr("Row %1: %2").arg(QString::number(job.row.number), error.message)};
    return faults;
}

QCoro::Task<> Commissioner::run()
{
    const auto keptAlive = shared_from_this();
    std::vector<QCoro::Task<>> tasks;
    for (const Line &line : lines())
        tasks.push_back(runLine(line));
    for (auto &task : tasks)
        co_await task;
}

QCoro::Task<> Commissioner::runLine(Line line)
{
    co_await giveAddresses(line);
    for (Job *job : std::as_const(line)) {
        if (job->state == Job::State::Planned && isCancelled())
            settle(job, Job::State::Cancelled);
        else if (job->state == Job::State::Planned)
            co_await configure(job);
    }
}

QCoro::Task<> Commissioner::giveAddresses(Line line)
{
    line.removeIf([](const Job *job) { return !job->needsAddress; });
    // An address may come free when a later row's meter leaves it, so a taken one goes to the back.
    qsizetype refusalsInARow = 0;
    while (!line.isEmpty() && !isCancelled()) {
        Job *job = line.takeFirst();
        announce(job, tr("Giving it its address…"));
        const BusLoan loan(busFor(job->row.link), job->row.link);
        Addressing addressing(loan.bus(), options().catalog);
        const quint32 serial = *Addressing::parseSerial(job->row.serial);
        const auto assigned = co_await addressing.assign(serial, job->row.unit);

        const bool isTaken = !assigned && assigned.error().kind == Addressing::Failure::Kind::Taken;
        refusalsInARow = isTaken ? refusalsInARow + 1 : 0;
        job->wasAddressed = bool(assigned);
        if (isTaken && refusalsInARow <= line.size())
            line.append(job);
        else if (!assigned)
            settle(job, Job::State::Failed, assigned.error().message());
        announce(job, {});
    }
}

QCoro::Task<> Commissioner::configure(Job *job)
{
    {
        const Place place = job->inspection.place;
        const BusLoan loan(busFor(place.link), place.link);
        Meter meter(loan.bus(), place.unit, options().catalog, job->inspection.identity.model);
        if (!job->plan && !co_await planSettings(job, &meter))
            co_return;
        if (!job->plan->isEmpty() && !co_await applySettings(job, &meter))
            co_return;
    }
    co_await syncAndInspect(job);
}

QCoro::Task<bool> Commissioner::applySettings(Job *job, Meter *meter)
{
    const Progress progress{[this, job](const QString &step) { announce(job, step); },
                            [this] { return isCancelled(); }};
    const ChangeReport report =
        co_await ChangeWriter::apply(meter, *job->plan, ChangeWriter::Restart::IfNeeded, progress);
    job->changes = report.changes;
    job->inspection.place = report.movedTo.value_or(job->inspection.place);
    if (!report.isSuccess())
        settle(job, Job::State::Failed, report.problem);
    co_return report.isSuccess();
}

QCoro::Task<> Commissioner::syncAndInspect(Job *job)
{
    announce(job, tr("Checking the clock and the wiring…"));
    Inspection &inspection = job->inspection;
    const BusLoan loan(busFor(inspection.place.link), inspection.place.link);
    Meter meter(loan.bus(), inspection.place.unit, options().catalog, inspection.identity.model);
    inspection = co_await Inspection::of(&meter, job->row.name, inspection.expectation, options().zone);
    inspection.expectedSerial = expectedSerialOf(*job);

    if (inspection.clock && !inspection.clock->isInStep()) {
        const auto synced = co_await MeterClock::sync(&meter, options().zone);
        job->wasClockSet = bool(synced);
        if (synced)
            inspection.clock = *synced;
        else
            inspection.problem = synced.error().message;
    }
    if (!inspection.problem.isEmpty())
        settle(job, Job::State::Failed, inspection.problem);
    else
        settle(job,
               job->wasAddressed || !job->changes.isEmpty() ? Job::State::Configured : Job::State::Unchanged);
}

} // namespace fasor
