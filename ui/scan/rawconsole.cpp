#include "ui/scan/rawconsole.h"

#include "core/meter/control/auditlog.h"
#include "core/meter/control/commandrunner.h"
#include "core/site/diagnosis/trafficmeaning.h"
#include "ui/scan/linelease.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/linkeditor.h"
#include "ui/widgets/numberbox.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/screenfit.h"
#include "ui/widgets/texttable.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace fasor {
namespace {

enum WideType { Float, Signed, Unsigned };

QString wideText(const RawRegister &one, ByteOrder order, int type)
{
    const auto bits = one.integer(order);
    if (!bits || (type == Float && !one.real(order)))
        return QStringLiteral("—");
    if (type == Float)
        return QLocale().toString(*one.real(order), 'g', 7);
    return type == Signed ? QString::number(qint32(*bits)) : QString::number(*bits);
}

void addConsoleRow(QFormLayout *form, const QString &caption, const QWidgetList &fields)
{
    auto *row = new QHBoxLayout;
    for (QWidget *field : fields)
        row->addWidget(field, field == fields.first() ? 1 : 0);
    auto *label = new QLabel(caption);
    label->setBuddy(fields.first());
    form->addRow(label, row);
}

} // namespace

RawConsole::RawConsole(const LiveSite &site, const Link &link, int unit, QWidget *parent)
    : QDialog(parent)
    , m_site(site)
    , m_unit(new WholeBox)
    , m_first(new QLineEdit)
    , m_table(new QComboBox)
    , m_count(new WholeBox)
    , m_request(new QLineEdit)
    , m_type(new QComboBox)
    , m_rareOrder(new QComboBox)
    , m_message(new Banner)
    , m_results(new TextTable("rawRegisters", 0))
{
    setWindowTitle(tr("Raw console"));
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(createControls());
    layout->addWidget(m_message);
    layout->addWidget(m_results, 1);
    layout->addLayout(createFoot());
    m_link->setLink(link);
    m_unit->setValue(unit);
    m_message->setObjectName("rawMessage");
    m_results->setAccessibleName(tr("Registers"));
    addPlaceholder(m_results)->setText(tr("Type the first register, then press Enter."));
    resizeWithinScreen(this, 980, 600);
    showRegisters();
    m_first->setFocus();
}

QLayout *RawConsole::createFoot()
{
    m_type->addItems({tr("32 bits as float"), tr("32 bits as signed"), tr("32 bits as unsigned")});
    m_type->setAccessibleName(tr("Type of the 32-bit values"));
    m_rareOrder->setObjectName("rawOrder");
    m_rareOrder->addItem(tr("Another byte order"));
    m_rareOrder->setAccessibleName(m_rareOrder->currentText());
    for (const ByteOrder order : RawRegister::rareOrders())
        m_rareOrder->addItem(order.name());
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    auto *foot = new QHBoxLayout;
    foot->addWidget(m_type);
    foot->addWidget(m_rareOrder);
    foot->addWidget(buttons, 1);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (const QComboBox *choice : {m_type, m_rareOrder})
        connect(choice, &QComboBox::currentIndexChanged, this, &RawConsole::showRegisters);
    return foot;
}

QWidget *RawConsole::createControls()
{
    auto *controls = new QWidget;
    auto *form = new QFormLayout(controls);
    form->setContentsMargins({});
    m_link = new LinkEditor(form);
    m_unit->setObjectName("rawUnit");
    m_unit->setRange(pdu::broadcastUnit, pdu::lastUnit);
    m_unit->setSpecialValueText(tr("0 (broadcast)"));
    m_first->setObjectName("rawFirst");
    m_first->setPlaceholderText(tr("First register: 30003, 40001 or 68"));
    m_table->addItem(tr("As the manual numbers it"));
    m_table->addItem(tr("Input register, wire address"), int(Table::Input));
    m_table->addItem(tr("Holding register, wire address"), int(Table::Holding));
    m_table->addItem(tr("Discrete input, wire address"), int(Table::Discrete));
    m_table->setAccessibleName(tr("Table"));
    m_count->setRange(1, RawAccess::maximumRegisters);
    m_count->setValue(8);
    m_count->setPrefix(QStringLiteral("× "));
    m_count->setAccessibleName(tr("Number of registers"));
    m_request->setObjectName("rawRequest");
    m_request->setPlaceholderText(tr("Function and data in hexadecimal: 03 00 44 00 02"));
    auto *readButton = new QPushButton(tr("&Read"));
    auto *sendButton = new QPushButton(tr("S&end"));
    readButton->setAutoDefault(false);
    sendButton->setAutoDefault(false);
    form->addRow(tr("&Unit address:"), m_unit);
    addConsoleRow(form, tr("Re&gisters:"), {m_first, m_table, m_count, readButton});
    addConsoleRow(form, tr("&Function:"), {m_request, sendButton});

    connect(readButton, &QPushButton::clicked, this, [this] { read(); });
    connect(sendButton, &QPushButton::clicked, this, [this] { send(); });
    connect(m_first, &QLineEdit::returnPressed, readButton, &QPushButton::click);
    connect(m_request, &QLineEdit::returnPressed, sendButton, &QPushButton::click);
    return controls;
}

