#include "ui/charts/quantitypicker.h"

#include "core/catalog/layout.h"
#include "ui/shell/meternames.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/rowdelegate.h"
#include "ui/widgets/screenfit.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTreeWidget>

namespace fasor {

QuantityPicker::QuantityPicker(const LiveSite &live, QList<RecordedMeter> recorded, QList<TraceKey> chosen,
                               qsizetype most, const QString &firstMeterId, QWidget *parent)
    : QDialog(parent)
    , m_live(live)
    , m_recorded(std::move(recorded))
    , m_chosen(std::move(chosen))
    , m_most(most)
    , m_meters(new QListWidget)
    , m_filter(new QLineEdit)
    , m_quantities(new QTreeWidget)
    , m_count(plainLabel())
{
    setWindowTitle(tr("Choose quantities"));
    resizeWithinScreen(this, 720, 520);
    m_meters->setObjectName("meters");
    m_meters->setAccessibleName(tr("Meters"));
    m_meters->setItemDelegate(new RowDelegate(m_meters));
    m_filter->setPlaceholderText(tr("Filter quantities"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_quantities->setObjectName("quantities");
    m_quantities->setAccessibleName(tr("Quantities"));
    m_quantities->setHeaderHidden(true);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    const QPushButton *clear = buttons->addButton(tr("&Untick all"), QDialogButtonBox::ResetRole);

    auto *layout = new QGridLayout(this);
    layout->addWidget(m_meters, 0, 0, 2, 1);
    layout->addWidget(m_filter, 0, 1);
    layout->addWidget(m_quantities, 1, 1);
    layout->addWidget(m_count, 2, 0, 1, 2);
    layout->addWidget(buttons, 3, 0, 1, 2);
    layout->setColumnStretch(1, 1);

    const auto addMeter = [&](const QString &id, const QString &name) {
        auto *item = new QListWidgetItem(name, m_meters);
        item->setData(Qt::UserRole, id);
        if (id == firstMeterId || m_meters->count() == 1)
            m_meters->setCurrentItem(item);
    };
    const MeterNames names(live.site());
    for (const Monitor *monitor : live.monitors())
        addMeter(monitor->entry().id, names.of(monitor->entry()));
    for (const RecordedMeter &meter : std::as_const(m_recorded)) {
        if (!live.monitor(meter.id) && !meter.quantities.isEmpty())
            addMeter(meter.id, tr("%1 (history only)").arg(meter.name));
    }
    listQuantities();

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(clear, &QPushButton::clicked, this, [this] {
        m_chosen.clear();
        listQuantities();
    });
    connect(m_meters, &QListWidget::currentRowChanged, this, &QuantityPicker::listQuantities);
    connect(m_filter, &QLineEdit::textChanged, this, &QuantityPicker::applyFilter);
    connect(m_quantities, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem *item) {
        const TraceKey key{meterId(), item->data(0, Qt::UserRole).toString()};
        m_chosen.removeAll(key);
        if (item->checkState(0) == Qt::Checked)
            m_chosen.append(key);
        showCount();
    });
}

void QuantityPicker::listQuantities()
{
    const QSignalBlocker quiet(m_quantities);
    m_quantities->clear();
    const Monitor *monitor = m_live.monitor(meterId());
    const ModelPtr model = monitor ? monitor->model() : nullptr;
    for (const Section &section : model ? layOut(model->pointsIn(model->groupIds())) : QList<Section>()) {
        auto *group = new QTreeWidgetItem(m_quantities, {section.group.label()});
        group->setExpanded(section.group.id == liveGroup);
        for (const Section::Row &row : section.rows) {
            for (const Point *point : row.cells) {
                if (point && point->isChartable())
                    addQuantity(group, point->quantity);
            }
        }
    }
    // The model is not known while another program holds the port, or polls the meter from elsewhere.
    if (const auto meter = std::ranges::find(m_recorded, meterId(), &RecordedMeter::id);
        meter != m_recorded.end()) {
        auto *group = new QTreeWidgetItem(m_quantities, {tr("Recorded")});
        group->setExpanded(true);
        for (const QString &id : std::as_const(meter->quantities)) {
            if (!model || !model->point(id))
                addQuantity(group, quantityNamed(id, m_live.catalog()));
        }
    }
    applyFilter();
    showCount();
}

void QuantityPicker::addQuantity(QTreeWidgetItem *group, const Quantity &quantity)
{
    auto *item = new QTreeWidgetItem(group, {quantity.heading()});
    item->setData(0, Qt::UserRole, quantity.id);
    item->setCheckState(0, m_chosen.contains(TraceKey{meterId(), quantity.id}) ? Qt::Checked : Qt::Unchecked);
}

void QuantityPicker::applyFilter()
{
    const QString wanted = m_filter->text().trimmed();
    for (int i = 0; i < m_quantities->topLevelItemCount(); ++i) {
        QTreeWidgetItem *group = m_quantities->topLevelItem(i);
        bool hasMatch = false;
        for (int row = 0; row < group->childCount(); ++row) {
            const bool matches = group->child(row)->text(0).contains(wanted, Qt::CaseInsensitive);
            group->child(row)->setHidden(!matches);
            hasMatch = hasMatch || matches;
        }
        group->setHidden(!hasMatch);
        group->setExpanded(group->isExpanded() || !wanted.isEmpty());
    }
}

void QuantityPicker::showCount()
{
    m_count->setText(tr("Ticked: %1 of at most %2").arg(m_chosen.size()).arg(m_most));
    m_ok->setEnabled(m_chosen.size() <= m_most);
}

QString QuantityPicker::meterId() const
{
    return m_meters->currentItem() ? m_meters->currentItem()->data(Qt::UserRole).toString() : QString();
}

} // namespace fasor
