#include "ui/events/eventlist.h"

#include "core/history/exporter.h"
#include "ui/shell/eventfeed.h"
#include "ui/shell/historian.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/texttable.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QStackedWidget>
#include <QTimer>

namespace fasor {
namespace {

enum EventColumn { EventTime, EventMeter, EventState, EventAlarm, EventValue };

} // namespace

EventList::EventList(const Historian &historian, EventFeed &feed, QWidget *parent)
    : QWidget(parent)
    , m_historian(historian)
    , m_feed(feed)
    , m_filter(new QLineEdit)
    , m_note(mutedLabel())
    , m_export(new QPushButton)
    , m_view(new TextTable("eventList", EventValue))
    , m_stack(new QStackedWidget)
{
    m_filter->setObjectName("eventFilter");
    m_filter->setClearButtonEnabled(true);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_export->setObjectName("exportEvents");
    m_export->setIcon(theme::icon("export"));
    auto *alarms = new QPushButton(theme::icon("bell"), {});
    auto *empty = new EmptyState;
    m_stack->addWidget(m_view);
    m_stack->addWidget(empty);
    auto *bar = new QHBoxLayout;
    bar->addWidget(m_filter, 1);
    bar->addWidget(m_note, 2);
    bar->addWidget(alarms);
    bar->addWidget(m_export);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 6, 4);
    layout->addLayout(bar);
    layout->addWidget(m_stack);

    keepTranslated(this, [this, alarms, empty] {
        m_filter->setPlaceholderText(tr("Filter events"));
        m_filter->setAccessibleName(m_filter->placeholderText());
        m_view->setAccessibleName(tr("Events"));
        alarms->setText(tr("Alarms…"));
        m_export->setText(tr("Export…"));
        empty->setTexts(
            tr("No events"),
            tr("Limits that you set, the meters' own errors and loss of contact are listed here."));
        refresh();
    });
    connect(alarms, &QPushButton::clicked, this, &EventList::alarmsRequested);
    connect(m_export, &QPushButton::clicked, this, &EventList::exportShown);
    connect(m_filter, &QLineEdit::textChanged, this, &EventList::refresh);
    connect(m_view, &QTreeView::activated, this,
            [this](const QModelIndex &index) { emit meterRequested(m_shown.value(index.row()).meterId); });
    connect(&feed, &EventFeed::changed, this, &EventList::refresh);
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (isVisible())
            m_feed.keepFresh();
    });
    timer->start(1s);
}

void EventList::refresh()
{
    if (!isVisible())
        return;
    m_feed.keepFresh();
    m_shown = m_feed.events();
    if (const QString wanted = m_filter->text().trimmed(); !wanted.isEmpty()) {
        m_shown.removeIf([&](const Event &event) {
            return !(cell(event, EventMeter) + u' ' + event.stateText() + u' ' + cell(event, EventAlarm))
                        .contains(wanted, Qt::CaseInsensitive);
        });
    }
    m_view->setContent({tr("Time"), tr("Meter"), tr("State"), tr("Alarm"), tr("Value")}, int(m_shown.size()),
                       [this, shown = m_shown](int row, int column) { return cell(shown[row], column); });
    m_stack->setCurrentIndex(m_shown.isEmpty() ? 1 : 0);
    m_export->setEnabled(!m_shown.isEmpty());
    const bool isStored = m_historian.isRecordedElsewhere();
    // The status bar tells of a recording's trouble.
    m_note->setVisible(!m_historian.isRecording());
    m_note->setText(isStored || !m_feed.problem().isEmpty()
                        ? m_feed.problem()
                        : tr("New events are stored only while recording is on."));
}

QString EventList::cell(const Event &event, int column) const
{
    const Workspace &workspace = m_historian.workspace();
    switch (column) {
    case EventTime: return dateTimeText(QDateTime::fromMSecsSinceEpoch(event.time, workspace.site().zone()));
    case EventMeter: return workspace.names().of(event.meterId, event.meterName);
    case EventState: return (event.isRaised ? QString("▲ ") : QString("✓ ")) + event.stateText();
    case EventAlarm: return event.text(workspace.catalog());
    default: break;
    }
    if (!event.value)
        return {};
    const Quantity quantity = quantityNamed(event.subject, workspace.catalog());
    return (QLocale().toString(*event.value, 'f', quantity.decimals) + u' ' + quantity.unit).trimmed();
}

void EventList::exportShown()
{
    const QList<Event> oldestFirst(m_shown.crbegin(), m_shown.crend());
    const TableFile target = Files::toSaveTable(this, tr("Events"));
    if (target.path.isEmpty())
        return;
    const Workspace &workspace = m_historian.workspace();
    Exporter exporter(target.path, target.style, workspace.site().zone(), workspace.catalog());
    if (const auto written = exporter.writeEvents(oldestFirst); !written)
        showError(this, tr("The export failed"), written.error().message);
}

} // namespace fasor
