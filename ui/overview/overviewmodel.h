#pragma once

#include "ui/shell/metertable.h"

namespace fasor {

class ClockWatch;
class TableWriter;
class HealthBoard;

/// One row per meter: its state and its main readings.
class OverviewModel : public MeterTableModel {
    Q_OBJECT

public:
    OverviewModel(const Workspace &workspace, const HealthBoard &health, const ClockWatch &clocks,
                  QObject *parent = nullptr);

    void exportTable(TableWriter &table, const QList<int> &rows) const;

    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    QVariant cell(const Monitor &monitor, int column, int role) const override;

private:
    enum Column { State = nameColumn + 1, FirstQuantity };

    int driftColumn() const { return FirstQuantity + int(m_quantities.size()); }
    const Quantity *quantityAt(int column) const;
    static QVariant quantityCell(const Monitor &monitor, const Quantity &quantity, int role);
    QVariant stateCell(const Monitor &monitor, int column, int role) const;
    QString heading(int column) const;

    const HealthBoard &m_health;
    const ClockWatch &m_clocks;
    QList<Quantity> m_quantities;
};

} // namespace fasor
