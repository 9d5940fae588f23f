#include "ui/charts/chartpage.h"

#include "core/support/outputfile.h"
#include "ui/charts/chartexport.h"
#include "ui/charts/chartmeans.h"
#include "ui/charts/quantitypicker.h"
#include "ui/charts/spandialog.h"
#include "ui/plots/curvepens.h"
#include "ui/plots/legend.h"
#include "ui/shell/eventfeed.h"
#include "ui/shell/historian.h"
#include "ui/shell/traces.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QComboBox>
#include <QPainter>
#include <QStackedLayout>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>

namespace fasor {
namespace {

QImage stacked(const QList<QPixmap> &parts)
{
    int height = 0;
    for (const QPixmap &part : parts)
        height += part.height();
    QImage image(parts.first().width(), height, QImage::Format_RGB32);
    image.fill(theme::wash({}, 0));
    QPainter painter(&image);
    QPoint corner;
    for (const QPixmap &part : parts) {
        painter.drawPixmap(QRect(corner, part.size()), part);
        corner.ry() += part.height();
    }
    return image;
}

} // namespace

ChartPage::ChartPage(const Historian &historian, EventFeed &events)
    : m_historian(historian)
    , m_workspace(historian.workspace())
    , m_events(events)
    , m_choice(historian)
    , m_traces(new Traces(historian, this))
    , m_means(new ChartMeans(historian, this))
    , m_archiveProblem(new Banner)
    , m_plot(new PlotView)
    , m_legend(new Legend)
    , m_length(new QComboBox)
    , m_moment(mutedLabel())
    , m_stack(new QStackedLayout(this))
{
    m_moment->setObjectName("chartMoment");
    m_moment->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto *chart = new QWidget;
    auto *layout = new QVBoxLayout(chart);
    layout->addWidget(createToolBar());
    layout->addWidget(m_archiveProblem);
    layout->addWidget(m_plot, 1);
    layout->addWidget(m_legend);
    layout->addWidget(m_moment);
    layout->setSpacing(4);
    layout->setContentsMargins(8, 4, 8, 4);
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
    connect(m_traces, &Traces::loaded, this, &ChartPage::redraw);
    connect(m_means, &ChartMeans::ready, this, &ChartPage::readOut);
    connect(&m_workspace, &Workspace::changed, this, &ChartPage::followChoice);
    connect(&historian, &Historian::recordedMetersChanged, this, &ChartPage::followChoice);
    connect(&m_workspace, &Workspace::replaced, this, [this] {
        m_followed.clear();
        m_traces->follow({});
    });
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
    addPresets(bar);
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
    for (QAction *action : {remove, zoomIn, zoomOut, image})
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

void ChartPage::addPresets(QToolBar *bar)
{
    using Preset = ChartChoice::Preset;
    for (const Preset preset : {Preset::Voltages, Preset::Currents, Preset::Powers}) {
        QAction *action = m_presets.emplace_back(bar->addAction({}, this, [this, preset] {
            setTraces(m_choice.tracesFor(preset));
            followChoice();
        }));
        action->setObjectName("chartPreset" + QString::number(int(preset)));
        action->setCheckable(true);
        bar->widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
        keepTranslated(bar, [action, preset] {
            action->setText(QStringList{tr("Voltages"), tr("Currents"), tr("Powers")}[int(preset)]);
        });
    }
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
    m_choice.setScope(scope);
    followChoice();
    // Other computers' meters can be charted from a shared database.
    return !scope.monitors.isEmpty() || !m_workspace.site().recording.database.isEmpty();
}

void ChartPage::followChoice()
{
    const QList<TraceKey> shown = traces();
    if (std::exchange(m_followed[m_choice.owner()], shown) != shown)
        m_legend->clearSelection();
    QList<TraceKey> all;
    for (const QList<TraceKey> &chart : std::as_const(m_followed))
        all += chart;
    m_traces->follow(all);
    for (int preset = 0; preset < m_presets.size(); ++preset)
        m_presets[preset]->setChecked(shown == m_choice.tracesFor(ChartChoice::Preset(preset)));
    m_stack->setCurrentIndex(shown.isEmpty() ? 1 : 0);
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
    setTraces(keys.mid(std::max<qsizetype>(0, keys.size() - Site::maximumTraces)));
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
    QHash<QString, QList<int>> phasesByPlot;
    for (const TraceKey &key : traces()) {
        Curve &curve = curves.emplace_back(m_choice.curveFor(key));
        curve.samples = m_traces->samples(key, span, m_plot->columns());
        curve.limits = m_choice.limitsFor(key, curve.samples);
        phasesByPlot[UnitPlot::keyOf(curve)].append(
            quantityNamed(key.pointId, m_workspace.catalog()).phase());
    }
    QHash<QString, QList<QPen>> pens;
    for (const auto &[plot, phases] : phasesByPlot.asKeyValueRange())
        pens[plot] = curvePens(phases);
    for (Curve &curve : curves)
        curve.pen = pens[UnitPlot::keyOf(curve)].takeFirst();
    m_events.keepFresh();
    m_plot->plot(curves, m_choice.marksFor(m_events.events(), span), span, m_workspace.site().zone());
    m_archiveProblem->setMessage(m_traces->problem(), theme::Tone::Warning);
    readOut();
}

/// At the cursor, or else the latest.
double ChartPage::valueAt(qsizetype curve) const
{
    const TraceKey key = traces().at(curve);
    const Monitor *monitor = m_workspace.live().monitor(key.meterId);
    if (monitor && !m_plot->cursorTime() && !m_pause->isChecked())
        return monitor->reading(key.pointId).number().value_or(noValue);
    return sampleNear(m_plot->curves()[curve].samples, m_plot->cursorTime().value_or(m_plot->span().to),
                      std::max<qint64>(1500, 5 * m_lengthMs / m_plot->columns()))
        .value;
}

void ChartPage::readOut()
{
    const QList<Curve> &curves = m_plot->curves();
    if (!isVisible() || traces().size() != curves.size())
        return;
    const TimeSpan span = m_plot->span();
    const auto means = m_means->of(columns(), span, !m_pause->isChecked());
    QList<QStringList> figures;
    for (qsizetype i = 0; i < curves.size(); ++i) {
        const ScaledUnit unit = m_plot->unitOf(curves[i]);
        const auto [lowest, highest] = extremesIn(curves[i].samples, span);
        figures.append({unit.text(valueAt(i)), unit.text(lowest),
                        means ? unit.text(means->at(i)) : QStringLiteral("…"), unit.text(highest)});
    }
    m_legend->readOut(curves, figures);

    const qint64 time = m_plot->cursorTime().value_or(span.to);
    QStringList parts = {
        tr("Values at %1")
            .arg(dateTimeText(QDateTime::fromMSecsSinceEpoch(time, m_workspace.site().zone())))};
    for (const TimeMark &mark : m_plot->marksAtCursor().mid(0, 3))
        parts.append(mark.text);
    m_moment->setText(parts.join(QStringLiteral("  ·  ")));
}

void ChartPage::chooseQuantities()
{
    auto *picker = new QuantityPicker(m_workspace.live(), m_historian.recordedMeters(), traces(),
                                      Site::maximumTraces, m_choice.owner(), this);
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
    const QImage picture = stacked({m_plot->grab(), m_legend->grabWhole(), m_moment->grab()});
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
        const Curve curve = m_choice.curveFor(key);
        columns.append({key, curve.unit.isEmpty() ? curve.label : curve.label + " (" + curve.unit + u')',
                        m_traces->live(key)});
    }
    return columns;
}

void ChartPage::exportTable(TableWriter &table) const
{
    QList<ChartColumn> left = columns();
    writeColumns(table, columns(), [&left](qsizetype column) {
        Series &samples = left[column].live;
        return samples.isEmpty() ? std::nullopt : std::optional(samples.takeFirst());
    });
}

bool ChartPage::exportInBackground(const QString &name)
{
    const TimeSpan span = m_plot->span();
    const QList<ChartColumn> charted = columns();
    const auto showsRecorded = [&](const ChartColumn &column) {
        return std::ranges::any_of(m_traces->samples(column.key, span, m_plot->columns()),
                                   [&, heard = heardSpan(column.live)](const ChartSample &sample) {
                                       return !sample.isGap() && span.contains(sample.time)
                                              && !heard.contains(sample.time);
                                   });
    };
    if (std::ranges::none_of(charted, showsRecorded))
        return false;
    ChartExport::start(m_historian, charted, span, name, window());
    return true;
}

} // namespace fasor
