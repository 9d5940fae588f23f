#include "ui/widgets/linkeditor.h"

#include "core/modbus/serialchannel.h"
#include "core/support/typednumber.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/numberbox.h"
#include "ui/widgets/theme.h"

#include <QComboBox>
#include <QFormLayout>
#include <QFutureWatcher>
#include <QLineEdit>
#include <QSpinBox>
#include <QToolButton>
#include <QtConcurrentRun>

namespace fasor {
namespace {

QWidget *addPair(QFormLayout *form, const QString &caption, QWidget *first, QWidget *second)
{
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(first, 1);
    layout->addWidget(second);
    auto *label = new QLabel(caption);
    label->setBuddy(first);
    form->addRow(label, row);
    return row;
}

template <typename Widget>
Widget *namedField(const char *objectName, const QString &accessibleName)
{
    auto *field = new Widget;
    field->setObjectName(QString::fromLatin1(objectName));
    field->setAccessibleName(accessibleName);
    return field;
}

} // namespace

LinkEditor::LinkEditor(QFormLayout *form)
    : QObject(form->parentWidget())
    , m_form(form)
    , m_kind(namedField<QComboBox>("linkKind", tr("Kind of link")))
    , m_serialPort(namedField<QComboBox>("serialPort", tr("Serial port")))
    , m_baud(namedField<QComboBox>("baud", tr("Speed in baud")))
    , m_format(namedField<QComboBox>("format", tr("Data bits, parity and stop bits")))
    , m_host(namedField<QLineEdit>("host", tr("Host")))
    , m_port(namedField<WholeBox>("port", tr("Network port")))
{
    for (const Link::Kind kind :
         {Link::Kind::Serial, Link::Kind::Tcp, Link::Kind::Udp, Link::Kind::RtuOverTcp})
        m_kind->addItem(Link::kindLabel(kind), int(kind));
    m_serialPort->setEditable(true);
    m_baud->setEditable(true);
    m_baud->addItems({"1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200"});
    m_format->addItems(Link::serialFormats());
    m_host->setPlaceholderText(tr("IP address or name"));
    m_host->setMaxLength(253);
    m_port->setRange(1, 65535);
    auto *refresh = namedField<QToolButton>("listPorts", tr("List the ports again"));
    refresh->setIcon(theme::icon("refresh"));
    refresh->setToolTip(refresh->accessibleName());

    form->addRow(tr("&Link:"), m_kind);
    m_serialRow = addPair(form, tr("&Port:"), m_serialPort, refresh);
    m_speedRow = addPair(form, tr("&Speed and format:"), m_baud, m_format);
    m_hostRow = addPair(form, tr("&Host and port:"), m_host, m_port);
    setLink({});
    listPorts();

    connect(refresh, &QToolButton::clicked, this, &LinkEditor::listPorts);
    connect(m_kind, &QComboBox::currentIndexChanged, this, [this] {
        if (const quint16 usual = Link::defaultPort(kind()); usual != 0)
            m_port->setValue(usual);
        showRowsForKind();
    });
    for (const QComboBox *box : {m_kind, m_serialPort, m_baud, m_format})
        connect(box, &QComboBox::currentTextChanged, this, &LinkEditor::changed);
    connect(m_host, &QLineEdit::textChanged, this, &LinkEditor::changed);
    connect(m_port, &QSpinBox::valueChanged, this, &LinkEditor::changed);
}

Result<Link> LinkEditor::link() const
{
    Link typed;
    typed.kind = kind();
    typed.pause = m_pause;
    if (typed.isSerial()) {
        // A listed port reads "COM3 — USB Serial Port".
        typed.address = m_serialPort->currentText().section(QStringLiteral(" — "), 0, 0).trimmed();
        const auto baud = TypedNumber::parseWhole(m_baud->currentText(), 0, std::numeric_limits<int>::max());
        typed.baud = baud ? int(*baud) : 0;
        typed.format = m_format->currentText();
    } else {
        typed.address = m_host->text().trimmed();
        typed.port = quint16(m_port->value());
    }
    if (typed.address.isEmpty())
        return Error{typed.isSerial() ? tr("Choose or type a serial port.")
                                      : tr("Type the meter's IP address or name.")};
    return Link::parse(typed.toString());
}

void LinkEditor::setLink(const Link &link)
{
    m_kind->setCurrentIndex(m_kind->findData(int(link.kind)));
    if (!link.isSerial())
        m_host->setText(link.address);
    else if (!link.address.isEmpty())
        m_serialPort->setCurrentText(link.address);
    m_baud->setCurrentText(QString::number(link.baud));
    m_format->setCurrentText(link.format);
    m_port->setValue(link.port != 0 ? link.port : Link::defaultPort(Link::Kind::Tcp));
    m_pause = link.pause;
    showRowsForKind();
}

void LinkEditor::applyDefaults(const Link &defaults)
{
    m_baud->setCurrentText(QString::number(defaults.baud));
    m_format->setCurrentText(defaults.format);
    if (const quint16 port = defaults.port != 0 ? defaults.port : Link::defaultPort(kind());
        port != 0 && kind() != Link::Kind::RtuOverTcp)
        m_port->setValue(port);
}

void LinkEditor::listPorts()
{
    auto *watcher = new QFutureWatcher<QList<SerialAdapter>>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher] {
        const QSignalBlocker quiet(m_serialPort);
        const QString typed = m_serialPort->currentText();
        m_serialPort->clear();
        for (const SerialAdapter &adapter : watcher->result())
            m_serialPort->addItem(adapter.description.isEmpty()
                                      ? adapter.port
                                      : adapter.port + QStringLiteral(" — ") + adapter.description);
        if (!typed.isEmpty())
            m_serialPort->setCurrentText(typed);
        m_serialPort->lineEdit()->setPlaceholderText(
            m_serialPort->count() > 0 ? QString() : tr("No port found; plug in the adapter"));
        watcher->deleteLater();
    });
    watcher->setFuture(QtConcurrent::run(&SerialAdapter::list));
}

void LinkEditor::showRowsForKind()
{
    const bool isSerial = kind() == Link::Kind::Serial;
    m_form->setRowVisible(m_serialRow, isSerial);
    m_form->setRowVisible(m_speedRow, isSerial);
    m_form->setRowVisible(m_hostRow, !isSerial);
}

Link::Kind LinkEditor::kind() const
{
    return Link::Kind(m_kind->currentData().toInt());
}

} // namespace fasor
