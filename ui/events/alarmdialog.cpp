#include "ui/events/alarmdialog.h"

#include "core/history/event.h"
#include "ui/shell/meternames.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/numberbox.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/screenfit.h"
#include "ui/widgets/texttable.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QPushButton>
#include <QScopedValueRollback>

namespace fasor {
namespace {

constexpr double largestLimit = 1e12;

QString amountText(std::optional<double> amount, const QString &unit)
{
    return amount ? (QLocale().toString(*amount, 'f', QLocale::FloatingPointShortest) + u' ' + unit).trimmed()
                  : QString();
}

} // namespace

AlarmDialog::AlarmDialog(const LiveSite &live, QString meterId, QWidget *parent)
    : QDialog(parent)
    , m_live(live)
    , m_meterId(std::move(meterId))
    , m_rules(live.site().alarms)
    , m_list(new TextTable("alarmRules", 2))
    , m_form(new QWidget)
    , m_meter(new QComboBox)
    , m_quantity(new QComboBox)
    , m_delay(new AmountBox)
    , m_hysteresis(new AmountBox)
    , m_banner(new Banner)
{
    setWindowTitle(tr("Alarms"));
    m_list->setAccessibleName(windowTitle());
    addPlaceholder(m_list)->setText(tr("No limits yet. Add one to be told when a quantity leaves it."));
    createForm();
    auto *add = new QPushButton(theme::icon("add"), tr("&Add"));
    auto *remove = new QPushButton(theme::icon("remove"), tr("&Remove"));
    add->setObjectName("addAlarm");
    remove->setObjectName("removeAlarm");
    auto *bar = new QHBoxLayout;
    bar->addWidget(add);
    bar->addWidget(remove);
    auto *hint = mutedLabel();
    hint->setText(tr("The meters' own errors and loss of contact are watched without a rule."));
    hint->setWordWrap(true);
    bar->addSpacing(8);
    bar->addWidget(hint, 1);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_form);
    layout->addWidget(m_banner);
    layout->addWidget(buttons);
    resizeWithinScreen(this, 760, 520);

    connect(add, &QPushButton::clicked, this, [this] {
        if (m_rules.size() < AlarmRule::maximumCount)
            m_rules.append({m_meterId, "voltage.l1", {}, {}, 5s});
        showRules(int(m_rules.size()) - 1);
    });
    connect(remove, &QPushButton::clicked, this, [this] {
        const int row = currentRow();
        if (row >= 0)
            m_rules.removeAt(row);
        showRules(std::min(row, int(m_rules.size()) - 1));
    });
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &AlarmDialog::loadForm);
    connect(buttons, &QDialogButtonBox::accepted, this, &AlarmDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showRules(0);
}

void AlarmDialog::createForm()
{
    m_meter->addItem(tr("Every meter"), QString());
    const MeterNames names(m_live.site());
    for (const Monitor *monitor : m_live.monitors())
        m_meter->addItem(names.of(monitor->entry()), monitor->entry().id);
    m_delay->setObjectName("alarmDelay");
    m_delay->setRange(0, std::chrono::duration<double>(AlarmRule::longestDelay).count());
    m_delay->setDecimals(3);
    m_delay->setSuffix(" s");
    m_delay->setToolTip(tr("How long the value must stay out before the alarm is raised"));
    m_hysteresis->setRange(0, largestLimit);
    m_hysteresis->setToolTip(tr("How far back inside it must come before the alarm is cleared"));

    auto *form = new QFormLayout(m_form);
    form->setContentsMargins({});
    form->addRow(tr("&Meter:"), m_meter);
    form->addRow(tr("&Quantity:"), m_quantity);
    m_below = addLimit(form, tr("&Below:"), "below");
    m_above = addLimit(form, tr("Abo&ve:"), "above");
    form->addRow(tr("&Delay:"), m_delay);
    form->addRow(tr("&Hysteresis:"), m_hysteresis);
    for (const QComboBox *box : {m_meter, m_quantity})
        connect(box, &QComboBox::currentIndexChanged, this, &AlarmDialog::takeForm);
    for (const QDoubleSpinBox *box : {m_below.value, m_above.value, m_delay, m_hysteresis})
        connect(box, &QDoubleSpinBox::valueChanged, this, &AlarmDialog::takeForm);
    connect(m_meter, &QComboBox::activated, this, &AlarmDialog::loadForm);
    connect(m_quantity, &QComboBox::activated, this, &AlarmDialog::loadForm);
}

