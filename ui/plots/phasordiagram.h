#pragma once

#include "core/commissioning/wiring/phasorpainter.h"

#include <QWidget>

namespace fasor {

/// Voltages and currents as arrows, in the theme's colours.
class PhasorDiagram : public QWidget {
    Q_OBJECT

public:
    explicit PhasorDiagram(QWidget *parent = nullptr);

    void setReadings(const InputReadings &readings, const VoltageAngles &angles);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    PhasorPainter m_diagram;
};

} // namespace fasor
