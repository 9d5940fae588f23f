#pragma once

#include "ui/plots/plotview.h"

#include <QListWidget>

namespace fasor {

/// Names the curves, and reads their values out: at the cursor, or else the latest.
class Legend : public QListWidget {
    Q_OBJECT

public:
    explicit Legend(QWidget *parent = nullptr);

    /// `values` has one sample for each curve.
    void readOut(const QList<Curve> &curves, const Series &values);
    QList<int> selectedRows() const;

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void arrange();

    int m_widestEntry = 0;
};

} // namespace fasor
