#include "ui/wiring/loadstepdialog.h"

#include "core/commissioning/wiring/loadstep.h"
#include "ui/widgets/numberbox.h"

#include <QComboBox>
#include <QFormLayout>

namespace fasor {

LoadStepDialog::LoadStepDialog(Workspace &workspace, Monitor *monitor, QWidget *parent)
    : TrialDialog(
          workspace, monitor,
          tr("Have a known load ready behind the CTs, switched off: one on all three phases, or one between a phase and neutral "
             "that you take from phase to phase. Start, and switch it on when you are asked to. Fasor sees it come on by itself."),
          parent)
    , m_load(new QComboBox)
    , m_patience(new WholeBox)
{
    setWindowTitle(tr("Load step"));
    m_load->addItem(tr("A heater"));
    m_load->addItem(tr("A loaded motor"), 0.85);
    m_load->addItem(tr("An idle motor"), 0.3);
    m_load->addItem(tr("A capacitor"), -0.01);
    m_patience->setRange(1, int(LoadStep::longestWait.count()));
    m_patience->setValue(120);
    m_patience->setSuffix(" s");
    form()->addRow(tr("&Load:"), m_load);
    form()->addRow(tr("&Wait up to:"), m_patience);
}

QCoro::Task<> LoadStepDialog::run(Meter *meter, Expectation expectation)
{
    const QPointer self(this);
    expectation.powerFactor =
        m_load->currentIndex() > 0 ? std::optional(m_load->currentData().toDouble()) : std::nullopt;
    const Progress progress{[self](const QString &step) {
                                if (self)
                                    self->showStep(step);
                            },
                            [self] { return self.isNull(); }};
    const std::chrono::seconds patience(m_patience->value());
    const auto outcome = co_await LoadStep::watch(meter, expectation, patience, progress);
    if (self && outcome)
        finish(outcome->readings, expectation, {outcome->steps});
    else if (self)
        fail(outcome.error().message());
}

} // namespace fasor
