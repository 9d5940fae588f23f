#include "ui/window/scopeview.h"

#include "ui/shell/healthlook.h"
#include "ui/shell/services.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/translated.h"

#include <QGridLayout>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QShortcut>
#include <QTabWidget>
#include <QTimer>

namespace fasor {

ScopeView::ScopeView(Services &services, QWidget *parent)
    : QWidget(parent)
    , m_workspace(services.workspace)
    , m_health(services.health)
    , m_navigator(services.navigator)
    , m_heading(headingLabel(1.5))
    , m_facts(mutedLabel())
    , m_stateIcon(new QLabel)
    , m_state(headingLabel(1.0))
    , m_age(mutedLabel())
    , m_problem(new Banner)
    , m_accept(new QPushButton)
    , m_tabs(new QTabWidget)
{
    m_heading->setObjectName("heading");
    m_state->setObjectName("state");
    m_problem->setObjectName("problem");
    m_accept->setObjectName("acceptMeter");
    m_problem->addWidget(m_accept);
    connect(m_accept, &QPushButton::clicked, &services.requests, &Requests::acceptMeter);
    m_tabs->setObjectName("pages");
    m_facts->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long name must not push the window wider than the screen.
    for (QLabel *label : {m_heading, m_facts})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto *state = new QHBoxLayout;
    state->setSpacing(6);
    state->addWidget(m_stateIcon);
    state->addWidget(m_state);
    auto *header = new QGridLayout;
    header->setContentsMargins(4, 0, 4, 2);
    header->setVerticalSpacing(0);
    header->setColumnStretch(0, 1);
    header->addWidget(m_heading, 0, 0);
    header->addLayout(state, 0, 1, Qt::AlignRight);
    header->addWidget(m_facts, 1, 0);
    header->addWidget(m_age, 1, 1, Qt::AlignRight);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 6, 8, 8);
    layout->addLayout(header);
    layout->addWidget(m_problem);
    layout->addWidget(m_tabs, 1);

    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        if (!m_isSwitchingScope)
            m_chosen[m_scope.kind == Scope::Kind::Meter ? 1 : 0] = currentPage();
        m_navigator.reportPage(currentPage());
    });
    // The tabs take these keys themselves only while they have the focus, which is mostly in the tree.
    new QShortcut(QKeySequence::NextChild, this, [this] { stepPage(1); });
    new QShortcut(QKeySequence::PreviousChild, this, [this] { stepPage(-1); });
    keepTranslated(this, [this] {
        for (Page *page : std::as_const(m_pages))
            m_tabs->setTabText(m_tabs->indexOf(page), page->title());
        m_accept->setText(tr("Accept this meter…"));
        refreshHeader();
    });
    connect(&m_navigator, &Navigator::scopeChanged, this, &ScopeView::setScope);
    connect(&m_navigator, &Navigator::pageWanted, this, &ScopeView::showPage);
    connect(&m_workspace, &Workspace::changed, this, &ScopeView::refreshHeader);
    connect(&m_workspace, &Workspace::replaced, this, [this] {
        m_chosen = {};
        setScope(Scope(m_scope));
    });
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &ScopeView::refreshHeader);
    timer->start(250ms);
}

void ScopeView::addPage(Page *page, Page::Place place)
{
    const QScopedValueRollback switching(m_isSwitchingScope, true);
    const auto entry = m_pages.insert(place, page);
    m_tabs->insertTab(int(std::distance(m_pages.begin(), entry)), page, page->title());
}

void ScopeView::showPage(Page::Place place)
{
    if (const int index = m_tabs->indexOf(m_pages.value(place)); index >= 0 && m_tabs->isTabVisible(index))
        m_tabs->setCurrentIndex(index);
}

void ScopeView::stepPage(int step)
{
    const int count = m_tabs->count();
    for (int distance = 1; distance < count; ++distance) {
        if (const int index = (m_tabs->currentIndex() + count + step * distance) % count;
            m_tabs->isTabVisible(index)) {
            m_tabs->setCurrentIndex(index);
            return;
        }
    }
}

