#include "core/history/event.h"

#include <QLocale>

namespace fasor {
namespace {

constexpr std::array<QStringView, 5> eventKindNames = {u"above", u"below", u"flag", u"no_contact",
                                                       u"other_meter"};

} // namespace

Quantity quantityNamed(const QString &id, const Catalog &catalog)
{
    for (const ModelPtr &model : catalog.models()) {
        if (const Point *point = model->point(id))
            return point->quantity;
    }
    return {id, id, id, {}, 3, {}};
}

std::optional<Event::Kind> Event::kindNamed(const QString &name)
{
    const auto place = std::ranges::find(eventKindNames, QStringView(name)) - eventKindNames.begin();
    return place < std::ssize(eventKindNames) ? std::optional(Kind(place)) : std::nullopt;
}

QString Event::kindName() const
{
    return eventKindNames.at(size_t(kind)).toString();
}

QString Event::text(const Catalog &catalog) const
{
    if (kind == Kind::NoContact)
        return tr("No contact");
    if (kind == Kind::OtherMeter)
        return tr("Another meter: serial number %1 instead of %2").arg(subject, labelSource);
    if (kind == Kind::Flag)
        return catalogText(labelSource);
    const Quantity quantity = quantityNamed(subject, catalog);
    const QString amount =
        QLocale().toString(limit.value_or(0), 'f', QLocale::FloatingPointShortest) + u' ' + quantity.unit;
    return (kind == Kind::Above ? tr("%1 above %2") : tr("%1 below %2"))
        .arg(quantity.label(), amount.trimmed());
}

QString Event::stateText() const
{
    return isRaised ? tr("Raised") : tr("Cleared");
}

} // namespace fasor
