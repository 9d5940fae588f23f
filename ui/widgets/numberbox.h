#pragma once

#include <QDoubleSpinBox>
#include <QSpinBox>

#include <optional>

class QLabel;

namespace fasor {

/// A spin box that reads numbers as TypedNumber does. A plain one takes "0,92" for 92 in English, and
/// "0.5" for 5 in Portuguese. Where the text could mean something else, it shows what it has understood.
template <typename Box>
class NumberBox : public Box {
public:
    using Number = decltype(std::declval<Box>().value());

    NumberBox();

    QValidator::State validate(QString &text, int &position) const override;
    /// Qt's own drops the separators that it does not expect.
    void fixup(QString &) const override {}
    Number valueFromText(const QString &text) const override
    {
        return Number(numberIn(text).value_or(this->value()));
    }
    QString textFromValue(Number value) const override;

private:
    QString withoutAffixes(QString text) const;
    /// Nothing unless the box can hold it.
    std::optional<double> numberIn(const QString &text) const;
    void showUnderstanding();

    QLabel *m_understood;
};

using WholeBox = NumberBox<QSpinBox>;
using AmountBox = NumberBox<QDoubleSpinBox>;

} // namespace fasor
