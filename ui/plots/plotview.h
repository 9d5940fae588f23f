#pragma once

#include "ui/plots/unitplot.h"

#include <QFrame>
#include <QHash>

namespace fasor {

/// Something that happened at one time, drawn across every plot.
struct TimeMark {
    qint64 time = 0;
    QString text;
    /// An alarm began, or else ended.
    bool isRaised = true;
};

/// Curves against clock time: a plot per unit, stacked on one time axis, with one cursor, and zoom and pan by
/// mouse and keys.
///
/// It paints them itself, because Qt Charts neither leaves gaps in a line nor aligns one chart with another.
class PlotView : public QFrame {
    Q_OBJECT

public:
    explicit PlotView(QWidget *parent = nullptr);

    void plot(const QList<Curve> &curves, const QList<TimeMark> &marks, TimeSpan span, const QTimeZone &zone);
    const QList<Curve> &curves() const { return m_curves; }
    const QList<TimeMark> &marks() const { return m_marks; }
    /// From top to bottom.
    const QList<UnitPlot> &plots() const { return m_plots; }
    ScaledUnit unitOf(const Curve &curve) const;
    TimeSpan span() const { return m_span; }
    int columns() const;
    std::optional<qint64> cursorTime() const;
    QList<TimeMark> marksAtCursor() const;

    /// A factor below 1 zooms in. `anchor`, from 0 (left) to 1, stays where it is.
    void zoom(double factor, double anchor = 1);

signals:
    void spanRequested(fasor::TimeSpan span);
    void cursorMoved();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *) override { arrange(); }
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void leaveEvent(QEvent *event) override;

private:
    void arrange();
    void paintTimeAxis(QPainter &painter) const;
    void paintMarks(QPainter &painter) const;
    void drawAcrossPlots(QPainter &painter, double x) const;
    double fractionAt(double x) const;
    void pan(double fraction);
    void moveCursor(std::optional<double> fraction);

    QList<Curve> m_curves;
    QList<TimeMark> m_marks;
    TimeSpan m_span{0, 1};
    QList<TimeTick> m_ticks;
    /// By UnitPlot::keyOf().
    QStringList m_keys;
    QHash<QString, SteadyUnit> m_units;
    QList<UnitPlot> m_plots;
    /// Around all plots.
    PlotFrame m_frame;
    /// From 0 (left) to 1.
    std::optional<double> m_cursor;
    std::optional<double> m_dragFrom;
};

} // namespace fasor
