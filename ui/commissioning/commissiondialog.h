#pragma once

#include "core/commissioning/commissioner.h"
#include "ui/commissioning/visitdialog.h"

class QPlainTextEdit;
class QStackedLayout;
class QTreeWidget;

namespace fasor {

/// From a sheet to a plan, and from the plan to configured meters in the site.
class CommissionDialog : public VisitDialog {
    Q_OBJECT

public:
    CommissionDialog(Workspace *workspace, QWidget *parent);

private:
    void createSourceButtons();
    void createViews();
    void updateButtons();

    void openSheet();
    void pasteCells();
    void writeTemplate();
    QCoro::Task<> writeSiteSheet();

    QCoro::Task<> plan(Result<Sheet> sheet);
    QCoro::Task<> carryOut();
    QStringList addToSite();
    void showFaults(const QString &faults);
    void showJob(qsizetype index);

    /// Holds the plan, from when it is made until it has been carried out.
    std::shared_ptr<Commissioner> m_commissioner;
    QList<Inspection> m_outcome;
    QList<QPushButton *> m_sourceButtons;
    QStackedLayout *m_views;
    QPlainTextEdit *m_faults;
    QTreeWidget *m_jobs;
    QPushButton *m_run;
    QPushButton *m_report;
};

} // namespace fasor
