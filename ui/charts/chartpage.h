#pragma once

#include "ui/charts/chartchoice.h"
#include "ui/charts/chartcolumn.h"
#include "ui/shell/page.h"

class QComboBox;
class QLabel;
class QStackedLayout;
class QToolBar;

namespace fasor {

class Banner;
class ChartMeans;
class EventFeed;
class Legend;
class Traces;

/// Charts any quantities of any meters. Each meter has a chart of its own, and the site has one more.
class ChartPage : public Page {
    Q_OBJECT

public:
    ChartPage(const Historian &historian, EventFeed &events);

    QString title() const override { return tr("Charts"); }
    QString topic() const override { return "charts"; }
    bool setScope(const Scope &scope) override;
    bool canExport() const override { return !traces().isEmpty(); }
    /// All that has been read since the quantities were put on the chart.
    void exportTable(TableWriter &table) const override;
    /// While recorded readings are on show, the span on show is exported instead.
    bool exportInBackground(const QString &name) override;

    QList<TraceKey> traces() const { return m_choice.traces(); }
    void setTraces(const QList<TraceKey> &traces) { m_choice.choose(traces); }
    /// The oldest traces make room, if need be.
    void addTraces(const QString &meterId, const QStringList &pointIds);

    /// Pauses on a span in the past; follows the clock if the span reaches the present.
    void showSpan(TimeSpan span);
    void redraw();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QToolBar *createToolBar();
    void addPresets(QToolBar *bar);
    void listLengths();
    void chooseLength();
    void followChoice();
    void moveView(TimeSpan span);
    void setView(TimeSpan span, bool isLive);
    void chooseQuantities();
    void removeSelected();
    void saveImage();
    QList<ChartColumn> columns() const;
    double valueAt(qsizetype curve) const;
    void readOut();

    const Historian &m_historian;
    const Workspace &m_workspace;
    EventFeed &m_events;
    ChartChoice m_choice;
    Traces *m_traces;
    ChartMeans *m_means;
    /// The charts that have been looked at, by owner. Their readings are kept while another is in front.
    QHash<QString, QList<TraceKey>> m_followed;
    qint64 m_lengthMs = 120'000;
    /// The right edge, while paused.
    qint64 m_pausedAt = 0;

    Banner *m_archiveProblem;
    PlotView *m_plot;
    Legend *m_legend;
    QComboBox *m_length;
    QLabel *m_moment;
    QAction *m_pause = nullptr;
    QList<QAction *> m_presets;
    QStackedLayout *m_stack;
};

} // namespace fasor
