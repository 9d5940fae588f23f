#include "ui/commissioning/reportpreview.h"

#include "ui/shell/background.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>

namespace fasor {

ReportPreview::ReportPreview()
    : m_scroller(new QScrollArea)
    , m_paper(new QLabel)
    , m_page(new QSpinBox)
{
    auto *empty = new EmptyState;
    empty->setTexts(tr("Preview"), tr("It reads the chosen meters, and writes nothing to them."),
                    tr("Show the preview"));
    m_paper->setObjectName("reportPaper");
    m_scroller->setWidget(m_paper);
    m_scroller->setBackgroundRole(QPalette::Mid);
    m_scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroller->setAccessibleName(tr("Preview"));
    m_page->setObjectName("reportPage");
    m_page->setAccessibleName(tr("Page"));
    m_page->setMinimum(1);
    m_page->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_page->setAlignment(Qt::AlignCenter);

    auto *bar = new QHBoxLayout;
    const auto addButton = [&](const QString &text, const auto *receiver, auto slot) {
        auto *button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, receiver, slot);
        bar->addWidget(button);
    };
    addButton(tr("Previous"), m_page, &QSpinBox::stepDown);
    bar->addWidget(m_page);
    addButton(tr("Next"), m_page, &QSpinBox::stepUp);
    bar->addStretch();
    addButton(tr("Read again"), this, &ReportPreview::wanted);
    auto *pages = new QWidget;
    auto *layout = new QVBoxLayout(pages);
    layout->setContentsMargins({});
    layout->addLayout(bar);
    layout->addWidget(m_scroller, 1);
    addWidget(empty);
    addWidget(pages);

    connect(empty, &EmptyState::triggered, this, &ReportPreview::wanted);
    connect(m_page, &QSpinBox::valueChanged, this, &ReportPreview::draw);
}

void ReportPreview::setPages(const ReportPages &pages)
{
    m_pages = pages;
    setCurrentIndex(1);
    draw();
}

void ReportPreview::resizeEvent(QResizeEvent *event)
{
    QStackedWidget::resizeEvent(event);
    draw();
}

void ReportPreview::draw()
{
    m_isOutdated = m_isDrawing;
    if (!m_pages || std::exchange(m_isDrawing, true))
        return;
    const double ratio = devicePixelRatio();
    const auto work = [pages = *m_pages, number = m_page->value(),
                       width = int(m_scroller->viewport()->width() * ratio)] {
        const int count = pages.count();
        return std::pair(pages.picture(std::min(number, count) - 1, std::max(width, 100)), count);
    };
    inBackground(this, work, [this, ratio](const std::pair<QImage, int> &drawn) {
        QPixmap paper = QPixmap::fromImage(drawn.first);
        paper.setDevicePixelRatio(ratio);
        m_paper->setPixmap(paper);
        m_paper->adjustSize();
        m_page->setMaximum(drawn.second);
        m_page->setSuffix(" / " + QString::number(drawn.second));
        m_isDrawing = false;
        if (m_isOutdated)
            draw();
    });
}

} // namespace fasor
