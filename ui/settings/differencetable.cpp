#include "ui/settings/differencetable.h"

#include "ui/widgets/labels.h"
#include "ui/widgets/rowdelegate.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>

namespace fasor {
namespace {

constexpr int differsRole = Qt::UserRole;
constexpr int settingIdRole = Qt::UserRole + 1;

} // namespace

DifferenceTable::DifferenceTable()
{
    setObjectName("differences");
    setItemDelegate(new RowDelegate(this));
    setUniformRowHeights(true);
    setIndentation(14);
    setHorizontalScrollMode(ScrollPerPixel);
    header()->setSectionsMovable(false);
}

void DifferenceTable::fill(const QStringList &names, const QList<MeterSettings> &meters,
                           const QList<CommonSettings::Row> &rows)
{
    const QVariant wasCurrent = currentItem() ? currentItem()->data(Label, settingIdRole) : QVariant();
    m_items.clear();
    clear();
    setAccessibleName(tr("Settings of the selected meters"));
    setColumnCount(FirstMeter + int(names.size()));
    setHeaderLabels(QStringList{tr("Setting"), tr("New", "value")} + names);
    for (const CommonSettings::Row &row : rows)
        fillRow(m_items.emplace_back(new QTreeWidgetItem(pageItem(row.setting().page()))), meters, row);
    expandAll();

    const int em = fontMetrics().height();
    setColumnWidth(Label, std::min(sizeHintForColumn(Label), 20 * em));
    setColumnWidth(Wanted, 7 * em);
    for (int column = FirstMeter; column < columnCount(); ++column)
        setColumnWidth(column, std::clamp(header()->sectionSizeHint(column), 8 * em, 14 * em));
    const auto kept = std::ranges::find(
        m_items, wasCurrent, [](const QTreeWidgetItem *item) { return item->data(Label, settingIdRole); });
    setCurrentItem(kept != m_items.end() ? *kept : m_items.value(0));
}

QTreeWidgetItem *DifferenceTable::pageItem(const QString &title)
{
    if (QTreeWidgetItem *known = findItems(title, Qt::MatchExactly).value(0))
        return known;
    auto *item = new QTreeWidgetItem(this, {title});
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    item->setFont(Label, bold);
    item->setBackground(Label, theme::wash(theme::colour(theme::Tone::Muted), 0.14));
    item->setFirstColumnSpanned(true);
    return item;
}

void DifferenceTable::fillRow(QTreeWidgetItem *item, const QList<MeterSettings> &meters,
                              const CommonSettings::Row &row)
{
    const Setting &setting = row.setting();
    const QString objection = CommonSettings::objectionTo(setting);
    item->setText(Label, setting.label());
    item->setToolTip(Label, toolTipText(setting.label() + u'\n' + setting.id));
    item->setData(Label, settingIdRole, setting.id);

    item->setData(Label, differsRole, row.differs());
    item->setForeground(Wanted, theme::colour(theme::Tone::Accent));
    if (!objection.isEmpty()) {
        item->setIcon(Wanted, theme::icon("lock", theme::Tone::Muted));
        item->setToolTip(Wanted, toolTipText(objection));
    }
    for (int meter = 0; meter < meters.size(); ++meter) {
        const QString text =
            row.settings[meter] ? meters[meter].text(*row.settings[meter]) : QStringLiteral("—");
        // Addresses and the like are meant to differ.
        const bool isMarked = row.standsOut(meter) && !setting.isUnique && !setting.isReadOnly
                              && setting.role != Setting::Role::Unit;
        item->setText(FirstMeter + meter, isMarked ? QStringLiteral("≠ ") + text : text);
        item->setToolTip(FirstMeter + meter, toolTipText(text));
        if (isMarked)
            item->setBackground(FirstMeter + meter, theme::wash(theme::colour(theme::Tone::Warning), 0.18));
    }
}

void DifferenceTable::showWanted(qsizetype row, const QString &text)
{
    m_items[row]->setText(Wanted, text);
}

void DifferenceTable::filter(const QString &text, bool onlyDifferences)
{
    for (int page = 0; page < topLevelItemCount(); ++page)
        topLevelItem(page)->setHidden(true);
    for (QTreeWidgetItem *item : std::as_const(m_items)) {
        const QString words = item->text(Label) + u' ' + item->data(Label, settingIdRole).toString();
        const bool isShown = !item->text(Wanted).isEmpty()
                             || (words.contains(text.trimmed(), Qt::CaseInsensitive)
                                 && (!onlyDifferences || item->data(Label, differsRole).toBool()));
        item->setHidden(!isShown);
        if (isShown)
            item->parent()->setHidden(false);
    }
}

} // namespace fasor
