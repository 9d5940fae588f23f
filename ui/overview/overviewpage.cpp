#include "ui/overview/overviewpage.h"

#include "ui/overview/overviewmodel.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/translated.h"

#include <QTimer>
#include <QVBoxLayout>

namespace fasor {

OverviewPage::OverviewPage(OverviewModel *model, QWidget *parent)
    : Page(parent)
    , m_model(model)
    , m_table(new MeterTable("overview", model))
    , m_totals(headingLabel(1.0))
{
    m_totals->setObjectName("totals");
    m_totals->setWordWrap(true);
    QLabel *caveat = mutedLabel();
    caveat->setWordWrap(true);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_totals);
    layout->addWidget(caveat);

    connect(m_table, &MeterTable::cellActivated, this, [this](const QModelIndex &index) {
        if (const Monitor *monitor = m_model->monitorAt(index.row()))
            emit meterActivated(monitor->entry().id);
    });
    keepTranslated(this, [this, caveat] {
        m_table->setAccessibleName(title());
        caveat->setText(tr(
            "A circuit that two of these meters measure counts twice. Select in the tree the meters to add up."));
        refresh();
    });

    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &OverviewPage::refresh);
    timer->start(500ms);
}

bool OverviewPage::setScope(const Scope &scope)
{
    const bool fits = scope.kind != Scope::Kind::Meter && !scope.monitors.isEmpty();
    m_model->setMonitors(fits ? scope.monitors : QList<QPointer<Monitor>>());
    m_units.clear();
    refresh();
    return fits;
}

bool OverviewPage::canExport() const
{
    return m_model->rowCount() > 0;
}

void OverviewPage::exportTable(TableWriter &table) const
{
    m_model->exportTable(table, m_table->rowsInOrder());
}

void OverviewPage::refresh()
{
    if (!isVisible())
        return;
    m_table->refresh();
    const QStringList totals = {totalOf("power.active.total"), totalOf("power.reactive.total"),
                                totalOf("energy.active.import")};
    m_totals->setText(tr("Total: %1").arg(totals.join(QStringLiteral("  ·  "))));
}

QString OverviewPage::totalOf(const QString &quantityId)
{
    std::optional<double> sum;
    int counted = 0;
    for (const Monitor *monitor : m_model->monitors()) {
        if (const auto value = monitor ? monitor->reading(quantityId).number() : std::nullopt) {
            sum = sum.value_or(0) + *value;
            ++counted;
        }
    }
    const Quantity quantity = *Vocabulary::standard().quantity(quantityId);
    const QString total =
        m_units[quantityId].fit(quantity.unit, quantity.decimals, sum.value_or(0)).text(sum);
    if (counted == 0 || counted == m_model->rowCount())
        return total;
    return tr("%1 (%L2 of %L3 meters)").arg(total).arg(counted).arg(m_model->rowCount());
}

} // namespace fasor
