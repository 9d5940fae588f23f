#include "ui/traffic/trafficpanel.h"

#include "core/support/outputfile.h"
#include "ui/traffic/trafficmodel.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/translated.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QDateTime>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <QToolButton>

namespace fasor {
namespace {

QToolButton *addTrafficButton(QBoxLayout *bar, const QString &name, const QString &icon)
{
    auto *button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(theme::icon(icon));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    bar->addWidget(button);
    return button;
}

} // namespace

/// The base class would put every cell into words, and run a regular expression over each.
class TrafficPanel::Filter : public QSortFilterProxyModel {
public:
    Filter(TrafficModel *model, QObject *parent)
        : QSortFilterProxyModel(parent)
        , m_model(model)
    {
        setSourceModel(model);
    }

    void setText(const QString &text)
    {
        m_text = text;
        invalidateRowsFilter();
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex &) const override
    {
        return m_text.isEmpty() || m_model->rowContains(row, m_text);
    }

private:
    const TrafficModel *m_model;
    QString m_text;
};

TrafficPanel::TrafficPanel(LiveSite *site, QWidget *parent)
    : QWidget(parent)
    , m_model(new TrafficModel(site, this))
    , m_filtered(new Filter(m_model, this))
    , m_view(new QTableView)
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 4);
    layout->setSpacing(2);
    layout->addLayout(createBar());
    layout->addWidget(m_view);
    setUpView();
    keepReadingPlace();
}

void TrafficPanel::follow(const Bus *bus)
{
    m_model->follow(bus);
}

QLayout *TrafficPanel::createBar()
{
    auto *filter = new QLineEdit;
    filter->setObjectName("trafficFilter");
    filter->setClearButtonEnabled(true);
    filter->addAction(theme::icon("search", theme::Tone::Muted), QLineEdit::LeadingPosition);
    auto *bar = new QHBoxLayout;
    bar->addWidget(filter, 1);
    bar->addStretch(1);
    QToolButton *pause = addTrafficButton(bar, "pauseTraffic", "pause");
    QToolButton *clear = addTrafficButton(bar, "clearTraffic", "remove");
    QToolButton *saveAs = addTrafficButton(bar, "saveTraffic", "save");
    pause->setCheckable(true);

    connect(filter, &QLineEdit::textChanged, m_filtered, &Filter::setText);
    connect(pause, &QToolButton::toggled, m_model, &TrafficModel::setPaused);
    connect(clear, &QToolButton::clicked, m_model, &TrafficModel::clear);
    connect(saveAs, &QToolButton::clicked, this, &TrafficPanel::save);
    keepTranslated(this, [this, filter, pause, clear, saveAs] {
        filter->setPlaceholderText(tr("Filter by line, unit, register or bytes"));
        filter->setAccessibleName(filter->placeholderText());
        pause->setText(tr("Pause"));
        clear->setText(tr("Clear"));
        saveAs->setText(tr("Save…"));
        m_view->setAccessibleName(tr("Traffic"));
        m_model->retranslate();
    });
    return bar;
}

void TrafficPanel::setUpView()
{
    m_view->setObjectName("traffic");
    m_view->setModel(m_filtered);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setShowGrid(false);
    m_view->setWordWrap(false);
    m_view->setAlternatingRowColors(true);
    m_view->setTabKeyNavigation(false);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    QHeaderView *header = m_view->horizontalHeader();
    header->setStretchLastSection(true);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    // Fitting columns to their content would put every row into words.
    const QList<int> digits = {13, 24, 13, 44};
    for (int column = 0; column < digits.size(); ++column)
        header->resizeSection(column, digits[column] * fontMetrics().horizontalAdvance(u'0'));

    QLabel *placeholder = addPlaceholder(m_view);
    auto *copy = new QAction(m_view);
    copy->setObjectName("copyTraffic");
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    m_view->addAction(copy);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(copy, &QAction::triggered, this,
            [this] { QGuiApplication::clipboard()->setText(textOfRows(true)); });
    keepTranslated(m_view, [placeholder, copy] {
        placeholder->setText(tr("No frames to show. Add a meter, start a scan, or clear the filter."));
        copy->setText(tr("&Copy"));
    });
}

/// The view follows new rows, unless the user has scrolled up to read.
void TrafficPanel::keepReadingPlace()
{
    m_view->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    QScrollBar *scroll = m_view->verticalScrollBar();
    connect(scroll, &QScrollBar::valueChanged, this,
            [this, scroll](int value) { m_isFollowing = value == scroll->maximum(); });
    connect(scroll, &QScrollBar::rangeChanged, this, [this, scroll](int, int maximum) {
        if (m_isFollowing)
            scroll->setValue(maximum);
    });
    connect(m_filtered, &QAbstractItemModel::rowsRemoved, this,
            [this, scroll](const QModelIndex &, int first, int last) {
                if (!m_isFollowing && first == 0)
                    scroll->setValue(scroll->value() - (last + 1));
            });
}

void TrafficPanel::showEvent(QShowEvent *)
{
    m_model->setShown(true);
}

void TrafficPanel::hideEvent(QHideEvent *)
{
    m_model->setShown(false);
}

QString TrafficPanel::textOfRows(bool selectedOnly) const
{
    QString text;
    for (int row = 0; row < m_filtered->rowCount(); ++row) {
        const QModelIndex index = m_filtered->index(row, 0);
        if (!selectedOnly || m_view->selectionModel()->isSelected(index))
            text += m_model->rowText(m_filtered->mapToSource(index).row()) + u'\n';
    }
    return text;
}

void TrafficPanel::save()
{
    // Taken now: the rows move on while the user chooses a file.
    const QString text = textOfRows(false);
    const QString path =
        Files::toSave(this, tr("Save the traffic"), tr("Text files") + " (*.txt)",
                      QDateTime::currentDateTime().toString(u"'traffic-'yyyy-MM-dd-HHmmss'.txt'"));
    if (path.isEmpty())
        return;
    if (const auto written = OutputFile::write(path, text.toUtf8()); !written)
        showError(this, tr("The traffic was not saved"), written.error().message);
}

} // namespace fasor
