#include "ui/window/treerowdelegate.h"

#include <QPainter>

namespace fasor {

void TreeRowDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                            const QModelIndex &index) const
{
    // Meters' names often differ only in their ends.
    QStyleOptionViewItem name = option;
    name.textElideMode = Qt::ElideMiddle;
    RowDelegate::paint(painter, name, index);

    const QRect room = option.rect.adjusted(sizeHint(option, index).width(), 0, -6, 0);
    if (room.width() < 7 * option.fontMetrics.averageCharWidth())
        return;
    const QModelIndex state = index.siblingAtColumn(index.column() + 1);
    const auto group = option.state.testFlag(QStyle::State_Active) ? QPalette::Active : QPalette::Inactive;
    painter->save();
    painter->setPen(option.state.testFlag(QStyle::State_Selected)
                        ? option.palette.color(group, QPalette::HighlightedText)
                        : state.data(Qt::ForegroundRole).value<QColor>());
    painter->drawText(room, Qt::AlignRight | Qt::AlignVCenter,
                      option.fontMetrics.elidedText(state.data().toString(), Qt::ElideRight, room.width()));
    painter->restore();
}

} // namespace fasor
