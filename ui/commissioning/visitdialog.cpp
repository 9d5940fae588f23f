#include "ui/commissioning/visitdialog.h"

#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"

#include <QDialogButtonBox>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

namespace fasor {

VisitDialog::VisitDialog(Workspace *workspace, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_body(new QVBoxLayout)
    , m_banner(new Banner)
    , m_progress(new QProgressBar)
    , m_buttons(new QDialogButtonBox)
    , m_close(m_buttons->addButton(tr("Close"), QDialogButtonBox::RejectRole))
{
    setAttribute(Qt::WA_DeleteOnClose);
    m_banner->setObjectName("visitMessage");
    m_banner->setMessage({});
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->hide();
    m_close->setObjectName("visitClose");
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_body, 1);
    layout->addWidget(m_banner);
    layout->addWidget(m_progress);
    layout->addWidget(m_buttons);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &VisitDialog::reject);
}

VisitDialog::~VisitDialog()
{
    if (m_visit)
        m_visit->cancel();
}

void VisitDialog::reject()
{
    if (!m_visit) {
        QDialog::reject();
        return;
    }
    m_visit->cancel();
    m_banner->setMessage(tr("Stopping after the present step…"), theme::Tone::Warning);
}

QPushButton *VisitDialog::addButton(const QString &name, const QString &text)
{
    QPushButton *button = m_buttons->addButton(text, QDialogButtonBox::ActionRole);
    button->setObjectName(name);
    return button;
}

Visit::Options VisitDialog::visitOptions() const
{
    const QPointer live(&m_workspace->live());
    return {m_workspace->catalog(), m_workspace->site().zone(), 0ms, m_workspace->isReadOnly(),
            [live](const Link &link) { return live ? live->busAt(link) : nullptr; }};
}

void VisitDialog::beginWork(const std::shared_ptr<Visit> &visit, qsizetype steps)
{
    m_visit = visit;
    m_banner->setMessage({});
    m_progress->setRange(0, int(steps));
    m_progress->setValue(0);
    m_progress->show();
    m_close->setText(tr("Stop"));
    emit busyChanged();
}

void VisitDialog::setProgress(qsizetype steps, const QString &text)
{
    m_progress->setFormat(text.isEmpty() ? QString("%p%") : text);
    m_progress->setValue(int(steps));
}

void VisitDialog::endWork()
{
    m_visit.reset();
    m_banner->setMessage({});
    m_progress->hide();
    m_close->setText(tr("Close"));
    emit busyChanged();
}

QCoro::Task<std::optional<QList<Inspection>>> VisitDialog::inspect(Site site)
{
    const QPointer self(this);

    const auto visit = std::make_shared<Visit>(visitOptions());
    connect(visit.get(), &Visit::inspected, this, [this] { setProgress(m_progress->value() + 1); });
    beginWork(visit, site.meterCount());
    const QList<Inspection> meters = co_await visit->inspect(site);
    if (self)
        endWork();
    if (!self || visit->isCancelled())
        co_return std::nullopt;
    co_return meters;
}

} // namespace fasor
