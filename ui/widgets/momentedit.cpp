#include "ui/widgets/momentedit.h"

#include <QRegularExpression>

namespace fasor {

MomentEdit::MomentEdit(const QString &name, qint64 moment, const QTimeZone &zone, QWidget *parent)
    : QDateTimeEdit(parent)
    , m_zone(zone)
{
    static const QRegularExpression year("y+");
    setObjectName(name);
    // UTC has every hour of every day, whatever summer time does on this computer.
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
    setTimeZone(QTimeZone::UTC);
#else
    setTimeSpec(Qt::UTC);
#endif
    setCalendarPopup(true);
    setDisplayFormat(QLocale().dateFormat(QLocale::ShortFormat).replace(year, "yyyy") + " HH:mm");
    setDateRange({1970, 1, 2}, {2199, 12, 31});
    const QDateTime wall = QDateTime::fromMSecsSinceEpoch(moment, zone);
    setDate(wall.date());
    setTime({wall.time().hour(), wall.time().minute()});
}

} // namespace fasor
