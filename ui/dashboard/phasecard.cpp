#include "ui/dashboard/phasecard.h"

#include "core/site/monitor.h"
#include "ui/shell/readingtip.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QGridLayout>

namespace fasor {
namespace {

constexpr int phaseCount = 3;

/// The quantity of each row and phase.
const QList<QStringList> &phaseRows()
{
    static const QList<QStringList> rows = [] {
        QList<QStringList> made;
        for (const QString &base :
             QStringList{"voltage", "current", "power.active", "power.reactive", "power_factor"})
            made.append({base + ".l1", base + ".l2", base + ".l3"});
        made.insert(1, {"voltage.l12", "voltage.l23", "voltage.l31"});
        return made;
    }();
    return rows;
}

} // namespace

PhaseCard::PhaseCard()
    : m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins(14, 10, 18, 10);
    m_grid->setVerticalSpacing(4);
    for (int phase = 1; phase <= phaseCount; ++phase) {
        QLabel *heading = headingLabel(1.2);
        heading->setText(u'L' + QString::number(phase));
        keepThemed(this, [heading, phase] {
            QPalette colours;
            colours.setColor(QPalette::WindowText, theme::phaseColour(phase));
            heading->setPalette(colours);
        });
        m_grid->addWidget(heading, 0, phase, Qt::AlignRight);
        m_grid->setColumnStretch(phase, 1);
        // Wide enough that the columns stay put as the digits change.
        m_grid->setColumnMinimumWidth(phase, heading->fontMetrics().horizontalAdvance("-000.0 kvar"));
    }
    for (int row = 0; row < phaseRows().size(); ++row) {
        m_grid->addWidget(mutedLabel(), row + 1, 0);
        for (int phase = 1; phase <= phaseCount; ++phase) {
            QLabel *value = plainLabel();
            QFont font = value->font();
            font.setPointSizeF(1.2 * font.pointSizeF());
            value->setFont(font);
            value->setObjectName(phaseRows()[row][phase - 1]);
            m_grid->addWidget(value, row + 1, phase, Qt::AlignRight);
        }
    }
}

QLabel *PhaseCard::labelAt(int row, int column) const
{
    return static_cast<QLabel *>(m_grid->itemAtPosition(row + 1, column)->widget());
}

void PhaseCard::showReadings(const Monitor &monitor)
{
    for (int row = 0; row < phaseRows().size(); ++row) {
        const QStringList &ids = phaseRows()[row];
        const Point *first = monitor.model()->point(ids.first());
        for (int column = 0; column <= phaseCount; ++column)
            labelAt(row, column)->setVisible(first != nullptr);
        if (!first)
            continue;

        double peak = 0;
        for (const QString &id : ids)
            peak = std::max(peak, std::abs(monitor.reading(id).number().value_or(0)));
        const ScaledUnit unit = m_units[row].fit(first->quantity.unit, first->quantity.decimals, peak);
        labelAt(row, 0)->setText(first->quantity.has(u"l12") ? tr("To the next phase")
                                                             : first->quantity.rowLabel());
        for (int phase = 1; phase <= phaseCount; ++phase) {
            const Point *point = monitor.model()->point(ids[phase - 1]);
            labelAt(row, phase)->setText(unit.text(monitor.reading(ids[phase - 1]).number()));
            labelAt(row, phase)->setToolTip(point ? ReadingTip::of(monitor, *point) : QString());
        }
    }
}

} // namespace fasor
