#include "core/commissioning/report/reportpages.h"

#include "core/commissioning/report/reporttext.h"
#include "core/commissioning/wiring/phasorpainter.h"
#include "core/support/outputfile.h"

#include <QAbstractTextDocumentLayout>
#include <QImageReader>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextDocument>

namespace fasor {
namespace {

constexpr int reportDpi = 96;
constexpr double footerHeight = 28;

QPageLayout paperLayout()
{
    return {QPageSize(QPageSize::A4), QPageLayout::Portrait, {17, 16, 17, 11}, QPageLayout::Millimeter};
}

QSizeF bodySize()
{
    return QSizeF(paperLayout().paintRectPixels(reportDpi).size()) - QSizeF(0, footerHeight);
}

QFont reportFont()
{
    QFont font;
    font.setPixelSize(11);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

/// No larger than a page can show, so that a hundred meters' photos fit in a file that can be mailed.
QImage photoAt(const QString &path)
{
    constexpr QSize largest(800, 800);
    QImageReader reader(path);
    reader.setAutoTransform(true);
    if (const QSize size = reader.size(); size.boundedTo(largest) != size)
        reader.setScaledSize(size.scaled(largest, Qt::KeepAspectRatio));
    return reader.read();
}

void drawFooter(QPainter &painter, const QString &title, const QString &pageNumber)
{
    const QRectF area(0, bodySize().height() + 0.3 * footerHeight, bodySize().width(), 0.7 * footerHeight);
    painter.setFont(reportFont());
    painter.setPen(QPen(QColor(0xC4C9D0), 0.5));
    painter.drawLine(area.topLeft(), area.topRight());
    painter.setPen(QColor(0x59616B));
    painter.drawText(area, Qt::AlignLeft | Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(title, Qt::ElideMiddle, int(0.8 * area.width())));
    painter.drawText(area, Qt::AlignRight | Qt::AlignVCenter, pageNumber);
}

} // namespace

/// A chapter, broken into lines.
class ReportPages::Layout {
public:
    Layout(const Chapter &chapter, const QImage &logo, bool isOnePage)
        : m_chapter(chapter)
    {
        m_measure.fill(Qt::white);
        m_measure.setDotsPerMeterX(qRound(reportDpi / 0.0254));
        m_measure.setDotsPerMeterY(m_measure.dotsPerMeterX());
        m_document.documentLayout()->setPaintDevice(&m_measure);
        m_document.setUseDesignMetrics(true);
        m_document.setDefaultFont(reportFont());
        m_document.setDocumentMargin(1);
        m_document.setDefaultStyleSheet(ReportText::styleSheet());
        m_document.setHtml(chapter.html);
        m_document.addResource(QTextDocument::ImageResource, QUrl(ReportText::logoName), logo);
        for (const auto &blank : {ReportText::diagramName, ReportText::photosName})
            m_document.addResource(QTextDocument::ImageResource, QUrl(blank), m_measure);
        if (!isOnePage) {
            m_document.setPageSize(bodySize());
            return;
        }
        m_document.setTextWidth(bodySize().width());
        while (m_document.size().height() * m_scale > bodySize().height()) {
            m_scale *= 0.96;
            m_document.setTextWidth(bodySize().width() / m_scale);
        }
    }

    int pageCount() const { return m_document.pageCount(); }

    void paint(QPainter &painter, int page) const
    {
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF(QPointF(0, page * bodySize().height()), bodySize() / m_scale);
        // The application's palette may be a dark one.
        context.palette.setColor(QPalette::Text, Qt::black);
        painter.save();
        painter.scale(m_scale, m_scale);
        painter.translate(-context.clip.topLeft());
        painter.setClipRect(context.clip);
        m_document.documentLayout()->draw(&painter, context);
        painter.setFont(reportFont());
        if (const auto &wiring = m_chapter.wiring; wiring && wiring->hasReadings)
            PhasorPainter{wiring->measured, wiring->angles, ReportText::phaseColours(), QColor(0xC4C9D0)}
                .paint(painter, placeOf(ReportText::diagramName));
        drawPhotos(painter, placeOf(ReportText::photosName));
        painter.restore();
    }

private:
    /// A blank image keeps the place in the text of what is drawn over it.
    QRectF placeOf(const QString &image) const
    {
        for (QTextBlock block = m_document.begin(); block.isValid(); block = block.next()) {
            if (block.length() > 1 && block.begin().fragment().charFormat().toImageFormat().name() == image)
                return m_document.documentLayout()->blockBoundingRect(block);
        }
        return {};
    }

    void drawPhotos(QPainter &painter, const QRectF &area) const
    {
        constexpr double gap = 8;
        const QSizeF room((area.width() + gap) / double(m_chapter.photos.size()) - gap, area.height());
        QPointF corner = area.topLeft();
        for (const QString &path : m_chapter.photos) {
            const QImage photo = photoAt(path);
            const QRectF place(corner, QSizeF(photo.size()).scaled(room, Qt::KeepAspectRatio));
            painter.drawImage(place, photo);
            corner.rx() += place.width() + gap;
        }
    }

    const Chapter &m_chapter;
    QImage m_measure{1, 1, QImage::Format_RGB32};
    QTextDocument m_document;
    double m_scale = 1;
};

ReportPages::ReportPages(const Report &report)
    : m_title(ReportText::title())
    , m_site(report.site)
    , m_pageNumber(tr("Page %1 of %2"))
    , m_logo(report.logo)
{
    const ReportText text(report);
    m_chapters.append({m_title, text.cover()});
    for (qsizetype index = 0; index < report.meters.size(); ++index) {
        if (const Inspection &meter = report.meters[index]; meter.wasReached())
            m_chapters.append({meter.name, text.meter(index), meter.wiring(), meter.papers.photos});
    }
}

int ReportPages::count() const
{
    return Layout(m_chapters.first(), m_logo, false).pageCount() + int(m_chapters.size()) - 1;
}

void ReportPages::paintPage(QPainter &painter, const Layout &cover, int page) const
{
    const Chapter &chapter = m_chapters.at(std::max(0, page - cover.pageCount() + 1));
    if (page < cover.pageCount())
        cover.paint(painter, page);
    else
        Layout(chapter, {}, true).paint(painter, 0);
    drawFooter(painter, m_site + " · " + chapter.name,
               m_pageNumber.arg(page + 1).arg(cover.pageCount() + m_chapters.size() - 1));
}

QImage ReportPages::picture(int page, int width) const
{
    const QSize paper = paperLayout().fullRectPixels(reportDpi).size();
    const double scale = double(width) / paper.width();
    QImage image(paper * scale, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(scale, scale);
    painter.translate(paperLayout().paintRectPixels(reportDpi).topLeft());
    paintPage(painter, Layout(m_chapters.first(), m_logo, false), page);
    return image;
}

bool ReportPages::print(QIODevice &file) const
{
    QPdfWriter writer(&file);
    writer.setResolution(reportDpi);
    writer.setPageLayout(paperLayout());
    writer.setTitle(m_title + ": " + m_site);
    writer.setCreator("Fasor " + QCoreApplication::applicationVersion());
    QPainter painter(&writer);
    const Layout cover(m_chapters.first(), m_logo, false);
    for (int page = 0; page < cover.pageCount() + m_chapters.size() - 1; ++page) {
        if (!painter.isActive() || (page > 0 && !writer.newPage()))
            return false;
        paintPage(painter, cover, page);
    }
    return painter.end();
}

Result<Done> ReportPages::writePdf(const QString &path) const
{
    return OutputFile::write(path, [this](QIODevice &file) { return print(file); });
}

} // namespace fasor
