#include "ui/shell/meternames.h"

namespace fasor {

MeterNames::MeterNames(const Site &site)
{
    QHash<QString, QList<std::pair<const LineEntry *, const MeterEntry *>>> byName;
    for (const LineEntry &line : site.lines) {
        for (const MeterEntry &meter : line.meters)
            byName[meter.name].emplace_back(&line, &meter);
    }
    for (const auto &namesakes : std::as_const(byName)) {
        if (namesakes.size() < 2)
            continue;
        QSet<QString> titles;
        for (const auto &[line, meter] : namesakes)
            titles.insert(line->title());
        for (const auto &[line, meter] : namesakes) {
            const QString place = titles.size() == namesakes.size()
                                      ? line->title()
                                      : line->link.endpoint() + " #" + QString::number(meter->unit);
            m_distinct[meter->id] = meter->name + " (" + place + u')';
        }
    }
}

} // namespace fasor
