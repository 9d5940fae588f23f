#pragma once

#include <QWidget>

namespace fasor {

/// A panel that stands out from its page.
class Card : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent *event) override;
};

} // namespace fasor
