#pragma once

#include "core/commissioning/commissioner.h"
#include "ui/commissioning/visitdialog.h"

class QComboBox;
class QStackedLayout;
class QTabWidget;
class QTreeWidget;

namespace fasor {

class SheetView;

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
    void load();
    void pasteCells();
    void writeTemplate();
    QCoro::Task<> writeSiteSheet();

    QCoro::Task<> plan(Result<SheetGrid> grid);
    QCoro::Task<> carryOut();
    QStringList addToSite();
    void showFaults(const QList<SheetFault> &faults, const Error &error);
    void showProgress();
    void showJob(qsizetype index);

    /// Holds the plan, from when it is made until it has been carried out.
    std::shared_ptr<Commissioner> m_commissioner;
    QList<Inspection> m_outcome;
    QList<QPushButton *> m_sourceButtons;
    QStackedLayout *m_views;
    /// Empty for pasted cells.
    QString m_path;
    QPushButton *m_reload = nullptr;
    QComboBox *m_worksheets;
    QTabWidget *m_tabs;
    SheetView *m_sheet;
    QTreeWidget *m_jobs;
    QPushButton *m_run;
    QPushButton *m_report;
};

} // namespace fasor
