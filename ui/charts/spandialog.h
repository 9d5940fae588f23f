#pragma once

#include "core/history/rows.h"
#include "ui/widgets/momentedit.h"

#include <QDialog>

namespace fasor {

class Banner;

/// Asks for the span that a chart should show.
class SpanDialog : public QDialog {
    Q_OBJECT

public:
    SpanDialog(TimeSpan span, const QTimeZone &zone, QWidget *parent);

    TimeSpan span() const { return {m_from->moment(), m_to->moment()}; }
    void accept() override;

private:
    MomentEdit *m_from;
    MomentEdit *m_to;
    Banner *m_banner;
};

} // namespace fasor
