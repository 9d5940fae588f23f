#pragma once

#include "ui/plots/series.h"

#include <QPen>

class QPainter;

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
    /// Of its alarms.
    QList<double> limits = {};
};

/// Where times and values fall in a rectangle.
struct PlotFrame {
    double x(qint64 time) const
    {
        return area.left() + double(time - span.from) / double(span.length()) * area.width();
    }
    double y(double value) const { return area.bottom() - (value - bottom) / (top - bottom) * area.height(); }
    /// With the painter's pen. The line breaks at each gap, and a lone sample is a dot.
    void draw(QPainter &painter, const Series &samples) const;

    QRectF area;
    TimeSpan span{0, 1};
    double bottom = 0;
    double top = 1;
};

} // namespace fasor
