#pragma once

#include "core/catalog/catalog.h"

#include <QWidget>

class QComboBox;

namespace fasor {

/// Picks a quantity from three short lists: its group, what it measures, and its phase or all three.
class QuantityChooser : public QWidget {
    Q_OBJECT

public:
    QuantityChooser();

    /// `chosen` is among `offered`, which are in the order of their groups.
    void setChoices(const QList<Point> &offered, const QString &chosen, bool isOnEachPhase);
    /// On all three phases, the first.
    QString quantity() const;
    bool isOnEachPhase() const;

signals:
    void chosen();

private:
    void listKinds();
    void listPhases();

    QList<Point> m_offered;
    QComboBox *m_group;
    QComboBox *m_kind;
    QComboBox *m_phase;
};

} // namespace fasor
