#pragma once

#include "ui/shell/page.h"

class QLineEdit;
class QSortFilterProxyModel;
class QStackedLayout;
class QTreeView;

namespace fasor {

class ReadingsModel;

/// Everything that one meter measures.
class ReadingsPage : public Page {
    Q_OBJECT

public:
    explicit ReadingsPage(QWidget *parent = nullptr);

    QString title() const override { return tr("Readings"); }
    QString topic() const override { return "window"; }
    bool setScope(const Scope &scope) override;
    bool canExport() const override;
    /// The rows that the filter lets through, one line for each value.
    void exportTable(TableWriter &table) const override;

signals:
    /// The user wants these on the meter's chart.
    void chartRequested(const QString &meterId, const QStringList &pointIds);

private:
    void arrangeRows();
    void fitColumns();
    void requestChart(const QModelIndex &index);

    QPointer<Monitor> m_monitor;
    ReadingsModel *m_model;
    QSortFilterProxyModel *m_filtered;
    QLineEdit *m_filter;
    QTreeView *m_view;
    QStackedLayout *m_stack;
    QSet<QString> m_collapsedGroups;
};

} // namespace fasor
