#pragma once

#include "core/commissioning/health/meterhealth.h"
#include "ui/shell/page.h"

class QCheckBox;
class QStackedLayout;

namespace fasor {

class Banner;
class ChecklistModel;
class HealthBoard;
class MeterTable;
class Workspace;

/// What is left to do at a site, a line or several meters.
class ChecklistPage : public Page {
    Q_OBJECT

public:
    ChecklistPage(const Workspace &workspace, const HealthBoard &health);

    QString title() const override { return tr("Checklist"); }
    QString topic() const override { return "checklist"; }
    bool setScope(const Scope &scope) override;
    bool canExport() const override { return !m_monitors.isEmpty(); }
    void exportTable(TableWriter &table) const override;

signals:
    void meterActivated(const QString &meterId);
    void checkActivated(const QString &meterId, const fasor::Check &check);
    void addMeterRequested();

protected:
    void showEvent(QShowEvent *) override { refresh(); }

private:
    void refresh();
    void listMeters();
    void showSummary();
    void open(const QModelIndex &index);

    const Workspace &m_workspace;
    const HealthBoard &m_health;
    QList<QPointer<Monitor>> m_monitors;
    ChecklistModel *m_model;
    Banner *m_summary;
    QCheckBox *m_onlyOpen;
    MeterTable *m_table;
    QStackedLayout *m_stack;
};

} // namespace fasor
