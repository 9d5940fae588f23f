#include "ui/events/presetdialog.h"

#include "core/commissioning/health/setupwatch.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/numberbox.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>

namespace fasor {
namespace {

constexpr double usualSecondaryAmperes = 5;

QList<AlarmBand> onUsedPhases(const AlarmBand &band, int phases)
{
    return AlarmBand::fromRules(AlarmBand::toRules({band}).mid(0, phases));
}

} // namespace

PresetDialog::Nameplate PresetDialog::Nameplate::of(const Monitor &monitor, const SetupWatch &setups,
                                                    const QString &name)
{
    Nameplate nameplate{monitor.entry().id, name};
    WiringReadings setup;
    if (const auto settings = setups.of(monitor).settings)
        setup.adopt(*settings);
    const WiringType type =
        Expectation::of(monitor.entry().circuit).type.value_or(setup.type.value_or(WiringType::Star));
    nameplate.isBetweenPhases = type == WiringType::Delta || type == WiringType::DeltaTwoCts;
    if (type == WiringType::SinglePhase || type == WiringType::BalancedStar || type == WiringType::TwoPhase)
        nameplate.phases = type == WiringType::TwoPhase ? 2 : 1;
    // A ratio of 1 is a direct connection, or has not been set.
    if (setup.ctRatio > 1)
        nameplate.rating = *setup.ctRatio * usualSecondaryAmperes;

    const auto voltage =
        monitor.reading(nameplate.isBetweenPhases ? QString("voltage.l12") : QString("voltage.l1")).number();
    const Point *frequency = monitor.model() ? monitor.model()->firstOf("frequency") : nullptr;
    if (const auto hertz = frequency ? monitor.reading(*frequency).number() : std::nullopt; hertz && voltage)
        nameplate.voltage = AlarmBand::nominalNear(*voltage, *hertz, nameplate.isBetweenPhases);
    return nameplate;
}

std::optional<double> PresetDialog::Preset::amountFor(std::optional<double> own) const
{
    if (!box->isChecked())
        return {};
    return amount->value() > 0 ? amount->value() : own;
}

PresetDialog::PresetDialog(QList<Nameplate> meters, QWidget *parent)
    : QDialog(parent)
    , m_meters(std::move(meters))
    , m_leftOut(plainLabel())
{
    setWindowTitle(tr("Usual limits"));
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(m_meters.size() == 1
                                     ? tr("For %1.").arg(m_meters.first().name)
                                     : tr("For the %1 selected meters.").arg(m_meters.size())));
    m_voltage = addPreset("presetVoltage", {tr("Voltage band"), tr("Nominal voltage:"), tr("Tolerance:")},
                          "V", &Nameplate::voltage);
    m_voltage.percent->setPrefix(QStringLiteral("± "));
    m_voltage.percent->setRange(1, 50);
    m_voltage.percent->setValue(10);
    m_current = addPreset("presetCurrent", {tr("Overload"), tr("Rating of the CTs:"), tr("Alarm above:")},
                          "A", &Nameplate::rating);
    m_current.percent->setRange(1, 200);
    m_current.percent->setValue(100);

    QLabel *hint = mutedLabel();
    hint->setText(tr(
        "The voltage is proposed from the readings, and the rating from the CT ratio, for a secondary of 5 A."));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    for (QLabel *label : {hint, m_leftOut}) {
        label->setWordWrap(true);
        layout->addWidget(label);
    }
    layout->addWidget(buttons);
    setMinimumWidth(28 * fontMetrics().height());
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (const Preset &preset : {m_voltage, m_current}) {
        connect(preset.box, &QGroupBox::toggled, this, &PresetDialog::showLeftOut);
        connect(preset.amount, &QDoubleSpinBox::valueChanged, this, &PresetDialog::showLeftOut);
    }
    showLeftOut();
}

PresetDialog::Preset PresetDialog::addPreset(const QString &name, const QStringList &labels,
                                             const QString &unit, std::optional<double> Nameplate::*own)
{
    const Preset preset{new QGroupBox(labels[0]), new AmountBox, new AmountBox};
    preset.box->setCheckable(true);
    preset.amount->setObjectName(name);
    preset.amount->setRange(0, 1e6);
    preset.amount->setDecimals(1);
    preset.amount->setSuffix(u' ' + unit);
    preset.amount->setSpecialValueText(m_meters.size() == 1 ? tr("Not known") : tr("Each meter's own"));
    const std::optional<double> first = m_meters.first().*own;
    if (first && std::ranges::count(m_meters, first, own) == m_meters.size())
        preset.amount->setValue(*first);
    preset.percent->setDecimals(1);
    preset.percent->setSuffix(" %");

    auto *form = new QFormLayout(preset.box);
    form->addRow(labels[1], preset.amount);
    form->addRow(labels[2], preset.percent);
    layout()->addWidget(preset.box);
    return preset;
}

void PresetDialog::showLeftOut()
{
    QStringList lines;
    const auto list = [&](const Preset &preset, std::optional<double> Nameplate::*own, const QString &text) {
        QStringList names;
        for (const Nameplate &meter : std::as_const(m_meters)) {
            if (preset.box->isChecked() && !preset.amountFor(meter.*own))
                names.append(meter.name);
        }
        if (!names.isEmpty())
            lines.append(
                text.arg(names.mid(0, 6).join(", ") + (names.size() > 6 ? QStringLiteral("…") : QString())));
    };
    list(m_voltage, &Nameplate::voltage, tr("No voltage band for %1: the nominal voltage is not known."));
    list(m_current, &Nameplate::rating, tr("No overload limit for %1: the rating is not known."));
    sayInTone(m_leftOut, lines.join(u'\n'), theme::Tone::Warning);
    m_leftOut->setVisible(!lines.isEmpty());
}

QList<AlarmBand> PresetDialog::bands() const
{
    QList<AlarmBand> bands;
    for (const Nameplate &meter : m_meters) {
        if (const auto nominal = m_voltage.amountFor(meter.voltage))
            bands += onUsedPhases(AlarmBand::forVoltage(meter.meterId, *nominal, m_voltage.percent->value(),
                                                        meter.isBetweenPhases),
                                  meter.phases);
        if (const auto rating = m_current.amountFor(meter.rating))
            bands += onUsedPhases(AlarmBand::forCurrent(meter.meterId, *rating, m_current.percent->value()),
                                  meter.phases);
    }
    return bands;
}

} // namespace fasor
