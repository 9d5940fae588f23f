#include "ui/scan/addressdialog.h"

#include "ui/scan/linelease.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/linkeditor.h"
#include "ui/widgets/numberbox.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/screenfit.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

namespace fasor {

AddressDialog::AddressDialog(Workspace &workspace, const Link &link, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_controls(new QWidget)
    , m_serial(new QLineEdit)
    , m_unit(new WholeBox)
    , m_assign(new QPushButton)
    , m_progress(new QProgressBar)
    , m_message(new Banner)
    , m_done(new QListWidget)
{
    setWindowTitle(tr("Address by serial number"));
    QLabel *intro = mutedLabel();
    intro->setText(tr("For Kron meters, even while several share the factory address. The meter restarts."));
    intro->setWordWrap(true);
    auto *form = new QFormLayout(m_controls);
    form->setContentsMargins({});
    m_link = new LinkEditor(form);
    m_link->setLink(link);
    m_serial->setObjectName("addressSerial");
    m_serial->setPlaceholderText(tr("As on the meter's label"));
    m_unit->setObjectName("addressUnit");
    m_unit->setRange(1, Addressing::lastUnit);
    form->addRow(tr("Serial &number:"), m_serial);
    form->addRow(tr("New &address:"), m_unit);
    m_assign->setObjectName("assignAddress");
    m_message->setObjectName("addressMessage");
    m_progress->setRange(0, 0);
    m_progress->setAccessibleName(windowTitle());
    m_done->setAccessibleName(tr("Addresses given"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_assign, QDialogButtonBox::ActionRole);

    auto *layout = new QVBoxLayout(this);
    for (QWidget *widget : QWidgetList{intro, m_controls, m_progress, m_message, m_done})
        layout->addWidget(widget, widget == m_done ? 1 : 0);
    layout->addWidget(buttons);
    m_assign->setDefault(true);
    addPlaceholder(m_done)->setText(
        tr("Type each meter's serial number in turn. The addresses given appear here."));
    resizeWithinScreen(this, 560, 380);
    suggestFreeUnit(1);
    showBusy(false);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_assign, &QPushButton::clicked, this, [this] {
        if (m_addressing)
            delete m_addressing;
        else
            assign();
    });
}

void AddressDialog::setSerial(const QString &serial)
{
    m_serial->setText(serial);
}

void AddressDialog::reject()
{
    if (m_addressing)
        delete m_addressing;
    else
        QDialog::reject();
}

void AddressDialog::suggestFreeUnit(int from)
{
    const auto link = m_link->link();
    while (link && m_workspace.site().meterAt(*link, from))
        ++from;
    m_unit->setValue(from);
}

void AddressDialog::showBusy(bool busy)
{
    m_controls->setEnabled(!busy);
    m_progress->setVisible(busy);
    m_assign->setText(busy ? tr("Stop") : tr("Assign the address"));
    if (!busy)
        m_serial->setFocus();
}

Result<QString> AddressDialog::checkSite(const Link &link, quint32 serial, int unit) const
{
    if (m_workspace.isReadOnly())
        return Error{Fault{Fault::Kind::ReadOnly}.message()};
    QString id;
    const LineEntry *line = m_workspace.site().lineAt(link);
    for (const MeterEntry &meter : line ? line->meters : QList<MeterEntry>()) {
        const Identity &known = m_workspace.live().monitor(meter.id)->meter()->identity();
        if (meter.serial.isEmpty() ? Addressing::hasSerial(known, serial)
                                   : MeterEntry::isSameSerial(meter.serial, QString::number(serial)))
            id = meter.id;
        // A meter that is switched off keeps its address, though the line shows it as free.
        else if (meter.unit == unit && !known.nameplate.serial.isEmpty())
            return Error{tr("Address %1 belongs to “%2” in the site.").arg(unit).arg(meter.name)};
    }
    return id;
}

void AddressDialog::start(const Link &link)
{
    m_lease = new LineLease(m_workspace.live(), link, this);
    if (!m_workspace.live().busAt(link))
        emit busOpened(m_lease->bus());
    m_addressing = new Addressing(m_lease->bus(), m_workspace.catalog(), this);
    connect(m_addressing, &Addressing::stepStarted, this, [this](Addressing::Step step) {
        m_message->setMessage(Addressing::stepText(step), theme::Tone::Accent);
    });
    showBusy(true);
}

QCoro::Task<> AddressDialog::assign()
{
    const auto link = m_link->link();
    const auto serial = Addressing::parseSerial(m_serial->text());
    const int unit = m_unit->value();
    const auto meterId = !link ? link.error() : (!serial ? serial.error() : checkSite(*link, *serial, unit));
    if (!meterId)
        m_message->setMessage(meterId.error().message);
    if (!meterId || m_lease)
        co_return;

    const QPointer self(this);
    start(*link);
    const auto identity = co_await m_addressing->assign(*serial, unit);
    if (!self)
        co_return;
    if (m_addressing)
        std::exchange(m_addressing, nullptr)->deleteLater();
    delete m_lease;
    showBusy(false);
    if (!identity) {
        m_message->setMessage(identity.error().message());
        co_return;
    }
    follow(*meterId, unit);
    m_done->addItem(new QListWidgetItem(
        theme::icon("ok", theme::Tone::Good),
        tr("%1 with serial number %2 answers at address %3.").arg(identity->title()).arg(*serial).arg(unit)));
    m_serial->clear();
    suggestFreeUnit(unit + 1);
}

void AddressDialog::follow(const QString &meterId, int unit)
{
    m_message->setMessage({});
    Site site = m_workspace.site();
    if (!site.meter(meterId))
        return;
    MeterEntry moved = *site.meter(meterId);
    moved.unit = unit;
    if (const auto placed = site.placeMeter(Link(site.lineOf(meterId)->link), moved))
        m_workspace.setSite(site);
    else
        m_message->setMessage(placed.error().message, theme::Tone::Warning);
}

} // namespace fasor
