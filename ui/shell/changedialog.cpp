#include "ui/shell/changedialog.h"

#include "ui/shell/sitemoves.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/screenfit.h"
#include "ui/widgets/texttable.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

namespace fasor {
namespace {

/// A label that lists the warnings of a hundred meters would push the buttons off the screen.
QString firstLines(QStringList lines)
{
    constexpr qsizetype most = 8;
    lines.removeDuplicates();
    return lines.mid(0, most).join(u'\n') + (lines.size() > most ? QString("\n…") : QString());
}

} // namespace

ChangeDialog *ChangeDialog::start(Workspace &workspace, Navigator &navigator, QWidget *parent,
                                  const QStringList &meterIds, const Planner &planner)
{
    auto *dialog = new ChangeDialog(workspace, navigator, parent);
    dialog->open();
    dialog->plan(meterIds, planner);
    return dialog;
}

ChangeDialog::ChangeDialog(Workspace &workspace, Navigator &navigator, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_navigator(navigator)
    , m_status(new Banner(this))
    , m_table(new TextTable("changes"))
    , m_warnings(new Banner(this))
    , m_busy(new QProgressBar(this))
    , m_restartsAfter(new QCheckBox(tr("Then restart, which some of these changes need"), this))
{
    setWindowTitle(tr("Write settings"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_table->setWidestColumn(16);
    m_table->setAccessibleName(tr("Changes"));
    m_table->header()->setStretchLastSection(true);
    m_busy->setAccessibleName(tr("Progress"));
    m_status->setObjectName("status");
    m_warnings->setObjectName("warnings");
    m_busy->setRange(0, 0);
    m_busy->setTextVisible(false);

    auto *buttons = new QDialogButtonBox(this);
    const auto addButton = [&](const QString &name, const QString &text, QDialogButtonBox::ButtonRole role) {
        QPushButton *button = buttons->addButton(text, role);
        button->setObjectName(name);
        button->setAutoDefault(false);
        return button;
    };
    m_write = addButton("write", tr("Write"), QDialogButtonBox::AcceptRole);
    m_restart = addButton("restart", tr("Restart now"), QDialogButtonBox::AcceptRole);
    m_putBack = addButton("putBack", tr("Put back…"), QDialogButtonBox::ResetRole);
    m_close = addButton("close", {}, QDialogButtonBox::RejectRole);
    // A stray Enter must not write.
    m_close->setAutoDefault(true);
    m_close->setDefault(true);
    connect(m_write, &QPushButton::clicked, this, [this] { write(false); });
    connect(m_restart, &QPushButton::clicked, this, [this] { write(true); });
    connect(m_putBack, &QPushButton::clicked, this, &ChangeDialog::putBack);
    connect(m_close, &QPushButton::clicked, this, &ChangeDialog::reject);

    auto *layout = new QVBoxLayout(this);
    for (QWidget *widget : QList<QWidget *>{m_status, m_table, m_warnings, m_restartsAfter, m_busy, buttons})
        layout->addWidget(widget, widget == m_table ? 1 : 0);
    resizeWithinScreen(this, 50 * fontMetrics().height(), 27 * fontMetrics().height());
}

void ChangeDialog::reject()
{
    if (m_stage == Stage::Working)
        m_wantsToStop = true;
    else
        QDialog::reject();
}

QCoro::Task<> ChangeDialog::plan(QStringList meterIds, Planner planner)
{
    const QPointer self(this);
    enter(Stage::Working);
    QList<Job> jobs;
    QStringList problems;
    for (const QString &id : std::as_const(meterIds)) {
        const Monitor *monitor = m_workspace.live().monitor(id);
        if (!monitor)
            continue;
        const QString name = m_workspace.names().of(monitor->entry());
        const Progress progress = progressFor(name);
        const QStringList all;
        const auto present = co_await MeterSettings::read(monitor->meter(), all, progress);
        if (!self)
            co_return;
        const auto made = present ? planner(*present) : Result<ChangePlan>(Error{present.error().message()});
        if (made)
            jobs.append({id, name, *made});
        else
            problems.append(name + ": " + made.error().message);
    }
    const bool hasChanges = !std::ranges::all_of(jobs, &ChangePlan::isEmpty, &Job::plan);
    // After a failed way back, the report stays, so that it can be tried again.
    if (problems.isEmpty())
        m_jobs = jobs;
    enter(problems.isEmpty() && hasChanges ? Stage::Review : Stage::Finished);
    if (!problems.isEmpty())
        m_status->setMessage(tr("Nothing was written.") + u'\n' + firstLines(problems), theme::Tone::Bad);
    else
        m_status->setMessage(hasChanges ? tr("Check these changes. Nothing has been written yet.")
                                        : tr("There is nothing to change."),
                             theme::Tone::Accent);
}

QCoro::Task<> ChangeDialog::write(bool onlyRestarts)
{
    const QPointer self(this);
    const auto restart =
        m_restartsAfter->isChecked() ? ChangeWriter::Restart::IfNeeded : ChangeWriter::Restart::Later;
    enter(Stage::Working);
    for (Job &job : m_jobs) {
        if (onlyRestarts && !(job.report && job.report->isSuccess() && job.report->awaitsRestart))
            continue;
        const Monitor *monitor = m_workspace.live().monitor(job.meterId);
        const Progress progress = progressFor(job.name);
        ChangeReport report{job.plan.changes, Fault{Fault::Kind::Cancelled}.message()};
        if (monitor && onlyRestarts)
            report = co_await ChangeWriter::restart(monitor->meter(), job.plan, *job.report, progress);
        else if (monitor)
            report = co_await ChangeWriter::apply(monitor->meter(), job.plan, restart, progress);
        if (!self)
            co_return;
        job.report = report;
        showChanges();
        if (report.movedTo)
            SiteMoves::follow(m_workspace, m_navigator, this, job.meterId, *report.movedTo);
    }
    enter(Stage::Finished);
    showOutcome();
}

void ChangeDialog::putBack()
{
    QStringList ids;
    QList<ChangePlan> earlier;
    for (const Job &job : std::as_const(m_jobs)) {
        if (job.report && job.report->hasTouchedMeter() && m_workspace.live().monitor(job.meterId)) {
            ids.append(job.meterId);
            earlier.append(job.plan);
        }
    }
    // The planner is asked in the order of the ids. If a meter cannot be read, no plan is kept at all.
    plan(ids, [earlier](const MeterSettings &present) mutable -> Result<ChangePlan> {
        const ChangePlan undone = earlier.takeFirst();
        if (present.identity != undone.before.identity)
            return Error{tr("Another meter answers here now.")};
        return ChangePlan::wayBack(present, undone);
    });
}

Progress ChangeDialog::progressFor(const QString &name)
{
    const QPointer self(this);
    return {[self, name](const QString &step) {
                if (self)
                    self->m_status->setMessage(name + ": " + step, theme::Tone::Accent);
            },
            [self] { return !self || self->m_wantsToStop; }};
}

void ChangeDialog::enter(Stage stage)
{
    m_stage = stage;
    m_wantsToStop = false;
    const bool isFinished = stage == Stage::Finished;
    m_busy->setVisible(stage == Stage::Working);
    m_write->setVisible(stage == Stage::Review);
    m_restartsAfter->setVisible(stage == Stage::Review
                                && std::ranges::any_of(m_jobs, &ChangePlan::needsRestart, &Job::plan));
    m_restart->setVisible(isFinished && anyReport([](const ChangeReport &report) {
                              return report.isSuccess() && report.awaitsRestart;
                          }));
    m_putBack->setVisible(isFinished && anyReport(&ChangeReport::hasTouchedMeter));
    m_close->setText(isFinished ? tr("Close") : (stage == Stage::Review ? tr("Cancel") : tr("Stop")));

    QStringList warnings;
    for (const Job &job : std::as_const(m_jobs))
        warnings += job.report ? QStringList() : job.plan.warnings;
    warnings.removeDuplicates();
    m_warnings->setMessage(stage == Stage::Working ? QString() : warnings.join(u'\n'), theme::Tone::Warning);
    showChanges();
}

void ChangeDialog::showChanges()
{
    QList<QStringList> rows;
    for (const Job &job : std::as_const(m_jobs)) {
        const Model &model = job.plan.before.model();
        for (const Change &change : job.report ? job.report->changes : job.plan.changes) {
            const Setting &setting = *change.setting;
            QString result = job.report ? change.outcomeText() : QString();
            if (change.outcome == Change::Outcome::Different)
                result += ": " + SettingText::display(model, setting, change.found);
            rows.append({job.name, setting.label(), SettingText::display(model, setting, change.from),
                         SettingText::display(model, setting, change.to), result});
        }
    }
    m_table->setContent({tr("Meter"), tr("Setting"), tr("Old"), tr("New", "value"), tr("Result")}, rows);
}

void ChangeDialog::showOutcome()
{
    QStringList lines;
    for (const Job &job : std::as_const(m_jobs)) {
        if (!job.report->isSuccess())
            lines.append(job.name + ": " + job.report->problem);
    }
    const bool hasFailed = !lines.isEmpty();
    if (!hasFailed)
        lines.append(m_restart->isHidden()
                         ? tr("Every change was written and verified.")
                         : tr("Written and verified. Some changes take effect only after a restart."));
    for (const Job &job : std::as_const(m_jobs)) {
        if (job.report->movedTo)
            lines.append(job.name + ": "
                         + tr("The meter now answers as %1.").arg(job.report->movedTo->text()));
        if (!job.report->isSuccess() && job.report->hasTouchedMeter())
            lines.append(
                tr("The earlier settings are in %1.").arg(QDir::toNativeSeparators(job.report->backupPath)));
    }
    m_status->setMessage(firstLines(lines), hasFailed ? theme::Tone::Bad : theme::Tone::Good);
}

bool ChangeDialog::anyReport(const std::function<bool(const ChangeReport &)> &test) const
{
    return std::ranges::any_of(m_jobs, [&](const Job &job) { return job.report && test(*job.report); });
}

} // namespace fasor
