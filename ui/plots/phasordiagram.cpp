#include "ui/plots/phasordiagram.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QPainter>

namespace fasor {

PhasorDiagram::PhasorDiagram(QWidget *parent)
    : QWidget(parent)
{
    setMinimumSize(170, 170);
    keepTranslated(this, [this] { setAccessibleName(tr("Phasor diagram")); });
}

void PhasorDiagram::setReadings(const InputReadings &readings, const VoltageAngles &angles)
{
    m_diagram.readings = readings;
    m_diagram.angles = angles;
    update();
}

void PhasorDiagram::paintEvent(QPaintEvent *)
{
    m_diagram.phaseColours = {theme::phaseColour(1), theme::phaseColour(2), theme::phaseColour(3)};
    m_diagram.gridColour = theme::wash(palette().text().color(), 0.28);
    QPainter painter(this);
    m_diagram.paint(painter, rect());
}

} // namespace fasor
