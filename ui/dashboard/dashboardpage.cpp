#include "ui/dashboard/dashboardpage.h"

#include "ui/dashboard/energytoday.h"
#include "ui/dashboard/figuretile.h"
#include "ui/dashboard/phasecard.h"
#include "ui/plots/phasordiagram.h"
#include "ui/shell/healthboard.h"
#include "ui/shell/healthlook.h"
#include "ui/shell/historian.h"
#include "ui/shell/readingtip.h"
#include "ui/shell/remedy.h"
#include "ui/shell/traces.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/translated.h"

#include <QPushButton>
#include <QScrollArea>
#include <QStackedLayout>

namespace fasor {
namespace {

const QString totalPower = QStringLiteral("power.active.total");
const QString totalPowerFactor = QStringLiteral("power_factor.total");
constexpr qsizetype mostFollowed = 64;
constexpr int sparklineColumns = 120;

} // namespace

DashboardPage::DashboardPage(const Historian &historian, HealthBoard &health)
    : m_health(health)
    , m_traces(new Traces(historian, this))
    , m_today(new EnergyToday(historian, this))
    , m_power(new FigureTile("powerTile"))
    , m_energy(new FigureTile("energyTile"))
    , m_powerFactor(new FigureTile("powerFactorTile"))
    , m_frequency(new FigureTile("frequencyTile"))
    , m_phases(new PhaseCard)
    , m_phasors(new PhasorDiagram)
    , m_stack(new QStackedLayout(this))
{
    auto *scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(createContent());
    auto *empty = new EmptyState;
    m_stack->addWidget(scroller);
    m_stack->addWidget(empty);

    keepTranslated(this, [this, scroller, empty] {
        scroller->setAccessibleName(title());
        empty->setTexts(tr("Waiting for the meter"),
                        tr("Its readings appear as soon as it says which model it is."));
        refresh();
    });
    connect(&historian.workspace(), &Workspace::replaced, this,
            [this] { m_traces->follow(m_followed = {}); });

    // A timer, not the meter's signal: values must also turn into dashes when nothing comes.
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &DashboardPage::refresh);
    timer->start(500ms);
}

QWidget *DashboardPage::createContent()
{
    auto *content = new QWidget;
    auto *layout = new QVBoxLayout(content);
    layout->setSpacing(8);
    for (int row = 0; row < Check::topicCount; ++row) {
        const MatterRow &added = m_matters.emplace_back(MatterRow{new Banner, new QPushButton});
        added.banner->setObjectName("matter");
        added.banner->addWidget(added.button);
        layout->addWidget(added.banner);
        connect(added.button, &QPushButton::clicked, this, [this, row] {
            if (m_monitor && row < m_shownMatters.size())
                emit remedyRequested(m_monitor->entry().id, m_shownMatters[row]);
        });
    }

    auto *tiles = new QHBoxLayout;
    for (FigureTile *tile : {m_power, m_energy, m_powerFactor, m_frequency})
        tiles->addWidget(tile, 1);
    auto *phasorCard = new Card;
    (new QVBoxLayout(phasorCard))->addWidget(m_phasors);
    auto *phases = new QHBoxLayout;
    phases->addWidget(m_phases, 5);
    phases->addWidget(phasorCard, 2);
    layout->addLayout(tiles, 2);
    layout->addLayout(phases, 3);
    return content;
}

bool DashboardPage::setScope(const Scope &scope)
{
    if (std::exchange(m_monitor, scope.monitor()) != scope.monitor()) {
        for (FigureTile *tile : {m_power, m_energy, m_powerFactor, m_frequency})
            tile->forgetUnit();
        m_phases->forgetUnits();
    }
    m_stack->setCurrentIndex(scope.model ? 0 : 1);
    refresh();
    return m_monitor != nullptr;
}

TraceKey DashboardPage::frequencyKey() const
{
    const Point *point = m_monitor->model()->firstOf("frequency");
    return keyOf(point ? point->id() : QString());
}

TraceKey DashboardPage::counterKey() const
{
    const bool exports =
        m_monitor->entry().circuit.isGenerating && m_monitor->model()->point("energy.active.export");
    return keyOf(exports ? QString("energy.active.export") : QString("energy.active.import"));
}

void DashboardPage::follow()
{
    const QList<TraceKey> keys = {keyOf(totalPower), keyOf(totalPowerFactor), frequencyKey(), counterKey()};
    if (m_followed.mid(0, keys.size()) == keys)
        return;
    m_followed.removeIf([&](const TraceKey &key) { return keys.contains(key); });
    m_followed = (keys + m_followed).mid(0, mostFollowed);
    m_traces->follow(m_followed);
}

void DashboardPage::refresh()
{
    if (!isVisible() || !m_monitor || !m_monitor->model())
        return;
    follow();
    showMatters();
    showFigure(m_power, keyOf(totalPower), tr("Active power"));
    showEnergy();
    showFigure(m_powerFactor, keyOf(totalPowerFactor), tr("Power factor"));
    showFigure(m_frequency, frequencyKey(), tr("Frequency"));
    m_phases->showReadings(*m_monitor);
    showPhasors();
}

void DashboardPage::showMatters()
{
    m_shownMatters = m_health.of(*m_monitor).matters();
    // The header tells of these, above every tab.
    m_shownMatters.removeIf([](const Check &check) { return check.topic <= Check::Topic::Identity; });
    for (int row = 0; row < m_matters.size(); ++row) {
        const Check check = m_shownMatters.value(row);
        m_matters[row].banner->setMessage((check.remarks.join(u' ') + u' ' + check.remedy).trimmed(),
                                          toneOf(check.level));
        m_matters[row].button->setText(Remedy::destination(check));
    }
}

void DashboardPage::showFigure(FigureTile *tile, const TraceKey &key, const QString &title)
{
    const Point *point = m_monitor->model()->point(key.pointId);
    tile->setVisible(point != nullptr);
    if (!point)
        return;
    const auto length = std::max<std::chrono::minutes>(
        5min, std::chrono::ceil<std::chrono::minutes>(30 * m_monitor->entry().interval));
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    const TimeSpan span{now - Milliseconds(length).count(), now};
    const Reading reading = m_monitor->reading(*point);
    tile->setFigure(point->quantity, reading.number(), m_traces->samples(key, span, sparklineColumns), span);
    tile->setCaptions(title,
                      reading.isGood() ? tr("Last %1 min").arg(length.count()) : reading.qualityText());
    tile->setToolTip(ReadingTip::of(*m_monitor, *point));
}

void DashboardPage::showEnergy()
{
    const TraceKey key = counterKey();
    const Point *point = m_monitor->model()->point(key.pointId);
    m_energy->setVisible(point != nullptr);
    if (!point)
        return;
    const EnergyToday::Figure &today = m_today->of(key, m_traces->live(key));
    m_energy->setFigure(point->quantity, today.energy, today.course, today.day);
    m_energy->setCaptions(key.pointId.endsWith(u"export") ? tr("Exported today") : tr("Energy today"),
                          m_today->note());
}

void DashboardPage::showPhasors()
{
    m_phasors->parentWidget()->setVisible(WiringReadings::areGivenBy(*m_monitor->model()));
    WiringReadings readings = WiringReadings::from(*m_monitor);
    for (size_t input = 0; input < readings.inputs.size(); ++input) {
        if (!readings.isComplete[input])
            readings.inputs[input] = {};
    }
    const auto verdict = m_health.setups().of(*m_monitor).wiring.result();
    m_phasors->setReadings(readings.inputs, verdict ? verdict->angles : forwardSequence);
}

} // namespace fasor
