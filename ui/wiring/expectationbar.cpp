#include "ui/wiring/expectationbar.h"

#include "ui/widgets/translated.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QtMath>

namespace fasor {

ExpectationBar::ExpectationBar(QWidget *parent)
    : QWidget(parent)
    , m_load(new QComboBox)
    , m_powerFactor(new QComboBox)
    , m_type(new QComboBox)
{
    m_load->setObjectName("wiringLoad");
    m_powerFactor->setObjectName("wiringPowerFactor");
    m_type->setObjectName("wiringType");
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    QList<QLabel *> labels;
    for (QComboBox *box : {m_load, m_powerFactor, m_type}) {
        labels.append(new QLabel);
        labels.last()->setBuddy(box);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setMinimumWidth(90);
        layout->addWidget(labels.last());
        layout->addWidget(box);
        layout->addSpacing(10);
        connect(box, &QComboBox::activated, this, &ExpectationBar::takeChoices);
    }
    layout->addStretch();
    keepTranslated(this, [this, labels] {
        const QStringList names = {tr("Circuit"), tr("Power factor"), tr("Wiring type")};
        for (int i = 0; i < names.size(); ++i) {
            labels[i]->setText(names[i]);
            labels[i]->buddy()->setAccessibleName(names[i]);
        }
        fillChoices();
    });
}

void ExpectationBar::setExpectation(const Expectation &expectation)
{
    if (std::exchange(m_expectation, expectation) != expectation)
        fillChoices();
}

void ExpectationBar::fillChoices()
{
    m_load->clear();
    m_load->addItems({tr("Consumes"), tr("Generates"), tr("Mixed")});
    m_load->setCurrentIndex(m_expectation.isMixed ? 2 : int(m_expectation.isGenerating));

    m_powerFactor->clear();
    m_powerFactor->addItem(tr("Usual"), 0.0);
    QList<double> factors = {0.2, 0.4, 0.6, 0.8, 0.9, 1, -0.9, -0.8, -0.6, -0.4, -0.1};
    if (m_expectation.powerFactor && !factors.contains(*m_expectation.powerFactor))
        factors.prepend(*m_expectation.powerFactor);
    for (const double factor : std::as_const(factors))
        m_powerFactor->addItem(
            powerFactorText(std::copysign(qRadiansToDegrees(std::acos(std::abs(factor))), factor)), factor);
    m_powerFactor->setCurrentIndex(m_powerFactor->findData(m_expectation.powerFactor.value_or(0)));

    m_type->clear();
    m_type->addItems({tr("As the meter is set"), tr("Star"), tr("Balanced star"), tr("Two-phase"),
                      tr("Single-phase"), tr("Delta, 3 CTs"), tr("Delta, 2 CTs")});
    m_type->setCurrentIndex(m_expectation.type ? int(*m_expectation.type) + 1 : 0);
}

void ExpectationBar::takeChoices()
{
    m_expectation = {.isGenerating = m_load->currentIndex() == 1, .isMixed = m_load->currentIndex() == 2};
    if (m_powerFactor->currentIndex() > 0)
        m_expectation.powerFactor = m_powerFactor->currentData().toDouble();
    if (m_type->currentIndex() > 0)
        m_expectation.type = WiringType(m_type->currentIndex() - 1);
    emit changed();
}

} // namespace fasor
