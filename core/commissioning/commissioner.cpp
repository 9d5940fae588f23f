#include "core/commissioning/commissioner.h"

#include "core/commissioning/busloan.h"
#include "core/site/scan/sweeper.h"

namespace fasor {

Commissioner::Commissioner(Sheet sheet, Options options, const Site &site)
    : Visit(std::move(options))
    , m_sheet(std::move(sheet))
    , m_site(site)
{
    for (const SheetRow &row : std::as_const(m_sheet.rows)) {
        // A row that says nothing of its circuit leaves what the site knows of it.
        const MeterEntry *entry = knownEntryOf(row);
        const Expectation known = entry ? Expectation::of(entry->circuit) : Expectation();
        Expectation expectation = row.expectation.value_or(known);
        expectation.type = known.type;
        m_jobs.append({.row = row, .inspection = {row.name, {row.link, row.unit}, {row.model}, expectation}});
        m_paces[row.link.endpoint()] = LinePace(row.link);
    }
}

const MeterEntry *Commissioner::knownEntryOf(const SheetRow &row) const
{
    const MeterEntry *moved = m_site.meterWithSerial(row.serial, row.model ? row.model->id : QString());
    return moved ? moved : m_site.meterAt(row.link, row.unit);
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

Milliseconds Commissioner::timeLeft() const
{
    QHash<QString, QList<const Job *>> byEndpoint;
    for (const Job &job : m_jobs)
        byEndpoint[job.row.link.endpoint()].append(&job);
    Milliseconds longest = 0ms;
    for (const auto &[endpoint, line] : byEndpoint.asKeyValueRange())
        longest = std::max(longest, m_paces[endpoint].timeLeft(line));
    return longest;
}

QString Commissioner::progressText() const
{
    // In round figures, since it is no more exact than that.
    const int seconds = 5 * int(std::ceil(double(timeLeft().count()) / 5000));
    const auto done =
        std::ranges::count_if(m_jobs, [](const Job &job) { return job.state > Job::State::Planned; });
    return tr("%1 of %2 done, about %3 left")
        .arg(done)
        .arg(m_jobs.size())
        .arg(seconds < 90 ? QString("%1 s").arg(seconds) : QString("%1 min").arg((seconds + 30) / 60));
}

/// As a scan asks them: briefly, while it listens for late replies. None if the line cannot tell.
QCoro::Task<QList<int>> Commissioner::silentAmong(Link link, QList<int> units, bool isThorough)
{
    if (units.isEmpty() || link.kind == Link::Kind::Tcp || isCancelled())
        co_return QList<int>();
    const BusLoan loan(busFor(link), link);
    const ScanPlan plan{.link = link, .isThorough = isThorough, .timeout = loan.bus()->timeout()};
    Sweeper sweeper(loan.bus(), {link, units}, plan, options().catalog, nullptr);
    connect(&sweeper, &Sweeper::sighted, this,
            [&units](const Sighting &sighting) { units.removeAll(sighting.unit); });
    const auto swept = co_await sweeper.run();
    co_return swept ? units : QList<int>();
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

} // namespace fasor