Meter *RawConsole::begin(const QModbusRequest &request)
{
    const auto link = m_link->link();
    // On Modbus TCP, a device may answer as unit 0.
    const auto allowed =
        link ? RawAccess::check(std::max(m_unit->value(), 1 - link->firstUnit()), request) : link.error();
    if (!allowed)
        m_message->setMessage(allowed.error().message);
    if (!allowed || m_lease)
        return nullptr;
    m_message->setMessage(tr("Waiting for the reply…"), theme::Tone::Accent);
    m_registers.clear();
    showRegisters();
    m_lease = new LineLease(m_site, *link, this);
    if (!m_site.busAt(*link))
        emit busOpened(m_lease->bus());
    return m_lease->meter(m_unit->value());
}

void RawConsole::end()
{
    delete m_lease;
}

QCoro::Task<> RawConsole::read()
{
    const QVariant table = m_table->currentData();
    const QString first = m_first->text();
    const auto span = RawAccess::parseSpan(
        first, m_count->value(), table.isValid() ? std::optional(Table(table.toInt())) : std::nullopt);
    if (!span)
        m_message->setMessage(span.error().message);
    Meter *meter = span ? begin(pdu::read(*span)) : nullptr;
    if (!meter)
        co_return;
    const QPointer self(this);
    const RawAccess::Outcome outcome = co_await RawAccess::read(meter, *span);
    if (!self)
        co_return;
    end();
    m_registers = outcome.registers;
    m_numberOffset = RawAccess::numberOffset(first, *span);
    m_message->setMessage(outcome.problem(m_numberOffset));
    showRegisters();
}

QCoro::Task<> RawConsole::send()
{
    const auto request = RawAccess::parseRequest(m_request->text());
    const bool writes = request && !pdu::isRead(*request);
    Result<Done> permission = request ? Result<Done>(Done{}) : request.error();
    if (writes && m_site.isReadOnly())
        permission = Error{Fault{Fault::Kind::ReadOnly}.message()};
    else if (const auto link = m_link->link(); writes && link)
        permission = AuditLog::checkWritable(*link);
    if (!permission)
        m_message->setMessage(permission.error().message);
    const QPointer meter(permission ? begin(*request) : nullptr);
    if (!meter)
        co_return;
    m_message->setMessage({});
    const QPointer self(this);
    if (writes
        && !(confirm(this, tr("Send this request?"), RawAccess::question(*meter, *request), tr("S&end"))
             && meter)) {
        end();
        co_return;
    }
    const Answer answer = co_await RawAccess::send(meter, *request);
    if (!self)
        co_return;
    end();
    if (!answer)
        m_message->setMessage(answer.error().message());
    else if (!answer->isValid())
        m_message->setMessage(CommandRunner::broadcastText(), theme::Tone::Accent);
    else
        m_message->setMessage(TrafficMeaning::ofReply(*answer) + ": " + pdu::hex(pdu::toBytes(*answer)),
                              theme::Tone::Good);
}

void RawConsole::showRegisters()
{
    QList<ByteOrder> orders = ByteOrder::common();
    if (const auto rare = ByteOrder::fromName(m_rareOrder->currentText()))
        orders.append(*rare);
    QStringList headings = {tr("Register"), tr("Hex"),     tr("Unsigned"),
                            tr("Signed"),   tr("Swapped"), tr("Text")};
    for (const ByteOrder order : std::as_const(orders))
        headings.append(order.name());
    QList<QStringList> rows;
    for (const RawRegister &one : std::as_const(m_registers)) {
        rows.append({QString::number(one.address + m_numberOffset), pdu::hex(one.wide.left(2)),
                     QString::number(one.word()), QString::number(qint16(one.word())),
                     QString::number(one.swapped()), one.characters()});
        for (const ByteOrder order : std::as_const(orders))
            rows.last().append(wideText(one, order, m_type->currentIndex()));
    }
    m_results->setContent(headings, rows);
}

} // namespace fasor
