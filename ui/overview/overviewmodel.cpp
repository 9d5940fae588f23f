#include "ui/overview/overviewmodel.h"

#include "core/history/tablewriter.h"
#include "ui/shell/clockwatch.h"
#include "ui/shell/healthboard.h"
#include "ui/shell/healthlook.h"
#include "ui/shell/readingtip.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/scaledunit.h"

namespace fasor {
namespace {

constexpr int numberAlignment = int(Qt::AlignRight) | int(Qt::AlignVCenter);

QVariant sortKey(std::optional<double> number)
{
    return number.value_or(std::numeric_limits<double>::lowest());
}

/// One for the whole column, which holds large meters and small ones.
ScaledUnit columnUnit(const Quantity &quantity)
{
    if (quantity.unit == u"W")
        return {"kW", 1000, 2};
    return {quantity.unit, 1, quantity.unit.isEmpty() ? quantity.decimals : 1};
}

} // namespace

OverviewModel::OverviewModel(const Workspace &workspace, const HealthBoard &health, const ClockWatch &clocks,
                             QObject *parent)
    : MeterTableModel(workspace, parent)
    , m_health(health)
    , m_clocks(clocks)
{
    for (const QString &id :
         QStringList{"voltage.l1", "voltage.l2", "voltage.l3", "current.l1", "current.l2", "current.l3",
                     "power.active.total", "power_factor.total", "energy.active.import"})
        m_quantities.append(*Vocabulary::standard().quantity(id));
}

int OverviewModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : driftColumn() + 2;
}

QVariant OverviewModel::cell(const Monitor &monitor, int column, int role) const
{
    if (const Quantity *quantity = quantityAt(column))
        return quantityCell(monitor, *quantity, role);
    if (column != driftColumn())
        return stateCell(monitor, column, role);
    switch (role) {
    case Qt::DisplayRole: return m_clocks.driftCell(monitor);
    case Qt::TextAlignmentRole: return numberAlignment;
    case SortRole: return sortKey(m_clocks.drift(monitor));
    default: return {};
    }
}

QVariant OverviewModel::quantityCell(const Monitor &monitor, const Quantity &quantity, int role)
{
    switch (role) {
    case Qt::DisplayRole: return columnUnit(quantity).number(monitor.reading(quantity.id).number());
    case Qt::ToolTipRole: {
        const Point *point = monitor.model() ? monitor.model()->point(quantity.id) : nullptr;
        return point ? ReadingTip::of(monitor, *point) : QString();
    }
    case Qt::TextAlignmentRole: return numberAlignment;
    case SortRole: return sortKey(monitor.reading(quantity.id).number());
    default: return {};
    }
}

QVariant OverviewModel::stateCell(const Monitor &monitor, int column, int role) const
{
    const MeterHealth &health = m_health.of(monitor);
    const auto remarks = [&] {
        return column == State ? health.remarks() : health[Check::Topic::Alarms].remarks;
    };
    switch (role) {
    case Qt::DisplayRole:
    case SortRole: return column == State ? health.text() : remarks().join(u' ');
    case Qt::DecorationRole: return column == State ? iconOf(health.level()) : QVariant();
    case Qt::ToolTipRole: return toolTipText(remarks().join(u'\n'));
    default: return {};
    }
}

QVariant OverviewModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const Quantity *quantity = orientation == Qt::Horizontal ? quantityAt(section) : nullptr;
    if (role == Qt::TextAlignmentRole && (quantity || section == driftColumn()))
        return numberAlignment;
    if (role == Qt::ForegroundRole && quantity && quantity->phase() > 0)
        return theme::phaseColour(quantity->phase());
    if (role == Qt::ToolTipRole && quantity)
        return quantity->label();
    if (role == Qt::DisplayRole && orientation == Qt::Horizontal && section != nameColumn)
        return heading(section);
    return MeterTableModel::headerData(section, orientation, role);
}

QString OverviewModel::heading(int column) const
{
    const Quantity *quantity = quantityAt(column);
    if (!quantity)
        return column == State ? tr("State") : (column == driftColumn() ? tr("Drift (s)") : tr("Alarms"));
    // Symbols keep a dozen columns on a laptop's screen; the tooltip spells them out.
    if (quantity->phase() > 0)
        return QString("%1%2 (%3)")
            .arg(QChar(quantity->base == "voltage" ? u'U' : u'I'))
            .arg(quantity->phase())
            .arg(quantity->unit);
    if (quantity->unit.isEmpty())
        return tr("PF", "power factor");
    return (quantity->base == "power.active" ? QString("P") : tr("Energy")) + " ("
           + columnUnit(*quantity).unit + u')';
}

void OverviewModel::exportTable(TableWriter &table, const QList<int> &rows) const
{
    table.timeHeadings();
    for (int column = 0; column < columnCount(); ++column) {
        const Quantity *quantity = quantityAt(column);
        table.text(quantity ? quantity->heading()
                            : headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
    }
    table.endRow();
    for (const int row : rows) {
        const Monitor *monitor = monitorAt(row);
        if (!monitor)
            continue;
        table.time(monitor->state() == Monitor::State::Online ? monitor->lastContact()
                                                              : QDateTime::currentMSecsSinceEpoch());
        for (int column = 0; column < columnCount(); ++column) {
            if (const Quantity *quantity = quantityAt(column))
                table.number(monitor->reading(quantity->id).number());
            else if (column == driftColumn())
                table.number(m_clocks.drift(*monitor));
            else
                table.text(index(row, column).data().toString());
        }
        table.endRow();
    }
}

const Quantity *OverviewModel::quantityAt(int column) const
{
    const qsizetype index = column - FirstQuantity;
    return index >= 0 && index < m_quantities.size() ? &m_quantities[index] : nullptr;
}

} // namespace fasor
