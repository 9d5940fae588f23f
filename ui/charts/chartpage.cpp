#include "ui/charts/chartpage.h"

#include "core/support/outputfile.h"
#include "ui/charts/quantitypicker.h"
#include "ui/charts/spandialog.h"
#include "ui/plots/curvepens.h"
#include "ui/plots/legend.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QComboBox>
#include <QStackedLayout>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>

namespace fasor {

ChartPage::ChartPage(Workspace &workspace, QWidget *parent)
    : Page(parent)
    , m_workspace(workspace)
    , m_buffer(new TraceBuffer(workspace.live(), this))
    , m_archiveProblem(new Banner)
    , m_plot(new PlotView)
    , m_legend(new Legend)
    , m_picture(new QWidget)
    , m_length(new QComboBox)
    , m_moment(mutedLabel())
    , m_stack(new QStackedLayout(this))
{
    auto *pictureLayout = new QVBoxLayout(m_picture);
    pictureLayout->setContentsMargins({});
    pictureLayout->addWidget(m_plot, 1);
    pictureLayout->addWidget(m_legend);
    pictureLayout->addWidget(m_moment);
    auto *chart = new QWidget;
    auto *layout = new QVBoxLayout(chart);
    layout->addWidget(createToolBar());
    layout->addWidget(m_archiveProblem);
    layout->addWidget(m_picture, 1);
    auto *empty = new EmptyState;
    m_stack->addWidget(chart);
    m_stack->addWidget(empty);
    keepTranslated(this, [this, empty] {
        empty->setTexts(tr("Nothing is charted yet"), tr("Any quantities of any meters can share a chart."),
                        tr("Choose quantities…"));
        listLengths();
    });

    connect(empty, &EmptyState::triggered, this, &ChartPage::chooseQuantities);
    connect(m_plot, &PlotView::spanRequested, this, &ChartPage::moveView);
    connect(m_plot, &PlotView::cursorMoved, this, &ChartPage::readOut);
    connect(&workspace.live(), &LiveSite::changed, this, &ChartPage::dropRemovedMeters);
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &ChartPage::redraw);
    timer->start(250ms);
}

QToolBar *ChartPage::createToolBar()
{
    auto *bar = new QToolBar;
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto add = [&](const QString &name, const QString &icon, auto slot) {
        QAction *action = bar->addAction(theme::icon(icon), {}, this, slot);
        action->setObjectName(name);
        bar->widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
        return action;
    };
    QAction *choose = add("chooseQuantities", "chart", &ChartPage::chooseQuantities);
    QAction *remove = add("removeTraces", "close", &ChartPage::removeSelected);
    bar->addSeparator();
    bar->addWidget(m_length);
    QAction *zoomIn = add("zoomIn", "zoom-in", [this] { m_plot->zoom(0.5, m_pause->isChecked() ? 0.5 : 1); });
    QAction *zoomOut =
        add("zoomOut", "zoom-out", [this] { m_plot->zoom(2, m_pause->isChecked() ? 0.5 : 1); });
    m_pause = add("pauseChart", "pause", [this] {
        m_pausedAt = m_plot->span().to;
        redraw();
    });
    m_pause->setCheckable(true);
    bar->addSeparator();
    QAction *image = add("saveImage", "image", &ChartPage::saveImage);
    for (QAction *action : {zoomIn, zoomOut})
        qobject_cast<QToolButton *>(bar->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonIconOnly);

    remove->setEnabled(false);
    remove->setShortcut(QKeySequence::Delete);
    connect(m_legend, &Legend::itemSelectionChanged, remove,
            [this, remove] { remove->setEnabled(!m_legend->selectedRows().isEmpty()); });
    m_length->setObjectName("chartLength");
    m_length->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_length, &QComboBox::activated, this, &ChartPage::chooseLength);
    keepTranslated(bar, [=, this] {
        choose->setText(tr("Choose quantities…"));
        remove->setText(tr("Remove"));
        zoomIn->setText(tr("Zoom in"));
        zoomOut->setText(tr("Zoom out"));
        m_pause->setText(tr("Pause"));
        m_pause->setToolTip(tr("Holds the view still. Readings keep coming."));
        image->setText(tr("Save as image…"));
        m_length->setAccessibleName(tr("Time shown"));
    });
    return bar;
}

