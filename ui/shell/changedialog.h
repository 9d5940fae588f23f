#pragma once

#include "core/meter/control/changewriter.h"

#include <QDialog>

class QCheckBox;
class QProgressBar;
class QPushButton;

namespace fasor {

class Banner;
class Navigator;
class Workspace;
class TextTable;

/// Takes changes to one meter or many through review, writing, restart and, if need be, the way back.
class ChangeDialog : public QDialog {
    Q_OBJECT

public:
    using Planner = std::function<Result<ChangePlan>(const MeterSettings &)>;

    /// Reads each meter afresh and plans for it. Nothing is written until the user says so.
    static ChangeDialog *start(Workspace &workspace, Navigator &navigator, QWidget *parent,
                               const QStringList &meterIds, const Planner &planner);

    /// While it works, closing asks it to stop after the present step.
    void reject() override;

private:
    enum class Stage { Working, Review, Finished };

    struct Job {
        QString meterId;
        QString name;
        ChangePlan plan;
        std::optional<ChangeReport> report = {};
    };

    ChangeDialog(Workspace &workspace, Navigator &navigator, QWidget *parent);

    QCoro::Task<> plan(QStringList meterIds, Planner planner);
    QCoro::Task<> write(bool onlyRestarts);
    void putBack();

    Progress progressFor(const QString &name);
    void enter(Stage stage);
    void showChanges();
    void showOutcome();
    bool anyReport(const std::function<bool(const ChangeReport &)> &test) const;

    Workspace &m_workspace;
    Navigator &m_navigator;
    QList<Job> m_jobs;
    Stage m_stage = Stage::Working;
    bool m_wantsToStop = false;

    Banner *m_status;
    TextTable *m_table;
    Banner *m_warnings;
    QProgressBar *m_busy;
    QCheckBox *m_restartsAfter;
    QPushButton *m_write;
    QPushButton *m_restart;
    QPushButton *m_putBack;
    QPushButton *m_close;
};

} // namespace fasor
