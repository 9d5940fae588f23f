#include "ui/readings/readingsmodel.h"

#include "ui/shell/readingtip.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"

#include <QFont>

namespace fasor {
namespace {

/// An index's internal id: this for a group, and the group's row plus one for a quantity.
constexpr quintptr groupId = 0;

} // namespace

void ReadingsModel::setMonitor(Monitor *monitor)
{
    beginResetModel();
    m_monitor = monitor;
    m_units.clear();
    m_model = monitor ? monitor->model() : nullptr;
    m_sections = m_model ? layOut(m_model->pointsIn(m_model->groupIds())) : QList<Section>();
    endResetModel();
}

void ReadingsModel::refresh()
{
    for (int row = 0; row < m_sections.size(); ++row) {
        const QModelIndex group = index(row, Label);
        emit dataChanged(index(0, FirstValue, group), index(rowCount(group) - 1, Note, group));
    }
}

QList<const Point *> ReadingsModel::pointsAt(const QModelIndex &index) const
{
    QList<const Point *> points;
    if (const Section::Row *row = rowAt(index))
        std::ranges::remove_copy(row->cells, std::back_inserter(points), nullptr);
    return points;
}

QModelIndex ReadingsModel::index(int row, int column, const QModelIndex &parent) const
{
    if (!hasIndex(row, column, parent))
        return {};
    return createIndex(row, column, parent.isValid() ? quintptr(parent.row()) + 1 : groupId);
}

QModelIndex ReadingsModel::parent(const QModelIndex &child) const
{
    return rowAt(child) ? createIndex(int(child.internalId()) - 1, Label, groupId) : QModelIndex();
}

int ReadingsModel::rowCount(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return int(m_sections.size());
    return rowAt(parent) || parent.column() != Label ? 0 : int(m_sections[parent.row()].rows.size());
}

QVariant ReadingsModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || !m_monitor)
        return {};
    const int column = index.column();
    const bool isValue = column >= FirstValue && column < Unit;
    if (role == Qt::TextAlignmentRole)
        return int((isValue ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    const Section::Row *row = rowAt(index);
    if (!row)
        return sectionData(m_sections[index.row()], column, role);
    if (isValue) {
        const Point *point = row->cells[size_t(column - FirstValue)];
        return point ? valueData(*row, *point, role) : QVariant();
    }

    if (role == Qt::ForegroundRole && column != Label) {
        const bool isAlarm =
            column == Note && !m_monitor->reading(row->first()).activeFlags(row->first()).isEmpty();
        return theme::colour(isAlarm ? theme::Tone::Warning : theme::Tone::Muted);
    }
    if (role == Qt::ToolTipRole)
        return column == Note ? ReadingTip::of(*m_monitor, row->first()) : toolTipText(row->label());
    if (role != Qt::DisplayRole)
        return {};
    if (column == Label)
        return row->label();
    return column == Unit ? unitOf(*row).value_or(ScaledUnit{row->unit()}).unit : note(*row);
}

QVariant ReadingsModel::sectionData(const Section &section, int column, int role) const
{
    const int place = column - FirstValue;
    switch (role) {
    case Qt::DisplayRole: return column == Label ? section.group.label() : section.captions().value(place);
    case Qt::BackgroundRole: return theme::wash(theme::colour(theme::Tone::Muted), 0.14);
    case Qt::ForegroundRole: return theme::phaseColour(section.hasPhases() ? place + 1 : 0);
    case Qt::FontRole: {
        QFont font;
        font.setWeight(QFont::DemiBold);
        return font;
    }
    default: return {};
    }
}

/// Nothing where the plain unit does. A counter keeps the digits that the meter's own display shows.
std::optional<ScaledUnit> ReadingsModel::unitOf(const Section::Row &row) const
{
    constexpr int digits = 5;
    if (row.unit().startsWith(u'k'))
        return {};
    double peak = 0;
    for (const Point *point : row.cells)
        peak = std::max(peak, point ? std::abs(m_monitor->reading(*point).number().value_or(0)) : 0);
    const ScaledUnit unit =
        m_units[&row.first()].fit(row.unit(), row.first().quantity.decimals, peak, digits);
    return unit.divisor > 1 ? std::optional(unit) : std::nullopt;
}

QVariant ReadingsModel::valueData(const Section::Row &row, const Point &point, int role) const
{
    const Reading reading = m_monitor->reading(point);
    if (const auto unit = role == Qt::DisplayRole ? unitOf(row) : std::nullopt)
        return unit->number(reading.number());
    switch (role) {
    // The words of an error register need more room than a number's column has.
    case Qt::DisplayRole:
        return reading.activeFlags(point).isEmpty() ? reading.text(point)
                                                    : QString::number(reading.activeFlags(point).size());
    case Qt::ToolTipRole: return ReadingTip::of(*m_monitor, point);
    case Qt::ForegroundRole: return reading.isGood() ? QVariant() : theme::colour(theme::Tone::Muted);
    default: return {};
    }
}

QString ReadingsModel::note(const Section::Row &row) const
{
    QStringList notes;
    for (const Point *point : row.cells) {
        if (!point)
            continue;
        const Reading reading = m_monitor->reading(*point);
        if (!reading.activeFlags(*point).isEmpty())
            notes.append(reading.text(*point));
        // The header already says why a meter that is away has no values.
        if (!reading.isGood() && m_monitor->state() == Monitor::State::Online)
            notes.append(reading.qualityText());
        if (!m_model->caveatsFor(point->span, m_monitor->meter()->identity().nameplate.variant).isEmpty())
            notes.append(tr("unconfirmed"));
    }
    notes.removeDuplicates();
    return notes.join(", ");
}

const Section::Row *ReadingsModel::rowAt(const QModelIndex &index) const
{
    if (!index.isValid() || index.internalId() == groupId)
        return nullptr;
    return &m_sections[qsizetype(index.internalId()) - 1].rows[index.row()];
}

} // namespace fasor
