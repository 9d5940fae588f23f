#pragma once

#include "core/meter/reading.h"

namespace fasor {

/// Where the numbers of one group lie in a snapshot.
struct RowLayout {
    /// In Snapshot::samples. Empty if the snapshot has no number of the group.
    QList<qsizetype> places;
    /// Their ids, as in Stream::quantities.
    QString quantities;
};

/// Divides snapshots into a row for each recorded group. Thousands of meters give snapshots of a few shapes,
/// so each shape is worked out once.
class RowLayouts {
public:
    explicit RowLayouts(QStringList groups = {});

    const QStringList &groups() const { return m_groups; }
    /// One for each group, valid until the next call.
    const QList<RowLayout> &of(const Snapshot &snapshot);

private:
    struct Shape {
        QList<const Point *> points;
        QList<RowLayout> rows;
    };

    Shape shapeOf(const Snapshot &snapshot) const;

    QStringList m_groups;
    QList<Shape> m_shapes;
};

} // namespace fasor
