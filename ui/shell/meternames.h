#pragma once

#include "core/site/site.h"

namespace fasor {

/// Names for lists: where two meters have one name, each gets its line, and its address if need be.
class MeterNames {
public:
    explicit MeterNames(const Site &site = {});

    QString of(const QString &id, const QString &name) const { return m_distinct.value(id, name); }
    QString of(const MeterEntry &meter) const { return of(meter.id, meter.name); }

private:
    QHash<QString, QString> m_distinct;
};

} // namespace fasor
