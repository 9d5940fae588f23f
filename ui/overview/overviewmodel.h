#pragma once

#include "core/site/monitor.h"

#include <QAbstractTableModel>

namespace fasor {

class CsvWriter;
class Workspace;

/// One row per meter: its state and its main readings.
class OverviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Numbers as numbers, for sorting.
    static constexpr int SortRole = Qt::UserRole;

    /// A column that a feature adds, before the alarms.
    struct ExtraColumn {
        std::function<QString()> heading;
        /// For display.
        std::function<QString(const Monitor &)> text;
        /// For sorting and CSV, in the unit that the heading names.
        std::function<std::optional<double>(const Monitor &)> number;
    };

    explicit OverviewModel(const Workspace &workspace, QObject *parent = nullptr);

    void setMonitors(const QList<QPointer<Monitor>> &monitors);
    void addColumn(const ExtraColumn &column);
    Monitor *monitorAt(int row) const { return m_monitors.value(row); }
    /// Tells the views that these rows' values may have changed.
    void refresh(int firstRow, int lastRow);
    void exportCsv(CsvWriter &csv, const QList<int> &rows) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    enum Column { Name, State, FirstQuantity };

    QVariant quantityData(const Monitor &monitor, const Quantity &quantity, int role) const;
    QVariant stateData(const Monitor &monitor, int column, int role) const;
    const Quantity *quantityAt(int column) const;
    const ExtraColumn *extraAt(int column) const;

    const Workspace &m_workspace;
    QList<QPointer<Monitor>> m_monitors;
    QList<Quantity> m_quantities;
    QList<ExtraColumn> m_extras;
};

} // namespace fasor
