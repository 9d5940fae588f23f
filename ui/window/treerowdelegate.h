#pragma once

#include "ui/widgets/rowdelegate.h"

namespace fasor {

/// Draws a row's name, and the text of its next column in whatever room the name leaves.
class TreeRowDelegate : public RowDelegate {
public:
    using RowDelegate::RowDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
};

} // namespace fasor
