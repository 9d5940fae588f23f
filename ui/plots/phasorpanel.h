#pragma once

#include "core/commissioning/wiring/phasorpainter.h"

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

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    PhasorPainter m_diagram;
    /// Keeps the diagram's place in the layout.
    QWidget *m_canvas;
    QGridLayout *m_table;
    QBoxLayout *m_layout;
};

} // namespace fasor
