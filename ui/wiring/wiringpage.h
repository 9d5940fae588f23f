#pragma once

#include "core/commissioning/wiring/wiringcheck.h"
#include "ui/shell/page.h"

class QLabel;
class QPushButton;
class QStackedLayout;

namespace fasor {

class Banner;
class EmptyState;
class ExpectationBar;
class PhasorPanel;
class SetupWatch;
class Workspace;

/// The live phasor diagram and the wiring check's verdict.
class WiringPage : public Page {
    Q_OBJECT

public:
    WiringPage(Workspace &workspace, SetupWatch &setups);

    QString title() const override { return tr("Wiring"); }
    QString topic() const override { return "wiring"; }
    bool setScope(const Scope &scope) override;

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *createTrialBar();
    std::optional<WiringReadings> latestReadings() const;
    void keepExpectation();
    void refresh();
    void showResult(const WiringResult &result, const WiringResult &latest);

    Workspace &m_workspace;
    SetupWatch &m_setups;
    QPointer<Monitor> m_monitor;

    ExpectationBar *m_expectation;
    Banner *m_verdict;
    QPushButton *m_keep = nullptr;
    QLabel *m_findings;
    PhasorPanel *m_measured;
    PhasorPanel *m_corrected;
    EmptyState *m_empty;
    QStackedLayout *m_stack;
};

} // namespace fasor
