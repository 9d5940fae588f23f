#pragma once

#include "ui/widgets/card.h"
#include "ui/widgets/scaledunit.h"

#include <QHash>

class QGridLayout;
class QLabel;

namespace fasor {

class Monitor;

/// The three phases side by side.
class PhaseCard : public Card {
    Q_OBJECT

public:
    PhaseCard();

    void forgetUnits() { m_units.clear(); }
    /// Its model must be known.
    void showReadings(const Monitor &monitor);

private:
    QLabel *labelAt(int row, int column) const;

    QGridLayout *m_grid;
    /// By row.
    QHash<int, SteadyUnit> m_units;
};

} // namespace fasor
