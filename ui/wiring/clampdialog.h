#pragma once

#include "ui/wiring/trialdialog.h"

class QDoubleSpinBox;

namespace fasor {

/// Proves the CT ratio by the currents of a clamp meter.
class ClampDialog : public TrialDialog {
    Q_OBJECT

public:
    ClampDialog(Workspace &workspace, Monitor *monitor, QWidget *parent);

protected:
    QCoro::Task<> run(Meter *meter, Expectation expectation) override;

private:
    std::array<QDoubleSpinBox *, 3> m_currents = {};
};

} // namespace fasor
