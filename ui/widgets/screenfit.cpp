#include "ui/widgets/screenfit.h"

#include <QScreen>
#include <QWidget>

namespace fasor {

void resizeWithinScreen(QWidget *window, int width, int height)
{
    // The frame's size is not known before the window is shown.
    constexpr QMargins frame(4, 32, 4, 4);
    window->resize(QSize(width, height).boundedTo(window->screen()->availableSize().shrunkBy(frame)));
}

} // namespace fasor
