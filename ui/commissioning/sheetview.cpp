#include "ui/commissioning/sheetview.h"

#include "ui/widgets/labels.h"

#include <QHeaderView>
#include <QPlainTextEdit>
#include <QTableView>
#include <QVBoxLayout>

namespace fasor {

/// Its first row is the headings.
class SheetView::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setGrid(const SheetGrid &grid, const QList<qsizetype> &secretColumns)
    {
        beginResetModel();
        m_rows = QList<QStringList>{grid.headings} + grid.rows;
        while (!m_rows.isEmpty() && std::ranges::all_of(m_rows.last(), &QString::isEmpty))
            m_rows.removeLast();
        m_firstRow = grid.headingRow;
        m_columns = 0;
        for (const QStringList &row : std::as_const(m_rows))
            m_columns = std::max(m_columns, int(std::min(row.size(), SheetGrid::maximumColumns)));
        m_secretColumns = secretColumns;
        m_causes.clear();
        endResetModel();
    }

    void setFaults(const QList<SheetFault> &faults)
    {
        beginResetModel();
        m_causes.clear();
        for (const SheetFault &fault : faults)
            m_causes[{fault.row - m_firstRow, fault.column}].append(fault.cause);
        endResetModel();
    }

    QModelIndex indexOf(const SheetFault &fault) const
    {
        return index(fault.row - m_firstRow, std::max(0, int(fault.column)));
    }
    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_rows.size());
    }
    int columnCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : m_columns; }

    QVariant data(const QModelIndex &index, int role) const override
    {
        const QString text = m_rows.value(index.row()).value(index.column());
        const QStringList causes = m_causes.value({index.row(), index.column()})
                                   + m_causes.value({index.row(), SheetFault::wholeRow});
        const bool isSecret = index.row() > 0 && !text.isEmpty() && m_secretColumns.contains(index.column());
        QFont bold;
        bold.setBold(true);
        switch (role) {
        case Qt::DisplayRole: return isSecret ? QString(8, u'•') : text.left(200);
        case Qt::FontRole: return index.row() == 0 ? bold : QVariant();
        case Qt::DecorationRole:
            return causes.isEmpty() ? QVariant() : theme::icon("error", theme::Tone::Bad);
        case Qt::BackgroundRole:
            return causes.isEmpty() ? QVariant() : theme::wash(theme::colour(theme::Tone::Bad), 0.16);
        case Qt::ToolTipRole: return causes.isEmpty() ? QVariant() : toolTipText(causes.join(u'\n'));
        default: return {};
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role != Qt::DisplayRole)
            return {};
        return orientation == Qt::Horizontal ? SheetGrid::columnLetter(section)
                                             : QString::number(m_firstRow + section);
    }

private:
    QList<QStringList> m_rows;
    int m_firstRow = 1;
    int m_columns = 0;
    QList<qsizetype> m_secretColumns;
    QHash<std::pair<int, qsizetype>, QStringList> m_causes;
};

SheetView::SheetView()
    : m_model(new Model(this))
    , m_table(new QTableView)
    , m_faults(new QPlainTextEdit)
{
    m_table->setObjectName("sheetGrid");
    m_table->setAccessibleName(tr("Sheet"));
    m_table->setModel(m_model);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->horizontalHeader()->setResizeContentsPrecision(50);
    m_table->horizontalHeader()->setMaximumSectionSize(18 * fontMetrics().height());
    m_faults->setObjectName("commissionFaults");
    m_faults->setAccessibleName(tr("Faults in the sheet"));
    m_faults->setReadOnly(true);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_table, 3);
    layout->addWidget(m_faults, 1);
}

void SheetView::setGrid(const SheetGrid &grid, const QList<qsizetype> &secretColumns)
{
    m_model->setGrid(grid, secretColumns);
    m_table->setVisible(!grid.headings.isEmpty());
    setFaults({}, {});
}

void SheetView::setFaults(const QList<SheetFault> &faults, const QString &text)
{
    m_model->setFaults(faults);
    m_table->resizeColumnsToContents();
    if (!faults.isEmpty())
        m_table->scrollTo(m_model->indexOf(faults.first()));
    m_faults->setPlainText(text);
    m_faults->setVisible(!text.isEmpty());
}

} // namespace fasor
