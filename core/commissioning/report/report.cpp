#include "core/commissioning/report/report.h"

#include "core/commissioning/report/reporttext.h"
#include "core/commissioning/wiring/phasorpainter.h"
#include "core/support/outputfile.h"

#include <QAbstractTextDocumentLayout>
#include <QDir>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

namespace fasor {
namespace {

constexpr int reportDpi = 96;
constexpr double footerHeight = 28;

/// The cover or one meter: text that starts on a new page.
struct Chapter {
    std::unique_ptr<QTextDocument> document = std::make_unique<QTextDocument>();
    QString name;
    std::optional<WiringResult> wiring;
};

QFont reportFont()
{
    QFont font;
    font.setPixelSize(11);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

/// Moves a section to the next page if it starts low on this one and would run over.
void keepSectionsWhole(QTextDocument &document)
{
    QList<QTextBlock> headings;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0)
            headings.append(block);
    }
    const double pageHeight = document.pageSize().height();
    const auto boundsOf = [&](const QTextBlock &block) {
        return document.documentLayout()->blockBoundingRect(block);
    };
    for (qsizetype index = 0; index < headings.size(); ++index) {
        const QTextBlock last =
            index + 1 < headings.size() ? headings[index + 1].previous() : document.lastBlock();
        const double top = boundsOf(headings[index]).top();
        const bool runsOver = std::floor(boundsOf(last).bottom() / pageHeight) > std::floor(top / pageHeight);
        if (runsOver && std::fmod(top, pageHeight) > pageHeight / 2) {
            QTextBlockFormat format;
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(headings[index]).mergeBlockFormat(format);
        }
    }
}

Chapter layOutChapter(const QString &html, const QImage &logo, QPdfWriter &writer)
{
    Chapter chapter;
    QTextDocument &document = *chapter.document;
    QImage blank(1, 1, QImage::Format_RGB32);
    blank.fill(Qt::white);
    document.documentLayout()->setPaintDevice(&writer);
    document.setUseDesignMetrics(true);
    document.setDefaultFont(reportFont());
    document.setDocumentMargin(1);
    document.setDefaultStyleSheet(ReportText::styleSheet());
    document.setHtml(html);
    document.addResource(QTextDocument::ImageResource, QUrl(ReportText::logoName), logo);
    document.addResource(QTextDocument::ImageResource, QUrl(ReportText::diagramName), blank);
    document.setPageSize(QSizeF(writer.width(), writer.height() - footerHeight));
    keepSectionsWhole(document);
    return chapter;
}

/// The diagram is drawn as lines over a blank image, which only keeps its place in the text.
void drawDiagram(QPainter &painter, const Chapter &chapter, const QRectF &page)
{
    const QTextDocument &document = *chapter.document;
    for (QTextBlock block = document.begin(); chapter.wiring && block.isValid(); block = block.next()) {
        if (!block.text().startsWith(QChar::ObjectReplacementCharacter)
            || block.begin().fragment().charFormat().toImageFormat().name() != ReportText::diagramName)
            continue;
        const QRectF area = document.documentLayout()->blockBoundingRect(block);
        const PhasorPainter diagram{chapter.wiring->measured, chapter.wiring->angles,
                                    ReportText::phaseColours(), QColor(0xC4C9D0)};
        if (chapter.wiring->hasReadings && page.contains(area.center()))
            diagram.paint(painter, area);
    }
}

void drawPage(QPainter &painter, const Chapter &chapter, int pageIndex)
{
    const QSizeF size = chapter.document->pageSize();
    QAbstractTextDocumentLayout::PaintContext context;
    context.clip = QRectF(QPointF(0, pageIndex * size.height()), size);
    // The application's palette may be a dark one.
    context.palette.setColor(QPalette::Text, Qt::black);
    painter.save();
    painter.translate(-context.clip.topLeft());
    painter.setClipRect(context.clip);
    chapter.document->documentLayout()->draw(&painter, context);
    painter.setFont(reportFont());
    drawDiagram(painter, chapter, context.clip);
    painter.restore();
}

void drawFooter(QPainter &painter, const QRectF &area, const QString &title, const QString &pageNumber)
{
    painter.setFont(reportFont());
    painter.setPen(QPen(QColor(0xC4C9D0), 0.5));
    painter.drawLine(area.topLeft(), area.topRight());
    painter.setPen(QColor(0x59616B));
    painter.drawText(area, Qt::AlignLeft | Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(title, Qt::ElideMiddle, int(0.8 * area.width())));
    painter.drawText(area, Qt::AlignRight | Qt::AlignVCenter, pageNumber);
}

bool printReport(const Report &report, QIODevice &file)
{
    QPdfWriter writer(&file);
    writer.setResolution(reportDpi);
    writer.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Portrait, {17, 16, 17, 11}, QPageLayout::Millimeter});
    writer.setTitle(ReportText::title() + ": " + report.site);
    writer.setCreator("Fasor " + QCoreApplication::applicationVersion());

    const ReportText text(report);
    std::vector<Chapter> chapters;
    // The cover's length sets the page numbers that it lists, so it is laid out twice.
    chapters.push_back(layOutChapter(text.cover({}), report.logo, writer));
    for (qsizetype index = 0; index < report.meters.size(); ++index) {
        chapters.push_back(layOutChapter(text.meter(index), {}, writer));
        chapters.back().name = report.meters[index].name;
        chapters.back().wiring = report.meters[index].wiring();
    }
    int pageCount = 0;
    QList<int> nextPages;
    for (const Chapter &chapter : chapters) {
        pageCount += chapter.document->pageCount();
        nextPages.append(pageCount + 1);
    }
    chapters.front() = layOutChapter(text.cover(nextPages), report.logo, writer);
    chapters.front().name = ReportText::title();

    QPainter painter(&writer);
    const QRectF footer(0, writer.height() - 0.7 * footerHeight, writer.width(), 0.7 * footerHeight);
    int number = 0;
    for (const Chapter &chapter : chapters) {
        for (int page = 0; page < chapter.document->pageCount(); ++page) {
            if (!painter.isActive() || (++number > 1 && !writer.newPage()))
                return false;
            drawPage(painter, chapter, page);
            drawFooter(painter, footer, report.site + " · " + chapter.name,
                       Report::tr("Page %1 of %2").arg(number).arg(pageCount));
        }
    }
    return painter.end();
}

} // namespace

