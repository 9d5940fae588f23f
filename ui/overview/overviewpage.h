#pragma once

#include "ui/shell/page.h"
#include "ui/widgets/scaledunit.h"

class QLabel;

namespace fasor {

class MeterTable;
class OverviewModel;

/// The live values of a site, a line or several meters, and their totals.
class OverviewPage : public Page {
    Q_OBJECT

public:
    explicit OverviewPage(OverviewModel *model, QWidget *parent = nullptr);

    QString title() const override { return tr("Overview"); }
    QString topic() const override { return "window"; }
    bool setScope(const Scope &scope) override;
    bool canExport() const override;
    void exportTable(TableWriter &table) const override;

signals:
    void meterActivated(const QString &meterId);

protected:
    void showEvent(QShowEvent *) override { refresh(); }

private:
    void refresh();
    QString totalOf(const QString &quantityId);

    OverviewModel *m_model;
    MeterTable *m_table;
    QLabel *m_totals;
    /// By quantity.
    QHash<QString, SteadyUnit> m_units;
};

} // namespace fasor
