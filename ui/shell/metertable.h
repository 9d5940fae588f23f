#pragma once

#include "core/site/monitor.h"

#include <QTableView>

class QSortFilterProxyModel;

namespace fasor {

class Workspace;

/// A row per meter, with its name first.
class MeterTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int nameColumn = 0;
    /// Numbers as numbers, for sorting.
    static constexpr int SortRole = Qt::UserRole;

    explicit MeterTableModel(const Workspace &workspace, QObject *parent = nullptr);

    void setMonitors(const QList<QPointer<Monitor>> &monitors);
    const QList<QPointer<Monitor>> &monitors() const { return m_monitors; }
    Monitor *monitorAt(int row) const { return m_monitors.value(row); }

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    /// Of any column but the name's.
    virtual QVariant cell(const Monitor &monitor, int column, int role) const = 0;

private:
    const Workspace &m_workspace;
    QList<QPointer<Monitor>> m_monitors;
};

/// Shows such a model, sortable, at the same cost for ten meters as for a thousand.
class MeterTable : public QTableView {
    Q_OBJECT

public:
    MeterTable(const QString &name, MeterTableModel *meters);

    /// One click does what otherwise takes two, or Enter.
    void activateOnClick();
    /// Repaints the rows in view, and makes room for their texts.
    void refresh();
    /// The model's rows, as they are sorted.
    QList<int> rowsInOrder() const;

signals:
    /// An index of the model that was given.
    void cellActivated(const QModelIndex &index);

private:
    QSortFilterProxyModel *m_sorted;
};

} // namespace fasor
