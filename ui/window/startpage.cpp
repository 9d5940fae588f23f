#include "ui/window/startpage.h"

#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QAction>
#include <QCommandLinkButton>
#include <QDir>
#include <QVBoxLayout>

namespace fasor {
namespace {

QCommandLinkButton *choiceButton(const QIcon &icon)
{
    auto *button = new QCommandLinkButton;
    button->setIcon(icon);
    button->setIconSize({22, 22});
    button->setAutoDefault(true);
    // The button's own height allows for wrapping that never happens, and differs from text to text.
    button->setFixedSize(72 * button->fontMetrics().averageCharWidth(),
                         2 * button->fontMetrics().height() + 22);
    return button;
}

} // namespace

StartPage::StartPage(QWidget *parent)
    : QWidget(parent)
    , m_offers(new QVBoxLayout)
    , m_recentHeading(headingLabel(1.1))
    , m_recent(new QVBoxLayout)
{
    auto *logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/fasor.svg").pixmap(QSize(64, 64), devicePixelRatio()));
    QLabel *name = headingLabel(2.2);
    name->setText(QStringLiteral("Fasor"));
    QLabel *tagline = mutedLabel();
    QLabel *beginHeading = headingLabel(1.1);

    auto *words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(name);
    words->addWidget(tagline);
    auto *masthead = new QHBoxLayout;
    masthead->setSpacing(16);
    masthead->addWidget(logo);
    masthead->addLayout(words, 1);

    auto *grid = new QGridLayout(this);
    grid->setHorizontalSpacing(24);
    grid->addLayout(masthead, 1, 1, 1, 2);
    grid->setRowMinimumHeight(2, 24);
    grid->addWidget(beginHeading, 3, 1);
    grid->addWidget(m_recentHeading, 3, 2);
    grid->addLayout(m_offers, 4, 1, Qt::AlignTop);
    grid->addLayout(m_recent, 4, 2, Qt::AlignTop);
    grid->setRowStretch(0, 2);
    grid->setRowStretch(5, 3);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(3, 1);

    keepTranslated(this, [this, tagline, beginHeading] {
        tagline->setText(tr("Commission and monitor Modbus power meters"));
        beginHeading->setText(tr("Begin"));
        m_recentHeading->setText(tr("Recent sites"));
    });
}

void StartPage::offer(QAction *action, const std::function<QString()> &explanation)
{
    QCommandLinkButton *button = choiceButton(action->icon());
    button->setObjectName("start-" + action->objectName());
    m_offers->insertWidget(0, button);
    const auto setTexts = [button, action, explanation] {
        button->setText(action->text().remove(u'&'));
        button->setDescription(explanation());
    };
    keepTranslated(button, setTexts);
    connect(action, &QAction::changed, button, setTexts);
    connect(button, &QCommandLinkButton::clicked, action, &QAction::trigger);
    orderTabStops();
}

void StartPage::setRecentPaths(const QStringList &paths)
{
    while (const std::unique_ptr<QLayoutItem> item{m_recent->takeAt(0)})
        item->widget()->deleteLater();
    for (const QString &path : paths) {
        QCommandLinkButton *button = choiceButton(theme::icon("site"));
        button->setText(withoutMnemonic(QFileInfo(path).completeBaseName()));
        button->setDescription(withoutMnemonic(
            fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, button->width() - 70)));
        connect(button, &QCommandLinkButton::clicked, this, [this, path] { emit openRequested(path); });
        m_recent->addWidget(button);
    }
    m_recentHeading->setVisible(!paths.isEmpty());
}

void StartPage::orderTabStops()
{
    setFocusProxy(m_offers->itemAt(0)->widget());
    for (int i = 1; i < m_offers->count(); ++i)
        setTabOrder(m_offers->itemAt(i - 1)->widget(), m_offers->itemAt(i)->widget());
}

} // namespace fasor
