#include "ui/help/manualdialog.h"

#include "core/support/language.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/screenfit.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QDirIterator>
#include <QHBoxLayout>
#include <QImageReader>
#include <QLineEdit>
#include <QListWidget>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace fasor {
namespace {

constexpr int widestPicture = 780;

/// Qt lays Markdown out tightly, and pictures at their full size.
void typeset(QTextDocument *document)
{
    document->setDocumentMargin(18);
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
            format.setTopMargin(format.headingLevel() > 1 ? 18 : 0);
            format.setBottomMargin(6);
            cursor.setBlockFormat(format);
        }
        for (const QTextLayout::FormatRange &range : block.textFormats()) {
            QTextImageFormat picture = range.format.toImageFormat();
            if (!picture.isValid())
                continue;
            picture.setWidth(
                std::min(widestPicture, QImageReader(":/docs/" + picture.name()).size().width()));
            cursor.setPosition(block.position() + range.start);
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor, range.length);
            cursor.setCharFormat(picture);
        }
    }
    for (QTextFrame *frame : document->rootFrame()->childFrames()) {
        if (auto *table = qobject_cast<QTextTable *>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setCellSpacing(0);
            format.setCellPadding(5);
            table->setFormat(format);
        }
    }
}

QString quickStartPage()
{
    const QString code = language::current();
    return code == "en" ? QString(":/docs/quick-start.md") : ":/docs/quick-start." + code + ".md";
}

constexpr int addressRole = Qt::UserRole;
constexpr int textRole = Qt::UserRole + 1;

/// These are built in only because users' pages link to them.
bool isForDevelopers(const QString &path)
{
    static const QStringList names = {"architecture", "glossary", "history-speed", "speed"};
    return names.contains(QFileInfo(path).baseName());
}

void addPage(QListWidget *contents, const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return;
    const QString text = QString::fromUtf8(file.readAll());
    auto *page =
        new QListWidgetItem(text.section(u'\n', 0, 0).mid(2).section(" (", 0, 0).trimmed(), contents);
    page->setData(addressRole, QUrl("qrc" + path));
    page->setData(textRole, text);
}

void listPages(QListWidget *contents)
{
    contents->clear();
    for (QDirIterator pages(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
         pages.hasNext();) {
        if (const QString path = pages.next(); !path.contains("quick-start") && !isForDevelopers(path))
            addPage(contents, path);
    }
    contents->sortItems();
    addPage(contents, quickStartPage());
    contents->insertItem(0, contents->takeItem(contents->count() - 1));
    contents->setCurrentRow(0);
}

} // namespace

ManualDialog::ManualDialog(QWidget *parent)
    : QDialog(parent)
    , m_search(new QLineEdit)
    , m_noMatch(mutedLabel())
    , m_contents(new QListWidget)
    , m_browser(new QTextBrowser)
{
    m_search->setObjectName("manualSearch");
    m_search->setClearButtonEnabled(true);
    m_search->addAction(theme::icon("search", theme::Tone::Muted), QLineEdit::LeadingPosition);
    m_search->setFixedWidth(250);
    m_noMatch->setObjectName("noMatch");
    m_noMatch->setWordWrap(true);
    m_noMatch->setFixedWidth(250);
    m_noMatch->hide();
    m_contents->setSpacing(1);
    m_contents->setWordWrap(true);
    m_contents->setFixedWidth(250);
    m_browser->setOpenExternalLinks(true);
    auto *side = new QVBoxLayout;
    side->addWidget(m_search);
    side->addWidget(m_noMatch);
    side->addWidget(m_contents);
    auto *layout = new QHBoxLayout(this);
    layout->addLayout(side);
    layout->addWidget(m_browser);
    resizeWithinScreen(this, widestPicture + 400, 660);

    connect(m_search, &QLineEdit::textChanged, this, &ManualDialog::search);
    connect(m_contents, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *page) {
        if (page)
            m_browser->setSource(page->data(addressRole).toUrl());
        markMatches();
    });
    connect(m_browser, &QTextBrowser::sourceChanged, this, [this](const QUrl &source) {
        typeset(m_browser->document());
        const QSignalBlocker quiet(m_contents);
        const QAbstractItemModel *pages = m_contents->model();
        m_contents->setCurrentIndex(pages
                                        ->match(pages->index(0, 0), addressRole,
                                                source.adjusted(QUrl::RemoveFragment), 1, Qt::MatchExactly)
                                        .value(0));
    });
    keepTranslated(this, [this] {
        setWindowTitle(tr("Manual"));
        m_browser->setAccessibleName(windowTitle());
        m_contents->setAccessibleName(tr("Contents"));
        m_search->setPlaceholderText(tr("Search the manual"));
        m_search->setAccessibleName(m_search->placeholderText());
        m_noMatch->setText(
            tr("No page has those words. The manual is in English, apart from the quick start."));
        m_search->clear();
        listPages(m_contents);
    });
}

void ManualDialog::showTopic(const QString &topic)
{
    m_search->clear();
    m_browser->setSource(QUrl("qrc" + (topic.isEmpty() ? quickStartPage() : ":/docs/" + topic + ".md")));
}

/// Lists the pages that have every word.
void ManualDialog::search()
{
    const QStringList words = m_search->text().split(u' ', Qt::SkipEmptyParts);
    QListWidgetItem *first = nullptr;
    for (int row = 0; row < m_contents->count(); ++row) {
        QListWidgetItem *page = m_contents->item(row);
        const QString text = page->data(textRole).toString();
        page->setHidden(!std::ranges::all_of(
            words, [&](const QString &word) { return text.contains(word, Qt::CaseInsensitive); }));
        first = first || page->isHidden() ? first : page;
    }
    m_noMatch->setVisible(!first);
    if (first && (!m_contents->currentItem() || m_contents->currentItem()->isHidden()))
        m_contents->setCurrentItem(first);
    markMatches();
}

void ManualDialog::markMatches()
{
    QTextCharFormat marked;
    marked.setBackground(palette().color(QPalette::Active, QPalette::Highlight));
    marked.setForeground(palette().color(QPalette::Active, QPalette::HighlightedText));
    const QTextDocument *page = m_browser->document();
    QList<QTextEdit::ExtraSelection> matches;
    for (const QString &word : m_search->text().split(u' ', Qt::SkipEmptyParts)) {
        for (QTextCursor match = page->find(word); !match.isNull(); match = page->find(word, match))
            matches.append({match, marked});
    }
    m_browser->setExtraSelections(matches);
    if (!matches.isEmpty())
        m_browser->setTextCursor(matches.first().cursor);
}

} // namespace fasor