Result<QImage> Report::loadLogo(const QString &path)
{
    constexpr QSize largest(1000, 400);
    const QString name = QDir::toNativeSeparators(path);
    if (QFileInfo(path).size() > maximumLogoBytes)
        return Error{
            tr("The logo %1 is larger than %2.").arg(name, QLocale().formattedDataSize(maximumLogoBytes, 0))};
    QImageReader reader(path);
    reader.setAutoTransform(true);
    const QImage image = reader.read();
    if (image.isNull())
        return Error{tr("Cannot read the logo %1: %2").arg(name, reader.errorString())};
    const bool fits = image.width() <= largest.width() && image.height() <= largest.height();
    return fits ? image : image.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

QList<AuditEntry> Report::changesTo(const Inspection &meter) const
{
    const QString &serial = meter.identity.nameplate.serial;
    const QString link = meter.place.link.toString();
    const auto isNamesake = [&](const Inspection &other) {
        return other.identity.model == meter.identity.model && other.identity.nameplate.serial == serial;
    };
    const bool isKnownBySerial = !serial.isEmpty() && std::ranges::count_if(meters, isNamesake) < 2;
    QList<AuditEntry> entries;
    for (const AuditEntry &entry : audit) {
        const bool isChange =
            entry.action == u"set" || entry.action == u"address" || entry.action == u"clock";
        const bool isSameModel =
            meter.identity.model && (entry.model.isEmpty() || entry.model == meter.identity.model->id);
        const bool isSameMeter =
            entry.serial == serial
            && (isKnownBySerial || (entry.link == link && entry.unit == meter.place.unit));
        if (!isChange || !isSameModel || !isSameMeter)
            continue;
        // A write that ends in a restart is logged when it is sent, and again with its result.
        entries.removeIf([&](const AuditEntry &earlier) {
            return earlier.result == u"unconfirmed" && earlier.subject == entry.subject
                   && earlier.from == entry.from && earlier.to == entry.to;
        });
        if (entry.result != u"unchanged" && entry.result != u"read_only")
            entries.append(entry);
    }
    return entries;
}

Result<Done> Report::writePdf(const QString &path) const
{
    return OutputFile::write(path, [this](QIODevice &file) { return printReport(*this, file); });
}

} // namespace fasor
