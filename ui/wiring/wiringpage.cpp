#include "ui/wiring/wiringpage.h"

#include "core/commissioning/health/setupwatch.h"
#include "core/commissioning/wiring/proofs.h"
#include "ui/plots/phasorpanel.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/translated.h"
#include "ui/wiring/clampdialog.h"
#include "ui/wiring/expectationbar.h"
#include "ui/wiring/findingstext.h"
#include "ui/wiring/loadstepdialog.h"

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedLayout>
#include <QTimer>

namespace fasor {

WiringPage::WiringPage(Workspace &workspace, SetupWatch &setups)
    : m_workspace(workspace)
    , m_setups(setups)
    , m_expectation(new ExpectationBar)
    , m_verdict(new Banner)
    , m_findings(new QLabel)
    , m_measured(new PhasorPanel)
    , m_corrected(new PhasorPanel)
    , m_empty(new EmptyState)
    , m_stack(new QStackedLayout(this))
{
    m_verdict->setObjectName("wiringVerdict");
    m_corrected->setObjectName("wiringCorrected");
    m_findings->setObjectName("wiringFindings");
    m_findings->setTextFormat(Qt::RichText);
    m_findings->setWordWrap(true);

    auto *panels = new QHBoxLayout;
    panels->addWidget(m_measured);
    panels->addWidget(m_corrected);
    auto *content = new QWidget;
    auto *layout = new QVBoxLayout(content);
    layout->addWidget(m_expectation);
    layout->addWidget(m_verdict);
    layout->addWidget(m_findings);
    layout->addLayout(createTrialBar());
    layout->addLayout(panels, 1);
    auto *scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(content);
    m_stack->addWidget(m_empty);
    m_stack->addWidget(scroller);

    keepTranslated(this, [this, scroller] {
        scroller->setAccessibleName(title());
        m_measured->setTitle(tr("Measured"));
        m_corrected->setTitle(tr("Once corrected"));
        refresh();
    });
    connect(m_expectation, &ExpectationBar::changed, this, &WiringPage::keepExpectation);
    // A timer, not the meter's signal: a verdict must also go when nothing comes.
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &WiringPage::refresh);
    timer->start(500ms);
}

QLayout *WiringPage::createTrialBar()
{
    auto *bar = new QHBoxLayout;
    const auto add = [&](const QString &name, auto action) {
        auto *button = new QPushButton;
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
        bar->addWidget(button);
        return button;
    };
    QPushButton *step =
        add("loadStep", [this] { (new LoadStepDialog(m_workspace, m_monitor, window()))->open(); });
    QPushButton *clamp =
        add("clampMeter", [this] { (new ClampDialog(m_workspace, m_monitor, window()))->open(); });
    m_keep = add("keepProof", [this] {
        if (const auto readings = latestReadings())
            TrialDialog::keepProofs(m_workspace, *m_monitor, *readings, m_expectation->expectation(), {});
        refresh();
    });
    bar->addStretch();
    keepTranslated(this, [this, step, clamp] {
        step->setText(tr("Load step…"));
        clamp->setText(tr("Clamp meter…"));
        m_keep->setText(tr("Keep as proof"));
        m_keep->setToolTip(
            tr("The site then remembers that the wiring was right, for when the circuit is idle."));
    });
    return bar;
}

std::optional<WiringReadings> WiringPage::latestReadings() const
{
    const auto settings = m_monitor && m_monitor->model() ? m_setups.of(*m_monitor).settings : std::nullopt;
    if (!settings || m_monitor->state() != Monitor::State::Online)
        return {};
    WiringReadings readings = WiringReadings::from(*m_monitor);
    readings.adopt(*settings);
    return readings;
}

bool WiringPage::setScope(const Scope &scope)
{
    m_monitor = scope.monitor();
    if (!m_monitor || !scope.model || !WiringReadings::areGivenBy(*scope.model))
        return false;
    refresh();
    return true;
}

void WiringPage::showEvent(QShowEvent *event)
{
    Page::showEvent(event);
    refresh();
}

void WiringPage::keepExpectation()
{
    Site site = m_workspace.site();
    if (!m_monitor || !site.meter(m_monitor->entry().id))
        return;
    MeterEntry entry = m_monitor->entry();
    entry.circuit = m_expectation->expectation().circuit();
    if (site.placeMeter(Link(site.lineOf(entry.id)->link), entry))
        m_workspace.edit(site);
    refresh();
}

void WiringPage::refresh()
{
    if (!isVisible() || !m_monitor || !m_monitor->model())
        return;
    m_expectation->setExpectation(Expectation::of(m_monitor->entry().circuit));
    // Whoever looks at this page may be at the meter's keypad too.
    m_setups.readIfOlderThan(m_monitor, 10s);
    const SetupWatch::Setup setup = m_setups.of(*m_monitor);
    const auto verdict = m_setups.verdictOn(*m_monitor);
    const auto readings = latestReadings();
    if (!readings || !verdict) {
        m_empty->setTexts(tr("Waiting for the meter"),
                          setup.fault ? setup.fault->message() : m_monitor->problem());
        m_stack->setCurrentIndex(0);
        return;
    }
    const WiringResult plain = WiringCheck::run(*readings, m_expectation->expectation());
    const WiringResult latest = Proofs::settle(plain, m_monitor->entry().papers,
                                               setup.settings->identity.nameplate.serial, readings->ctRatio);
    m_keep->setEnabled(plain.verdict() == WiringResult::Verdict::Ok
                       && (!latest.wiringProof || latest.wiringProof->method == Proof::Method::Readings));
    showResult(latest.gist() == verdict->gist() ? latest : *verdict, latest);
    m_stack->setCurrentIndex(1);
}

void WiringPage::showResult(const WiringResult &result, const WiringResult &latest)
{
    m_verdict->setMessage(result.verdictText(), toneOf(result.verdict()));
    const QTimeZone zone = m_workspace.site().zone();
    QStringList asides;
    if (result.wiringProof)
        asides.append(tr("Wiring: %1").arg(Proofs::text(*result.wiringProof, zone)));
    if (result.ratioProof)
        asides.append(tr("CT ratio: %1").arg(Proofs::text(*result.ratioProof, zone)));
    if (latest.gist() != result.gist())
        asides.append(
            tr("This verdict is from earlier readings. It changes once several in a row show otherwise."));
    if (!result.wiringProof || result.wiringProof->method != Proof::Method::LoadStep
        || !result.findings.isEmpty())
        asides.append(m_expectation->expectation().text());
    m_findings->setText(findingsText(result, asides));

    m_measured->setReadings(latest.measured, latest.angles);
    m_measured->setWide(!result.corrected);
    m_corrected->setVisible(result.corrected.has_value());
    if (result.corrected)
        m_corrected->setReadings(*result.corrected, result.angles);
    m_measured->setVisible(latest.hasReadings);
}

} // namespace fasor
