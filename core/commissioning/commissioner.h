#pragma once

#include "core/commissioning/job.h"
#include "core/commissioning/linepace.h"
#include "core/commissioning/visit.h"

namespace fasor {

class LineTurns;

/// Takes the meters of a sheet from the factory to service. Lines run side by side, and on each line the
/// other meters are worked on while one restarts.
class Commissioner : public Visit {
    Q_OBJECT

public:
    /// `site` tells what is already known of the meters' circuits.
    Commissioner(Sheet sheet, Options options, const Site &site = {});

    const QList<Job> &jobs() const { return m_jobs; }
    QList<Inspection> inspections() const;
    /// The cells that plan() found not to suit their meters.
    const QList<SheetFault> &sheetFaults() const { return m_sheetFaults; }
    /// An estimate, from the plan on.
    Milliseconds timeLeft() const;
    /// "3 of 32 done, about 2 min left".
    QString progressText() const;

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
    /// The addresses at which nothing answers, by link.
    using Silences = QHash<QString, QList<int>>;

    QList<Line> lines();
    QCoro::Task<QList<int>> silentAmong(Link link, QList<int> units, bool isThorough);
    void announce(Job *job, const QString &step);
    void settle(Job *job, Job::State state, const QString &problem = {});

    QCoro::Task<> planLine(Line line);
    QCoro::Task<Silences> sweepForPlan(Line line);
    QCoro::Task<> noteWhoIsWhere(Link link);
    QCoro::Task<> planJob(Job *job, Line line, Silences silences);
    QCoro::Task<Result<Identity, Fault>> identifyAt(Job *job, Link link, Silences silences);
    void planAddress(Job *job, const Line &line, const Result<Identity, Fault> &found);
    QCoro::Task<bool> planSettings(Job *job, Meter *meter);
    QList<SheetFault> faultsIn(const Job &job, const MeterSettings &present, const Error &error) const;

    QCoro::Task<> runLine(Line line);
    QCoro::Task<> runJob(Job *job, Line line, LineTurns *turns, bool isAddressFree);
    bool mayGoOn(Job *job);
    void advance(Job *job, Job::Stage stage);
    QCoro::Task<> giveAddress(Job *job, LineTurns *turns, bool isFree);
    QCoro::Task<> configure(Job *job, LineTurns *turns);
    QCoro::Task<> applySettings(Job *job, Meter *meter, Progress progress);
    QCoro::Task<> giveOwedRestart(Job *job, Meter *meter, Progress progress);
    QCoro::Task<> syncAndInspect(Job *job);

    const MeterEntry *knownEntryOf(const SheetRow &row) const;
    QString expectedSerialOf(const Job &job) const;
    MeterEntry entryFor(const Job &job, const Site &site) const;
    void followLine(const Job &job, Site &site, QStringList &problems) const;

    Sheet m_sheet;
    Site m_site;
    /// By meter id, for the site's meters that have no serial number: what they told before any moved.
    QHash<QString, QString> m_serialsBefore;
    QList<Job> m_jobs;
    QList<SheetFault> m_sheetFaults;
    /// By endpoint.
    QHash<QString, LinePace> m_paces;
};

} // namespace fasor
