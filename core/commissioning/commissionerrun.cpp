// The part of Commissioner that carries out the plan.

#include "core/commissioning/busloan.h"
#include "core/commissioning/commissioner.h"
#include "core/commissioning/lineturns.h"
#include "core/meter/control/changewriter.h"
#include "core/meter/control/commandrunner.h"
#include "core/site/scan/addressing.h"

namespace fasor {
namespace {

/// The job whose meter has yet to be seen elsewhere than at this job's address.
const Job *obstacleTo(const Job &job, const QList<Job *> &line)
{
    const auto found = std::ranges::find_if(line, [&](const Job *other) {
        return other->row.serial == job.occupant && other->state == Job::State::Planned
               && other->stage == Job::Stage::Addressing;
    });
    return job.occupant.isEmpty() || found == line.end() ? nullptr : *found;
}

/// Meters that want each other's addresses would wait for ever. They are refused instead.
bool mustWaitForAddress(const Job &job, const QList<Job *> &line)
{
    const Job *ahead = obstacleTo(job, line);
    for (qsizetype steps = 0; ahead && ahead != &job && steps < line.size(); ++steps)
        ahead = obstacleTo(*ahead, line);
    return ahead != &job && obstacleTo(job, line);
}

} // namespace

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
    line.removeIf([](const Job *job) { return job->state != Job::State::Planned; });
    if (line.isEmpty())
        co_return;
    // Addresses go out first: straight after their check, and so that all those restarts run at once.
    std::ranges::stable_partition(line, &Job::needsAddress);
    QList<int> wanted;
    for (Job *job : std::as_const(line)) {
        if (job->needsAddress && job->occupant.isEmpty())
            wanted.append(job->row.unit);
        announce(job, job->needsAddress ? Addressing::stepText(Addressing::Step::Checking)
                                        : tr("Waiting for its turn…"));
    }
    const Link link = line.first()->row.link;
    const QList<int> free = co_await silentAmong(link, wanted, true);

    LineTurns turns(busFor(link));
    std::vector<QCoro::Task<>> tasks;
    for (Job *job : std::as_const(line))
        tasks.push_back(runJob(job, line, &turns, free.contains(job->row.unit)));
    for (auto &task : tasks)
        co_await task;
}

QCoro::Task<> Commissioner::runJob(Job *job, Line line, LineTurns *turns, bool isAddressFree)
{
    co_await turns->take();
    if (mustWaitForAddress(*job, line))
        announce(job, tr("Waiting for its address to come free…"));
    while (mustWaitForAddress(*job, line))
        co_await turns->pause(200ms);

    if (job->needsAddress && mayGoOn(job))
        co_await giveAddress(job, turns, isAddressFree);
    if (mayGoOn(job))
        co_await configure(job, turns);
    if (job->state == Job::State::Planned)
        co_await syncAndInspect(job);
    turns->pass();
}

bool Commissioner::mayGoOn(Job *job)
{
    if (job->state == Job::State::Planned && isCancelled())
        settle(job, Job::State::Cancelled);
    return job->state == Job::State::Planned;
}

void Commissioner::advance(Job *job, Job::Stage stage)
{
    if (job->stageBeganAt != Clock::time_point())
        m_paces[job->row.link.endpoint()].learnFrom(*job);
    job->enter(stage);
}

QCoro::Task<> Commissioner::giveAddress(Job *job, LineTurns *turns, bool isFree)
{
    job->enter(Job::Stage::Addressing);
    const BusLoan loan(busFor(job->row.link), job->row.link);
    Addressing addressing(loan.bus(), options().catalog);
    addressing.setProgress({.onPause = [turns](Milliseconds duration) { return turns->pause(duration); }});
    connect(&addressing, &Addressing::stepStarted, this,
            [this, job](Addressing::Step step) { announce(job, Addressing::stepText(step)); });
    const quint32 serial = *Addressing::parseSerial(job->row.serial);
    auto assigning =
        isFree ? addressing.assignFree(serial, job->row.unit) : addressing.assign(serial, job->row.unit);
    const auto assigned = co_await assigning;
    job->wasAddressed = bool(assigned);
    if (assigned)
        job->inspection.identity = *assigned;
    else
        settle(job, Job::State::Failed, assigned.error().message());
}

