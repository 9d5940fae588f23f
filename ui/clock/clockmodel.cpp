#include "ui/clock/clockmodel.h"

#include "ui/shell/clockwatch.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"

namespace fasor {

ClockModel::ClockModel(const Workspace &workspace, const ClockWatch &watch, QObject *parent)
    : QAbstractTableModel(parent)
    , m_workspace(workspace)
    , m_watch(watch)
{
}

void ClockModel::setMonitors(const QList<QPointer<Monitor>> &monitors)
{
    if (monitors == m_monitors)
        return;
    beginResetModel();
    m_monitors = monitors;
    m_syncProblems.clear();
    endResetModel();
}

void ClockModel::setSyncProblem(const QString &meterId, const QString &problem)
{
    m_syncProblems[meterId] = problem;
    refresh();
}

void ClockModel::refresh()
{
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

QVariant ClockModel::data(const QModelIndex &index, int role) const
{
    const Monitor *monitor = m_monitors.value(index.row());
    if (!monitor)
        return {};
    if (role == Qt::DisplayRole)
        return text(*monitor, index.column());
    if (role == Qt::ToolTipRole && index.column() == State)
        return toolTipText(stateText(*monitor));
    if (role != Qt::DecorationRole || index.column() != State)
        return {};
    const auto reading = m_watch.reading(*monitor);
    if (!m_syncProblems.value(monitor->entry().id).isEmpty())
        return theme::icon("error", theme::Tone::Bad);
    if (!reading)
        return theme::icon("waiting", theme::Tone::Muted);
    return reading->isInStep() ? theme::icon("ok", theme::Tone::Good)
                               : theme::icon("warning", theme::Tone::Warning);
}

QString ClockModel::text(const Monitor &monitor, int column) const
{
    if (column == Name || column == State)
        return column == Name ? m_workspace.names().of(monitor.entry()) : stateText(monitor);
    const auto reading = m_watch.reading(monitor);
    if (!reading || !reading->drift())
        return reading && column == Time ? MeterClock::driftText(*reading) : QString("—");
    if (column == Drift)
        return MeterClock::driftText(*reading);
    const QDateTime now = wallTime(QDateTime::currentDateTimeUtc(), m_workspace.site().zone());
    return dateTimeText(now.addMSecs(qRound64(*reading->drift() * 1000)));
}

QString ClockModel::stateText(const Monitor &monitor) const
{
    if (QString problem = m_syncProblems.value(monitor.entry().id); !problem.isEmpty())
        return problem;
    if (monitor.state() != Monitor::State::Online)
        return monitor.stateText();
    const auto reading = m_watch.reading(monitor);
    if (!reading)
        return m_watch.problem(monitor);
    if (!reading->drift())
        return tr("The meter holds a date that does not exist (%1).").arg(pdu::hex(reading->registers));
    if (reading->isInStep())
        return tr("Within a second");
    return *reading->drift() > 0 ? tr("Ahead") : tr("Behind");
}

QVariant ClockModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Meter"), tr("Meter's time"), tr("Drift"), tr("State")}.value(section);
}

} // namespace fasor
