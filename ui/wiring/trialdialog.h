#pragma once

#include "core/commissioning/wiring/wiringcheck.h"
#include "core/site/monitor.h"

#include <QDialog>

class QFormLayout;
class QLabel;

namespace fasor {

class Banner;
class Workspace;

/// Guides a test of one meter at the panel, shows what came of it, and keeps that in the site. It deletes
/// itself once closed.
class TrialDialog : public QDialog {
    Q_OBJECT

public:
    TrialDialog(Workspace &workspace, Monitor *monitor, const QString &instructions, QWidget *parent);

    /// Keeps what these readings settle, as an edit of the site.
    static void keepProofs(Workspace &workspace, const Monitor &monitor, const WiringReadings &readings,
                           const Expectation &expectation, const WiringTrials &trials);

protected:
    /// `meter` may go away meanwhile, and so may the dialog.
    virtual QCoro::Task<> run(Meter *meter, Expectation expectation) = 0;

    QFormLayout *form() const { return m_form; }
    void showStep(const QString &step);
    void fail(const QString &problem);

    void finish(const WiringReadings &readings, const Expectation &expectation, const WiringTrials &trials);

private:
    void start();
    void setRunning(bool isRunning);

    Workspace &m_workspace;
    QPointer<Monitor> m_monitor;
    QWidget *m_fields;
    QFormLayout *m_form;
    Banner *m_status;
    QLabel *m_findings;
    QPushButton *m_start = nullptr;
};

} // namespace fasor
