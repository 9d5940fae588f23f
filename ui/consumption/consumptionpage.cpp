#include "ui/consumption/consumptionpage.h"

#include "core/history/tablewriter.h"
#include "ui/shell/historian.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/texttable.h"
#include "ui/widgets/translated.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QChartView>
#include <QComboBox>
#include <QGraphicsLayout>
#include <QHeaderView>
#include <QStackedBarSeries>
#include <QStackedLayout>
#include <QTimer>
#include <QToolButton>
#include <QValueAxis>

namespace fasor {

ConsumptionPage::ConsumptionPage(const Historian &historian, QWidget *parent)
    : Page(parent)
    , m_historian(historian)
    , m_meter(new QComboBox)
    , m_counter(new QComboBox)
    , m_period(new QComboBox)
    , m_heading(headingLabel(1.0))
    , m_total(headingLabel(1.0))
    , m_banner(new Banner)
    , m_chart(new QChart)
    , m_table(new TextTable("consumption", 1, 1))
    , m_empty(new EmptyState)
    , m_stack(new QStackedLayout(this))
{
    m_chart->layout()->setContentsMargins(0, 0, 0, 0);
    m_chart->setBackgroundRoundness(0);
    m_chart->setMargins({4, 4, 8, 0});
    m_chart->setLocalizeNumbers(true);
    m_chart->legend()->setAlignment(Qt::AlignBottom);
    auto *bars = new QChartView(m_chart);
    m_table->header()->setStretchLastSection(true);
    auto *content = new QWidget;
    auto *grid = new QGridLayout(content);
    grid->addLayout(createBar(), 0, 0, 1, 2);
    grid->addWidget(m_banner, 1, 0, 1, 2);
    grid->addWidget(bars, 2, 0, 2, 1);
    grid->addWidget(m_table, 2, 1);
    grid->addWidget(m_total, 3, 1);
    grid->setRowStretch(2, 1);
    grid->setColumnStretch(0, 5);
    grid->setColumnStretch(1, 3);
    m_stack->addWidget(content);
    m_stack->addWidget(m_empty);

    keepTranslated(this, [this, bars] {
        m_period->setItemText(0, tr("By hour"));
        m_period->setItemText(1, tr("By day"));
        m_period->setItemText(2, tr("By month"));
        m_period->setAccessibleName(tr("Period"));
        m_counter->setAccessibleName(tr("Quantity"));
        bars->setAccessibleName(title());
        m_table->setAccessibleName(title());
        m_meter->setAccessibleName(tr("Meter"));
        listCounters();
        showPeriods(m_periods);
        reload();
    });
    keepThemed(this, [this] { showBars(); });
    connect(m_empty, &EmptyState::triggered, this, &ConsumptionPage::recordingRequested);
    connect(&historian, &Historian::historyChanged, this, &ConsumptionPage::startOver);
    connect(&historian, &Historian::recordedMetersChanged, this, [this] {
        listMeters();
        startOver();
    });
    connect(&historian, &Historian::stateChanged, this, &ConsumptionPage::reload);
    // A month or a year is long to add up, and changes little in a few seconds.
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (period() == Consumption::Period::Hour)
            reload();
    });
    timer->start(10s);
}

QLayout *ConsumptionPage::createBar()
{
    m_period->setObjectName("consumptionPeriod");
    m_period->addItems({QString(), QString(), QString()});
    m_total->setObjectName("consumptionTotal");
    m_total->setWordWrap(true);
    auto *bar = new QHBoxLayout;
    m_meter->setObjectName("consumptionMeter");
    connect(m_meter, &QComboBox::currentIndexChanged, this, &ConsumptionPage::listCounters);
    for (QComboBox *box : {m_meter, m_counter, m_period}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        connect(box, &QComboBox::currentIndexChanged, this, &ConsumptionPage::startOver);
        bar->addWidget(box);
    }
    for (const int pages : {-1, 1}) {
        auto *button = new QToolButton;
        button->setObjectName(pages < 0 ? "earlier" : "later");
        button->setArrowType(pages < 0 ? Qt::LeftArrow : Qt::RightArrow);
        keepTranslated(button, [button, pages] {
            button->setText(pages < 0 ? tr("Earlier") : tr("Later"));
            button->setToolTip(button->text());
        });
        connect(button, &QToolButton::clicked, this, [this, pages] { turnPage(pages); });
        bar->addWidget(button);
    }
    m_heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar->addWidget(m_heading, 1);
    return bar;
}

