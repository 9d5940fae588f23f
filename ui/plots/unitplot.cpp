#include "ui/plots/unitplot.h"

#include "ui/widgets/theme.h"

#include <QPainter>

#include <span>

namespace fasor {
namespace {

constexpr int readOutDigits = 5;
constexpr int axisLabelGap = 6;

/// A sample beyond the edge counts only if a line leads to it.
std::span<const ChartSample> samplesToFit(const Series &samples, TimeSpan span)
{
    auto first = std::ranges::lower_bound(samples, span.from, {}, &ChartSample::time);
    auto end = std::ranges::upper_bound(samples, span.to, {}, &ChartSample::time);
    if (first != samples.begin() && first != samples.end() && !first->isGap())
        --first;
    if (end != samples.begin() && end != samples.end() && !end[-1].isGap())
        ++end;
    return {samples.data() + (first - samples.begin()), size_t(end - first)};
}

} // namespace

UnitPlot::UnitPlot(QList<Curve> curves, TimeSpan span, SteadyUnit &unit)
    : m_curves(std::move(curves))
    , m_frame{{}, span}
{
    int decimals = 0;
    for (const Curve &curve : std::as_const(m_curves)) {
        decimals = std::max(decimals, curve.decimals);
        m_limits += curve.limits;
        for (const ChartSample &sample : samplesToFit(curve.samples, span)) {
            m_lowest = std::fmin(m_lowest, sample.value);
            m_highest = std::fmax(m_highest, sample.value);
        }
    }
    std::ranges::sort(m_limits);
    m_limits.erase(std::ranges::unique(m_limits).begin(), m_limits.end());

    const double peak = std::isnan(m_lowest) ? 0 : std::max(-m_lowest, m_highest);
    m_unit = unit.fit(m_curves.first().unit, decimals, peak, readOutDigits);

    // A limit that is far off would flatten the curves. It is named above the plot instead.
    const double reach = std::max(m_highest - m_lowest, peak / 4);
    const std::pair nearby(m_lowest - reach, m_highest + reach);
    for (const double limit : std::as_const(m_limits)) {
        if (limit >= nearby.first && limit <= nearby.second) {
            m_lowest = std::min(m_lowest, limit);
            m_highest = std::max(m_highest, limit);
        }
    }
}

QString UnitPlot::title() const
{
    QStringList kinds;
    for (const Curve &curve : m_curves)
        kinds.append(curve.kind);
    kinds.removeDuplicates();
    return kinds.join(", ") + (m_unit.unit.isEmpty() ? QString() : " (" + m_unit.unit + u')');
}

int UnitPlot::fitAxis(double height, const QFontMetrics &metrics)
{
    // Values on both sides of a round number need two steps.
    m_steps = std::clamp(int(height / (1.7 * metrics.height())), 2, 8);
    const double divisor = m_unit.divisor;
    const ValueScale scale = std::isnan(m_lowest) ? valueScale(0, 0, m_steps, 1)
                                                  : valueScale(m_lowest / divisor, m_highest / divisor,
                                                               m_steps, std::pow(10, -m_unit.decimals));
    m_frame.bottom = scale.minimum * divisor;
    m_frame.top = scale.maximum * divisor;
    m_axisUnit = {m_unit.unit, divisor, scale.decimals};
    return axisLabelGap
           + std::max(metrics.horizontalAdvance(m_axisUnit.number(m_frame.bottom)),
                      metrics.horizontalAdvance(m_axisUnit.number(m_frame.top)));
}

void UnitPlot::paint(QPainter &painter, const QList<TimeTick> &ticks) const
{
    paintGrid(painter, ticks);
    paintLimits(painter);
    painter.save();
    painter.setClipRect(m_frame.area.adjusted(0, -3, 3, 3));
    for (const Curve &curve : m_curves) {
        // Qt strokes a pen of one pixel far faster than a wider one, and a dense curve looks better thin.
        const double density = double(curve.samples.size()) / m_frame.area.width();
        QPen pen = curve.pen;
        pen.setWidthF(density > 0.5 ? 0 : 1.8);
        painter.setPen(pen);
        painter.setRenderHint(QPainter::Antialiasing, density <= 1);
        m_frame.draw(painter, curve.samples);
    }
    painter.restore();
}

void UnitPlot::paintGrid(QPainter &painter, const QList<TimeTick> &ticks) const
{
    const QRectF &area = m_frame.area;
    const double line = painter.fontMetrics().height();
    const QColor muted = theme::colour(theme::Tone::Muted);
    painter.setPen(theme::wash(muted, 0.18));
    for (const TimeTick &tick : ticks)
        painter.drawLine(QLineF(m_frame.x(tick.time), area.top(), m_frame.x(tick.time), area.bottom()));
    for (int step = 0; step <= m_steps; ++step) {
        const double y = m_frame.y(valueAtStep(step));
        painter.setPen(theme::wash(muted, step == 0 ? 0.5 : 0.18));
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
        painter.setPen(muted);
        if (step == 0 || step == m_steps || area.height() >= m_steps * line)
            painter.drawText(QRectF(0, y - line / 2, area.left() - axisLabelGap, line),
                             Qt::AlignRight | Qt::AlignVCenter, m_axisUnit.number(valueAtStep(step)));
    }
    painter.setPen(theme::colour(theme::Tone::Plain));
    painter.drawText(QRectF(area.left(), area.top() - line - 2, area.width(), line), Qt::AlignLeft, title());
}

void UnitPlot::paintLimits(QPainter &painter) const
{
    if (m_limits.isEmpty())
        return;
    const QRectF &area = m_frame.area;
    painter.setPen(QPen(theme::colour(theme::Tone::Bad), 1, Qt::DashLine));
    QStringList names;
    for (const double limit : m_limits) {
        names.append(QLocale().toString(limit / m_unit.divisor, 'g', 9));
        if (const double y = m_frame.y(limit); y > area.top() - 1 && y < area.bottom() + 1)
            painter.drawLine(QLineF(area.left(), y, area.right(), y));
    }
    const QFontMetrics metrics = painter.fontMetrics();
    const QString text = tr("Alarm limit(s): %1", nullptr, int(names.size()))
                             .arg(names.join("; ") + u' ' + m_unit.unit)
                             .trimmed();
    const int room = int(area.width()) - metrics.horizontalAdvance(title()) - metrics.height();
    painter.drawText(QRectF(area.left(), area.top() - metrics.height() - 2, area.width(), metrics.height()),
                     Qt::AlignRight, metrics.elidedText(text, Qt::ElideRight, room));
}

} // namespace fasor
