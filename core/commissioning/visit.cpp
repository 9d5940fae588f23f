#include "core/commissioning/visit.h"

#include "core/site/alarms.h"

namespace fasor {

Visit::Visit(Options options)
    : m_options(std::move(options))
{
}

Bus *Visit::busFor(const Link &link, Milliseconds timeout)
{
    QPointer<Bus> &bus = m_buses[link.endpoint()];
    if (!bus && m_options.openBus && !m_isCancelled)
        bus = m_options.openBus(link);
    if (!bus) {
        bus = new Bus(link, this);
        bus->setTimeout(m_options.timeout > 0ms ? m_options.timeout : timeout);
        bus->setReadOnly(m_options.isReadOnly);
    }
    return bus;
}

QCoro::Task<QList<Inspection>> Visit::inspect(Site site)
{
    const auto keptAlive = shared_from_this();
    std::vector<QCoro::Task<QList<Inspection>>> lines;
    for (const LineEntry &line : std::as_const(site.lines))
        lines.push_back(inspectLine(line, site.alarms));
    QList<Inspection> inspections;
    for (auto &line : lines)
        inspections += co_await line;
    co_return inspections;
}

QCoro::Task<QList<Inspection>> Visit::inspectLine(LineEntry line, QList<AlarmRule> rules)
{
    QList<Inspection> inspections;
    for (const MeterEntry &entry : std::as_const(line.meters)) {
        if (m_isCancelled)
            break;
        const auto model = m_options.catalog.find(entry.model);
        Meter meter(busFor(line.link, line.timeout), entry.unit, m_options.catalog,
                    model ? *model : ModelPtr());
        const Expectation expectation = Expectation::of(entry.circuit);
        Inspection inspection = co_await Inspection::of(&meter, entry.name, expectation, m_options.zone);
        inspection.expectedSerial = entry.serial;
        inspection.meterId = entry.id;
        inspection.papers = entry.papers;
        inspection.exceeded = Alarms::exceededIn(inspection.snapshot, entry.id, rules);
        inspection.rephrase(m_options.catalog, m_options.zone);
        inspections.append(inspection);
        emit inspected(entry.name);
    }
    co_return inspections;
}

} // namespace fasor
