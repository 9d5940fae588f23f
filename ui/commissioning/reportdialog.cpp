#include "ui/commissioning/reportdialog.h"

#include "core/support/language.h"
#include "ui/commissioning/reportform.h"
#include "ui/commissioning/reportmeters.h"
#include "ui/commissioning/reportpreview.h"
#include "ui/shell/background.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/screenfit.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDir>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>

namespace fasor {
namespace {

/// An engineer's own details are the same at every site.
ReportDetails withUsual(ReportDetails details)
{
    if (details == ReportDetails()) {
        const QSettings settings;
        details.engineer = settings.value("report/engineer").toString();
        details.registration = settings.value("report/registration").toString();
        details.logo = settings.value("report/logo").toString();
    }
    return details;
}

void keepAsUsual(const ReportDetails &details)
{
    QSettings settings;
    settings.setValue("report/engineer", details.engineer);
    settings.setValue("report/registration", details.registration);
    settings.setValue("report/logo", details.logo);
}

} // namespace

ReportDialog::ReportDialog(Workspace *workspace, const QList<Inspection> &meters, QWidget *parent)
    : VisitDialog(workspace, parent)
    , m_preview(new ReportPreview)
    , m_open(new QPushButton(tr("Open")))
{
    setWindowTitle(tr("Commissioning report"));
    createContent(meters);
    banner()->addWidget(m_open);
    m_open->hide();
    QPushButton *writeButton = addButton("reportWrite", tr("Write the PDF…"));
    writeButton->setDefault(true);
    resizeWithinScreen(this, 1140, 660);
    m_form->setFocus();

    m_nextPreview.setSingleShot(true);
    m_nextPreview.setInterval(500ms);
    const auto noteEdit = [this] {
        m_isEdited = true;
        if (m_preview->hasPages())
            m_nextPreview.start();
    };
    connect(m_form, &ReportForm::edited, this, noteEdit);
    connect(m_meters, &ReportMeters::edited, this, noteEdit);
    connect(&m_nextPreview, &QTimer::timeout, this, [this] { preview(); });
    connect(m_preview, &ReportPreview::wanted, this, [this] {
        if (m_preview->hasPages())
            m_read.removeIf(
                [this](const auto &read) { return !m_meters->entries()[read.key()].meterId.isEmpty(); });
        preview();
    });
    connect(writeButton, &QPushButton::clicked, this, [this] { write(); });
    connect(this, &VisitDialog::busyChanged, this, [this, writeButton] {
        for (QWidget *widget : QList<QWidget *>{writeButton, m_preview, m_meters})
            widget->setEnabled(!isBusy());
    });
    connect(m_open, &QPushButton::clicked, this,
            [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(m_writtenPath)); });
}

void ReportDialog::createContent(const QList<Inspection> &given)
{
    const Site &site = workspace().site();
    QList<ReportMeters::Entry> entries;
    for (const Inspection &meter : given) {
        const MeterEntry *known =
            meter.wasReached() ? site.meterAt(meter.place.link, meter.place.unit) : nullptr;
        m_read.insert(entries.size(), meter);
        entries.append({meter.name, known ? known->id : QString(), known ? known->papers : meter.papers});
    }
    for (const Monitor *monitor : given.isEmpty() ? workspace().live().monitors() : QList<Monitor *>())
        entries.append(
            {workspace().names().of(monitor->entry()), monitor->entry().id, monitor->entry().papers});
    m_form = new ReportForm(workspace().title(), withUsual(site.report));
    m_meters = new ReportMeters(entries);

    auto *tabs = new QTabWidget;
    tabs->setObjectName("reportTabs");
    tabs->addTab(m_form, tr("Details"));
    tabs->addTab(m_meters, tr("Meters"));
    auto *row = new QHBoxLayout;
    row->addWidget(tabs, 2);
    row->addWidget(m_preview, 3);
    body()->addLayout(row, 1);
}

void ReportDialog::reject()
{
    if (!isBusy() && m_isEdited) {
        if (const QString cause = problem();
            !cause.isEmpty() && !confirm(this, tr("Discard what you have typed?"), cause, tr("Discard")))
            return;
        keepInSite();
    }
    VisitDialog::reject();
}

QString ReportDialog::problem() const
{
    if (m_form->details().comments.size() > ReportDetails::maximumCommentsLength)
        return tr("The comments have at most %1 characters.").arg(ReportDetails::maximumCommentsLength);
    for (const ReportMeters::Entry &entry : m_meters->entries()) {
        if (entry.papers.notes.size() > MeterPapers::maximumNotesLength)
            return entry.name + ": "
                   + tr("A meter's notes have at most %1 characters.").arg(MeterPapers::maximumNotesLength);
    }
    return {};
}

