#pragma once

#include "ui/shell/page.h"

class QSortFilterProxyModel;
class QStackedLayout;
class QTableView;

namespace fasor {

class OverviewModel;

/// The table of a site, a line or several meters.
class OverviewPage : public Page {
    Q_OBJECT

public:
    explicit OverviewPage(OverviewModel *model, QWidget *parent = nullptr);

    QString title() const override { return tr("Overview"); }
    QString topic() const override { return "window"; }
    bool setScope(const Scope &scope) override;
    bool canExport() const override;
    void exportCsv(CsvWriter &csv) const override;

signals:
    void meterActivated(const QString &meterId);
    void addMeterRequested();

private:
    void refresh();
    void widenColumns();

    OverviewModel *m_model;
    QSortFilterProxyModel *m_sorted;
    QTableView *m_table;
    QStackedLayout *m_stack;
};

} // namespace fasor
