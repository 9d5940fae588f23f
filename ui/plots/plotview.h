#pragma once

#include "ui/plots/axisticks.h"

#include <QChartView>

class QCategoryAxis;
class QValueAxis;

namespace fasor {

struct Curve {
    QString label;
    QString unit;
    int decimals = 0;
    QPen pen;
    /// Already reduced for the plot's width.
    Series samples;
    /// What it measures, whatever the meter and the phase: "Voltage".
    QString kind = {};
};

/// Curves against clock time, with an axis per unit, a cursor, and zoom and pan by mouse and keys.
///
/// Qt Charts lays out and draws the axes. The curves are painted here, because a QLineSeries cannot have
/// gaps.
class PlotView : public QChartView {
    Q_OBJECT

public:
    explicit PlotView(QWidget *parent = nullptr);

    void plot(const QList<Curve> &curves, TimeSpan span, const QTimeZone &zone);
    const QList<Curve> &curves() const { return m_curves; }
    TimeSpan span() const { return m_span; }
    int columns() const;
    std::optional<qint64> cursorTime() const;
    /// A factor below 1 zooms in. `anchor`, from 0 (left) to 1, stays where it is.
    void zoom(double factor, double anchor = 1);

signals:
    void spanRequested(fasor::TimeSpan span);
    void cursorMoved();

protected:
    void drawForeground(QPainter *painter, const QRectF &rect) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void leaveEvent(QEvent *event) override;

private:
    void updateTimeAxis(const QTimeZone &zone);
    void updateValueAxes();
    void applyColours();
    void drawCurve(QPainter &painter, const Curve &curve) const;
    QPointF position(const ChartSample &sample, const QValueAxis &axis) const;
    double fractionAt(double x) const;
    void pan(double fraction);
    void moveCursor(std::optional<double> fraction);

    QList<Curve> m_curves;
    TimeSpan m_span{0, 1};
    QCategoryAxis *m_timeAxis;
    QList<TimeTick> m_ticks;
    QStringList m_units;
    QList<QValueAxis *> m_valueAxes;
    /// From 0 (left) to 1.
    std::optional<double> m_cursor;
    std::optional<double> m_dragFrom;
};

} // namespace fasor
