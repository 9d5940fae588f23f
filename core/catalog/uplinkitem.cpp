#include "core/catalog/uplinkitem.h"

#include "core/catalog/descriptorfields.h"

namespace fasor {

QList<UplinkItem> UplinkItem::parse(const JsonField &section, const Vocabulary &vocabulary)
{
    constexpr int indexCount = 256;
    section.allowOnly({"confirmed", "rows"});
    const QStringList confirmed =
        section["confirmed"].exists() ? DescriptorFields::expand(section["confirmed"]) : QStringList();
    QList<UplinkItem> items;
    for (const JsonField &row : section["rows"].items(indexCount)) {
        row.allowOnly({"index", "keys", "ids", "multiply"});
        const QByteArray first = DescriptorFields::bytes(row["index"]);
        const QStringList keys = DescriptorFields::expand(row["keys"]);
        const QStringList ids =
            row["ids"].exists() ? DescriptorFields::expand(row["ids"]) : QStringList(keys.size());
        if (first.size() != 1 || quint8(first[0]) + keys.size() > indexCount)
            row["index"].refuse(tr("expected one byte that leaves room for every key"));
        if (ids.size() != keys.size())
            row["ids"].refuse(tr("expected as many ids as keys"));
        for (qsizetype place = 0; place < keys.size() && !row.problem(); ++place) {
            UplinkItem item{quint8(first[0]) + int(place),
                            keys[place],
                            {},
                            row["multiply"].numberOr(1),
                            confirmed.contains(keys[place])};
            if (const auto quantity = vocabulary.quantity(ids[place]))
                item.quantity = *quantity;
            else if (!ids[place].isEmpty())
                row["ids"].refuse(quantity.error().message);
            if (std::ranges::any_of(items, [&](const UplinkItem &other) {
                    return other.index == item.index || other.key.compare(item.key, Qt::CaseInsensitive) == 0;
                }))
                row["keys"].refuse(tr("“%1” repeats a key or an index").arg(item.key));
            items.append(item);
        }
    }
    return items;
}

} // namespace fasor
