#include "ui/site/siteeditdialog.h"

#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/linkeditor.h"
#include "ui/widgets/numberbox.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace fasor {
namespace {

QLineEdit *nameField(const QString &name)
{
    auto *field = new QLineEdit(name);
    field->setObjectName("name");
    field->setMaxLength(Site::maximumNameLength);
    return field;
}

QSpinBox *millisecondsField(Milliseconds value, Milliseconds longest, const QString &textForZero)
{
    auto *field = new WholeBox;
    field->setRange(0, int(longest.count()));
    field->setSingleStep(50);
    field->setSuffix(" ms");
    field->setSpecialValueText(textForZero);
    field->setValue(int(value.count()));
    return field;
}

} // namespace

SiteEditDialog::SiteEditDialog(Workspace &workspace, const QString &title, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_form(new QFormLayout)
    , m_refusal(new Banner)
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(72 * fontMetrics().averageCharWidth());
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_form);
    layout->addWidget(m_refusal);
    layout->addStretch();
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &SiteEditDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &SiteEditDialog::reject);
}

SiteEditDialog *SiteEditDialog::forSite(Workspace &workspace, QWidget *parent)
{
    auto *dialog = new SiteEditDialog(workspace, tr("Edit the site"), parent);
    QLineEdit *name = nameField(workspace.site().name);
    auto *zone = new QComboBox;
    zone->setObjectName("timeZone");
    zone->addItem(tr("This computer's"), QString());
    for (const QByteArray &id : QTimeZone::availableTimeZoneIds())
        zone->addItem(QString::fromUtf8(id).replace(u'_', u' '), QString::fromUtf8(id));
    zone->setCurrentIndex(std::max(0, zone->findData(workspace.site().timeZone)));
    QLabel *help = mutedLabel();
    help->setText(tr("Meters' clocks are set, and times are exported, in this zone."));
    dialog->m_form->addRow(tr("&Name:"), name);
    dialog->m_form->addRow(tr("Time &zone:"), zone);
    dialog->m_form->addRow(QString(), help);
    dialog->m_edit = [name, zone](Site &site) {
        site.name = name->text().simplified();
        site.timeZone = zone->currentData().toString();
        return Done{};
    };
    name->setFocus();
    return dialog;
}

SiteEditDialog *SiteEditDialog::forLine(Workspace &workspace, const LineEntry &line, QWidget *parent)
{
    auto *dialog = new SiteEditDialog(workspace, tr("Edit the line"), parent);
    QLineEdit *name = nameField(line.name);
    name->setPlaceholderText(line.link.endpoint());
    dialog->m_form->addRow(tr("&Name:"), name);
    auto *editor = new LinkEditor(dialog->m_form);
    editor->setLink(line.link);
    QSpinBox *timeout = millisecondsField(line.timeout, LineEntry::longestTimeout, tr("Automatic"));
    QSpinBox *pause =
        millisecondsField(line.link.pause, Milliseconds(Link::maximumPauseMs), tr("None", "no pause"));
    pause->setObjectName("pause");
    pause->setToolTip(tr("For meters that miss a request that closely follows a reply."));
    dialog->m_form->addRow(tr("&Timeout:"), timeout);
    dialog->m_form->addRow(tr("Pause &between requests:"), pause);
    dialog->m_edit = [=](Site &site) -> Result<Done> {
        auto link = editor->link();
        if (!link)
            return link.error();
        link->pause = Milliseconds(pause->value());
        const Milliseconds typed(timeout->value());
        return site.changeLine(
            line.link,
            {name->text(), *link, typed > 0ms ? std::max(typed, LineEntry::shortestTimeout) : typed});
    };
    name->setFocus();
    return dialog;
}

void SiteEditDialog::accept()
{
    Site site = m_workspace.site();
    if (const auto edited = m_edit(site); !edited) {
        m_refusal->setMessage(edited.error().message);
        return;
    }
    m_workspace.edit(site);
    QDialog::accept();
}

} // namespace fasor
