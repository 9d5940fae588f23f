#pragma once

#include "ui/wiring/trialdialog.h"

class QComboBox;
class QSpinBox;

namespace fasor {

/// Proves the wiring by a known load that is switched on.
class LoadStepDialog : public TrialDialog {
    Q_OBJECT

public:
    LoadStepDialog(Workspace &workspace, Monitor *monitor, QWidget *parent);

protected:
    QCoro::Task<> run(Meter *meter, Expectation expectation) override;

private:
    QComboBox *m_load;
    QSpinBox *m_patience;
};

} // namespace fasor
