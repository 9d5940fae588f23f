#pragma once

#include "core/commissioning/sheet/sheet.h"
#include "core/commissioning/visit.h"

namespace fasor {

/// One row of a sheet on its way to a configured meter.
struct Job {
    Q_DECLARE_TR_FUNCTIONS(Job)

public:
    enum class State { Waiting, Planned, Configured, Unchanged, Failed, Cancelled };

    bool isDone() const { return state == State::Configured || state == State::Unchanged; }
    /// The same in every language.
    QString stateName() const;
    QString stateText() const;
    /// What will be done, or was: a line for the address, for each setting and for the clock.
    QStringList actions() const;

    SheetRow row;
    State state = State::Waiting;
    /// What is being done to it now.
    QString step = {};
    /// It is not at its address, and will be given it by serial number.
    bool needsAddress = false;
    bool wasAddressed = false;
    bool wasClockSet = false;
    /// Empty until the meter has been read.
    std::optional<ChangePlan> plan = {};
    /// Those that were attempted, each with its outcome.
    QList<Change> changes = {};
    /// Its name, place and problem hold at every stage; the rest once it is done.
    Inspection inspection = {};
};

/// Takes the meters of a sheet from the factory to service. Lines run side by side.
class Commissioner : public Visit {
    Q_OBJECT

public:
    /// `site` tells what is already known of the meters' circuits.
    Commissioner(Sheet sheet, Options options, const Site &site = {});

    const QList<Job> &jobs() const { return m_jobs; }
    QList<Inspection> inspections() const;

    /// Only reads. It fails if a value does not suit the meter that was found; a meter that is not
    /// found fails alone.
    QCoro::Task<Result<Done>> plan();
    /// Carries out the plan.
    QCoro::Task<> run();
    /// Adds the configured meters to the site, or updates them there. A meter that has moved takes its entry
    /// along. Returns why any could not be added.
    QStringList addTo(Site &site) const;

signals:
    void jobChanged(qsizetype index);

private:
    using Line = QList<Job *>;

    QList<Line> lines();
    QCoro::Task<> planLine(Line line);
    QCoro::Task<> noteWhoIsWhere(Link link);
    QCoro::Task<> planJob(Job *job, Line line);
    QCoro::Task<Result<Identity, Fault>> identifyAt(Job *job, Link link);
    void planAddress(Job *job, const Line &line, const Result<Identity, Fault> &found);
    QCoro::Task<bool> planSettings(Job *job, Meter *meter);
    QStringList faultsIn(const Job &job, const MeterSettings &present, const Error &error) const;

    QCoro::Task<> runLine(Line line);
    QCoro::Task<> giveAddresses(Line line);
    QCoro::Task<> configure(Job *job);
    QCoro::Task<bool> applySettings(Job *job, Meter *meter);
    QCoro::Task<> syncAndInspect(Job *job);

    void announce(Job *job, const QString &step);
    void settle(Job *job, Job::State state, const QString &problem = {});

    QString expectedSerialOf(const Job &job) const;
    MeterEntry entryFor(const Job &job, const Site &site) const;
    void followLine(const Job &job, Site &site, QStringList &problems) const;

    Sheet m_sheet;
    Site m_site;
    /// By meter id, for the site's meters that have no serial number: what they told before any moved.
    QHash<QString, QString> m_serialsBefore;
    QList<Job> m_jobs;
    QStringList m_sheetFaults;
};

} // namespace fasor
