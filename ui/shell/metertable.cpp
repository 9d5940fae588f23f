#include "ui/shell/metertable.h"

#include "ui/shell/workspace.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/translated.h"

#include <QHeaderView>
#include <QSortFilterProxyModel>

namespace fasor {

MeterTableModel::MeterTableModel(const Workspace &workspace, QObject *parent)
    : QAbstractTableModel(parent)
    , m_workspace(workspace)
{
}

void MeterTableModel::setMonitors(const QList<QPointer<Monitor>> &monitors)
{
    if (monitors == m_monitors)
        return;
    beginResetModel();
    m_monitors = monitors;
    endResetModel();
}

int MeterTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_monitors.size());
}

QVariant MeterTableModel::data(const QModelIndex &index, int role) const
{
    const Monitor *monitor = monitorAt(index.row());
    if (!monitor)
        return {};
    if (index.column() != nameColumn)
        return cell(*monitor, index.column(), role);
    if (role == Qt::ToolTipRole)
        return toolTipText(monitor->entry().name + u'\n' + monitor->meter()->identity().title());
    return role == Qt::DisplayRole || role == SortRole ? m_workspace.names().of(monitor->entry())
                                                       : QVariant();
}

QVariant MeterTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return int(Qt::AlignLeft | Qt::AlignVCenter);
    return section == nameColumn && orientation == Qt::Horizontal && role == Qt::DisplayRole ? tr("Meter")
                                                                                             : QVariant();
}

MeterTable::MeterTable(const QString &name, MeterTableModel *meters)
    : m_sorted(new QSortFilterProxyModel(this))
{
    m_sorted->setSourceModel(meters);
    m_sorted->setSortRole(MeterTableModel::SortRole);
    m_sorted->setSortLocaleAware(true);
    // Rows that jumped about with every reading could not be clicked.
    m_sorted->setDynamicSortFilter(false);

    setObjectName(name);
    setModel(m_sorted);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 14);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultSectionSize(40);
    horizontalHeader()->setSortIndicatorClearable(true);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);

    connect(this, &QTableView::activated, this,
            [this](const QModelIndex &index) { emit cellActivated(m_sorted->mapToSource(index)); });
    keepTranslated(this, [this] { horizontalHeader()->reset(); });
}

void MeterTable::activateOnClick()
{
    if (!style()->styleHint(QStyle::SH_ItemView_ActivateItemOnSingleClick, nullptr, this))
        connect(this, &QTableView::clicked, this, &QTableView::activated);
}

void MeterTable::refresh()
{
    // Columns only grow, so that digits do not jitter, and a number is never cut short.
    const QFontMetrics metrics = fontMetrics();
    const int first = std::max(0, rowAt(0));
    const int end =
        std::min(m_sorted->rowCount(), first + 1 + height() / verticalHeader()->defaultSectionSize());
    for (int column = 0; column < m_sorted->columnCount() - 1; ++column) {
        int width = 0;
        for (int row = first; row < end; ++row)
            width =
                std::max(width, metrics.horizontalAdvance(m_sorted->index(row, column).data().toString()));
        const bool hasIcon = m_sorted->index(first, column).data(Qt::DecorationRole).isValid();
        width = std::min(width, 30 * metrics.averageCharWidth()) + (hasIcon ? 40 : 16);
        width = std::max(
            width, metrics.horizontalAdvance(m_sorted->headerData(column, Qt::Horizontal).toString()) + 20);
        if (width > columnWidth(column))
            setColumnWidth(column, width);
    }
    viewport()->update();
}

QList<int> MeterTable::rowsInOrder() const
{
    QList<int> rows;
    for (int row = 0; row < m_sorted->rowCount(); ++row)
        rows.append(m_sorted->mapToSource(m_sorted->index(row, 0)).row());
    return rows;
}

} // namespace fasor
