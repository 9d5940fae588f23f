#include "ui/shell/healthboard.h"

#include "ui/shell/clockwatch.h"
#include "ui/shell/historian.h"

#include <QTimer>

namespace fasor {

HealthBoard::HealthBoard(Historian &historian, const ClockWatch &clocks)
    : m_historian(historian)
    , m_clocks(clocks)
    , m_setups(&historian.workspace().live())
{
    const LiveSite *live = &historian.workspace().live();
    connect(live, &LiveSite::aboutToChange, this, &HealthBoard::forgetAll);
    connect(live, &LiveSite::changed, this, &HealthBoard::forgetAll);
    connect(live, &LiveSite::stateChanged, this,
            [this](const Monitor *monitor) { forget(monitor->entry().id); });
    connect(&historian, &Historian::stateChanged, this, &HealthBoard::forgetAll);
    connect(&historian.alarms(), &Alarms::happened, this,
            [this](const Event &event) { forget(event.meterId); });
    connect(&clocks, &ClockWatch::changed, this, &HealthBoard::forget);
    connect(&m_setups, &SetupWatch::changed, this, &HealthBoard::forget);

    // What a write has changed is read after the next cycle, which must not be an hour away.
    connect(live, &LiveSite::wrote, this, [](Monitor *monitor) {
        if (monitor->entry().interval > 5s)
            QTimer::singleShot(2s, monitor, &Monitor::refresh);
    });
}

const MeterHealth &HealthBoard::of(const Monitor &monitor) const
{
    const auto known = m_known.constFind(monitor.entry().id);
    return known != m_known.cend() ? *known
                                   : *m_known.insert(monitor.entry().id, MeterHealth::of(factsOf(monitor)));
}

MeterFacts HealthBoard::factsOf(const Monitor &monitor) const
{
    const Workspace &workspace = m_historian.workspace();
    const SetupWatch::Setup setup = m_setups.of(monitor);
    MeterFacts facts{.serial = monitor.foundSerial(),
                     .expectedSerial = monitor.expectedSerial(),
                     .settings = setup.settings,
                     .hasClock = MeterClock::isOn(monitor.meter()->identity()),
                     .clock = m_clocks.reading(monitor),
                     .canCheckWiring = monitor.model() && WiringReadings::areGivenBy(*monitor.model()),
                     .wiring = setup.wiring.result()};
    if (monitor.state() == Monitor::State::Offline) {
        facts.contact = MeterFacts::Contact::Lost;
        facts.lossText = monitor.stateText();
        facts.problem = monitor.problem();
    } else if (monitor.state() == Monitor::State::Online) {
        facts.contact = MeterFacts::Contact::Online;
        facts.problem = monitor.fault() ? monitor.fault()->message() : QString();
        facts.settingsProblem = setup.fault ? setup.fault->message() : QString();
        facts.clockProblem = m_clocks.problem(monitor);
    }
    if (setup.settings)
        facts.clockWarning = MeterClock::timeServerWarning(*setup.settings, workspace.site().zone());

    if (m_historian.isRecording() || m_historian.isRecordedElsewhere()) {
        facts.recording =
            m_historian.isRecording() ? MeterFacts::Recording::On : MeterFacts::Recording::Elsewhere;
        facts.recordingProblem = m_historian.problem();
    }
    for (const Event &event : m_historian.alarms().active(monitor.entry().id)) {
        if (event.limit || event.kind == Event::Kind::Flag)
            (event.limit ? facts.limitAlarms : facts.ownAlarms).append(event.text(workspace.catalog()));
    }
    return facts;
}

} // namespace fasor
