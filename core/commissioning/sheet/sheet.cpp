#include "core/commissioning/sheet/sheet.h"

#include "core/commissioning/sheet/sheetreader.h"

namespace fasor {

Link SheetRow::finalLink() const
{
    using Role = Setting::Role;
    Link changed = link;
    if (link.isSerial()) {
        changed.baud = placing.contains(Role::Baud) ? placing[Role::Baud].toInt() : link.baud;
        changed.format = placing.value(Role::Format, link.format);
    } else if (link.kind != Link::Kind::RtuOverTcp) {
        changed.address = placing.value(Role::Ip, link.address);
    }
    return changed;
}

Result<Sheet> Sheet::load(const QString &path, const Catalog &catalog, const QString &worksheet)
{
    const auto grid = SheetGrid::load(path, worksheet);
    return grid ? SheetReader(*grid, catalog).read() : grid.error();
}

Result<Sheet> Sheet::parse(const QString &text, const Catalog &catalog)
{
    const auto grid = SheetGrid::parse(text);
    return grid ? SheetReader(*grid, catalog).read() : grid.error();
}

QString Sheet::plainSerial(const QString &serial)
{
    static const QRegularExpression leadingZeros("^0+(?=.)");
    return serial.toUpper().remove(leadingZeros);
}

Error Sheet::errorFor(const QList<SheetFault> &faults) const
{
    constexpr qsizetype mostListed = 50;
    QStringList lines;
    for (const auto &[row, column, cause] : faults.mid(0, mostListed))
        lines.append(column == SheetFault::wholeRow ? tr("Row %1: %2").arg(QString::number(row), cause)
                                                    : faultAt(row, column, cause));
    if (faults.size() > mostListed)
        lines.append(tr("Faults not listed: %1.").arg(faults.size() - mostListed));
    return {lines.join(u'\n')};
}

QString Sheet::faultAt(int row, qsizetype column, const QString &cause) const
{
    const QString heading = headings.value(column).left(60);
    const QString place =
        SheetGrid::columnLetter(column) + (heading.isEmpty() ? QString() : " (" + heading + u')');
    return tr("Row %1, column %2: %3").arg(QString::number(row), place, cause);
}

} // namespace fasor
