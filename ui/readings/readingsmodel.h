#pragma once

#include "core/catalog/layout.h"
#include "core/site/monitor.h"
#include "ui/widgets/scaledunit.h"

#include <QAbstractItemModel>

namespace fasor {

/// A meter's readings: a branch per group, whose row names the columns, and under it a row per quantity.
class ReadingsModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { Label, FirstValue, Unit = FirstValue + Quantity::totalColumn, Note, ColumnCount };

    using QAbstractItemModel::QAbstractItemModel;

    void setMonitor(Monitor *monitor);
    /// Tells the views that values or texts may have changed.
    void refresh();
    /// The points of a quantity's row.
    QList<const Point *> pointsAt(const QModelIndex &index) const;
    QString groupAt(int row) const { return m_sections[row].group.id; }

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex & = {}) const override { return ColumnCount; }
    QVariant data(const QModelIndex &index, int role) const override;

private:
    const Section::Row *rowAt(const QModelIndex &index) const;
    QVariant sectionData(const Section &section, int column, int role) const;
    QVariant valueData(const Section::Row &row, const Point &point, int role) const;
    std::optional<ScaledUnit> unitOf(const Section::Row &row) const;
    QString note(const Section::Row &row) const;

    QPointer<Monitor> m_monitor;
    /// Keeps the sections' points alive.
    ModelPtr m_model;
    QList<Section> m_sections;
    /// By a row's first point.
    mutable QHash<const Point *, SteadyUnit> m_units;
};

} // namespace fasor
