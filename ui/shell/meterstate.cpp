#include "ui/shell/meterstate.h"

#include "core/site/monitor.h"
#include "ui/widgets/labels.h"

#include <QDateTime>

namespace fasor {

MeterState MeterState::of(const Monitor &monitor, const QStringList &alarms)
{
    MeterState state{"waiting", theme::Tone::Muted, monitor.stateText(), monitor.problem(), alarms};
    for (const Flag &flag : monitor.activeFlags())
        state.alarms.append(flag.label());
    state.alarms.removeDuplicates();

    if (monitor.state() == Monitor::State::Offline) {
        state.iconName = "error";
        state.tone = theme::Tone::Bad;
    } else if (monitor.state() == Monitor::State::Online) {
        const bool isWell = state.alarms.isEmpty() && state.problem.isEmpty();
        state.iconName = isWell ? QString("ok") : QString("warning");
        state.tone = isWell ? theme::Tone::Good : theme::Tone::Warning;
        if (!isWell && !monitor.isAnotherMeter())
            state.text = state.alarms.isEmpty() ? tr("Partly read") : tr("Alarm");
    }
    return state;
}

QString MeterState::describe(const Monitor &monitor, const Point &point)
{
    const Reading reading = monitor.reading(point);
    QStringList lines = {point.quantity.heading(), tr("Register %1").arg(point.number)};
    if (const QString raw = reading.rawText(point); !raw.isEmpty())
        lines.last() += ": " + raw;
    if (!point.flags.isEmpty() && reading.isGood())
        lines.append(reading.text(point));
    lines.append(reading.isGood()
                     ? tr("Read at %1").arg(dateTimeText(QDateTime::fromMSecsSinceEpoch(reading.time)))
                     : tr("No value: %1").arg(reading.qualityText()));
    const Identity &identity = monitor.meter()->identity();
    for (const QString &caveat : identity.model->caveatsFor(point.span, identity.nameplate.variant))
        lines.append(tr("Unconfirmed: %1").arg(caveat));
    return toolTipText(lines.join(u'\n'));
}

} // namespace fasor
