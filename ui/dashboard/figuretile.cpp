#include "ui/dashboard/figuretile.h"

#include "core/catalog/vocabulary.h"
#include "ui/plots/sparkline.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>

namespace fasor {

FigureTile::FigureTile(const QString &name)
    : m_title(mutedLabel())
    , m_number(headingLabel(2.4))
    , m_unitName(headingLabel(1.2))
    , m_course(new Sparkline)
    , m_note(mutedLabel())
{
    setObjectName(name);
    m_unitName->setForegroundRole(QPalette::PlaceholderText);
    // The two stand on one baseline.
    m_unitName->setContentsMargins(0, 0, 0,
                                   m_number->fontMetrics().descent() - m_unitName->fontMetrics().descent());
    m_note->setWordWrap(true);
    m_title->setWordWrap(true);

    auto *figure = new QHBoxLayout;
    figure->setSpacing(6);
    figure->addWidget(m_number);
    figure->addWidget(m_unitName, 1, Qt::AlignBottom);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 10, 14, 8);
    layout->setSpacing(2);
    layout->addWidget(m_title);
    layout->addLayout(figure);
    layout->addWidget(m_course, 1);
    layout->addWidget(m_note);
    setMaximumHeight(12 * fontMetrics().height());
}

void FigureTile::setCaptions(const QString &title, const QString &note)
{
    m_title->setText(title);
    m_note->setText(note);
}

void FigureTile::setFigure(const Quantity &quantity, std::optional<double> value, const Series &course,
                           TimeSpan span)
{
    const double size = std::abs(value.value_or(0));
    const ScaledUnit unit = m_unit.fit(quantity.unit, quantity.decimals, size);
    m_number->setText(unit.number(value));
    m_unitName->setText(value ? unit.unit : QString());
    m_course->plot(course, span, std::max(size / 200, 20 * std::pow(10, -quantity.decimals)));
}

QString FigureTile::figure() const
{
    return (m_number->text() + u' ' + m_unitName->text()).trimmed();
}

QString FigureTile::note() const
{
    return m_note->text();
}

} // namespace fasor
