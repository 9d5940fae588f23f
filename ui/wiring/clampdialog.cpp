#include "ui/wiring/clampdialog.h"

#include "ui/widgets/numberbox.h"

#include <QFormLayout>

namespace fasor {

ClampDialog::ClampDialog(Workspace &workspace, Monitor *monitor, QWidget *parent)
    : TrialDialog(
          workspace, monitor,
          tr("While the load is steady, clamp each phase's main conductor beside its CT, and type what you read. "
             "Fasor then reads the meter, and compares the two."),
          parent)
{
    setWindowTitle(tr("Clamp meter"));
    for (int phase = 1; QDoubleSpinBox * &box : m_currents) {
        box = new AmountBox;
        box->setObjectName("clamp" + QString::number(phase));
        box->setRange(0, 1e6);
        box->setSuffix(" A");
        box->setSpecialValueText(tr("Not measured"));
        form()->addRow(QString("L&%1:").arg(phase++), box);
    }
    m_currents.front()->setFocus();
    m_currents.front()->selectAll();
}

QCoro::Task<> ClampDialog::run(Meter *meter, Expectation expectation)
{
    const QPointer self(this);
    WiringTrials trials;
    std::ranges::transform(m_currents, trials.clamp.begin(), [](const QDoubleSpinBox *box) {
        return box->value() > 0 ? std::optional(box->value()) : std::nullopt;
    });
    const auto readings = co_await WiringReadings::read(meter);
    if (self && readings)
        finish(*readings, expectation, trials);
    else if (self)
        fail(readings.error().message());
}

} // namespace fasor