AlarmDialog::LimitField AlarmDialog::addLimit(QFormLayout *form, const QString &label, const QString &name)
{
    const LimitField field{new QCheckBox(label), new AmountBox};
    field.isUsed->setObjectName(name);
    field.value->setObjectName(name);
    field.value->setAccessibleName(QString(label).remove(u'&'));
    field.value->setRange(-largestLimit, largestLimit);
    field.value->setEnabled(false);
    form->addRow(field.isUsed, field.value);
    connect(field.isUsed, &QCheckBox::toggled, field.value, &QWidget::setEnabled);
    connect(field.isUsed, &QCheckBox::toggled, this, &AlarmDialog::takeForm);
    return field;
}

/// Those of the rule's meters, and its own even if no meter has it.
void AlarmDialog::listQuantities(const AlarmRule &rule)
{
    QList<ModelPtr> models;
    for (const Monitor *monitor : m_live.monitors()) {
        const bool applies = rule.meterId.isEmpty() || monitor->entry().id == rule.meterId;
        if (applies && monitor->model() && !models.contains(monitor->model()))
            models.append(monitor->model());
    }
    QStringList ids;
    for (const Group &group : Vocabulary::standard().groups()) {
        for (const ModelPtr &model : models.isEmpty() ? m_live.catalog().models() : models) {
            for (const Point *point : model->pointsIn({group.id})) {
                if (point->isChartable())
                    ids.append(point->id());
            }
        }
    }
    ids.append(rule.quantity);
    ids.removeDuplicates();
    m_quantity->clear();
    for (const QString &id : std::as_const(ids))
        m_quantity->addItem(quantityNamed(id, m_live.catalog()).heading(), id);
    m_quantity->setCurrentIndex(int(ids.indexOf(rule.quantity)));
}

int AlarmDialog::currentRow() const
{
    const int row = m_list->currentIndex().row();
    return row < m_rules.size() ? row : -1;
}

void AlarmDialog::showRules(int current)
{
    QList<QStringList> rows = {
        {tr("Meter"), tr("Quantity"), tr("Below"), tr("Above"), tr("Delay"), tr("Hysteresis")}};
    for (const AlarmRule &rule : std::as_const(m_rules)) {
        const Quantity quantity = quantityNamed(rule.quantity, m_live.catalog());
        rows.append({m_meter->itemText(std::max(m_meter->findData(rule.meterId), 0)), quantity.label(),
                     amountText(rule.below, quantity.unit), amountText(rule.above, quantity.unit),
                     amountText(std::chrono::duration<double>(rule.delay).count(), "s"),
                     amountText(rule.hysteresis, quantity.unit)});
    }
    m_list->setContent(rows);
    m_list->setCurrentIndex(m_list->model()->index(current, 0));
    m_form->setEnabled(currentRow() >= 0);
}

void AlarmDialog::loadForm()
{
    if (currentRow() < 0)
        return;
    const QScopedValueRollback loading(m_isLoading, true);
    const AlarmRule rule = m_rules[currentRow()];
    m_meter->setCurrentIndex(std::max(m_meter->findData(rule.meterId), 0));
    listQuantities(rule);
    for (const auto &[field, limit] : {std::pair(m_below, rule.below), std::pair(m_above, rule.above)}) {
        field.isUsed->setChecked(limit.has_value());
        field.value->setValue(limit.value_or(0));
    }
    m_delay->setValue(std::chrono::duration<double>(rule.delay).count());
    m_hysteresis->setValue(rule.hysteresis);
    for (QDoubleSpinBox *box : {m_below.value, m_above.value, m_hysteresis})
        box->setSuffix(u' ' + quantityNamed(rule.quantity, m_live.catalog()).unit);
}

void AlarmDialog::takeForm()
{
    if (m_isLoading || currentRow() < 0)
        return;
    const auto limitOf = [](const LimitField &field) {
        return field.isUsed->isChecked() ? std::optional(field.value->value()) : std::nullopt;
    };
    m_rules[currentRow()] = {m_meter->currentData().toString(),
                             m_quantity->currentData().toString(),
                             limitOf(m_below),
                             limitOf(m_above),
                             Milliseconds(qRound64(m_delay->value() * 1000)),
                             m_hysteresis->value()};
    m_banner->setMessage({});
    showRules(currentRow());
}

void AlarmDialog::accept()
{
    for (int row = 0; row < m_rules.size(); ++row) {
        if (const auto problem = m_rules[row].problem()) {
            showRules(row);
            m_banner->setMessage(problem->message);
            return;
        }
    }
    QDialog::accept();
}

} // namespace fasor
