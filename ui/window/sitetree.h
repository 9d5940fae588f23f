#pragma once

#include "ui/shell/page.h"

class QSortFilterProxyModel;
class QLineEdit;
class QTreeView;

namespace fasor {

class HealthBoard;
class SiteTreeModel;
class Workspace;

/// The site as a tree, with a filter. Its selection is the window's scope.
class SiteTree : public QWidget {
    Q_OBJECT

public:
    SiteTree(const Workspace &workspace, const HealthBoard &health, QWidget *parent = nullptr);

    /// By SiteTreeModel's keys; an unknown one selects the site.
    void select(const QStringList &keys);
    void focusFilter();

signals:
    void scopeChanged(const fasor::Scope &scope);
    void menuRequested(const QPoint &globalPosition);

private:
    void updateScope();
    void openFirstMatch();

    SiteTreeModel *m_model;
    QSortFilterProxyModel *m_filtered;
    QLineEdit *m_filter;
    QTreeView *m_view;
    Scope m_scope;
    QStringList m_selectedKeys;
    bool m_isResetting = false;
};

} // namespace fasor
