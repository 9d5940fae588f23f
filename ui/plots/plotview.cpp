#include "ui/plots/plotview.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QValueAxis>

#include <span>

namespace fasor {
namespace {

constexpr int valueSteps = 6;
constexpr qint64 shortestSpanMs = 5'000;
constexpr qint64 longestSpanMs = 10LL * 366 * 24 * 3600 * 1000;

/// A lone "V" on its side would read as an arrow.
QString axisTitle(QStringList kinds, const QString &unit)
{
    kinds.removeDuplicates();
    if (unit.isEmpty())
        return kinds.join(", ");
    return (kinds.size() == 1 ? kinds.first() + u' ' : QString()) + u'(' + unit + u')';
}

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

PlotView::PlotView(QWidget *parent)
    : QChartView(parent)
    , m_timeAxis(new QCategoryAxis)
{
    chart()->legend()->hide();
    chart()->setBackgroundRoundness(0);
    chart()->setMargins({6, 10, 24, 4});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setLocalizeNumbers(true);
    m_timeAxis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    m_timeAxis->setTruncateLabels(false);
    chart()->addAxis(m_timeAxis, Qt::AlignBottom);
    setFrameShape(QFrame::StyledPanel);
    setViewportUpdateMode(FullViewportUpdate);
    setMouseTracking(true);
    setMinimumSize(300, 120);
    keepThemed(this, [this] { applyColours(); });
    keepTranslated(this, [this] {
        chart()->setLocale(QLocale());
        // Axes keep their old labels unless they are made anew.
        m_units.clear();
        updateValueAxes();
        setAccessibleName(tr("Chart"));
        setAccessibleDescription(
            tr("Arrows move the cursor, Page Up and Page Down pan, plus and minus zoom."));
    });
}

void PlotView::plot(const QList<Curve> &curves, TimeSpan span, const QTimeZone &zone)
{
    m_curves = curves;
    m_span = span;
    updateValueAxes();
    updateTimeAxis(zone);
    viewport()->update();
}

int PlotView::columns() const
{
    return std::max(100, width());
}

std::optional<qint64> PlotView::cursorTime() const
{
    return m_cursor ? std::optional(m_span.from + qRound64(*m_cursor * double(m_span.length())))
                    : std::nullopt;
}

void PlotView::updateTimeAxis(const QTimeZone &zone)
{
    const QList<TimeTick> ticks =
        timeTicks(m_span, columns() / (2 * fontMetrics().horizontalAdvance("00:00:00")), zone);
    if (std::exchange(m_ticks, ticks) != ticks) {
        for (const QString &label : m_timeAxis->categoriesLabels())
            m_timeAxis->remove(label);
        m_timeAxis->setStartValue(0);
        for (const TimeTick &tick : ticks) {
            // Labels are the axis's keys, and two days share their hours: invisible spaces tell them apart.
            QString label = tick.label;
            while (m_timeAxis->categoriesLabels().contains(label))
                label += QChar(0x200B);
            m_timeAxis->append(label, double(tick.time));
        }
    }
    m_timeAxis->setRange(double(m_span.from), double(m_span.to));
}

void PlotView::updateValueAxes()
{
    QStringList units;
    for (const Curve &curve : std::as_const(m_curves))
        units.append(curve.unit);
    units.removeDuplicates();
    if (std::exchange(m_units, units) != units) {
        for (QValueAxis *axis : std::exchange(m_valueAxes, {})) {
            chart()->removeAxis(axis);
            delete axis;
        }
        while (m_valueAxes.size() < units.size()) {
            auto *axis = m_valueAxes.emplace_back(new QValueAxis);
            axis->setTickCount(valueSteps + 1);
            axis->setTruncateLabels(false);
            chart()->addAxis(axis, m_valueAxes.size() % 2 == 1 ? Qt::AlignLeft : Qt::AlignRight);
        }
        applyColours();
    }

    for (qsizetype i = 0; i < units.size(); ++i) {
        double lowest = qQNaN();
        double highest = qQNaN();
        int decimals = 0;
        QStringList kinds;
        for (const Curve &curve : std::as_const(m_curves)) {
            if (curve.unit != units[i])
                continue;
            kinds.append(curve.kind);
            decimals = std::max(decimals, curve.decimals);
            for (const ChartSample &sample : samplesToFit(curve.samples, m_span)) {
                lowest = std::fmin(lowest, sample.value);
                highest = std::fmax(highest, sample.value);
            }
        }
        const ValueScale scale = std::isnan(lowest)
                                     ? valueScale(0, 0, valueSteps, 1)
                                     : valueScale(lowest, highest, valueSteps, std::pow(10, -decimals));
        m_valueAxes[i]->setTitleText(axisTitle(kinds, units[i]).toHtmlEscaped());
        m_valueAxes[i]->setLabelFormat("%." + QString::number(scale.decimals) + u'f');
        m_valueAxes[i]->setRange(scale.minimum, scale.maximum);
    }
}

void PlotView::applyColours()
{
    const QColor muted = theme::colour(theme::Tone::Muted);
    chart()->setBackgroundBrush(palette().base());
    setBackgroundBrush(palette().base());
    for (QAbstractAxis *axis : chart()->axes()) {
        axis->setLabelsFont(font());
        axis->setTitleFont(font());
        axis->setLabelsColor(muted);
        axis->setTitleBrush(palette().text());
        axis->setLinePenColor(theme::wash(muted, 0.5));
        axis->setGridLineColor(theme::wash(muted, 0.18));
    }
}

void PlotView::drawForeground(QPainter *painter, const QRectF &)
{
    const QRectF area = chart()->plotArea();
    painter->save();
    painter->setClipRect(area.adjusted(0, -3, 3, 3));
    for (const Curve &curve : std::as_const(m_curves))
        drawCurve(*painter, curve);
    if (m_cursor) {
        const double x = area.left() + *m_cursor * area.width();
        painter->setPen(QPen(theme::colour(theme::Tone::Muted), 1, Qt::DashLine));
        painter->drawLine(QLineF(x, area.top(), x, area.bottom()));
    }
    painter->restore();
}

void PlotView::drawCurve(QPainter &painter, const Curve &curve) const
{
    const QValueAxis &axis = *m_valueAxes[m_units.indexOf(curve.unit)];
    // Qt strokes a pen of one pixel far faster than a wider one, and a dense curve looks better thin.
    const bool isDense = curve.samples.size() > columns() / 2;
    QPen pen = curve.pen;
    pen.setWidthF(isDense ? 0 : 1.8);
    painter.setPen(pen);
    painter.setBrush(pen.color());
    painter.setRenderHint(QPainter::Antialiasing, curve.samples.size() <= columns());

    QPolygonF run;
    const auto finishRun = [&] {
        if (run.size() == 1)
            painter.drawEllipse(run.first(), 1.5, 1.5);
        else if (!run.isEmpty())
            painter.drawPolyline(run);
        run.clear();
    };
    for (const ChartSample &sample : curve.samples) {
        if (sample.isGap())
            finishRun();
        else
            run.append(position(sample, axis));
    }
    finishRun();
}

QPointF PlotView::position(const ChartSample &sample, const QValueAxis &axis) const
{
    const QRectF area = chart()->plotArea();
    return {area.left() + double(sample.time - m_span.from) / double(m_span.length()) * area.width(),
            area.bottom() - (sample.value - axis.min()) / (axis.max() - axis.min()) * area.height()};
}

double PlotView::fractionAt(double x) const
{
    return (x - chart()->plotArea().left()) / std::max(1.0, chart()->plotArea().width());
}

void PlotView::zoom(double factor, double anchor)
{
    const qint64 length =
        std::clamp(qRound64(double(m_span.length()) * factor), shortestSpanMs, longestSpanMs);
    const qint64 to = m_span.to + qRound64((1 - anchor) * double(length - m_span.length()));
    emit spanRequested({to - length, to});
}

void PlotView::pan(double fraction)
{
    const qint64 shift = qRound64(fraction * double(m_span.length()));
    emit spanRequested({m_span.from + shift, m_span.to + shift});
}

void PlotView::moveCursor(std::optional<double> fraction)
{
    m_cursor = fraction && *fraction >= 0 && *fraction <= 1 ? fraction : std::nullopt;
    viewport()->update();
    emit cursorMoved();
}

void PlotView::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_dragFrom = fractionAt(event->position().x());
    viewport()->setCursor(Qt::ClosedHandCursor);
}

void PlotView::mouseMoveEvent(QMouseEvent *event)
{
    const double fraction = fractionAt(event->position().x());
    if (m_dragFrom)
        pan(*std::exchange(m_dragFrom, fraction) - fraction);
    moveCursor(fraction);
}

void PlotView::mouseReleaseEvent(QMouseEvent *)
{
    m_dragFrom.reset();
    viewport()->unsetCursor();
}

void PlotView::wheelEvent(QWheelEvent *event)
{
    if (event->angleDelta().y() != 0)
        zoom(std::pow(0.8, event->angleDelta().y() / 120.0),
             std::clamp(fractionAt(event->position().x()), 0.0, 1.0));
}

void PlotView::keyPressEvent(QKeyEvent *event)
{
    switch (event->key()) {
    case Qt::Key_Left: return moveCursor(std::max(0.0, m_cursor.value_or(1) - 0.01));
    case Qt::Key_Right: return moveCursor(m_cursor.value_or(1) + 0.01);
    case Qt::Key_Escape: return moveCursor({});
    case Qt::Key_PageUp: return pan(-0.5);
    case Qt::Key_PageDown: return pan(0.5);
    case Qt::Key_Plus:
    case Qt::Key_Equal: return zoom(0.5, m_cursor.value_or(1));
    case Qt::Key_Minus: return zoom(2, m_cursor.value_or(1));
    default: event->ignore();
    }
}

void PlotView::leaveEvent(QEvent *)
{
    moveCursor({});
}

} // namespace fasor
