#include "ui/wiring/wiringpage.h"

#include "core/commissioning/health/setupwatch.h"
#include "ui/plots/phasorpanel.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/translated.h"
#include "ui/wiring/expectationbar.h"

#include <QLabel>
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
    const auto verdict = setup.wiring.result();
    if (m_monitor->state() != Monitor::State::Online || !setup.settings || !verdict) {
        m_empty->setTexts(tr("Waiting for the meter"),
                          setup.fault ? setup.fault->message() : m_monitor->problem());
        m_stack->setCurrentIndex(0);
        return;
    }
    WiringReadings readings = WiringReadings::from(*m_monitor);
    readings.adopt(*setup.settings);
    const WiringResult latest = WiringCheck::run(readings, m_expectation->expectation());
    showResult(latest.gist() == verdict->gist() ? latest : *verdict, latest);
    m_stack->setCurrentIndex(1);
}

void WiringPage::showResult(const WiringResult &result, const WiringResult &latest)
{
    constexpr std::array tones = {theme::Tone::Good, theme::Tone::Warning, theme::Tone::Bad};
    m_verdict->setMessage(result.verdictText(), tones[size_t(result.verdict())]);

    const auto aside = [](const QString &text) {
        return "<span style='color:" + theme::colour(theme::Tone::Muted).name() + "'>" + text.toHtmlEscaped()
               + "</span>";
    };
    QString html;
    for (const Finding &finding : result.findings)
        html += "<p><b>" + finding.text.toHtmlEscaped() + "</b><br>" + aside(finding.evidence) + "</p>";
    const QString safety =
        result.corrected ? u' ' + tr("Short a CT's secondary before you move its wires.") : QString();
    if (latest.gist() != result.gist())
        html +=
            "<p>"
            + aside(
                tr("This verdict is from earlier readings. It changes once several in a row show otherwise."))
            + "</p>";
    m_findings->setText(html + "<p>" + aside(m_expectation->expectation().text() + safety) + "</p>");

    m_measured->setReadings(latest.measured, latest.angles);
    m_measured->setWide(!result.corrected);
    m_corrected->setVisible(result.corrected.has_value());
    if (result.corrected)
        m_corrected->setReadings(*result.corrected, result.angles);
    m_measured->setVisible(latest.hasReadings);
}

} // namespace fasor
