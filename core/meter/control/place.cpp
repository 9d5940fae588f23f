#include "core/meter/control/place.h"

namespace fasor {

QString Place::text() const
{
    return QCoreApplication::translate("Place", "unit %1 on %2").arg(QString::number(unit), link.toString());
}

QCoro::Task<> Progress::pause(QObject *owner, Milliseconds duration) const
{
    if (onPause)
        co_await onPause(duration);
    else if (owner)
        co_await sleepFor(owner, duration);
}

} // namespace fasor
