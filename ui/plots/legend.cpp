#include "ui/plots/legend.h"

#include "ui/widgets/translated.h"

#include <QPainter>

namespace fasor {
namespace {

constexpr QSize swatchSize(24, 12);

QIcon swatchOf(QPen pen)
{
    constexpr int scale = 2;
    QPixmap pixmap(swatchSize * scale);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    pen.setWidth(2 * scale);
    painter.setPen(pen);
    painter.drawLine(0, pixmap.height() / 2, pixmap.width(), pixmap.height() / 2);
    return pixmap;
}

} // namespace

Legend::Legend(QWidget *parent)
    : QListWidget(parent)
{
    setObjectName("legend");
    setFlow(LeftToRight);
    setWrapping(true);
    setIconSize(swatchSize);
    setTextElideMode(Qt::ElideMiddle);
    setSelectionMode(ExtendedSelection);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    keepTranslated(this, [this] { setAccessibleName(tr("Charted quantities")); });
}

void Legend::readOut(const QList<Curve> &curves, const Series &values)
{
    while (count() > curves.size())
        delete takeItem(count() - 1);
    m_widestEntry = 0;
    for (int row = 0; row < curves.size(); ++row) {
        const Curve &curve = curves[row];
        QListWidgetItem *entry = row < count() ? item(row) : new QListWidgetItem(this);
        const QString value = values[row].isGap() ? QStringLiteral("—")
                                                  : QLocale().toString(values[row].value, 'f', curve.decimals)
                                                        + u' ' + curve.unit;
        entry->setText(curve.label + ":  " + value.trimmed());
        if (entry->data(Qt::UserRole).value<QPen>() != curve.pen) {
            entry->setData(Qt::UserRole, curve.pen);
            entry->setIcon(swatchOf(curve.pen));
        }
        // Room for any value, so that entries stay put while the numbers change.
        m_widestEntry = std::max(
            m_widestEntry, fontMetrics().horizontalAdvance(curve.label + ":  -0,000,000.00 " + curve.unit));
    }
    arrange();
}

QList<int> Legend::selectedRows() const
{
    QList<int> rows;
    for (const QModelIndex &index : selectedIndexes())
        rows.append(index.row());
    return rows;
}

void Legend::resizeEvent(QResizeEvent *event)
{
    QListWidget::resizeEvent(event);
    arrange();
}

void Legend::arrange()
{
    const int room = std::max(1, viewport()->width() - 2);
    const int columns = std::max(1, room / (m_widestEntry + swatchSize.width() + 12));
    const QSize cell(room / columns, fontMetrics().height() + 8);
    if (cell != gridSize())
        setGridSize(cell);
    for (int row = 0; row < count(); ++row)
        item(row)->setSizeHint(cell);
    setFixedHeight(std::max(1, (count() + columns - 1) / columns) * cell.height() + 2 * frameWidth() + 2);
}

} // namespace fasor
