#include "ui/commissioning/reportmeters.h"

#include "core/commissioning/report/report.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

namespace fasor {

ReportMeters::ReportMeters(QList<Entry> entries)
    : m_entries(std::move(entries))
    , m_list(new QListWidget)
    , m_notes(new QPlainTextEdit)
    , m_photos(new QListWidget)
    , m_add(new QPushButton(theme::icon("image"), tr("Add a photo…")))
    , m_remove(new QPushButton(theme::icon("remove"), tr("Remove")))
{
    auto *all = new QCheckBox(tr("All &meters"));
    all->setChecked(true);
    m_list->setObjectName("reportMeters");
    m_list->setAccessibleName(tr("Meters"));
    for (const Entry &entry : std::as_const(m_entries))
        (new QListWidgetItem(entry.name, m_list))->setCheckState(Qt::Checked);
    m_notes->setObjectName("reportNotes");
    m_notes->setAccessibleName(tr("Notes on this meter"));
    m_notes->setTabChangesFocus(true);
    m_photos->setAccessibleName(tr("Photos"));
    for (QWidget *widget : QList<QWidget *>{m_list, m_notes, m_photos})
        widget->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_add->setObjectName("addPhoto");
    m_add->setAutoDefault(false);
    m_remove->setAutoDefault(false);

    auto *grid = new QGridLayout(this);
    grid->addWidget(all, 0, 0, 1, 2);
    grid->addWidget(m_list, 1, 0, 1, 2);
    grid->addWidget(new QLabel(m_notes->accessibleName()), 2, 0, 1, 2);
    grid->addWidget(m_notes, 3, 0, 1, 2);
    grid->addWidget(m_photos, 4, 0, 2, 1);
    grid->addWidget(m_add, 4, 1);
    grid->addWidget(m_remove, 5, 1);
    grid->setRowStretch(1, 2);
    grid->setRowStretch(3, 1);
    grid->setColumnStretch(0, 1);

    connect(all, &QCheckBox::clicked, this, [this](bool isChosen) {
        for (int row = 0; row < m_list->count(); ++row)
            m_list->item(row)->setCheckState(isChosen ? Qt::Checked : Qt::Unchecked);
    });
    connect(m_list, &QListWidget::itemChanged, this, [this, all](const QListWidgetItem *item) {
        m_entries[m_list->row(item)].isChosen = item->checkState() == Qt::Checked;
        all->setChecked(std::ranges::all_of(std::as_const(m_entries), &Entry::isChosen));
        emit edited();
    });
    connect(m_list, &QListWidget::currentRowChanged, this, &ReportMeters::showCurrent);
    connect(m_notes, &QPlainTextEdit::textChanged, this, [this] {
        const QString notes = m_notes->toPlainText().trimmed();
        if (std::exchange(current().papers.notes, notes) != notes)
            emit edited();
    });
    connect(m_add, &QPushButton::clicked, this, &ReportMeters::addPhoto);
    connect(m_remove, &QPushButton::clicked, this, [this] {
        current().papers.photos.removeAt(std::max(0, m_photos->currentRow()));
        showCurrent();
        emit edited();
    });
    m_list->setCurrentRow(0);
}

ReportMeters::Entry &ReportMeters::current()
{
    return m_entries[std::max(0, m_list->currentRow())];
}

void ReportMeters::showCurrent()
{
    const MeterPapers papers = current().papers;
    m_notes->setPlainText(papers.notes);
    m_photos->clear();
    for (const QString &path : papers.photos)
        m_photos->addItem(QFileInfo(path).fileName());
    m_photos->setCurrentRow(m_photos->count() - 1);
    m_add->setEnabled(papers.photos.size() < MeterPapers::maximumPhotos);
    m_remove->setEnabled(!papers.photos.isEmpty());
}

void ReportMeters::addPhoto()
{
    const QString path = Files::imageToOpen(this, tr("Photos"));
    if (path.isEmpty())
        return;
    if (const auto checked = Report::checkPhoto(path); !checked)
        return showError(this, tr("The photo cannot be used"), checked.error().message);
    current().papers.photos.append(path);
    showCurrent();
    emit edited();
}

} // namespace fasor
