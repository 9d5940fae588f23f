#include "ui/readings/readingspage.h"

#include "core/history/tablewriter.h"
#include "ui/readings/readingsmodel.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/rowdelegate.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QStackedLayout>
#include <QTimer>
#include <QTreeView>

namespace fasor {

ReadingsPage::ReadingsPage(QWidget *parent)
    : Page(parent)
    , m_model(new ReadingsModel(this))
    , m_filtered(new QSortFilterProxyModel(this))
    , m_filter(new QLineEdit)
    , m_view(new QTreeView)
    , m_stack(new QStackedLayout(this))
{
    m_filtered->setSourceModel(m_model);
    m_filtered->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filtered->setRecursiveFilteringEnabled(true);
    m_filtered->setAutoAcceptChildRows(true);
    m_filtered->setDynamicSortFilter(false);

    m_filter->setObjectName("readingsFilter");
    m_filter->setClearButtonEnabled(true);
    m_filter->addAction(theme::icon("search", theme::Tone::Muted), QLineEdit::LeadingPosition);
    m_view->setObjectName("readings");
    m_view->setModel(m_filtered);
    m_view->setItemDelegate(new RowDelegate(m_view));
    m_view->setHeaderHidden(true);
    m_view->setUniformRowHeights(true);
    m_view->setAlternatingRowColors(true);
    m_view->setIndentation(14);
    m_view->header()->setMinimumSectionSize(20);

    QLabel *hint = mutedLabel();
    auto *bar = new QHBoxLayout;
    bar->addWidget(m_filter, 1);
    bar->addStretch(1);
    bar->addWidget(hint);
    auto *table = new QWidget;
    auto *layout = new QVBoxLayout(table);
    layout->addLayout(bar);
    layout->addWidget(m_view);
    auto *empty = new EmptyState;
    m_stack->addWidget(table);
    m_stack->addWidget(empty);

    keepTranslated(this, [this, hint, empty] {
        m_filter->setPlaceholderText(tr("Filter quantities"));
        m_filter->setAccessibleName(m_filter->placeholderText());
        m_view->setAccessibleName(title());
        hint->setText(tr("Double-click a row to chart it"));
        empty->setTexts(tr("Waiting for the meter"),
                        tr("Its readings appear as soon as it says which model it is."));
        m_filter->clear();
        fitColumns();
    });
    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString &text) {
        m_filtered->setFilterFixedString(text.trimmed());
        arrangeRows();
    });
    const auto groupOf = [this](const QModelIndex &index) {
        return m_model->groupAt(m_filtered->mapToSource(index).row());
    };
    connect(m_view, &QTreeView::collapsed, this,
            [this, groupOf](const QModelIndex &index) { m_collapsedGroups.insert(groupOf(index)); });
    connect(m_view, &QTreeView::expanded, this,
            [this, groupOf](const QModelIndex &index) { m_collapsedGroups.remove(groupOf(index)); });
    connect(m_view, &QTreeView::activated, this, &ReadingsPage::requestChart);

    // A timer, not the meter's signal: values must also turn into dashes when nothing comes.
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (isVisible())
            m_model->refresh();
    });
    timer->start(250ms);
}

bool ReadingsPage::setScope(const Scope &scope)
{
    m_monitor = scope.monitor();
    m_model->setMonitor(m_monitor);
    m_stack->setCurrentIndex(scope.model ? 0 : 1);
    arrangeRows();
    fitColumns();
    return m_monitor != nullptr;
}

void ReadingsPage::arrangeRows()
{
    const QSignalBlocker quiet(m_view);
    for (int row = 0; row < m_filtered->rowCount(); ++row) {
        const QModelIndex index = m_filtered->index(row, 0);
        const bool isCollapsed =
            m_collapsedGroups.contains(m_model->groupAt(m_filtered->mapToSource(index).row()));
        m_view->setExpanded(index, !isCollapsed || !m_filter->text().isEmpty());
    }
}

void ReadingsPage::fitColumns()
{
    const QFontMetrics metrics = fontMetrics();
    int labelWidth = 0;
    for (int group = 0; group < m_model->rowCount(); ++group) {
        const QModelIndex parent = m_model->index(group, 0);
        for (int row = 0; row < m_model->rowCount(parent); ++row)
            labelWidth = std::max(
                labelWidth, metrics.horizontalAdvance(m_model->index(row, 0, parent).data().toString()));
    }
    m_view->setColumnWidth(ReadingsModel::Label, labelWidth + 2 * m_view->indentation() + 12);
    // Fixed, so that digits stay put; the last also holds MAC addresses.
    for (int column = ReadingsModel::FirstValue; column < ReadingsModel::Unit; ++column)
        m_view->setColumnWidth(column, metrics.horizontalAdvance(column == ReadingsModel::Unit - 1
                                                                     ? QString("DD:DD:DD:DD:DD:DD")
                                                                     : QString("-00,000,000.00"))
                                           + 8);
    m_view->setColumnWidth(ReadingsModel::Unit, metrics.horizontalAdvance("kvarh") + 20);
}

void ReadingsPage::requestChart(const QModelIndex &index)
{
    QStringList ids;
    for (const Point *point : m_model->pointsAt(m_filtered->mapToSource(index))) {
        if (point->isChartable())
            ids.append(point->id());
    }
    if (m_monitor && !ids.isEmpty())
        emit chartRequested(m_monitor->entry().id, ids);
}

bool ReadingsPage::canExport() const
{
    return m_model->rowCount() > 0;
}

void ReadingsPage::exportTable(TableWriter &table) const
{
    table.timeHeadings();
    for (const QString &heading : {tr("Meter"), tr("Quantity"), tr("Value"), tr("Unit", "of measurement"),
                                   tr("Quality"), tr("Register"), tr("Id")})
        table.text(heading);
    table.endRow();
    for (int group = 0; m_monitor && group < m_filtered->rowCount(); ++group) {
        const QModelIndex parent = m_filtered->index(group, 0);
        for (int row = 0; row < m_filtered->rowCount(parent); ++row) {
            for (const Point *point :
                 m_model->pointsAt(m_filtered->mapToSource(m_filtered->index(row, 0, parent)))) {
                const Reading reading = m_monitor->reading(*point);
                table.time(reading.time != 0 ? reading.time : QDateTime::currentMSecsSinceEpoch());
                table.text(m_monitor->entry().name);
                table.text(point->quantity.heading());
                table.reading(reading, *point);
                table.text(point->quantity.unit);
                table.text(reading.qualityText());
                table.number(point->number);
                table.text(point->id());
                table.endRow();
            }
        }
    }
}

} // namespace fasor
