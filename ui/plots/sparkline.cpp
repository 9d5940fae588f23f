#include "ui/plots/sparkline.h"

#include "ui/plots/curve.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace fasor {

Sparkline::Sparkline(QWidget *parent)
    : QWidget(parent)
{
    setMinimumSize(60, 2 * fontMetrics().height());
}

void Sparkline::plot(const Series &samples, TimeSpan span, double leastRange)
{
    m_samples = samples;
    m_span = span;
    m_leastRange = leastRange;
    update();
}

void Sparkline::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setPen(theme::wash(theme::colour(theme::Tone::Muted), 0.25));
    painter.drawLine(rect().bottomLeft(), rect().bottomRight());
    const auto [lowest, highest] = extremesIn(m_samples, m_span);
    if (std::isnan(lowest))
        return;
    const double middle = (lowest + highest) / 2;
    const double half = std::max(highest - lowest, m_leastRange) / 2;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme::colour(theme::Tone::Accent), 1.6));
    PlotFrame{QRectF(rect()).adjusted(0, 2, -2, -3), m_span, middle - half, middle + half}.draw(painter,
                                                                                                m_samples);
}

} // namespace fasor
