#include "ui/shell/readingtip.h"

#include "core/site/monitor.h"
#include "ui/widgets/labels.h"

#include <QDateTime>

namespace fasor {

QString ReadingTip::of(const Monitor &monitor, const Point &point)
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
