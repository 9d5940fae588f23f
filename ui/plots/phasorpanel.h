#pragma once

#include "ui/plots/phasordiagram.h"

#include <QGroupBox>

class QBoxLayout;
class QGridLayout;

namespace fasor {

/// A phasor diagram with the numbers that it shows.
class PhasorPanel : public QGroupBox {
    Q_OBJECT

public:
    explicit PhasorPanel(QWidget *parent = nullptr);

    void setReadings(const InputReadings &readings, const VoltageAngles &angles);

    /// The table stands beside the diagram, or else below it.
    void setWide(bool isWide);

private:
    PhasorDiagram *m_diagram;
    QGridLayout *m_table;
    QBoxLayout *m_layout;
};

} // namespace fasor
