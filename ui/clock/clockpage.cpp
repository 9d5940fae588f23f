#include "ui/clock/clockpage.h"

#include "ui/clock/clockmodel.h"
#include "ui/shell/clockwatch.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/rowdelegate.h"
#include "ui/widgets/translated.h"

#include <QGridLayout>
#include <QPushButton>
#include <QTimer>
#include <QTreeView>

namespace fasor {
namespace {

enum Face { MeterFace, ComputerFace, DriftFace };

/// A meter whose model is not known yet may have one.
bool mayHaveClock(const QPointer<Monitor> &monitor)
{
    return monitor && (!monitor->model() || MeterClock::isOn(monitor->meter()->identity()));
}

} // namespace

ClockPage::ClockPage(const Workspace &workspace, ClockWatch &watch)
    : m_workspace(workspace)
    , m_watch(watch)
    , m_model(new ClockModel(workspace, watch, this))
    , m_zone(mutedLabel())
    , m_table(new QTreeView)
    , m_outcome(new Banner)
    , m_sync(new QPushButton(theme::icon("clock"), {}))
    , m_broadcast(new QPushButton)
{
    m_table->setObjectName("clocks");
    m_table->setModel(m_model);
    m_table->setItemDelegate(new RowDelegate(m_table));
    m_table->setRootIsDecorated(false);
    m_table->setUniformRowHeights(true);
    m_table->setAlternatingRowColors(true);
    for (const int column : {ClockModel::Name, ClockModel::Time, ClockModel::Drift})
        m_table->setColumnWidth(column, (column == ClockModel::Drift ? 8 : 14) * fontMetrics().height());
    m_zone->setWordWrap(true);
    m_sync->setObjectName("syncClock");
    m_broadcast->setObjectName("broadcastClock");
    m_outcome->setObjectName("syncOutcome");

    auto *bar = new QHBoxLayout;
    bar->addWidget(m_sync);
    bar->addWidget(m_broadcast);
    bar->addWidget(m_zone, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(createFaces());
    layout->addLayout(bar);
    layout->addWidget(m_outcome);
    layout->addWidget(m_table, 1);

    connect(m_sync, &QPushButton::clicked, this, [this] {
        m_wantsToStop = m_syncsLeft > 0;
        syncAll();
    });
    connect(m_broadcast, &QPushButton::clicked, this, [this] { broadcast(); });
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &ClockPage::refresh);
    timer->start(250ms);
    keepTranslated(this, [this] {
        m_captions[MeterFace]->setText(tr("Meter"));
        m_captions[ComputerFace]->setText(tr("Computer"));
        m_captions[DriftFace]->setText(tr("Drift"));
        m_broadcast->setText(tr("Sync by broadcast"));
        m_table->setAccessibleName(title());
        refresh();
    });
}

QWidget *ClockPage::createFaces()
{
    auto *faces = new QWidget;
    auto *grid = new QGridLayout(faces);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(3, 1);
    for (const Face face : {MeterFace, ComputerFace, DriftFace}) {
        grid->addWidget(m_captions[face] = mutedLabel(), 0, face);
        grid->addWidget(m_faces[face] = headingLabel(1.7), 1, face);
        m_faces[face]->setMinimumWidth(m_faces[face]->fontMetrics().horizontalAdvance(
            face == DriftFace ? QString("+00 min 00 s") : QString("00/00/0000 00:00:00000")));
    }
    m_faces[MeterFace]->setObjectName("meterTime");
    m_faces[DriftFace]->setObjectName("drift");
    return faces;
}

bool ClockPage::fits(const Scope &scope)
{
    return std::ranges::any_of(scope.monitors, mayHaveClock) && (scope.model || !scope.monitor());
}

bool ClockPage::setScope(const Scope &scope)
{
    if (std::exchange(m_scope, scope) != scope)
        m_outcome->setMessage({});
    refresh();
    return fits(scope);
}

void ClockPage::showEvent(QShowEvent *)
{
    refresh();
}

void ClockPage::syncAll()
{
    refresh();
    const QList<QPointer<Monitor>> monitors = m_model->monitors();
    if (m_syncsLeft > 0 || monitors.isEmpty())
        return;
    if (monitors.size() > 1
        && !confirm(this, tr("Set %n clock(s)?", nullptr, int(monitors.size())), m_zone->text(),
                    tr("Sync clocks")))
        return;
    QHash<Bus *, QList<QPointer<Monitor>>> lines;
    for (Monitor *monitor : monitors)
        lines[monitor ? monitor->meter()->bus() : nullptr].append(monitor);
    m_syncsLeft = int(monitors.size());
    m_syncsFailed = 0;
    m_syncWarning.clear();
    m_wantsToStop = false;
    m_outcome->setMessage({});
    for (const auto &line : std::as_const(lines))
        syncInTurn(line);
    refresh();
}

QCoro::Task<> ClockPage::syncInTurn(QList<QPointer<Monitor>> monitors)
{
    const QPointer self(this);
    const Scope scope = m_scope;
    for (const QPointer<Monitor> &monitor : std::as_const(monitors)) {
        Result<ClockReading> reading = Error{Fault{Fault::Kind::Cancelled}.message()};
        if (monitor && !m_wantsToStop)
            reading = co_await m_watch.sync(monitor);
        QString warning;
        if (self && monitor && reading)
            warning = co_await MeterClock::timeServerWarning(monitor->meter(), m_workspace.site().zone());
        if (!self)
            co_return;
        if (!warning.isEmpty() && monitor)
            m_syncWarning = monitor->entry().name + ": " + warning;
        if (monitor)
            m_model->setSyncProblem(monitor->entry().id, reading ? QString() : reading.error().message);
        m_syncsFailed += reading ? 0 : 1;
        if (--m_syncsLeft > 0 || (scope != m_scope && m_syncsFailed == 0))
            continue;
        if (m_syncsFailed == 0 && !m_syncWarning.isEmpty())
            m_outcome->setMessage(m_syncWarning, theme::Tone::Warning);
        else if (m_syncsFailed == 0)
            m_outcome->setMessage(tr("Set, and read back to within a second."), theme::Tone::Good);
        else if (m_scope.monitor() && scope == m_scope)
            m_outcome->setMessage(reading.error().message);
        else
            m_outcome->setMessage(tr("Clocks that were not set: %1.").arg(m_syncsFailed));
    }
    refresh();
}

/// One frame carries one model's layout and weekday rule, so the whole line must be of that model.
bool ClockPage::canBroadcast() const
{
    const Monitor *first = m_scope.monitors.value(0);
    const ModelPtr model = first ? first->model() : nullptr;
    return m_scope.kind == Scope::Kind::Line && m_scope.bus && model && model->clock
           && model->clock->canBroadcast
           && std::ranges::all_of(m_scope.monitors, [&](const Monitor *monitor) {
                  return monitor && monitor->model() == model;
              });
}

QCoro::Task<> ClockPage::broadcast()
{
    const QPointer self(this);
    if (!confirm(
            this, tr("Set every clock on the line at once?"),
            tr("Meters that are not in the site get this write too, and another model would misread it."),
            tr("Sync clocks"))
        || !canBroadcast())
        co_return;
    const Scope scope = m_scope;
    const QTimeZone zone = m_workspace.site().zone();
    const auto sent = co_await MeterClock::broadcast(scope.bus, scope.monitors.first()->model(), zone);
    if (!self)
        co_return;
    m_outcome->setMessage(sent ? tr("Sent. The table shows what each clock reads now.")
                               : sent.error().message,
                          sent ? theme::Tone::Accent : theme::Tone::Bad);
    for (const Monitor *monitor : scope.monitors) {
        if (monitor)
            m_watch.forget(*monitor);
    }
}

void ClockPage::refresh()
{
    if (!isVisible())
        return;
    QList<QPointer<Monitor>> monitors = m_scope.monitors;
    monitors.removeIf(std::not_fn(mayHaveClock));
    m_model->setMonitors(monitors);
    m_model->refresh();
    const bool isSingle = m_scope.monitor() != nullptr;
    for (Monitor *monitor : std::as_const(monitors))
        m_watch.readIfOlderThan(monitor, isSingle ? 5s : 60s);

    const QTimeZone zone = m_workspace.site().zone();
    m_faces[ComputerFace]->setText(dateTimeText(wallTime(QDateTime::currentDateTimeUtc(), zone)));
    m_faces[MeterFace]->setText(m_model->index(0, ClockModel::Time).data().toString());
    m_faces[DriftFace]->setText(m_model->index(0, ClockModel::Drift).data().toString());
    for (const Face face : {MeterFace, DriftFace}) {
        m_captions[face]->setVisible(isSingle);
        m_faces[face]->setVisible(isSingle);
    }
    m_zone->setText(tr("Times are in the site's time zone, %1.").arg(QString::fromUtf8(zone.id())));
    m_sync->setText(m_syncsLeft > 0 ? tr("Stop (%1 to go)").arg(m_syncsLeft)
                                    : (isSingle ? tr("Sync the clock") : tr("Sync clocks")));
    m_sync->setEnabled(!m_workspace.isReadOnly());
    m_broadcast->setVisible(canBroadcast());
    m_broadcast->setEnabled(!m_workspace.isReadOnly() && m_syncsLeft == 0);
}

} // namespace fasor
