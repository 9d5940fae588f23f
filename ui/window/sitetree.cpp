#include "ui/window/sitetree.h"

#include "ui/shell/workspace.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"
#include "ui/window/sitetreemodel.h"
#include "ui/window/treerowdelegate.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QTimer>
#include <QTreeView>
#include <QVBoxLayout>

namespace fasor {

SiteTree::SiteTree(const Workspace &workspace, const HealthBoard &health, QWidget *parent)
    : QWidget(parent)
    , m_model(new SiteTreeModel(workspace, health, this))
    , m_filtered(new QSortFilterProxyModel(this))
    , m_filter(new QLineEdit)
    , m_view(new QTreeView)
{
    m_filtered->setSourceModel(m_model);
    m_filtered->setFilterRole(SiteTreeModel::SearchRole);
    m_filtered->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filtered->setRecursiveFilteringEnabled(true);
    m_filtered->setAutoAcceptChildRows(true);

    m_filter->setObjectName("treeFilter");
    m_filter->setClearButtonEnabled(true);
    m_filter->addAction(theme::icon("search", theme::Tone::Muted), QLineEdit::LeadingPosition);
    m_view->setObjectName("siteTree");
    m_view->setModel(m_filtered);
    m_view->setItemDelegate(new TreeRowDelegate(m_view));
    m_view->setHeaderHidden(true);
    m_view->setRootIsDecorated(false);
    m_view->setIndentation(14);
    m_view->setUniformRowHeights(true);
    m_view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_view->setContextMenuPolicy(Qt::CustomContextMenu);
    m_view->header()->setStretchLastSection(false);
    m_view->hideColumn(SiteTreeModel::State);
    m_view->header()->setSectionResizeMode(SiteTreeModel::Name, QHeaderView::Stretch);
    setFocusProxy(m_view);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 0, 8);
    layout->addWidget(m_filter);
    layout->addWidget(m_view);
    keepTranslated(this, [this, noMatch = addPlaceholder(m_view)] {
        noMatch->setText(tr("No meter has that name, model, address or serial number."));
        m_filter->setPlaceholderText(tr("Filter meters"));
        m_filter->setAccessibleName(m_filter->placeholderText());
        m_view->setAccessibleName(tr("Site, lines and meters"));
    });

    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString &text) {
        m_filtered->setFilterFixedString(text.trimmed());
        m_view->expandAll();
    });
    connect(m_filter, &QLineEdit::returnPressed, this, &SiteTree::openFirstMatch);
    connect(m_view, &QTreeView::customContextMenuRequested, this, [this](const QPoint &position) {
        emit menuRequested(m_view->viewport()->mapToGlobal(position));
    });
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &SiteTree::updateScope);
    connect(&workspace.live(), &LiveSite::aboutToChange, this, [this] { m_isResetting = true; });
    connect(&workspace.live(), &LiveSite::changed, this, [this] {
        m_view->expandAll();
        select(QStringList(m_selectedKeys));
    });
    // The selected meter's model may just have become known.
    connect(&workspace.live(), &LiveSite::stateChanged, this, [this](const Monitor *monitor) {
        if (monitor == m_scope.monitor())
            updateScope();
    });

    // Repainting what is in view is cheaper than a signal for each of a thousand meters.
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, m_view->viewport(), qOverload<>(&QWidget::update));
    timer->start(500ms);
}

void SiteTree::select(const QStringList &keys)
{
    m_isResetting = true;
    QItemSelection selection;
    for (const QString &key : keys.isEmpty() ? QStringList{QString()} : keys) {
        const QModelIndex source = m_model->indexOf(key);
        if (!m_filtered->mapFromSource(source).isValid())
            m_filter->clear();
        const QModelIndex index = m_filtered->mapFromSource(source);
        selection.merge({index, index}, QItemSelectionModel::Select);
    }
    m_view->selectionModel()->setCurrentIndex(selection.first().topLeft(), QItemSelectionModel::NoUpdate);
    m_view->selectionModel()->select(selection,
                                     QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    m_isResetting = false;
    updateScope();
}

void SiteTree::focusFilter()
{
    m_filter->setFocus(Qt::ShortcutFocusReason);
    m_filter->selectAll();
}

void SiteTree::updateScope()
{
    if (m_isResetting)
        return;
    QModelIndexList indexes;
    m_selectedKeys.clear();
    for (const QModelIndex &index : m_view->selectionModel()->selectedRows()) {
        indexes.append(m_filtered->mapToSource(index));
        m_selectedKeys.append(index.data(SiteTreeModel::KeyRole).toString());
    }
    if (const Scope scope = m_model->scopeOf(indexes); scope != m_scope) {
        m_scope = scope;
        emit scopeChanged(m_scope);
    }
}

void SiteTree::openFirstMatch()
{
    const QModelIndex meter = m_filtered->index(0, 0, m_filtered->index(0, 0, m_filtered->index(0, 0)));
    if (!meter.isValid() || m_filter->text().trimmed().isEmpty())
        return;
    select({meter.data(SiteTreeModel::KeyRole).toString()});
    m_view->setFocus();
}

} // namespace fasor
