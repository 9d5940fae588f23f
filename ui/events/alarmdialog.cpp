#include "ui/events/alarmdialog.h"

#include "core/catalog/layout.h"
#include "core/history/event.h"
#include "ui/events/quantitychooser.h"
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

AlarmDialog::AlarmDialog(const LiveSite &live, QList<PresetDialog::Nameplate> selected, QWidget *parent)
    : QDialog(parent)
    , m_live(live)
    , m_selected(std::move(selected))
    , m_bands(AlarmBand::fromRules(live.site().alarms))
    , m_list(new TextTable("alarmRules", 2))
    , m_form(new QWidget)
    , m_meter(new QComboBox)
    , m_quantity(new QuantityChooser)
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
    auto *presets = new QPushButton(theme::icon("bell"), tr("&Usual limits…"));
    presets->setObjectName("alarmPresets");
    presets->setEnabled(!m_selected.isEmpty());
    add->setObjectName("addAlarm");
    remove->setObjectName("removeAlarm");
    auto *bar = new QHBoxLayout;
    bar->addWidget(presets);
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
    resizeWithinScreen(this, 860, 560);

    connect(presets, &QPushButton::clicked, this, &AlarmDialog::addPresets);
    connect(add, &QPushButton::clicked, this, &AlarmDialog::addRule);
    connect(remove, &QPushButton::clicked, this, [this] {
        const int row = currentRow();
        if (row >= 0)
            m_bands.removeAt(row);
        showRules(std::min(row, int(m_bands.size()) - 1));
    });
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &AlarmDialog::loadForm);
    connect(buttons, &QDialogButtonBox::accepted, this, &AlarmDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showRules(0);
}

void AlarmDialog::addRule()
{
    const QString meterId = m_selected.size() == 1 ? m_selected.first().meterId : QString();
    m_bands.append({{meterId, "voltage.l1", {}, {}, 5s}, true});
    showRules(int(m_bands.size()) - 1);
}

void AlarmDialog::addPresets()
{
    PresetDialog dialog(m_selected, this);
    if (dialog.exec() != QDialog::Accepted)
        return;
    // They take the place of the same meter's earlier limits on the same quantities.
    const QList<AlarmRule> added = AlarmBand::toRules(dialog.bands());
    QList<AlarmRule> kept = rules();
    kept.removeIf([&](const AlarmRule &old) {
        return std::ranges::any_of(added, [&](const AlarmRule &rule) {
            return rule.meterId == old.meterId && rule.quantity == old.quantity;
        });
    });
    m_bands = AlarmBand::fromRules(kept + added);
    showRules(int(m_bands.size()) - 1);
    loadForm();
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
    connect(m_meter, &QComboBox::currentIndexChanged, this, &AlarmDialog::takeForm);
    connect(m_quantity, &QuantityChooser::chosen, this, &AlarmDialog::takeForm);
    for (const QDoubleSpinBox *box : {m_below.value, m_above.value, m_delay, m_hysteresis})
        connect(box, &QDoubleSpinBox::valueChanged, this, &AlarmDialog::takeForm);
    connect(m_meter, &QComboBox::activated, this, &AlarmDialog::loadForm);
    connect(m_quantity, &QuantityChooser::chosen, this, &AlarmDialog::loadForm);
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
QList<Point> AlarmDialog::pointsFor(const AlarmBand &band) const
{
    const AlarmRule &rule = band.rule;
    QList<ModelPtr> models;
    for (const Monitor *monitor : m_live.monitors()) {
        const bool applies = rule.meterId.isEmpty() || monitor->entry().id == rule.meterId;
        if (applies && monitor->model() && !models.contains(monitor->model()))
            models.append(monitor->model());
    }
    QList<const Point *> points;
    QSet<QString> ids;
    for (const ModelPtr &model : models.isEmpty() ? m_live.catalog().models() : models) {
        for (const Point &point : model->points) {
            if (point.isChartable() && !ids.contains(point.id())) {
                ids.insert(point.id());
                points.append(&point);
            }
        }
    }
    QList<Point> offered;
    for (const Section &section : layOut(points)) {
        for (const Section::Row &row : section.rows) {
            for (const Point *point : row.cells)
                offered += point ? QList{*point} : QList<Point>();
        }
    }
    for (const AlarmRule &own : AlarmBand::toRules({band})) {
        if (std::ranges::find(offered, own.quantity, &Point::id) != offered.end())
            continue;
        const auto known = Vocabulary::standard().quantity(own.quantity);
        Point &point = offered.emplace_back();
        point.quantity = known ? *known : quantityNamed(own.quantity, m_live.catalog());
        point.group = liveGroup;
    }
    return offered;
}

int AlarmDialog::currentRow() const
{
    const int row = m_list->currentIndex().row();
    return row < m_bands.size() ? row : -1;
}

void AlarmDialog::showRules(int current)
{
    QList<QStringList> rows = {
        {tr("Meter"), tr("Quantity"), tr("Below"), tr("Above"), tr("Delay"), tr("Hysteresis")}};
    for (const auto &[rule, isOnEachPhase] : std::as_const(m_bands)) {
        const Quantity quantity = quantityNamed(rule.quantity, m_live.catalog());
        rows.append({m_meter->itemText(std::max(m_meter->findData(rule.meterId), 0)),
                     isOnEachPhase ? tr("%1, all three phases").arg(quantity.rowLabel()) : quantity.label(),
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
    const AlarmBand band = m_bands[currentRow()];
    const AlarmRule &rule = band.rule;
    m_meter->setCurrentIndex(std::max(m_meter->findData(rule.meterId), 0));
    m_quantity->setChoices(pointsFor(band), rule.quantity, band.isOnEachPhase);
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
    m_bands[currentRow()] = {{m_meter->currentData().toString(), m_quantity->quantity(), limitOf(m_below),
                              limitOf(m_above), Milliseconds(qRound64(m_delay->value() * 1000)),
                              m_hysteresis->value()},
                             m_quantity->isOnEachPhase()};
    m_banner->setMessage({});
    showRules(currentRow());
}

void AlarmDialog::accept()
{
    for (int row = 0; row < m_bands.size(); ++row) {
        if (const auto problem = m_bands[row].rule.problem()) {
            showRules(row);
            m_banner->setMessage(problem->message);
            return;
        }
    }
    if (const qsizetype count = rules().size(); count > AlarmRule::maximumCount)
        m_banner->setMessage(
            tr("A site holds at most %L1 limits, and these are %L2, with one for each phase. Use “Every meter” where you can.")
                .arg(AlarmRule::maximumCount)
                .arg(count));
    else
        QDialog::accept();
}

} // namespace fasor
