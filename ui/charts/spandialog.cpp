#include "ui/charts/spandialog.h"

#include "ui/widgets/banner.h"

#include <QDialogButtonBox>
#include <QFormLayout>

namespace fasor {

SpanDialog::SpanDialog(TimeSpan span, const QTimeZone &zone, QWidget *parent)
    : QDialog(parent)
    , m_from(new MomentEdit("spanFrom", span.from, zone))
    , m_to(new MomentEdit("spanTo", span.to + 59'999, zone))
    , m_banner(new Banner)
{
    setWindowTitle(tr("Time shown"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto *form = new QFormLayout(this);
    form->addRow(tr("&From:"), m_from);
    form->addRow(tr("&To:"), m_to);
    form->addRow(m_banner);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &SpanDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void SpanDialog::accept()
{
    if (span().length() > 0)
        QDialog::accept();
    else
        m_banner->setMessage(tr("The end must come after the start."));
}

} // namespace fasor
