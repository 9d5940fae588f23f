#include "ui/plots/plotview.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QMouseEvent>
#include <QPainter>

namespace fasor {
namespace {

constexpr qint64 shortestSpanMs = 5'000;
constexpr qint64 longestSpanMs = 10LL * 366 * 24 * 3600 * 1000;

constexpr double markSize = 5;

} // namespace

PlotView::PlotView(QWidget *parent)
    : QFrame(parent)
{
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(300, 100);
    keepTranslated(this, [this] {
        setAccessibleName(tr("Chart"));
        setAccessibleDescription(
            tr("Arrows move the cursor, Page Up and Page Down pan, plus and minus zoom."));
    });
}

void PlotView::plot(const QList<Curve> &curves, const QList<TimeMark> &marks, TimeSpan span,
                    const QTimeZone &zone)
{
    if (!std::ranges::equal(curves, m_curves, {}, &Curve::label, &Curve::label))
        m_units.clear();
    m_curves = curves;
    m_marks = marks;
    m_span = span;
    m_ticks = timeTicks(span, columns() / (2 * fontMetrics().horizontalAdvance("00:00:00")), zone);

    m_keys.clear();
    QHash<QString, QList<Curve>> byKey;
    for (const Curve &curve : curves)
        byKey[m_keys.emplace_back(UnitPlot::keyOf(curve))].append(curve);
    m_keys.removeDuplicates();
    m_plots.clear();
    for (const QString &key : std::as_const(m_keys))
        m_plots.emplace_back(byKey[key], span, m_units[key]);
    arrange();
    update();
}

void PlotView::arrange()
{
    const double line = fontMetrics().height();
    const QRectF room = QRectF(contentsRect()).adjusted(8, 2, -1.6 * line, -line - 2 * markSize - 2);
    const double share = room.height() / double(std::max<qsizetype>(m_plots.size(), 1));
    const double plotHeight = std::max(share - 1.6 * line, 1.0);
    // Wide enough for most labels, so that the plots stay put as the scale changes.
    int labelWidth = fontMetrics().horizontalAdvance("0,000.0");
    for (UnitPlot &plot : m_plots)
        labelWidth = std::max(labelWidth, plot.fitAxis(plotHeight, fontMetrics()));

    m_frame = {room.adjusted(labelWidth, 0, 0, 0), m_span};
    double bottom = room.top();
    for (UnitPlot &plot : m_plots) {
        bottom += share;
        plot.place({m_frame.area.left(), bottom - plotHeight, m_frame.area.width(), plotHeight});
    }
}

ScaledUnit PlotView::unitOf(const Curve &curve) const
{
    return m_plots.at(m_keys.indexOf(UnitPlot::keyOf(curve))).unit();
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

QList<TimeMark> PlotView::marksAtCursor() const
{
    // The arrow keys step by a hundredth, and must not miss one.
    QList<TimeMark> nearby = m_marks;
    nearby.removeIf([time = cursorTime(), this](const TimeMark &mark) {
        return !time || std::abs(mark.time - *time) > m_span.length() / 150;
    });
    return nearby;
}

void PlotView::paintEvent(QPaintEvent *event)
{
    QFrame::paintEvent(event);
    QPainter painter(this);
    for (const UnitPlot &plot : std::as_const(m_plots))
        plot.paint(painter, m_ticks);
    paintTimeAxis(painter);
    paintMarks(painter);
    if (const auto time = cursorTime()) {
        painter.setPen(theme::colour(theme::Tone::Muted));
        drawAcrossPlots(painter, m_frame.x(*time));
    }
}

void PlotView::paintTimeAxis(QPainter &painter) const
{
    painter.setPen(theme::colour(theme::Tone::Muted));
    for (const TimeTick &tick : m_ticks) {
        QRectF place(0, m_frame.area.bottom() + 2 * markSize, fontMetrics().horizontalAdvance(tick.label) + 2,
                     fontMetrics().height());
        place.moveRight(std::min(m_frame.x(tick.time) + place.width() / 2, width() - 3.0));
        painter.drawText(place, Qt::AlignCenter, tick.label);
    }
}

void PlotView::paintMarks(QPainter &painter) const
{
    const double y = m_frame.area.bottom() + 1;
    QSet<std::pair<int, bool>> drawn;
    for (const TimeMark &mark : m_marks) {
        const double x = std::round(m_frame.x(mark.time));
        const std::pair place(int(x / markSize), mark.isRaised);
        if (drawn.contains(place))
            continue;
        drawn.insert(place);
        const QColor colour = theme::colour(mark.isRaised ? theme::Tone::Bad : theme::Tone::Good);
        painter.setPen(QPen(colour, 1, Qt::DotLine));
        drawAcrossPlots(painter, x);
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        if (mark.isRaised)
            painter.drawPolygon(
                QPolygonF({{x, y}, {x - markSize, y + 1.7 * markSize}, {x + markSize, y + 1.7 * markSize}}));
        else
            painter.drawEllipse(QPointF(x, y + markSize - 1), markSize - 1.5, markSize - 1.5);
        painter.restore();
    }
}

void PlotView::drawAcrossPlots(QPainter &painter, double x) const
{
    for (const UnitPlot &plot : m_plots)
        painter.drawLine(QLineF(x, plot.frame().area.top(), x, plot.frame().area.bottom()));
}

double PlotView::fractionAt(double x) const
{
    return (x - m_frame.area.left()) / std::max(1.0, m_frame.area.width());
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
    update();
    emit cursorMoved();
}

void PlotView::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_dragFrom = fractionAt(event->position().x());
    setCursor(Qt::ClosedHandCursor);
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
    unsetCursor();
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
