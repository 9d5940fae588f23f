#include "ui/checklist/checklistmodel.h"

#include "ui/shell/healthboard.h"
#include "ui/shell/healthlook.h"
#include "ui/shell/remedy.h"
#include "ui/widgets/labels.h"

namespace fasor {

ChecklistModel::ChecklistModel(const Workspace &workspace, const HealthBoard &health, QObject *parent)
    : MeterTableModel(workspace, parent)
    , m_health(health)
{
}

std::optional<Check> ChecklistModel::checkAt(const QModelIndex &index) const
{
    const Monitor *monitor = monitorAt(index.row());
    return monitor && index.column() != nameColumn
               ? std::optional(m_health.of(*monitor)[topicAt(index.column())])
               : std::nullopt;
}

int ChecklistModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : 1 + Check::topicCount;
}

QVariant ChecklistModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (section != nameColumn && orientation == Qt::Horizontal && role == Qt::DisplayRole)
        return MeterHealth::titleOf(topicAt(section));
    return MeterTableModel::headerData(section, orientation, role);
}

QVariant ChecklistModel::cell(const Monitor &monitor, int column, int role) const
{
    const Check &check = m_health.of(monitor)[topicAt(column)];
    switch (role) {
    case Qt::DisplayRole: return check.text;
    case Qt::DecorationRole: return iconOf(check.level);
    case Qt::ForegroundRole:
        return check.level == Check::Level::Good ? QVariant() : theme::colour(toneOf(check.level));
    case Qt::BackgroundRole:
        return check.needsAttention() ? theme::wash(theme::colour(toneOf(check.level)), 0.12) : QVariant();
    case Qt::ToolTipRole: {
        QStringList lines = check.remarks.isEmpty() ? QStringList{check.text} : check.remarks;
        lines << check.remedy << tr("Click: %1").arg(Remedy::destination(check));
        lines.removeAll(QString());
        return toolTipText(lines.join(u'\n'));
    }
    case SortRole: return -int(check.level);
    default: return {};
    }
}

} // namespace fasor
