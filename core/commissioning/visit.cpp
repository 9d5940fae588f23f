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
        inspections.append(co_await Inspection::of(&meter, entry.name, expectation, m_options.zone));
        inspections.last().expectedSerial = entry.serial;
        for (const Event &event : Alarms::exceededIn(inspections.last().snapshot, entry.id, rules))
            inspections.last().limitAlarms.append(event.text(m_options.catalog));
        emit inspected(entry.name);
    }
    co_return inspections;
}

} // namespace fasor
