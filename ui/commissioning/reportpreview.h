#pragma once

#include "core/commissioning/report/reportpages.h"

#include <QStackedWidget>

class QLabel;
class QScrollArea;
class QSpinBox;

namespace fasor {

/// Shows a report page by page. Each is drawn on another thread, when it is asked for.
class ReportPreview : public QStackedWidget {
    Q_OBJECT

public:
    ReportPreview();

    void setPages(const ReportPages &pages);
    bool hasPages() const { return m_pages.has_value(); }

signals:
    /// The user asks for a preview of fresh readings.
    void wanted();

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void draw();

    std::optional<ReportPages> m_pages;
    QScrollArea *m_scroller;
    QLabel *m_paper;
    QSpinBox *m_page;
    bool m_isDrawing = false;
    bool m_isOutdated = false;
};

} // namespace fasor
