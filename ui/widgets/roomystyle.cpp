#include "ui/widgets/roomystyle.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QPainter>
#include <QStyleOptionButton>

namespace fasor {

RoomyStyle::RoomyStyle()
    : QProxyStyle("fusion")
{
}

int RoomyStyle::pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const
{
    switch (metric) {
    case PM_HeaderMargin: return 5;
    // Item views take their cells' padding from this one.
    case PM_FocusFrameHMargin:
        return qobject_cast<const QAbstractItemView *>(widget)
                   ? 4
                   : QProxyStyle::pixelMetric(metric, option, widget);
    case PM_ToolBarItemSpacing: return 4;
    default: return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

QSize RoomyStyle::sizeFromContents(ContentsType type, const QStyleOption *option, const QSize &size,
                                   const QWidget *widget) const
{
    const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
    const bool isWorded = type == CT_PushButton && button && !button->text.isEmpty();
    return QProxyStyle::sizeFromContents(type, option, isWorded ? size + QSize(14, 2) : size, widget);
}

int RoomyStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                          QStyleHintReturn *extra) const
{
    // Fusion's own list of a combo box grows as tall as the screen, and has no scroll bar.
    return hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_ComboBox_Popup
               ? 0
               : QProxyStyle::styleHint(hint, option, widget, extra);
}

void RoomyStyle::drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                             const QWidget *widget) const
{
    QProxyStyle::drawControl(element, option, painter, widget);
    // Fusion shows no focus on a command link.
    const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
    if (element == CE_PushButton && button && button->features.testFlag(QStyleOptionButton::CommandLinkButton)
        && option->state.testFlag(State_HasFocus)) {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option->palette.highlight().color());
        painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
        painter->restore();
    }
}

void RoomyStyle::polish(QWidget *widget)
{
    QProxyStyle::polish(widget);
    if (auto *box = qobject_cast<QComboBox *>(widget))
        box->setMaxVisibleItems(std::max(box->maxVisibleItems(), 16));
    if (const auto *buttons = qobject_cast<QDialogButtonBox *>(widget);
        buttons && buttons->orientation() == Qt::Horizontal)
        widget->setContentsMargins(0, 6, 0, 0);
}

} // namespace fasor