void ChartPage::listLengths()
{
    m_length->clear();
    m_length->setPlaceholderText(tr("Zoomed"));
    for (const int minutes : {1, 2, 5, 15})
        m_length->addItem(tr("%n minute(s)", nullptr, minutes), minutes * 60'000LL);
    for (const int hours : {1, 6, 24})
        m_length->addItem(tr("%n hour(s)", nullptr, hours), hours * 3'600'000LL);
    for (const int days : {7, 30, 365})
        m_length->addItem(tr("%n day(s)", nullptr, days), days * 86'400'000LL);
    m_length->addItem(tr("From… to…"));
    m_length->setMaxVisibleItems(m_length->count());
    m_length->setCurrentIndex(m_length->findData(m_lengthMs));
}

void ChartPage::chooseLength()
{
    if (const QVariant length = m_length->currentData(); length.isValid()) {
        m_lengthMs = length.toLongLong();
        redraw();
        return;
    }
    m_length->setCurrentIndex(m_length->findData(m_lengthMs));
    auto *dialog = new SpanDialog(m_plot->span(), m_workspace.site().zone(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { showSpan(dialog->span()); });
    dialog->open();
}

bool ChartPage::setScope(const Scope &scope)
{
    m_owner = scope.monitor() ? scope.monitor()->entry().id : QString();
    if (m_charts.contains(m_owner) || scope.monitors.isEmpty()) {
        setTraces(traces());
    } else if (scope.monitor()) {
        setTraces({{m_owner, "power.active.l1"}, {m_owner, "power.active.l2"}, {m_owner, "power.active.l3"}});
    } else {
        QList<TraceKey> totals;
        for (const Monitor *monitor : scope.monitors.mid(0, 4))
            totals.append({monitor->entry().id, "power.active.total"});
        setTraces(totals);
    }
    // Other computers' meters can be charted from a shared database.
    return !scope.monitors.isEmpty() || !m_workspace.site().recording.database.isEmpty();
}

void ChartPage::setTraces(const QList<TraceKey> &traces)
{
    if (traces != this->traces())
        m_charts[m_owner] = traces;
    QList<TraceKey> all;
    for (const QList<TraceKey> &chart : std::as_const(m_charts))
        all += chart;
    m_buffer->follow(all);
    m_legend->clearSelection();
    m_stack->setCurrentIndex(traces.isEmpty() ? 1 : 0);
    redraw();
    emit canExportChanged();
}

void ChartPage::addTraces(const QString &meterId, const QStringList &pointIds)
{
    QList<TraceKey> keys = traces();
    for (const QString &pointId : pointIds) {
        if (const TraceKey key{meterId, pointId}; !keys.contains(key))
            keys.append(key);
    }
    setTraces(keys.mid(std::max<qsizetype>(0, keys.size() - mostTraces)));
}

void ChartPage::dropRemovedMeters()
{
    if (m_workspace.site() == Site())
        m_recorded.clear();
    const auto isGone = [this](const QString &meterId) { return meterName(meterId).isEmpty(); };
    for (auto chart = m_charts.begin(); chart != m_charts.end();) {
        const bool lostAll =
            chart->removeIf([&](const TraceKey &key) { return isGone(key.meterId); }) > 0 && chart->isEmpty();
        chart = lostAll || (!chart.key().isEmpty() && isGone(chart.key())) ? m_charts.erase(chart)
                                                                           : std::next(chart);
    }
    setTraces(traces());
}

void ChartPage::moveView(TimeSpan span)
{
    // While following the clock, a zoom near the present keeps following it; a pan into the past pauses.
    const qint64 slack = span.length() == m_lengthMs ? 0 : m_lengthMs / 4;
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    const bool isLive = span.to >= now || (!m_pause->isChecked() && span.to >= m_plot->span().to - slack);
    setView(span, isLive);
}

void ChartPage::showSpan(TimeSpan span)
{
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    const bool isLive = span.contains(now);
    setView({span.from, isLive ? std::max(now, span.from + 5000) : span.to}, isLive);
}

void ChartPage::setView(TimeSpan span, bool isLive)
{
    m_pause->setChecked(!isLive);
    m_pausedAt = std::max(span.to, span.length());
    m_lengthMs = span.length();
    m_length->setCurrentIndex(m_length->findData(m_lengthMs));
    redraw();
}

void ChartPage::setArchiveProblem(const QString &problem)
{
    m_archiveProblem->setMessage(problem, theme::Tone::Warning);
}

void ChartPage::showEvent(QShowEvent *)
{
    redraw();
}

void ChartPage::redraw()
{
    if (!isVisible())
        return;
    const qint64 to = m_pause->isChecked() ? m_pausedAt : QDateTime::currentMSecsSinceEpoch();
    const TimeSpan span{to - m_lengthMs, to};
    QList<Curve> curves;
    QList<int> phases;
    for (const TraceKey &key : traces()) {
        curves.append(curveFor(key));
        curves.last().samples = samplesFor(key, span);
        phases.append(quantityNamed(key.pointId, m_workspace.catalog()).phase());
    }
    const QList<QPen> pens = curvePens(phases);
    for (qsizetype i = 0; i < curves.size(); ++i)
        curves[i].pen = pens[i];
    m_plot->plot(curves, span, m_workspace.site().zone());
    readOut();
}

/// Empty for a meter that is neither in the site nor in its history.
QString ChartPage::meterName(const QString &meterId) const
{
    if (const Monitor *monitor = m_workspace.live().monitor(meterId))
        return m_workspace.names().of(monitor->entry());
    const auto recorded = std::ranges::find(m_recorded, meterId, &RecordedMeter::id);
    return recorded == m_recorded.end() ? QString() : recorded->name;
}

Curve ChartPage::curveFor(const TraceKey &key) const
{
    const Quantity quantity = quantityNamed(key.pointId, m_workspace.catalog());
    Quantity kind = quantity;
    kind.qualifiers.clear();
    return {meterName(key.meterId) + QStringLiteral(" · ") + quantity.label(),
            quantity.unit,
            quantity.decimals,
            {},
            {},
            kind.label()};
}

Series ChartPage::samplesFor(const TraceKey &key, TimeSpan span) const
{
    const Series live = m_buffer->series(key);
    const Series shown = reduceForPlot(live, span, m_plot->columns());
    const TimeSpan heard = heardSpan(live);
    if (!m_archive || (heard.contains(span.from) && heard.contains(span.to)))
        return shown;
    return joinSeries(m_archive(key, span, m_plot->columns()), shown, heard);
}

void ChartPage::readOut()
{
    const QList<TraceKey> keys = traces();
    const QList<Curve> &curves = m_plot->curves();
    if (keys.size() != curves.size())
        return;
    const auto cursor = m_plot->cursorTime();
    const qint64 time = cursor.value_or(m_plot->span().to);
    Series values;
    for (qsizetype i = 0; i < keys.size(); ++i) {
        const Monitor *monitor = m_workspace.live().monitor(keys[i].meterId);
        if (cursor || m_pause->isChecked() || !monitor)
            values.append(sampleNear(curves[i].samples, time,
                                     std::max<qint64>(1500, 5 * m_lengthMs / m_plot->columns())));
        else
            values.append({time, monitor->reading(keys[i].pointId).number().value_or(qQNaN())});
    }
    m_legend->readOut(curves, values);
    m_moment->setText(
        tr("Values at %1")
            .arg(dateTimeText(QDateTime::fromMSecsSinceEpoch(time, m_workspace.site().zone()))));
}

void ChartPage::chooseQuantities()
{
    auto *picker = new QuantityPicker(m_workspace.live(), m_recorded, traces(), mostTraces, m_owner, this);
    picker->setAttribute(Qt::WA_DeleteOnClose);
    connect(picker, &QDialog::accepted, this, [this, picker] { setTraces(picker->chosen()); });
    picker->open();
}

void ChartPage::removeSelected()
{
    QList<TraceKey> kept = traces();
    for (const int row : m_legend->selectedRows())
        kept.removeAll(traces().at(row));
    setTraces(kept);
}

void ChartPage::saveImage()
{
    const QImage picture = m_picture->grab().toImage();
    const QString path =
        Files::toSave(this, tr("Save the chart"), tr("PNG images") + " (*.png)",
                      tr("Chart") + QDateTime::currentDateTime().toString(" yyyy-MM-dd HHmm") + ".png");
    if (path.isEmpty())
        return;
    if (const auto written =
            OutputFile::write(path, [&](QIODevice &file) { return picture.save(&file, "PNG"); });
        !written)
        showError(this, tr("The export failed"), written.error().message);
}

QList<ChartColumn> ChartPage::columns() const
{
    QList<ChartColumn> columns;
    for (const TraceKey &key : traces()) {
        const Curve curve = curveFor(key);
        columns.append({key, curve.unit.isEmpty() ? curve.label : curve.label + " (" + curve.unit + u')',
                        m_buffer->series(key)});
    }
    return columns;
}

void ChartPage::exportCsv(CsvWriter &csv) const
{
    QList<ChartColumn> left = columns();
    writeColumns(csv, columns(), [&left](qsizetype column) {
        Series &samples = left[column].live;
        return samples.isEmpty() ? std::nullopt : std::optional(samples.takeFirst());
    });
}

bool ChartPage::exportInBackground(const QString &name)
{
    const TimeSpan span = m_plot->span();
    const QList<ChartColumn> charted = columns();
    const auto showsRecorded = [&](const ChartColumn &column) {
        return std::ranges::any_of(
            samplesFor(column.key, span), [&, heard = heardSpan(column.live)](const ChartSample &sample) {
                return !sample.isGap() && span.contains(sample.time) && !heard.contains(sample.time);
            });
    };
    if (std::ranges::none_of(charted, showsRecorded))
        return false;
    emit recordedExportRequested(charted, span, name);
    return true;
}

} // namespace fasor
