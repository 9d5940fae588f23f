#pragma once

#include "ui/plots/series.h"

#include <QWidget>

namespace fasor {

/// The shape of one curve, with no axes.
class Sparkline : public QWidget {
public:
    explicit Sparkline(QWidget *parent = nullptr);

    /// The height covers at least `leastRange`, so that noise does not look like a storm.
    void plot(const Series &samples, TimeSpan span, double leastRange);
    const Series &samples() const { return m_samples; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Series m_samples;
    TimeSpan m_span{0, 1};
    double m_leastRange = 1;
};

} // namespace fasor