void ReportDialog::keepInSite()
{
    if (!problem().isEmpty() || !workspace().isOpen())
        return;
    Site site = workspace().site();
    site.report = m_form->details();
    for (const ReportMeters::Entry &entry : m_meters->entries()) {
        if (MeterPapers *papers = site.papersOf(entry.meterId)) {
            papers->notes = entry.papers.notes;
            papers->photos = entry.papers.photos;
        }
    }
    workspace().edit(site);
    m_isEdited = false;
}

QCoro::Task<bool> ReportDialog::readChosen()
{
    QHash<QString, qsizetype> rows;
    for (qsizetype row = 0; row < m_meters->entries().size(); ++row) {
        if (m_meters->entries()[row].isChosen && !m_read.contains(row))
            rows[m_meters->entries()[row].meterId] = row;
    }
    if (!rows.isEmpty()) {
        Site site = workspace().site();
        for (LineEntry &line : site.lines)
            line.meters.removeIf([&](const MeterEntry &meter) { return !rows.contains(meter.id); });
        const auto meters = co_await inspect(site);
        if (!meters)
            co_return false;
        for (const Inspection &meter : *meters)
            m_read.insert(rows[meter.meterId], meter);
        m_readAt = QDateTime::currentDateTime();
    }
    if (!rows.isEmpty() || m_audit.isEmpty())
        m_audit = AuditLog::latestIn(workspace().auditPaths());
    co_return true;
}

Result<Report> ReportDialog::report() const
{
    if (const QString cause = problem(); !cause.isEmpty())
        return Error{cause};
    if (std::ranges::none_of(m_meters->entries(), &ReportMeters::Entry::isChosen))
        return Error{tr("Choose at least one meter.")};
    Report report{
        .site = m_form->siteName(), .time = m_readAt.toTimeZone(workspace().site().zone()), .audit = m_audit};
    for (const auto &[row, inspection] : m_read.asKeyValueRange()) {
        if (const ReportMeters::Entry &entry = m_meters->entries()[row]; entry.isChosen) {
            Inspection &meter = report.meters.emplace_back(inspection);
            meter.name = entry.name;
            meter.papers = entry.papers;
        }
    }
    const auto adopted = report.adopt(m_form->details(), QFileInfo(workspace().path()).path());
    return adopted ? Result<Report>(report) : adopted.error();
}

ReportPages ReportDialog::pagesOf(Report report) const
{
    const language::Loan loan(m_form->language());
    for (Inspection &meter : report.meters)
        meter.rephrase(workspace().catalog(), workspace().site().zone());
    return ReportPages(report);
}

QCoro::Task<> ReportDialog::preview()
{
    if (isBusy())
        co_return m_nextPreview.start();
    if (!co_await readChosen())
        co_return;
    const auto made = report();
    m_open->hide();
    banner()->setMessage(made ? QString() : made.error().message);
    if (made)
        m_preview->setPages(pagesOf(*made));
}

QCoro::Task<> ReportDialog::write()
{
    m_nextPreview.stop();
    m_open->hide();
    if (const auto trial = report(); !trial)
        co_return banner()->setMessage(trial.error().message);
    const QString path = Files::toSave(this, windowTitle(), "PDF (*.pdf)", m_form->siteName() + ".pdf");
    if (path.isEmpty() || !co_await readChosen())
        co_return;
    const auto made = report();
    if (!made)
        co_return banner()->setMessage(made.error().message);
    keepAsUsual(m_form->details());
    keepInSite();

    const ReportPages pages = pagesOf(*made);
    m_preview->setPages(pages);
    beginWork(std::make_shared<Visit>(visitOptions()));
    const bool allPass =
        std::ranges::count(made->meters, Inspection::Grade::Pass, &Inspection::grade) == made->meters.size();
    inBackground(
        this, [pages, path] { return pages.writePdf(path); },
        [this, path, allPass, counts = made->tally()](const Result<Done> &written) {
            endWork();
            m_writtenPath = path;
            m_open->setVisible(bool(written));
            if (!written)
                return banner()->setMessage(written.error().message);
            banner()->setMessage(tr("Wrote %1.").arg(QDir::toNativeSeparators(path)) + u'\n'
                                     + counts.join(" · "),
                                 allPass ? theme::Tone::Good : theme::Tone::Warning);
        });
}

} // namespace fasor
