#pragma once

#include "ui/plots/curve.h"

#include <QTreeWidget>

namespace fasor {

/// Names the curves, and gives each one's value and its minimum, mean and maximum.
class Legend : public QTreeWidget {
    Q_OBJECT

public:
    enum Column { Name, Value, Minimum, Mean, Maximum };

    explicit Legend(QWidget *parent = nullptr);

    /// `figures` has the four texts of each curve.
    void readOut(const QList<Curve> &curves, const QList<QStringList> &figures);
    QList<int> selectedRows() const;
    /// With every row, even those that are scrolled away.
    QPixmap grabWhole();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {200, heightFor(1)}; }

private:
    int heightFor(int rows) const;
};

} // namespace fasor
