#include "ui/wiring/trialdialog.h"

#include "core/commissioning/wiring/loadstep.h"
#include "core/commissioning/wiring/proofs.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/screenfit.h"
#include "ui/wiring/findingstext.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QScrollArea>

namespace fasor {

TrialDialog::TrialDialog(Workspace &workspace, Monitor *monitor, const QString &instructions, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_monitor(monitor)
    , m_fields(new QWidget)
    , m_form(new QFormLayout(m_fields))
    , m_status(new Banner)
    , m_findings(new QLabel)
{
    setAttribute(Qt::WA_DeleteOnClose);
    QLabel *guide = plainLabel(instructions);
    guide->setWordWrap(true);
    m_form->setContentsMargins({});
    m_status->setObjectName("trialStatus");
    m_status->setMessage({});
    m_findings->setObjectName("trialFindings");
    m_findings->setTextFormat(Qt::RichText);
    m_findings->setWordWrap(true);
    m_findings->setAlignment(Qt::AlignTop);
    auto *scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(m_findings);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_start = buttons->addButton(tr("Start"), QDialogButtonBox::ActionRole);
    m_start->setObjectName("startTrial");
    m_start->setDefault(true);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);

    auto *layout = new QVBoxLayout(this);
    for (QWidget *widget : QList<QWidget *>{guide, m_fields, m_status, scroller, buttons})
        layout->addWidget(widget, widget == scroller ? 1 : 0);
    resizeWithinScreen(this, 620, 400);
    connect(m_start, &QPushButton::clicked, this, &TrialDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void TrialDialog::keepProofs(Workspace &workspace, const Monitor &monitor, const WiringReadings &readings,
                             const Expectation &expectation, const WiringTrials &trials)
{
    Site site = workspace.site();
    if (MeterPapers *papers = site.papersOf(monitor.entry().id))
        Proofs::keep(*papers, monitor.meter()->identity().nameplate.serial, readings, expectation, trials);
    workspace.edit(site);
}

void TrialDialog::start()
{
    if (!m_monitor)
        return reject();
    m_findings->clear();
    setRunning(true);
    run(m_monitor->meter(), Expectation::of(m_monitor->entry().circuit));
}

void TrialDialog::setRunning(bool isRunning)
{
    m_start->setEnabled(!isRunning);
    m_fields->setEnabled(!isRunning);
}

void TrialDialog::showStep(const QString &step)
{
    m_status->setMessage(step, theme::Tone::Accent);
}

void TrialDialog::fail(const QString &problem)
{
    setRunning(false);
    m_status->setMessage(problem);
}

void TrialDialog::finish(const WiringReadings &readings, const Expectation &expectation,
                         const WiringTrials &trials)
{
    setRunning(false);
    WiringResult result = WiringCheck::run(readings, expectation, trials);
    if (m_monitor)
        keepProofs(m_workspace, *m_monitor, readings, expectation, trials);
    if (trials.steps) {
        m_status->setMessage(result.verdictText(), toneOf(result.verdict()));
        m_findings->setText(findingsText(result, {LoadStep::assumption(expectation)}));
        return;
    }
    result.findings.removeIf(std::not_fn(&Finding::isAboutRatio));
    result.corrected.reset();
    if (result.isRatioConfirmed)
        m_status->setMessage(tr("The CT ratio is proven"), theme::Tone::Good);
    else if (result.verdict() == WiringResult::Verdict::Suspect)
        m_status->setMessage(tr("The ratio looks wrong"));
    else
        m_status->setMessage(tr("A proof needs a current on every phase that has a CT"),
                             theme::Tone::Warning);
    m_findings->setText(findingsText(result, {}));
}

} // namespace fasor