QCoro::Task<> Commissioner::configure(Job *job, LineTurns *turns)
{
    advance(job, Job::Stage::Configuring);
    const Place place = job->inspection.place;
    const BusLoan loan(busFor(place.link), place.link);
    Meter meter(loan.bus(), place.unit, options().catalog,
                job->row.model ? job->row.model : job->inspection.identity.model);
    const Progress progress{[this, job](const QString &step) { announce(job, step); },
                            [this] { return isCancelled(); },
                            [this, job, turns](Milliseconds duration) {
                                if (job->stage != Job::Stage::Restarting)
                                    advance(job, Job::Stage::Restarting);
                                return turns->pause(duration);
                            }};
    if (!job->plan && !co_await planSettings(job, &meter))
        co_return;
    if (!job->plan->isEmpty())
        co_await applySettings(job, &meter, progress);
    if (job->wasOwedRestart && !job->hasRestarted && mayGoOn(job))
        co_await giveOwedRestart(job, &meter, progress);
}

QCoro::Task<> Commissioner::applySettings(Job *job, Meter *meter, Progress progress)
{
    const ChangeReport report =
        co_await ChangeWriter::apply(meter, *job->plan, ChangeWriter::Restart::IfNeeded, progress);
    job->changes = report.changes;
    job->hasRestarted = report.hasRestarted;
    job->inspection.awaitsRestart = report.awaitsRestart;
    job->inspection.place = report.movedTo.value_or(job->inspection.place);
    if (!report.isSuccess())
        settle(job, Job::State::Failed, report.problem);
}

QCoro::Task<> Commissioner::giveOwedRestart(Job *job, Meter *meter, Progress progress)
{
    const QList<MeterCommand> &commands = job->plan->before.model().commands;
    const auto restart = std::ranges::find_if(commands, &MeterCommand::restarts);
    if (restart == commands.end())
        co_return;
    const auto report = co_await CommandRunner::run(meter, *restart, progress);
    job->hasRestarted = report && report->isConfirmed;
    job->inspection.awaitsRestart = !job->hasRestarted;
    if (job->hasRestarted)
        job->inspection.place = report->movedTo.value_or(job->inspection.place);
    else
        settle(job, Job::State::Failed, report ? report->text : report.error().message);
}

QCoro::Task<> Commissioner::syncAndInspect(Job *job)
{
    advance(job, Job::Stage::Checking);
    announce(job, tr("Checking the clock and the wiring…"));
    Inspection &inspection = job->inspection;
    const BusLoan loan(busFor(inspection.place.link), inspection.place.link);
    Meter meter(loan.bus(), inspection.place.unit, options().catalog, inspection.identity.model);
    // Every change has been read back, and the rest was read for the plan.
    inspection = co_await Inspection::of(&meter, job->row.name, inspection.expectation, options().zone,
                                         job->plan->after);
    inspection.expectedSerial = expectedSerialOf(*job);
    const MeterEntry *known = knownEntryOf(job->row);
    inspection.papers = known ? known->papers : MeterPapers();
    for (const Assignment &assignment : std::as_const(job->row.assignments))
        inspection.noteNameplate(assignment.name, assignment.typed);

    if (inspection.clock && !inspection.clock->isInStep()) {
        const auto synced = co_await MeterClock::sync(&meter, options().zone);
        job->wasClockSet = bool(synced);
        if (synced)
            inspection.clock = *synced;
        else
            inspection.problem = synced.error().message;
    }
    advance(job, Job::Stage::Checking);
    const bool hasChanged = job->wasAddressed || job->hasRestarted || !job->changes.isEmpty();
    if (!inspection.problem.isEmpty())
        settle(job, Job::State::Failed, inspection.problem);
    else
        settle(job, hasChanged ? Job::State::Configured : Job::State::Unchanged);
}

} // namespace fasor
