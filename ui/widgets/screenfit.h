#pragma once

class QWidget;

namespace fasor {

/// For a window or dialog: at 200 %, a full HD screen has room for only 960×540.
void resizeWithinScreen(QWidget *window, int width, int height);

} // namespace fasor
