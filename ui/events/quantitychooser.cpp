#include "ui/events/quantitychooser.h"

#include "core/site/alarmbands.h"

#include <QComboBox>
#include <QHBoxLayout>

namespace fasor {
namespace {

constexpr int eachPhaseRole = Qt::UserRole + 1;

void addOnce(QComboBox *box, const QString &text, const QString &key)
{
    if (box->findData(key) < 0)
        box->addItem(text, key);
}

} // namespace

QuantityChooser::QuantityChooser()
    : m_group(new QComboBox)
    , m_kind(new QComboBox)
    , m_phase(new QComboBox)
{
    m_group->setObjectName("alarmGroup");
    m_kind->setObjectName("alarmQuantity");
    m_phase->setObjectName("alarmPhase");
    m_group->setAccessibleName(tr("Group"));
    m_kind->setAccessibleName(tr("Quantity"));
    m_phase->setAccessibleName(tr("Phase"));
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (QComboBox *box : {m_group, m_kind, m_phase}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        layout->addWidget(box, box == m_kind ? 3 : 2);
    }
    setFocusProxy(m_group);

    connect(m_group, &QComboBox::activated, this, &QuantityChooser::listKinds);
    connect(m_kind, &QComboBox::activated, this, &QuantityChooser::listPhases);
    for (const QComboBox *box : {m_group, m_kind, m_phase})
        connect(box, &QComboBox::activated, this, &QuantityChooser::chosen);
}

void QuantityChooser::setChoices(const QList<Point> &offered, const QString &chosen, bool isOnEachPhase)
{
    m_offered = offered;
    const Point &point = *std::ranges::find(offered, chosen, &Point::id);
    m_group->clear();
    for (const Point &each : offered)
        addOnce(m_group, Vocabulary::standard().group(each.group)->label(), each.group);
    m_group->setCurrentIndex(m_group->findData(point.group));
    listKinds();
    m_kind->setCurrentIndex(m_kind->findData(point.quantity.rowKey()));
    listPhases();
    m_phase->setCurrentIndex(isOnEachPhase ? 0 : m_phase->findData(chosen));
}

void QuantityChooser::listKinds()
{
    m_kind->clear();
    for (const Point &point : std::as_const(m_offered)) {
        if (point.group == m_group->currentData())
            addOnce(m_kind, point.quantity.rowLabel(), point.quantity.rowKey());
    }
    listPhases();
}

void QuantityChooser::listPhases()
{
    m_phase->clear();
    for (const Point &point : std::as_const(m_offered)) {
        const Qualifier *column = point.quantity.columnQualifier();
        if (point.group == m_group->currentData() && point.quantity.rowKey() == m_kind->currentData())
            addOnce(m_phase, column ? catalogText(column->labelSource) : QStringLiteral("—"), point.id());
    }
    for (int index = 0; index < m_phase->count(); ++index) {
        const QStringList three = AlarmBand::phasesOf(m_phase->itemData(index).toString());
        if (!three.isEmpty()
            && std::ranges::all_of(three, [this](const QString &id) { return m_phase->findData(id) >= 0; })) {
            m_phase->insertItem(0, tr("All three phases"), QVariant(three));
            m_phase->setItemData(0, true, eachPhaseRole);
            break;
        }
    }
    m_phase->setCurrentIndex(0);
    m_phase->setEnabled(m_phase->count() > 1);
}

QString QuantityChooser::quantity() const
{
    return m_phase->currentData().toStringList().value(0);
}

bool QuantityChooser::isOnEachPhase() const
{
    return m_phase->currentData(eachPhaseRole).toBool();
}

} // namespace fasor
