#pragma once

#include "ui/charts/chartcolumn.h"
#include "ui/shell/background.h"

#include <QTimer>

namespace fasor {

class Historian;

/// The mean of each charted trace. It takes every reading of the span, so it is worked out in the background.
class ChartMeans : public QObject {
    Q_OBJECT

public:
    explicit ChartMeans(const Historian &historian, QObject *parent = nullptr);
    ~ChartMeans() override { m_progress->isCancelled = true; }
    Q_DISABLE_COPY_MOVE(ChartMeans)

    /// Nothing until they are known; ready() then follows. While the span follows the clock, they may be
    /// those of a moment ago.
    std::optional<QList<double>> of(const QList<ChartColumn> &columns, TimeSpan span, bool followsClock);

signals:
    void ready();

private:
    struct Question {
        /// Whether this one's answer will do, if the span has moved on by no more than `slack`.
        bool answers(const Question &other, qint64 slack) const;

        QList<ChartColumn> columns = {};
        TimeSpan span = {0, 0};
    };

    void work();

    const Historian &m_historian;
    Question m_asked;
    Question m_answered;
    QList<double> m_means;
    QTimer m_pause;
    bool m_isWorking = false;
    std::shared_ptr<SharedProgress> m_progress = std::make_shared<SharedProgress>();
};

} // namespace fasor
