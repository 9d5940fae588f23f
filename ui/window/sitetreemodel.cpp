#include "ui/window/sitetreemodel.h"

#include "ui/shell/healthboard.h"
#include "ui/shell/healthlook.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/labels.h"

namespace fasor {

SiteTreeModel::SiteTreeModel(const Workspace &workspace, const HealthBoard &health, QObject *parent)
    : QAbstractItemModel(parent)
    , m_workspace(workspace)
    , m_health(health)
{
    connect(&workspace.live(), &LiveSite::aboutToChange, this, &SiteTreeModel::beginResetModel);
    connect(&workspace.live(), &LiveSite::changed, this, &SiteTreeModel::endResetModel);
}

QModelIndex SiteTreeModel::indexOf(const QString &key) const
{
    const QModelIndex site = index(0, Name);
    return match(site, KeyRole, key, 1, Qt::MatchExactly | Qt::MatchRecursive).value(0, site);
}

Scope SiteTreeModel::scopeOf(const QModelIndexList &indexes) const
{
    QSet<Monitor *> chosen;
    for (const QModelIndex &index : indexes) {
        for (Monitor *monitor : monitorsUnder(index))
            chosen.insert(monitor);
    }
    Scope scope{Scope::Kind::Several};
    for (Monitor *monitor : m_workspace.live().monitors()) {
        if (indexes.isEmpty() || chosen.contains(monitor))
            scope.monitors.append(monitor);
    }
    if (indexes.size() > 1)
        return scope;
    if (indexes.isEmpty() || indexes.first().internalId() == SiteId) {
        scope.kind = Scope::Kind::Site;
        return scope;
    }
    scope.bus = m_workspace.live().busAt(lineAt(indexes.first()).link);
    scope.kind = indexes.first().internalId() == LineId ? Scope::Kind::Line : Scope::Kind::Meter;
    if (const Monitor *monitor = scope.monitor())
        scope.model = monitor->model();
    return scope;
}

QModelIndex SiteTreeModel::index(int row, int column, const QModelIndex &parent) const
{
    if (!hasIndex(row, column, parent))
        return {};
    if (!parent.isValid())
        return createIndex(row, column, SiteId);
    return createIndex(row, column,
                       parent.internalId() == SiteId ? LineId : FirstMeterId + quintptr(parent.row()));
}

QModelIndex SiteTreeModel::parent(const QModelIndex &child) const
{
    if (!child.isValid() || child.internalId() == SiteId)
        return {};
    return child.internalId() == LineId ? createIndex(0, Name, SiteId)
                                        : createIndex(int(child.internalId() - FirstMeterId), Name, LineId);
}

int SiteTreeModel::rowCount(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return 1;
    if (parent.column() != Name || parent.internalId() >= FirstMeterId)
        return 0;
    return int(parent.internalId() == SiteId ? m_workspace.site().lines.size()
                                             : lineAt(parent).meters.size());
}

QVariant SiteTreeModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::AccessibleTextRole)
        return QString(index.siblingAtColumn(Name).data().toString() + ", "
                       + index.siblingAtColumn(State).data().toString());
    if (index.internalId() < FirstMeterId)
        return groupData(index, role);
    return meterData(*monitorsUnder(index).first(), index.column(), role);
}

QVariant SiteTreeModel::meterData(const Monitor &monitor, int column, int role) const
{
    const MeterHealth &health = m_health.of(monitor);
    const bool isUnwritten = m_workspace.unwritten().contains(monitor.entry().id);
    const auto summary = [&] {
        return QStringList{monitor.entry().name, monitor.meter()->identity().title(),
                           tr("Unit %1").arg(monitor.entry().unit), health.text()}
               + health.remarks()
               + QStringList{isUnwritten ? tr("* Settings are typed, and not written yet.") : QString()};
    };
    switch (role) {
    case Qt::DisplayRole:
        return column == Name ? monitor.entry().name + (isUnwritten ? QString(" *") : QString())
                              : health.text();
    case Qt::DecorationRole: return column == Name ? iconOf(health.level()) : QVariant();
    case Qt::ForegroundRole:
        return column == State
                   ? theme::colour(health.needsAttention() ? toneOf(health.level()) : theme::Tone::Muted)
                   : QVariant();
    case Qt::ToolTipRole: return toolTipText(summary().filter(QRegularExpression(".")).join(u'\n'));
    case KeyRole: return keyOfMeter(monitor.entry().id);
    case SearchRole:
        return (summary().mid(0, 4) << monitor.entry().serial << monitor.foundSerial()).join(u'\n');
    default: return {};
    }
}

QVariant SiteTreeModel::groupData(const QModelIndex &index, int role) const
{
    const bool isSite = index.internalId() == SiteId;
    if (role == KeyRole)
        return isSite ? QString("site") : keyOfLine(lineAt(index).link);
    if (role == Qt::ToolTipRole || role == SearchRole) {
        const QString detail =
            isSite ? QString() : lineAt(index).title() + u'\n' + lineAt(index).link.toString();
        return role == SearchRole ? detail : toolTipText(detail);
    }
    if (index.column() == Name) {
        if (const QVariant worst = role == Qt::DecorationRole ? groupState(index, role) : QVariant();
            worst.isValid())
            return worst;
        if (role == Qt::DecorationRole)
            return theme::icon(
                isSite ? QString("site")
                       : (lineAt(index).link.isSerial() ? QString("serial") : QString("network")));
        if (role == Qt::DisplayRole)
            return isSite ? m_workspace.title() : lineAt(index).title();
        return {};
    }
    return role == Qt::DisplayRole || role == Qt::ForegroundRole ? groupState(index, role) : QVariant();
}

/// A collapsed line must not hide what is wrong with its meters.
QVariant SiteTreeModel::groupState(const QModelIndex &index, int role) const
{
    const QList<Monitor *> monitors = monitorsUnder(index);
    const HealthBoard::Tally tally = m_health.tally(monitors);
    if (role == Qt::DecorationRole)
        return tally.needAttention > 0 ? iconOf(tally.worst) : QVariant();
    if (role == Qt::ForegroundRole)
        return theme::colour(tally.needAttention > 0 ? toneOf(tally.worst) : theme::Tone::Muted);
    if (tally.needAttention > 0)
        return tr("%n to check", nullptr, tally.needAttention);
    return tr("%1 of %2 online")
        .arg(std::ranges::count(monitors, Monitor::State::Online, &Monitor::state))
        .arg(monitors.size());
}

QList<Monitor *> SiteTreeModel::monitorsUnder(const QModelIndex &index) const
{
    if (index.internalId() == SiteId)
        return m_workspace.live().monitors();
    const QList<MeterEntry> &meters = lineAt(index).meters;
    if (index.internalId() != LineId)
        return {m_workspace.live().monitor(meters[index.row()].id)};
    QList<Monitor *> monitors;
    for (const MeterEntry &meter : meters)
        monitors.append(m_workspace.live().monitor(meter.id));
    return monitors;
}

const LineEntry &SiteTreeModel::lineAt(const QModelIndex &index) const
{
    return m_workspace.site()
        .lines[index.internalId() == LineId ? index.row() : qsizetype(index.internalId() - FirstMeterId)];
}

} // namespace fasor
