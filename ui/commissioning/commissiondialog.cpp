#include "ui/commissioning/commissiondialog.h"

#include "core/commissioning/sheet/sheetreader.h"
#include "core/commissioning/sheet/sheetwriter.h"
#include "ui/commissioning/reportdialog.h"
#include "ui/commissioning/sheetview.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/emptystate.h"
#include "ui/widgets/files.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/rowdelegate.h"
#include "ui/widgets/screenfit.h"

#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QStackedLayout>
#include <QTabWidget>
#include <QTimer>
#include <QTreeWidget>

namespace fasor {
namespace {

enum JobColumn { JobName, JobPlace, JobState, JobWiring };

QIcon jobIcon(const Job &job)
{
    if (job.isDone())
        return theme::icon("ok", theme::Tone::Good);
    if (job.state == Job::State::Failed)
        return theme::icon("error", theme::Tone::Bad);
    return theme::icon(job.state == Job::State::Cancelled ? "stop" : QString("waiting"), theme::Tone::Muted);
}

QIcon verdictIcon(WiringResult::Verdict verdict)
{
    if (verdict == WiringResult::Verdict::Ok)
        return theme::icon("ok", theme::Tone::Good);
    return verdict == WiringResult::Verdict::Suspect ? theme::icon("error", theme::Tone::Bad)
                                                     : theme::icon("warning", theme::Tone::Warning);
}

void addJobLines(QTreeWidgetItem *item, const QStringList &lines, const QIcon &icon)
{
    for (const QString &line : lines) {
        auto *child = new QTreeWidgetItem(item, QStringList{line.simplified()});
        child->setIcon(0, icon);
        child->setToolTip(0, toolTipText(line));
        child->setFirstColumnSpanned(true);
    }
}

} // namespace

CommissionDialog::CommissionDialog(Workspace *workspace, QWidget *parent)
    : VisitDialog(workspace, parent)
    , m_views(new QStackedLayout)
    , m_worksheets(new QComboBox)
    , m_tabs(new QTabWidget)
    , m_sheet(new SheetView)
    , m_jobs(new QTreeWidget)
    , m_run(addButton("commissionRun", tr("Carry out the plan")))
    , m_report(addButton("commissionReport", ReportDialog::tr("Report…")))
{
    setWindowTitle(tr("Commission from a sheet"));
    resizeWithinScreen(this, 980, 600);
    createSourceButtons();
    createViews();
    // Enter must never start writing to a panel.
    m_run->setAutoDefault(false);
    connect(m_run, &QPushButton::clicked, this, [this] { carryOut(); });
    connect(m_report, &QPushButton::clicked, this,
            [this, workspace] { (new ReportDialog(workspace, m_outcome, this))->open(); });
    connect(this, &VisitDialog::busyChanged, this, &CommissionDialog::updateButtons);
    auto *clock = new QTimer(this);
    connect(clock, &QTimer::timeout, this, &CommissionDialog::showProgress);
    clock->start(1s);
    updateButtons();
}

void CommissionDialog::createSourceButtons()
{
    auto *row = new QHBoxLayout;
    const auto add = [&](const QString &name, const QString &icon, const QString &text, auto action) {
        auto *button = new QPushButton(theme::icon(icon), text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
        m_sourceButtons.append(button);
    };
    add("commissionOpen", "open", tr("Open a sheet…"), &CommissionDialog::openSheet);
    add("commissionPaste", "table", tr("Paste cells"), &CommissionDialog::pasteCells);
    m_sourceButtons.last()->setShortcut(QKeySequence::Paste);
    add("commissionReload", "refresh", tr("Reload"), &CommissionDialog::load);
    m_reload = m_sourceButtons.last();
    m_reload->setShortcut(QKeySequence::Refresh);
    row->addStretch();
    add("commissionTemplate", "new", tr("Save a template…"), &CommissionDialog::writeTemplate);
    add("commissionFromSite", "export", tr("Save this site as a sheet…"), [this] { writeSiteSheet(); });
    body()->addLayout(row);
}

void CommissionDialog::createViews()
{
    auto *empty = new EmptyState;
    empty->setTexts(tr("One row for each meter"),
                    tr("The columns are name, link and unit, optionally model and serial, then any settings. "
                       "Nothing is written until you have seen the plan."),
                    tr("Open a sheet…"));
    connect(empty, &EmptyState::triggered, this, &CommissionDialog::openSheet);

    m_worksheets->setObjectName("commissionWorksheet");
    m_worksheets->setAccessibleName(tr("Worksheet"));
    m_worksheets->setPlaceholderText(tr("Worksheet"));
    m_worksheets->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_worksheets, &QComboBox::activated, this, &CommissionDialog::load);
    m_jobs->setObjectName("commissionJobs");
    m_jobs->setAccessibleName(tr("Plan"));
    m_jobs->setHeaderLabels({tr("Meter"), tr("Link"), tr("State"), tr("Wiring")});
    m_jobs->setItemDelegate(new RowDelegate(m_jobs));
    m_jobs->setUniformRowHeights(true);
    m_jobs->header()->setSectionResizeMode(QHeaderView::Stretch);

    m_views->addWidget(empty);
    m_tabs->setObjectName("commissionTabs");
    m_tabs->addTab(m_sheet, tr("Sheet"));
    m_tabs->addTab(m_jobs, tr("Plan"));
    m_tabs->setCornerWidget(m_worksheets);
    m_views->addWidget(m_tabs);
    body()->addLayout(m_views, 1);
}

void CommissionDialog::updateButtons()
{
    for (QPushButton *button : std::as_const(m_sourceButtons))
        button->setEnabled(!isBusy());
    m_sourceButtons.last()->setEnabled(!isBusy() && workspace().site().meterCount() > 0);
    m_reload->setEnabled(!isBusy() && !m_path.isEmpty());
    m_worksheets->setEnabled(!isBusy());
    m_worksheets->setVisible(m_worksheets->count() > 1);
    m_tabs->setTabEnabled(m_tabs->indexOf(m_jobs), m_jobs->topLevelItemCount() > 0);
    const bool hasPlan =
        m_commissioner && std::ranges::count(m_commissioner->jobs(), Job::State::Planned, &Job::state) > 0;
    m_run->setEnabled(!isBusy() && hasPlan && !m_commissioner->isCancelled() && !workspace().isReadOnly());
    m_report->setEnabled(!isBusy() && !m_outcome.isEmpty());
}

void CommissionDialog::openSheet()
{
    const QString path =
        Files::toOpen(this, windowTitle(), tr("Sheets") + " (*.csv *.tsv *.txt *.xlsx *.xls *.ods)");
    if (path.isEmpty())
        return;
    m_path = path;
    m_worksheets->clear();
    load();
}

void CommissionDialog::load()
{
    const auto grids = SheetGrid::loadAll(m_path);
    if (!grids) {
        plan(grids.error());
        return;
    }
    const QString chosen = m_worksheets->currentText();
    m_worksheets->clear();
    for (const SheetGrid &grid : *grids)
        m_worksheets->addItem(grid.worksheet);
    m_worksheets->setCurrentIndex(grids->size() == 1 ? 0 : m_worksheets->findText(chosen));
    if (m_worksheets->currentIndex() < 0)
        plan(Error{tr("Several worksheets list meters. Choose one in the list above.")});
    else
        plan(grids->at(m_worksheets->currentIndex()));
}

void CommissionDialog::pasteCells()
{
    m_path.clear();
    m_worksheets->clear();
    plan(SheetGrid::parse(QGuiApplication::clipboard()->text()));
}

void CommissionDialog::writeTemplate()
{
    const TableFile target = Files::toSaveTable(this, "panel", true);
    if (target.path.isEmpty())
        return;
    if (const auto written = SheetWriter::writeTemplate(target.path, target.style, {}, workspace().catalog());
        !written)
        banner()->setMessage(written.error().message);
    else
        banner()->setMessage(ReportDialog::tr("Wrote %1.").arg(QDir::toNativeSeparators(target.path)),
                             theme::Tone::Good);
}

QCoro::Task<> CommissionDialog::writeSiteSheet()
{
    const TableFile target = Files::toSaveTable(this, workspace().title(), true);
    if (target.path.isEmpty())
        co_return;
    const auto meters = co_await inspect(workspace().site());
    if (!meters)
        co_return;
    QStringList unread;
    for (const Inspection &meter : *meters) {
        if (!meter.settings)
            unread.append(meter.name);
    }
    const QString wrote = ReportDialog::tr("Wrote %1.").arg(QDir::toNativeSeparators(target.path));
    if (const auto written = SheetWriter::write(target.path, target.style, *meters, workspace().catalog());
        !written)
        banner()->setMessage(written.error().message);
    else if (!unread.isEmpty())
        banner()->setMessage(wrote + u' '
                                 + tr("Not read, and so without settings: %1.").arg(unread.join(", ")),
                             theme::Tone::Warning);
    else
        banner()->setMessage(wrote, theme::Tone::Good);
}

void CommissionDialog::showFaults(const QList<SheetFault> &faults, const Error &error)
{
    m_commissioner.reset();
    m_jobs->clear();
    m_sheet->setFaults(faults, error.message);
    m_tabs->setCurrentWidget(m_sheet);
    banner()->setMessage(m_path.isEmpty()
                             ? tr("Nothing was written. Mend the cells and paste them again.")
                             : tr("Nothing was written. Mend the sheet, save it, and choose Reload."));
    updateButtons();
}

QCoro::Task<> CommissionDialog::plan(Result<SheetGrid> grid)
{
    m_outcome.clear();
    m_views->setCurrentWidget(m_tabs);
    if (!grid) {
        m_sheet->setGrid({}, {});
        co_return showFaults({}, grid.error());
    }
    SheetReader reader(*grid, workspace().catalog());
    const auto sheet = reader.read();
    m_sheet->setGrid(*grid, reader.secretColumns());
    if (!sheet)
        co_return showFaults(reader.faults(), sheet.error());

    const QPointer self(this);
    const auto commissioner = m_commissioner =
        std::make_shared<Commissioner>(*sheet, visitOptions(), workspace().site());
    connect(commissioner.get(), &Commissioner::jobChanged, this, &CommissionDialog::showJob);
    m_jobs->clear();
    for (qsizetype index = 0; index < sheet->rows.size(); ++index) {
        (new QTreeWidgetItem(m_jobs))->setExpanded(true);
        showJob(index);
    }
    beginWork(commissioner);
    m_tabs->setCurrentWidget(m_jobs);
    const auto planned = co_await commissioner->plan();
    if (!self)
        co_return;
    endWork();
    const auto ready = std::ranges::count(commissioner->jobs(), Job::State::Planned, &Job::state);
    if (!planned)
        showFaults(commissioner->sheetFaults(), planned.error());
    else if (workspace().isReadOnly())
        banner()->setMessage(Fault{Fault::Kind::ReadOnly}.message(), theme::Tone::Warning);
    else if (!commissioner->isCancelled())
        banner()->setMessage(
            tr("Ready: %1 of %2. Nothing has been written yet. Clocks that are off will be set too.")
                .arg(ready)
                .arg(sheet->rows.size()),
            ready == sheet->rows.size() ? theme::Tone::Accent : theme::Tone::Warning);
}

QCoro::Task<> CommissionDialog::carryOut()
{
    const QPointer self(this);
    const auto commissioner = m_commissioner;
    const QList<Job> &jobs = commissioner->jobs();
    beginWork(commissioner, jobs.size());
    co_await commissioner->run();
    if (!self)
        co_return;
    m_outcome = commissioner->inspections();
    const QStringList problems = addToSite();

    m_commissioner.reset();
    endWork();

    const auto done = std::ranges::count_if(jobs, &Job::isDone);
    const auto passed = std::ranges::count(m_outcome, Inspection::Grade::Pass, &Inspection::grade);
    const QString summary =
        tr("Configured: %1 of %2. With remarks: %3.").arg(done).arg(jobs.size()).arg(jobs.size() - passed);
    banner()->setMessage((QStringList{summary} + problems.mid(0, 5)).join(u'\n'),
                         passed == jobs.size() && problems.isEmpty() ? theme::Tone::Good
                                                                     : theme::Tone::Warning);
}

QStringList CommissionDialog::addToSite()
{
    Site site = workspace().site();
    const QStringList problems = m_commissioner->addTo(site);
    if (site != workspace().site())
        workspace().setSite(site);
    return problems;
}

void CommissionDialog::showJob(qsizetype index)
{
    const QList<Job> &jobs = m_commissioner->jobs();
    const Job &job = jobs[index];
    const auto wiring = job.inspection.wiring();
    QTreeWidgetItem *item = m_jobs->topLevelItem(int(index));
    QFont bold = m_jobs->font();
    bold.setBold(true);
    item->setFont(JobName, bold);
    item->setText(JobName, job.row.name);
    item->setText(JobPlace, job.inspection.place.text());
    item->setText(JobState, job.step.isEmpty() ? job.stateText() : job.step);
    item->setIcon(JobState, jobIcon(job));
    item->setText(JobWiring, wiring ? wiring->verdictText() : QString());
    item->setIcon(JobWiring, wiring ? verdictIcon(wiring->verdict()) : QIcon());
    for (const int column : {JobName, JobPlace, JobState})
        item->setToolTip(column, toolTipText(item->text(column)));

    qDeleteAll(item->takeChildren());
    addJobLines(item, job.actions(), theme::icon("edit", theme::Tone::Muted));
    const QStringList warnings =
        job.state == Job::State::Planned && job.plan ? job.plan->warnings : QStringList();
    addJobLines(item, warnings + job.inspection.remarks(), theme::icon("warning", theme::Tone::Warning));
    showProgress();
}

void CommissionDialog::showProgress()
{
    if (m_commissioner && isBusy())
        setProgress(std::ranges::count_if(m_commissioner->jobs(),
                                          [](const Job &job) { return job.state > Job::State::Planned; }),
                    m_commissioner->progressText());
}

} // namespace fasor
