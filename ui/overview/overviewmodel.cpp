#include "ui/overview/overviewmodel.h"

#include "core/history/csvwriter.h"
#include "ui/shell/meterstate.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/labels.h"

namespace fasor {
namespace {

constexpr int numberAlignment = int(Qt::AlignRight) | int(Qt::AlignVCenter);

QVariant sortKey(std::optional<double> number)
{
    return number.value_or(std::numeric_limits<double>::lowest());
}

} // namespace

OverviewModel::OverviewModel(const Workspace &workspace, QObject *parent)
    : QAbstractTableModel(parent)
    , m_workspace(workspace)
{
    for (const QString &id :
         QStringList{"voltage.l1", "voltage.l2", "voltage.l3", "current.l1", "current.l2", "current.l3",
                     "power.active.total", "power_factor.total", "energy.active.import"})
        m_quantities.append(*Vocabulary::standard().quantity(id));
}

void OverviewModel::setMonitors(const QList<QPointer<Monitor>> &monitors)
{
    beginResetModel();
    m_monitors = monitors;
    endResetModel();
}

void OverviewModel::addColumn(const ExtraColumn &column)
{
    beginResetModel();
    m_extras.append(column);
    endResetModel();
}

void OverviewModel::refresh(int firstRow, int lastRow)
{
    if (firstRow >= 0 && firstRow <= lastRow && lastRow < rowCount())
        emit dataChanged(index(firstRow, 0), index(lastRow, columnCount() - 1));
}

int OverviewModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_monitors.size());
}

int OverviewModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : FirstQuantity + int(m_quantities.size() + m_extras.size()) + 1;
}

QVariant OverviewModel::data(const QModelIndex &index, int role) const
{
    const Monitor *monitor = monitorAt(index.row());
    if (!monitor)
        return {};
    if (const Quantity *quantity = quantityAt(index.column()))
        return quantityData(*monitor, *quantity, role);
    const ExtraColumn *extra = extraAt(index.column());
    if (!extra)
        return stateData(*monitor, index.column(), role);
    switch (role) {
    case Qt::DisplayRole: return extra->text(*monitor);
    case Qt::TextAlignmentRole: return numberAlignment;
    case SortRole: return sortKey(extra->number(*monitor));
    default: return {};
    }
}

QVariant OverviewModel::quantityData(const Monitor &monitor, const Quantity &quantity, int role) const
{
    const auto point = [&] { return monitor.model() ? monitor.model()->point(quantity.id) : nullptr; };
    switch (role) {
    case Qt::DisplayRole: return point() ? monitor.reading(*point()).text(*point()) : QStringLiteral("—");
    case Qt::ToolTipRole: return point() ? MeterState::describe(monitor, *point()) : QString();
    case Qt::TextAlignmentRole: return numberAlignment;
    case SortRole: return sortKey(monitor.reading(quantity.id).number());
    default: return {};
    }
}

QVariant OverviewModel::stateData(const Monitor &monitor, int column, int role) const
{
    const bool isText = role == Qt::DisplayRole || role == SortRole;
    if (column == Name) {
        if (role == Qt::ToolTipRole)
            return toolTipText(monitor.entry().name + u'\n' + monitor.meter()->identity().title());
        return isText ? m_workspace.names().of(monitor.entry()) : QVariant();
    }
    if (!isText && role != Qt::ToolTipRole && role != Qt::DecorationRole)
        return {};
    const MeterState state = MeterState::of(monitor, m_workspace.alarmsOf(monitor));
    if (role == Qt::DecorationRole)
        return column == State ? state.icon() : QVariant();
    if (column == State)
        return isText ? state.text : toolTipText(state.problem);
    return isText ? state.alarms.join("; ") : toolTipText(state.alarms.join(u'\n'));
}

QVariant OverviewModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    const Quantity *quantity = quantityAt(section);
    const ExtraColumn *extra = extraAt(section);
    if (role == Qt::TextAlignmentRole)
        return quantity || extra ? numberAlignment : int(Qt::AlignLeft | Qt::AlignVCenter);
    if (role == Qt::ForegroundRole && quantity && quantity->phase() > 0)
        return theme::phaseColour(quantity->phase());
    if (role == Qt::ToolTipRole && quantity)
        return quantity->heading();
    if (role != Qt::DisplayRole)
        return {};

    if (extra)
        return extra->heading();
    if (!quantity)
        return section == Name ? tr("Meter") : (section == State ? tr("State") : tr("Alarms"));
    // Symbols keep a dozen columns on a laptop's screen; the tooltip spells them out.
    if (quantity->phase() > 0)
        return QString("%1%2 (%3)")
            .arg(QChar(quantity->base == "voltage" ? u'U' : u'I'))
            .arg(quantity->phase())
            .arg(quantity->unit);
    if (quantity->unit.isEmpty())
        return tr("PF", "power factor");
    return (quantity->base == "power.active" ? tr("Power") : tr("Energy")) + " (" + quantity->unit + u')';
}

void OverviewModel::exportCsv(CsvWriter &csv, const QList<int> &rows) const
{
    csv.timeHeadings();
    for (int column = 0; column < columnCount(); ++column)
        csv.text(headerData(column, Qt::Horizontal, quantityAt(column) ? Qt::ToolTipRole : Qt::DisplayRole)
                     .toString());
    csv.endRow();
    for (const int row : rows) {
        const Monitor *monitor = monitorAt(row);
        if (!monitor)
            continue;
        csv.time(monitor->state() == Monitor::State::Online ? monitor->lastContact()
                                                            : QDateTime::currentMSecsSinceEpoch());
        for (int column = 0; column < columnCount(); ++column) {
            if (const Quantity *quantity = quantityAt(column))
                csv.number(monitor->reading(quantity->id).number());
            else if (const ExtraColumn *extra = extraAt(column))
                csv.number(extra->number(*monitor));
            else
                csv.text(stateData(*monitor, column, Qt::DisplayRole).toString());
        }
        csv.endRow();
    }
}

const Quantity *OverviewModel::quantityAt(int column) const
{
    const qsizetype index = column - FirstQuantity;
    return index >= 0 && index < m_quantities.size() ? &m_quantities[index] : nullptr;
}

const OverviewModel::ExtraColumn *OverviewModel::extraAt(int column) const
{
    const qsizetype index = column - FirstQuantity - m_quantities.size();
    return index >= 0 && index < m_extras.size() ? &m_extras[index] : nullptr;
}

} // namespace fasor