bool ConsumptionPage::setScope(const Scope &scope)
{
    m_monitor = scope.monitor();
    listMeters();
    startOver();
    if (m_monitor)
        return !scope.model || m_counter->count() > 0;
    return scope.kind == Scope::Kind::Site
           && (!scope.monitors.isEmpty() || !m_historian.workspace().site().recording.database.isEmpty());
}

void ConsumptionPage::showEvent(QShowEvent *)
{
    showBars();
    reload();
}

QString ConsumptionPage::meterId() const
{
    return m_monitor ? m_monitor->entry().id : m_meter->currentData().toString();
}

void ConsumptionPage::listMeters()
{
    const QSignalBlocker quiet(m_meter);
    const QVariant chosen = m_meter->currentData();
    m_meter->clear();
    m_meter->setHidden(m_monitor);
    for (const RecordedMeter &meter : m_monitor ? QList<RecordedMeter>() : m_historian.recordedMeters())
        m_meter->addItem(m_historian.workspace().names().of(meter.id, meter.name), meter.id);
    m_meter->setCurrentIndex(std::max(m_meter->findData(chosen), 0));
    listCounters();
}

/// Those of the model, and those in the history, which needs no contact with the meter.
void ConsumptionPage::listCounters()
{
    QStringList ids;
    if (const ModelPtr model = m_monitor ? m_monitor->model() : nullptr)
        std::ranges::transform(model->points, std::back_inserter(ids), &Point::id);
    const QList<RecordedMeter> &recorded = m_historian.recordedMeters();
    if (const auto meter = std::ranges::find(recorded, meterId(), &RecordedMeter::id);
        meter != recorded.end())
        ids += meter->quantities;
    ids.removeDuplicates();

    const QSignalBlocker quiet(m_counter);
    const QVariant chosen = m_counter->currentData();
    m_counter->clear();
    for (const QString &id : std::as_const(ids)) {
        if (const Quantity quantity = quantityNamed(id, m_historian.workspace().catalog());
            Consumption::isCounter(quantity))
            m_counter->addItem(quantity.label(), id);
    }
    const int kept = m_counter->findData(chosen);
    m_counter->setCurrentIndex(kept >= 0 ? kept : std::max(m_counter->findData("energy.active.import"), 0));
}

QDate ConsumptionPage::today() const
{
    return QDateTime::currentDateTime().toTimeZone(m_historian.workspace().site().zone()).date();
}

void ConsumptionPage::turnPage(int pages)
{
    m_date = firstDay(pages);
    if (m_date <= today() && today() < firstDay(1))
        m_date = {};
    startOver();
}

Consumption::Period ConsumptionPage::period() const
{
    return Consumption::Period(m_period->currentIndex());
}

QDate ConsumptionPage::firstDay(int pages) const
{
    const QDate date = m_date.isValid() ? m_date : today();
    if (period() == Consumption::Period::Hour)
        return date.addDays(pages);
    if (period() == Consumption::Period::Day)
        return QDate(date.year(), date.month(), 1).addMonths(pages);
    return {date.year() + pages, 1, 1};
}

Quantity ConsumptionPage::counter() const
{
    return quantityNamed(m_counter->currentData().toString(), m_historian.workspace().catalog());
}

void ConsumptionPage::startOver()
{
    showPeriods({});
    reload();
}

void ConsumptionPage::reload()
{
    const int request = ++m_latestRequest;
    const bool isRecorded = m_historian.isRecording() || m_historian.isRecordedElsewhere();
    const bool mayHaveReadings = m_counter->count() > 0 && (m_historian.hasHistory() || isRecorded);
    m_stack->setCurrentIndex(mayHaveReadings || m_meter->count() > 0 ? 0 : 1);
    m_empty->setTexts(tr("Nothing has been recorded yet"),
                      tr("Consumption is worked out from recorded energy counters."),
                      isRecorded ? QString() : tr("Start recording"));
    if (!isVisible() || m_counter->count() == 0 || !m_historian.hasHistory())
        return;
    const QTimeZone zone = m_historian.workspace().site().zone();
    const TimeSpan span{firstDay().startOfDay(zone).toMSecsSinceEpoch(),
                        firstDay(1).startOfDay(zone).toMSecsSinceEpoch()};
    const Selection selection{meterId(), {counter().id}, span};
    m_historian.read(
        this,
        [selection, zone, length = period()](StoreReader &store) {
            return Consumption::read(store, selection, length, zone);
        },
        [this, request](const Result<QList<Consumption>> &periods) {
            if (request != m_latestRequest)
                return;
            showPeriods(periods ? *periods : QList<Consumption>());
            m_banner->setMessage(periods ? QString() : periods.error().message);
        });
}

