#include "ui/widgets/numberbox.h"

#include "core/support/typednumber.h"
#include "ui/widgets/labels.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>

namespace fasor {

template <typename Box>
NumberBox<Box>::NumberBox()
    : m_understood(mutedLabel())
{
    if constexpr (std::is_floating_point_v<Number>)
        this->setDecimals(6);
    m_understood->setObjectName("understood");
    m_understood->setAttribute(Qt::WA_TransparentForMouseEvents);
    auto *layout = new QHBoxLayout(this->lineEdit());
    layout->setContentsMargins(0, 0, 4, 0);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->addWidget(m_understood, 0, Qt::AlignRight);
    QObject::connect(
        this->lineEdit(), &QLineEdit::textEdited, this, [this] { showUnderstanding(); },
        Qt::QueuedConnection);
    QObject::connect(this, &QAbstractSpinBox::editingFinished, m_understood, &QLabel::clear);
    QObject::connect(this, &Box::valueChanged, m_understood, &QLabel::clear);
}

template <typename Box>
QValidator::State NumberBox<Box>::validate(QString &text, int &) const
{
    static const QRegularExpression partial(R"(^[+−-]?[\d.,' ]{0,30}$)");
    if (numberIn(text))
        return QValidator::Acceptable;
    return withoutAffixes(text).contains(partial) ? QValidator::Intermediate : QValidator::Invalid;
}

template <typename Box>
QString NumberBox<Box>::textFromValue(Number value) const
{
    return QString::number(double(value), 'f', QLocale::FloatingPointShortest)
        .replace(u'.', QLocale().decimalPoint());
}

template <typename Box>
QString NumberBox<Box>::withoutAffixes(QString text) const
{
    text = text.trimmed();
    if (const QString prefix = this->prefix().trimmed(); text.startsWith(prefix))
        text.remove(0, prefix.size());
    if (const QString suffix = this->suffix().trimmed(); text.endsWith(suffix))
        text.chop(suffix.size());
    return text.trimmed();
}

template <typename Box>
std::optional<double> NumberBox<Box>::numberIn(const QString &text) const
{
    if (!text.isEmpty() && text == this->specialValueText())
        return this->minimum();
    if constexpr (std::is_integral_v<Number>) {
        const auto whole = TypedNumber::parseWhole(withoutAffixes(text), this->minimum(), this->maximum());
        return whole ? std::optional(double(*whole)) : std::nullopt;
    } else {
        const auto number = TypedNumber::parse(withoutAffixes(text), QLocale());
        return number && *number >= this->minimum() && *number <= this->maximum() ? std::optional(*number)
                                                                                  : std::nullopt;
    }
}

template <typename Box>
void NumberBox<Box>::showUnderstanding()
{
    const QString typed = withoutAffixes(this->text());
    const bool isPlain = numberIn(this->text()) ? !TypedNumber::isAmbiguous(typed) : typed.isEmpty();
    m_understood->setText(isPlain ? QString() : "= " + textFromValue(this->value()) + this->suffix());
}

template class NumberBox<QSpinBox>;
template class NumberBox<QDoubleSpinBox>;

} // namespace fasor
