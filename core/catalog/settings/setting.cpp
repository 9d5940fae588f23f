#include "core/catalog/settings/setting.h"

#include "core/catalog/settings/metercommand.h"

namespace fasor {
namespace {

QString numberedLabel(const QString &source, int ordinal)
{
    return catalogText(source).replace("%1", QString::number(ordinal));
}

} // namespace

QString Setting::label() const
{
    return numberedLabel(labelSource, ordinal);
}

bool Setting::isOwnValue(const QString &value) const
{
    // The line's speed and format are as much a part of where a meter is as its address. And without DHCP
    // it would fall back on its stored IP address, which is the same in every new meter.
    return isUnique || (role >= Role::Unit && role <= Role::Format)
           || (role == Role::Dhcp && value == u"off");
}

QString MeterCommand::label() const
{
    return numberedLabel(labelSource, ordinal);
}

} // namespace fasor
