#include "ui/checklist/checklistpage.h"

#include "core/history/tablewriter.h"
#include "ui/checklist/checklistmodel.h"
#include "ui/shell/healthboard.h"
#include "ui/shell/healthlook.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/translated.h"

#include <QCheckBox>
#include <QStackedLayout>
#include <QTimer>

namespace fasor {

ChecklistPage::ChecklistPage(const Workspace &workspace, const HealthBoard &health)
    : m_workspace(workspace)
    , m_health(health)
    , m_model(new ChecklistModel(workspace, health, this))
    , m_summary(new Banner)
    , m_onlyOpen(new QCheckBox)
    , m_table(new MeterTable("checklist", m_model))
    , m_stack(new QStackedLayout(this))
{
    m_summary->setObjectName("checklistSummary");
    m_summary->addWidget(m_onlyOpen);
    m_onlyOpen->setObjectName("onlyOpen");
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_table->viewport()->setCursor(Qt::PointingHandCursor);

    auto *list = new QWidget;
    auto *layout = new QVBoxLayout(list);
    layout->addWidget(m_summary);
    layout->addWidget(m_table, 1);
    auto *empty = new EmptyState;
    m_stack->addWidget(list);
    m_stack->addWidget(empty);

    keepTranslated(this, [this, empty] {
        empty->setTexts(tr("No meters yet"),
                        tr("Add a meter by its link and address, or scan a line to find them all."),
                        tr("Add a meter…"));
        m_onlyOpen->setText(tr("Hide those that are in order"));
        m_table->setAccessibleName(title());
        refresh();
    });
    connect(empty, &EmptyState::triggered, this, &ChecklistPage::addMeterRequested);
    connect(m_onlyOpen, &QCheckBox::toggled, this, &ChecklistPage::refresh);
    m_table->activateOnClick();
    connect(m_table, &MeterTable::cellActivated, this, &ChecklistPage::open);

    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &ChecklistPage::refresh);
    timer->start(500ms);
}

bool ChecklistPage::setScope(const Scope &scope)
{
    const bool fits = scope.kind != Scope::Kind::Meter;
    m_monitors = fits ? scope.monitors : QList<QPointer<Monitor>>();
    m_stack->setCurrentIndex(scope.monitors.isEmpty() ? 1 : 0);
    listMeters();
    refresh();
    return fits;
}

void ChecklistPage::refresh()
{
    if (!isVisible())
        return;
    listMeters();
    showSummary();
    m_table->refresh();
}

void ChecklistPage::listMeters()
{
    QList<QPointer<Monitor>> listed = m_monitors;
    if (m_onlyOpen->isChecked())
        listed.removeIf([this](const Monitor *monitor) {
            return !monitor || m_health.of(*monitor).level() <= Check::Level::Good;
        });
    m_model->setMonitors(listed);
}

void ChecklistPage::showSummary()
{
    const HealthBoard::Tally tally = m_health.tally(m_monitors);
    QStringList parts;
    if (tally.needAttention > 0)
        parts.append(tr("%n of %1 need(s) attention", nullptr, tally.needAttention)
                         .arg(QLocale().toString(tally.meters)));
    if (tally.pending > 0)
        parts.append(tr("%n still being checked", nullptr, tally.pending));
    if (parts.isEmpty())
        parts.append(tr("Nothing is known to be wrong"));
    if (!m_workspace.site().recording.isOn)
        parts.append(tr("recording is off"));
    m_summary->setMessage(parts.join(QStringLiteral("  ·  ")),
                          tally.worst == Check::Level::Pending ? theme::Tone::Accent : toneOf(tally.worst));
}

void ChecklistPage::open(const QModelIndex &index)
{
    const Monitor *monitor = m_model->monitorAt(index.row());
    if (const auto check = m_model->checkAt(index))
        emit checkActivated(monitor->entry().id, *check);
    else if (monitor)
        emit meterActivated(monitor->entry().id);
}

void ChecklistPage::exportTable(TableWriter &table) const
{
    for (int column = 0; column < m_model->columnCount(); ++column)
        table.text(m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
    table.text(tr("Remarks"));
    table.endRow();
    for (const int row : m_table->rowsInOrder()) {
        const Monitor *monitor = m_model->monitorAt(row);
        if (!monitor)
            continue;
        for (int column = 0; column < m_model->columnCount(); ++column)
            table.text(m_model->index(row, column).data().toString());
        table.text(m_health.of(*monitor).remarks().join(u' '));
        table.endRow();
    }
}

} // namespace fasor
