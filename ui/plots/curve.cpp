#include "ui/plots/curve.h"

#include <QPainter>

namespace fasor {

void PlotFrame::draw(QPainter &painter, const Series &samples) const
{
    painter.setBrush(painter.pen().color());
    QPolygonF run;
    const auto finishRun = [&] {
        if (run.size() == 1)
            painter.drawEllipse(run.first(), 1.5, 1.5);
        else if (!run.isEmpty())
            painter.drawPolyline(run);
        run.clear();
    };
    for (const ChartSample &sample : samples) {
        if (sample.isGap())
            finishRun();
        else
            run.append({x(sample.time), y(sample.value)});
    }
    finishRun();
}

} // namespace fasor