Page *ScopeView::currentPage() const
{
    return qobject_cast<Page *>(m_tabs->currentWidget());
}

void ScopeView::setScope(const Scope &scope)
{
    const QScopedValueRollback switching(m_isSwitchingScope, true);
    m_scope = scope;
    QList<Page *> fitting;
    for (Page *page : std::as_const(m_pages)) {
        if (page->setScope(scope))
            fitting.append(page);
    }
    // The wanted tab comes first, or hiding the others would show each of them in turn.
    Page *chosen = m_chosen[scope.kind == Scope::Kind::Meter ? 1 : 0];
    if (Page *wanted = fitting.contains(chosen) ? chosen : fitting.value(0)) {
        m_tabs->setTabVisible(m_tabs->indexOf(wanted), true);
        m_tabs->setCurrentWidget(wanted);
    }
    for (Page *page : std::as_const(m_pages))
        m_tabs->setTabVisible(m_tabs->indexOf(page), fitting.contains(page));
    refreshHeader();
    m_navigator.reportPage(currentPage());
}

QStringList ScopeView::facts() const
{
    QStringList facts;
    if (const Monitor *monitor = m_scope.monitor()) {
        const Identity &identity = monitor->meter()->identity();
        facts.append(identity.model ? identity.title() : tr("Model not known yet"));
        if (!identity.nameplate.serial.isEmpty())
            facts.append(tr("serial number %1").arg(identity.nameplate.serial));
        if (!identity.nameplate.firmware.isEmpty())
            facts.append(tr("firmware %1").arg(identity.nameplate.firmware));
        facts.append(tr("unit %1").arg(monitor->entry().unit));
    } else {
        facts.append(tr("%n meter(s)", nullptr, int(m_scope.monitors.size())));
    }
    if (m_scope.bus)
        facts.append(m_scope.kind == Scope::Kind::Line ? m_scope.bus->link().toString()
                                                       : m_scope.bus->link().endpoint());
    else if (m_workspace.isDemo())
        facts.append(tr("simulated on this computer, and read through real links"));
    return facts;
}

QString ScopeView::ageText(const Monitor &monitor) const
{
    if (monitor.lastContact() == 0)
        return tr("No data yet");
    const qint64 seconds = (QDateTime::currentMSecsSinceEpoch() - monitor.lastContact()) / 1000;
    if (seconds < 2)
        return tr("Read just now");
    if (seconds < 120)
        return tr("Read %1 s ago").arg(seconds);
    return tr("Last read at %1").arg(dateTimeText(QDateTime::fromMSecsSinceEpoch(monitor.lastContact())));
}

void ScopeView::refreshHeader()
{
    m_heading->setText(m_navigator.title());
    m_facts->setText(facts().join(QStringLiteral("  ·  ")));
    const Monitor *monitor = m_scope.monitor();
    for (QLabel *label : {m_stateIcon, m_state, m_age})
        label->setVisible(monitor != nullptr);
    if (!monitor) {
        m_problem->setMessage({});
        return;
    }
    const MeterHealth health = m_health.of(*monitor);
    const QPixmap icon = iconOf(health.level()).pixmap(QSize(18, 18), devicePixelRatio());
    if (icon.cacheKey() != m_stateIcon->pixmap().cacheKey())
        m_stateIcon->setPixmap(icon);
    m_state->setText(health.text());
    m_state->setToolTip(toolTipText(health.remarks().join(u'\n')));
    m_age->setText(ageText(*monitor));
    m_accept->setVisible(monitor->isAnotherMeter() && monitor->state() == Monitor::State::Online);
    // These two put every tab in doubt. The dashboard lists the rest.
    const Check &contact = health[Check::Topic::Reachable];
    const Check &doubt = m_accept->isHidden() ? contact : health[Check::Topic::Identity];
    m_problem->setMessage(doubt.remarks.join(u' '), toneOf(doubt.level));
}

} // namespace fasor