void ConsumptionPage::showPeriods(const QList<Consumption> &periods)
{
    m_periods = periods;
    m_banner->setMessage({});
    showTable();
    showBars();
    emit canExportChanged();
}

QString ConsumptionPage::labelOf(const Consumption &each, bool isShort) const
{
    const QDateTime start =
        QDateTime::fromMSecsSinceEpoch(each.span.from, m_historian.workspace().site().zone());
    if (period() == Consumption::Period::Month)
        return QLocale().standaloneMonthName(start.date().month(),
                                             isShort ? QLocale::ShortFormat : QLocale::LongFormat);
    if (period() == Consumption::Period::Day)
        return QLocale().toString(start.date(), isShort ? u"d" : u"ddd d");
    const bool isRepeated = start.addSecs(-3600).time() == start.time();
    return start.toString(isShort ? u"H" : u"HH:mm") + (isRepeated ? QString("′") : QString());
}

void ConsumptionPage::showTable()
{
    const QLocale locale;
    const Quantity quantity = counter();
    QList<QStringList> rows = {{tr("Period"), quantity.unit, tr("Remark")}};
    std::optional<double> total;
    bool isExact = true;
    for (const Consumption &each : std::as_const(m_periods)) {
        if (each.span.from > QDateTime::currentMSecsSinceEpoch() && !each.energy)
            break;
        rows.append({labelOf(each, false),
                     each.energy ? locale.toString(*each.energy, 'f', quantity.decimals) : QString("—"),
                     each.remark()});
        if (each.energy)
            total = total.value_or(0) + *each.energy;
        isExact = isExact && each.isExact();
    }
    m_table->setContent(rows);
    const QString amount =
        total ? locale.toString(*total, 'f', quantity.decimals) + u' ' + quantity.unit : QString("—");
    m_total->setText((isExact || !total ? tr("Total: %1") : tr("Total: %1 (see the remarks)")).arg(amount));
    const QStringList formats = {locale.dateFormat(QLocale::LongFormat), "MMMM yyyy", "yyyy"};
    m_heading->setText(locale.toString(firstDay(), formats[m_period->currentIndex()]));
}

void ConsumptionPage::showBars()
{
    if (!isVisible())
        return;
    m_chart->removeAllSeries();
    for (QAbstractAxis *axis : m_chart->axes()) {
        m_chart->removeAxis(axis);
        delete axis;
    }
    auto *exact = new QBarSet(tr("Measured"));
    auto *marked = new QBarSet(tr("With a remark"));
    auto *periods = new QBarCategoryAxis;
    double highest = 0;
    for (const Consumption &each : std::as_const(m_periods)) {
        exact->append(each.isExact() ? *each.energy : 0);
        marked->append(each.isExact() ? 0 : each.energy.value_or(0));
        periods->append(labelOf(each, true));
        highest = std::max(highest, each.energy.value_or(0));
    }
    exact->setBrush(theme::colour(theme::Tone::Accent));
    marked->setBrush(QBrush(theme::colour(theme::Tone::Warning), Qt::Dense4Pattern));
    auto *series = new QStackedBarSeries;
    for (QBarSet *set : {exact, marked}) {
        set->setPen(Qt::NoPen);
        series->append(set);
    }
    series->setBarWidth(0.75);
    m_chart->addSeries(series);

    auto *energy = new QValueAxis;
    energy->setTitleText(counter().unit.toHtmlEscaped());
    energy->setGridLineColor(theme::wash(palette().color(QPalette::Text), 0.12));
    periods->setGridLineVisible(false);
    periods->setTruncateLabels(false);
    m_chart->addAxis(periods, Qt::AlignBottom);
    m_chart->addAxis(energy, Qt::AlignLeft);
    for (QAbstractAxis *axis : m_chart->axes()) {
        series->attachAxis(axis);
        axis->setLabelsBrush(palette().text());
        axis->setTitleBrush(palette().text());
        axis->setTitleFont(font());
        axis->setLinePenColor(theme::wash(palette().color(QPalette::Text), 0.3));
    }
    energy->setRange(0, highest > 0 ? highest : 1);
    energy->applyNiceNumbers();
    m_chart->setLocale(QLocale());
    m_chart->setBackgroundBrush(palette().base());
    m_chart->legend()->setLabelBrush(palette().text());
}

void ConsumptionPage::exportTable(TableWriter &table) const
{
    table.timeHeadings();
    table.text(counter().heading());
    table.text(tr("Remark"));
    table.endRow();
    for (const Consumption &each : m_periods) {
        table.time(each.span.from);
        table.number(each.energy);
        table.text(each.remark());
        table.endRow();
    }
}

} // namespace fasor
