#include "ui/tariffs/tariffpage.h"

#include "core/history/tablewriter.h"
#include "core/history/tariff.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/texttable.h"
#include "ui/widgets/translated.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QTimer>

namespace fasor {

TariffPage::TariffPage(QWidget *parent)
    : Page(parent)
    , m_period(new QComboBox)
    , m_caveats(mutedLabel())
    , m_bill(new TextTable("bill", 1))
    , m_peaksHeading(headingLabel(1.0))
    , m_peaks(new TextTable("peaks", 1))
{
    m_period->setObjectName("tariffPeriod");
    m_period->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_caveats->setWordWrap(true);
    auto *bar = new QHBoxLayout;
    bar->addWidget(m_period);
    bar->addWidget(m_caveats, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(m_bill, 7);
    layout->addWidget(m_peaksHeading);
    layout->addWidget(m_peaks, 9);

    keepTranslated(this, [this] {
        m_period->setAccessibleName(tr("Period"));
        m_peaksHeading->setText(tr("Highest demands"));
        m_bill->setAccessibleName(title());
        m_peaks->setAccessibleName(m_peaksHeading->text());
        listPeriods();
    });
    connect(m_period, &QComboBox::currentIndexChanged, this, &TariffPage::refresh);
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &TariffPage::refresh);
    timer->start(1s);
}

bool TariffPage::setScope(const Scope &scope)
{
    m_monitor = scope.monitor();
    listPeriods();
    return m_period->count() > 0;
}

void TariffPage::listPeriods()
{
    const QSignalBlocker quiet(m_period);
    const QVariant chosen = m_period->count() > 0 ? m_period->currentData() : QVariant("this_month");
    m_period->clear();
    const ModelPtr model = m_monitor ? m_monitor->model() : nullptr;
    for (const Qualifier &period : model ? Tariff::periodsOf(*model) : QList<Qualifier>()) {
        const QString label = catalogText(period.labelSource);
        m_period->addItem(label.left(1).toUpper() + label.mid(1), period.id);
    }
    m_period->setCurrentIndex(std::max(m_period->findData(chosen), 0));
    refresh();
}

void TariffPage::refresh()
{
    const ModelPtr model = m_monitor ? m_monitor->model() : nullptr;
    if (!isVisible() || !model)
        return;
    QStringList caveats;
    const auto readings = [&](const Point &point) {
        caveats += model->caveatsFor(point.span, m_monitor->meter()->identity().nameplate.variant);
        return m_monitor->reading(point);
    };
    const QString period = m_period->currentData().toString();
    m_bill->setContent(Tariff::bill(*model, period, readings));
    const Tariff::Sheet peaks = Tariff::peaks(*model, period, readings);
    m_peaks->setContent(peaks);
    m_peaks->setHidden(peaks.isEmpty());
    m_peaksHeading->setHidden(peaks.isEmpty());
    caveats.removeDuplicates();
    m_caveats->setText(caveats.isEmpty() ? QString() : tr("Unconfirmed: %1").arg(caveats.join(u' ')));
}

void TariffPage::exportTable(TableWriter &table) const
{
    table.text(tr("Quantity"));
    table.text(tr("Value"));
    table.endRow();
    const ModelPtr model = m_monitor->model();
    for (const Point *point : model->pointsIn({"tariff", "peaks"})) {
        if (!point->quantity.has(m_period->currentData().toString()))
            continue;
        table.text(point->quantity.heading());
        table.reading(m_monitor->reading(*point), *point);
        table.endRow();
    }
}

} // namespace fasor
