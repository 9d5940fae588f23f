#include "ui/overview/overviewpage.h"

#include "ui/overview/overviewmodel.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/translated.h"

#include <QHeaderView>
#include <QSortFilterProxyModel>
#include <QStackedLayout>
#include <QTableView>
#include <QTimer>

namespace fasor {

OverviewPage::OverviewPage(OverviewModel *model, QWidget *parent)
    : Page(parent)
    , m_model(model)
    , m_sorted(new QSortFilterProxyModel(this))
    , m_table(new QTableView)
    , m_stack(new QStackedLayout(this))
{
    m_sorted->setSourceModel(model);
    m_sorted->setSortRole(OverviewModel::SortRole);
    m_sorted->setSortLocaleAware(true);
    // Rows that jumped about with every reading could not be clicked.
    m_sorted->setDynamicSortFilter(false);

    m_table->setObjectName("overview");
    m_table->setModel(m_sorted);
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setAlternatingRowColors(true);
    m_table->setTabKeyNavigation(false);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 14);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->horizontalHeader()->setDefaultSectionSize(40);
    m_table->horizontalHeader()->setSortIndicatorClearable(true);
    m_table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);

    auto *empty = new EmptyState;
    m_stack->addWidget(m_table);
    m_stack->addWidget(empty);
    connect(empty, &EmptyState::triggered, this, &OverviewPage::addMeterRequested);
    connect(m_table, &QTableView::activated, this, [this](const QModelIndex &index) {
        if (const Monitor *monitor = m_model->monitorAt(m_sorted->mapToSource(index).row()))
            emit meterActivated(monitor->entry().id);
    });
    keepTranslated(this, [this, empty] {
        empty->setTexts(tr("No meters yet"),
                        tr("Add a meter by its link and address, or scan a line to find them all."),
                        tr("Add a meter…"));
        m_table->setAccessibleName(title());
        m_table->horizontalHeader()->reset();
    });

    // A steady pace costs the same for ten meters as for a thousand.
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &OverviewPage::refresh);
    timer->start(500ms);
}

bool OverviewPage::setScope(const Scope &scope)
{
    const bool fits = scope.kind != Scope::Kind::Meter;
    m_model->setMonitors(fits ? scope.monitors : QList<QPointer<Monitor>>());
    m_stack->setCurrentIndex(scope.monitors.isEmpty() ? 1 : 0);
    widenColumns();
    return fits;
}

bool OverviewPage::canExport() const
{
    return m_model->rowCount() > 0;
}

void OverviewPage::exportCsv(CsvWriter &csv) const
{
    QList<int> rows;
    for (int row = 0; row < m_sorted->rowCount(); ++row)
        rows.append(m_sorted->mapToSource(m_sorted->index(row, 0)).row());
    m_model->exportCsv(csv, rows);
}

void OverviewPage::refresh()
{
    if (!isVisible())
        return;
    m_model->refresh(0, m_model->rowCount() - 1);
    widenColumns();
}

void OverviewPage::widenColumns()
{
    // Columns only grow, so that digits do not jitter, and a number is never cut short.
    const QFontMetrics metrics = fontMetrics();
    const int first = std::max(0, m_table->rowAt(0));
    const int end = std::min(m_sorted->rowCount(),
                             first + 1 + height() / m_table->verticalHeader()->defaultSectionSize());
    for (int column = 0; column < m_sorted->columnCount() - 1; ++column) {
        int width = metrics.horizontalAdvance(m_sorted->headerData(column, Qt::Horizontal).toString());
        for (int row = first; row < end; ++row)
            width =
                std::max(width, metrics.horizontalAdvance(m_sorted->index(row, column).data().toString()));
        width = std::min(width, 30 * metrics.averageCharWidth()) + (column == 1 ? 48 : 20);
        if (width > m_table->columnWidth(column))
            m_table->setColumnWidth(column, width);
    }
}

} // namespace fasor
