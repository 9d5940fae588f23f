#include "ui/plots/legend.h"

#include "ui/widgets/translated.h"

#include <QHeaderView>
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
    : QTreeWidget(parent)
{
    setObjectName("legend");
    setColumnCount(Maximum + 1);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setIconSize(swatchSize);
    setTextElideMode(Qt::ElideMiddle);
    setSelectionMode(ExtendedSelection);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    for (int column = Value; column <= Maximum; ++column) {
        // Room for any value, so that columns stay put while the numbers change.
        setColumnWidth(column, fontMetrics().horizontalAdvance("-0,000.00 kvarh") + 12);
        headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
    keepTranslated(this, [this] {
        setAccessibleName(tr("Charted quantities"));
        setHeaderLabels({tr("Curve"), tr("Value"), tr("Minimum"), tr("Mean"), tr("Maximum")});
    });
}

void Legend::readOut(const QList<Curve> &curves, const QList<QStringList> &figures)
{
    const int rowsBefore = topLevelItemCount();
    while (topLevelItemCount() > curves.size())
        delete takeTopLevelItem(topLevelItemCount() - 1);
    for (int row = 0; row < curves.size(); ++row) {
        const Curve &curve = curves[row];
        QTreeWidgetItem *entry = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        entry->setText(Name, curve.label);
        if (entry->data(Name, Qt::UserRole).value<QPen>() != curve.pen) {
            entry->setData(Name, Qt::UserRole, curve.pen);
            entry->setIcon(Name, swatchOf(curve.pen));
        }
        for (int column = Value; column <= Maximum; ++column) {
            entry->setText(column, figures[row][column - Value]);
            entry->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        }
    }
    if (topLevelItemCount() != rowsBefore)
        updateGeometry();
}

QList<int> Legend::selectedRows() const
{
    QList<int> rows;
    for (const QModelIndex &index : selectionModel()->selectedRows())
        rows.append(index.row());
    return rows;
}

QPixmap Legend::grabWhole()
{
    const QSize shown = size();
    resize(width(), heightFor(topLevelItemCount()));
    QPixmap whole = grab();
    resize(shown);
    return whole;
}

QSize Legend::sizeHint() const
{
    // The plots need the height more.
    const int mostRows = std::clamp(window()->height() / (7 * std::max(sizeHintForRow(0), 1)), 2, 8);
    return {width(), heightFor(std::min(topLevelItemCount(), mostRows))};
}

int Legend::heightFor(int rows) const
{
    return header()->sizeHint().height() + rows * std::max(sizeHintForRow(0), fontMetrics().height())
           + 2 * frameWidth();
}

} // namespace fasor
