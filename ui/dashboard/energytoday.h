#pragma once

#include "core/history/consumption.h"
#include "core/site/site.h"
#include "ui/plots/series.h"

#include <QDeadlineTimer>

namespace fasor {

class Historian;

/// What a counter has gained since midnight, by the same rule as Consumption: from the history, or else from
/// what the window has read itself.
class EnergyToday : public QObject {
    Q_OBJECT

public:
    struct Figure {
        std::optional<double> energy = {};
        /// The running total, hour by hour.
        Series course = {};
        TimeSpan day = {0, 1};
        /// From the first reading of the day to the last.
        TimeSpan covered = {0, 0};
        /// What is uncertain about it.
        Consumption doubts = {};
    };

    explicit EnergyToday(const Historian &historian, QObject *parent = nullptr);

    /// The latest that is known. It is worked out again in the background now and then.
    const Figure &of(const TraceKey &counter, const Series &live);
    /// What the figure covers.
    QString note() const;

private:
    void work(const Series &live);

    const Historian &m_historian;
    TraceKey m_counter;
    Figure m_figure;
    QString m_problem;
    QDeadlineTimer m_next{0};
    bool m_isWorking = false;
};

} // namespace fasor
