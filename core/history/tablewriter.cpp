#include "core/history/tablewriter.h"

namespace fasor {

void TableWriter::reading(const Reading &reading, const Point &point)
{
    if (!reading.isGood() || point.isChartable())
        number(reading.number());
    else
        text(reading.text(point));
}

void TableWriter::timeHeadings()
{
    text(QCoreApplication::translate("TableWriter", "Time"));
    text(QCoreApplication::translate("TableWriter", "UTC offset (h)"));
}

} // namespace fasor
