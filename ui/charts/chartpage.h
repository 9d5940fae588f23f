#pragma once

#include "core/history/storereader.h"
#include "ui/charts/tracebuffer.h"
#include "ui/shell/page.h"

class QComboBox;
class QLabel;
class QStackedLayout;
class QToolBar;

namespace fasor {

class Banner;
class Legend;
class PlotView;
class Workspace;
struct Curve;

/// Charts any quantities of any meters. Each meter has a chart of its own, and the site has one more.
class ChartPage : public Page {
    Q_OBJECT

public:
    static constexpr qsizetype mostTraces = 12;
    /// Gives a trace's older samples in a span, reduced to about this many columns. It must not block:
    /// it returns what it has, and calls redraw() once it has more.
    using Archive = std::function<Series(const TraceKey &key, TimeSpan span, int columns)>;

    explicit ChartPage(Workspace &workspace, QWidget *parent = nullptr);

    QString title() const override { return tr("Charts"); }
    QString topic() const override { return "charts"; }
    bool setScope(const Scope &scope) override;
    bool canExport() const override { return !traces().isEmpty(); }
    /// All that has been read since the quantities were put on the chart.
    void exportCsv(CsvWriter &csv) const override;
    /// While recorded readings are on show, the span on show is exported instead.
    bool exportInBackground(const QString &name) override;

    QList<TraceKey> traces() const { return m_charts.value(m_owner); }
    void setTraces(const QList<TraceKey> &traces);
    /// The oldest traces make room, if need be.
    void addTraces(const QString &meterId, const QStringList &pointIds);
    void setArchive(const Archive &archive) { m_archive = archive; }
    /// What the archive holds, which may include meters that the site lacks.
    void setRecordedMeters(const QList<RecordedMeter> &meters) { m_recorded = meters; }
    /// Why the archive lacks samples; empty if nothing is wrong.
    void setArchiveProblem(const QString &problem);
    /// Pauses on a span in the past; follows the clock if the span reaches the present.
    void showSpan(TimeSpan span);
    void redraw();

signals:
    void recordedExportRequested(const QList<fasor::ChartColumn> &columns, fasor::TimeSpan span,
                                 const QString &name);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QToolBar *createToolBar();
    void listLengths();
    void chooseLength();
    void moveView(TimeSpan span);
    void setView(TimeSpan span, bool isLive);
    void chooseQuantities();
    void removeSelected();
    void saveImage();
    void dropRemovedMeters();
    QString meterName(const QString &meterId) const;
    Curve curveFor(const TraceKey &key) const;
    QList<ChartColumn> columns() const;
    Series samplesFor(const TraceKey &key, TimeSpan span) const;
    void readOut();

    Workspace &m_workspace;
    TraceBuffer *m_buffer;
    Archive m_archive;
    QList<RecordedMeter> m_recorded;
    /// By the id of the meter that owns the chart; empty for the site's.
    QHash<QString, QList<TraceKey>> m_charts;
    QString m_owner;
    qint64 m_lengthMs = 120'000;
    /// The right edge, while paused.
    qint64 m_pausedAt = 0;

    Banner *m_archiveProblem;
    PlotView *m_plot;
    Legend *m_legend;
    QWidget *m_picture;
    QComboBox *m_length;
    QLabel *m_moment;
    QAction *m_pause = nullptr;
    QStackedLayout *m_stack;
};

} // namespace fasor
