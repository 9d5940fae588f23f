#include "ui/plots/phasorpanel.h"

#include "ui/widgets/labels.h"

#include <QGridLayout>
#include <QLabel>

namespace fasor {

PhasorPanel::PhasorPanel(QWidget *parent)
    : QGroupBox(parent)
    , m_diagram(new PhasorDiagram)
    , m_table(new QGridLayout)
    , m_layout(new QBoxLayout(QBoxLayout::TopToBottom, this))
{

    m_table->setVerticalSpacing(2);
    m_table->setHorizontalSpacing(fontMetrics().height());
    m_table->setAlignment(Qt::AlignCenter);
    const QList<QStringList> rows = phasorTable({});
    for (int row = 0; row < rows.size(); ++row) {
        for (int column = 0; column < rows[row].size(); ++column) {
            QLabel *label = row == 0 || column == 0 ? mutedLabel() : plainLabel();
            label->setWordWrap(false);
            m_table->addWidget(label, row, column, column == 0 ? Qt::AlignLeft : Qt::AlignRight);
            // Wide enough that the columns stay put as the digits change.
            m_table->setColumnMinimumWidth(column, fontMetrics().horizontalAdvance("-000,000"));
        }
    }
    m_layout->addWidget(m_diagram, 1);
    m_layout->addLayout(m_table);
}

void PhasorPanel::setWide(bool isWide)
{
    m_layout->setDirection(isWide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_layout->setStretch(1, isWide ? 1 : 0);
}

void PhasorPanel::setReadings(const InputReadings &readings, const VoltageAngles &angles)
{
    m_diagram->setReadings(readings, angles);
    const QList<QStringList> rows = phasorTable(readings);
    for (int row = 0; row < rows.size(); ++row) {
        for (int column = 0; column < rows[row].size(); ++column)
            static_cast<QLabel *>(m_table->itemAtPosition(row, column)->widget())->setText(rows[row][column]);
    }
}

} // namespace fasor
