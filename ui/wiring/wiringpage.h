#pragma once

#include "core/commissioning/wiring/wiringcheck.h"
#include "core/meter/control/metersettings.h"
#include "ui/shell/page.h"

class QLabel;
class QStackedLayout;

namespace fasor {

class Banner;
class EmptyState;
class ExpectationBar;
class PhasorPanel;
class Workspace;

/// The live phasor diagram and the wiring check's verdict.
class WiringPage : public Page {
    Q_OBJECT

public:
    explicit WiringPage(Workspace &workspace);

    QString title() const override { return tr("Wiring"); }
    QString topic() const override { return "wiring"; }
    bool setScope(const Scope &scope) override;

protected:
    void showEvent(QShowEvent *event) override;

private:
    void keepExpectation();
    void refresh();
    QCoro::Task<> readSettings();
    void showResult(const WiringResult &result);

    Workspace &m_workspace;
    QPointer<Monitor> m_monitor;
    /// The wiring type and the ratios. They are read again now and then, since anyone may change them.
    std::optional<MeterSettings> m_settings;
    QString m_settingsProblem;
    Clock::time_point m_settingsDueAt;
    bool m_isReadingSettings = false;

    ExpectationBar *m_expectation;
    Banner *m_verdict;
    QLabel *m_findings;
    PhasorPanel *m_measured;
    PhasorPanel *m_corrected;
    EmptyState *m_empty;
    QStackedLayout *m_stack;
};

} // namespace fasor
