#include "core/commissioning/sheet/sheetreader.h"

#include "core/catalog/settings/settingtext.h"
#include "core/site/site.h"
#include "core/support/typednumber.h"

namespace fasor {
namespace {

Expectation &statedBy(SheetRow &row)
{
    return row.expectation ? *row.expectation : row.expectation.emplace();
}

template <typename T, typename Target>
Result<Done> store(const Result<T> &parsed, Target &target)
{
    if (!parsed)
        return parsed.error();
    target = *parsed;
    return Done{};
}

} // namespace

SheetReader::SheetReader(const SheetGrid &grid, const Catalog &catalog)
    : m_grid(grid)
    , m_catalog(catalog)
{
    m_sheet.headings = grid.headings;
}

Result<Sheet> SheetReader::read()
{
    readHeadings();
    const bool hasSoundHeadings = m_faults.isEmpty();
    for (qsizetype index = 0; hasSoundHeadings && index < m_grid.rows.size(); ++index) {
        const QStringList &cells = m_grid.rows[index];
        if (std::ranges::all_of(cells, &QString::isEmpty) || cells == m_grid.headings)
            continue;
        if (m_sheet.rows.size() == Sheet::maximumMeters)
            return Error{tr("A sheet has at most %1 meters.").arg(Sheet::maximumMeters)};
        readRow(m_grid.headingRow + 1 + int(index), cells);
    }
    checkAddressesInUse();

    if (!m_faults.isEmpty())
        return m_sheet.errorFor(m_faults);
    if (m_sheet.rows.isEmpty())
        return Error{tr("The sheet has no meters below its headings.")};
    return m_sheet;
}

QList<qsizetype> SheetReader::secretColumns() const
{
    QList<qsizetype> columns = m_settingColumns.keys();
    columns.removeIf([this](qsizetype column) {
        return std::ranges::none_of(m_settingColumns[column], &Setting::isSecret);
    });
    return columns;
}

void SheetReader::readHeadings()
{
    const int row = m_grid.headingRow;
    QList<const Model *> models;
    for (const ModelPtr &model : m_catalog.models())
        models.append(model.get());
    for (qsizetype index = 0; index < m_grid.headings.size(); ++index) {
        const QString &heading = m_grid.headings[index];
        const Column column = SheetGrid::columnFor(heading);
        if (heading.isEmpty() || column == Column::Notes)
            continue;
        bool isRepeated = false;
        if (column != Column::Other) {
            isRepeated = m_fixedColumns.contains(column);
            m_fixedColumns[column] = index;
        } else {
            // People note the unit in a heading: "Demand interval (min)".
            static const QRegularExpression aside(R"( *[(\[].*[)\]]$)");
            QString &name = m_settingNames[index] = heading.simplified();
            if (meaningsOf(name).isEmpty())
                name.remove(aside);
            const Meanings meanings = meaningsOf(name);
            const auto isFilled = [&](const QStringList &cells) { return !cells.value(index).isEmpty(); };
            if (meanings.isEmpty() && std::ranges::any_of(m_grid.rows, isFilled))
                refuse(row, index,
                       tr("No model has such a setting. To have a column ignored, start its heading with #.")
                           + SettingText::suggestionFor(name, models));
            isRepeated = !meanings.isEmpty() && m_settingColumns.values().contains(meanings);
            m_settingColumns[index] = meanings;
        }
        if (isRepeated)
            refuse(row, index, tr("An earlier column has the same meaning."));
    }
    const QMap<Column, QString> required = {
        {Column::Name, "name"}, {Column::Link, "link"}, {Column::Unit, "unit"}};
    for (const auto &[column, heading] : required.asKeyValueRange()) {
        if (!m_fixedColumns.contains(column))
            refuse(row, SheetFault::wholeRow, tr("the column “%1” is missing.").arg(heading));
    }
}

SheetReader::Meanings SheetReader::meaningsOf(const QString &heading) const
{
    Meanings meanings;
    for (const ModelPtr &model : m_catalog.models()) {
        auto setting = SettingText::find(*model, heading);
        if (setting && (*setting)->role != Setting::Role::Unit)
            meanings[model.get()] = *setting;
    }
    return meanings;
}

void SheetReader::readRow(int number, const QStringList &cells)
{
    SheetRow &row = m_sheet.rows.emplace_back();
    row.number = number;
    const qsizetype faultsBefore = m_faults.size();
    for (qsizetype index = 0; index < cells.size(); ++index) {
        if (!cells[index].isEmpty() && m_grid.headings.value(index).isEmpty()) {
            refuse(
                number, index,
                tr("This cell has no heading. If a decimal comma has split a value, save the sheet with semicolons."));
            return;
        }
    }
    for (const auto &[column, index] : m_fixedColumns.asKeyValueRange()) {
        const QString cell = cells.value(index).trimmed();
        if (cell.isEmpty() && column <= Column::Unit)
            refuse(number, index, tr("This cell must not be empty."));
        if (cell.isEmpty())
            continue;
        if (const QString damage = SheetGrid::damageTo(cell, false); !damage.isEmpty())
            refuse(number, index, damage);
        else if (const auto read = readFixedCell(row, column, cell); !read)
            refuse(number, index, read.error().message);
    }
    if (m_faults.size() == faultsBefore)
        checkPlace(row);
    readSettings(row, cells);
    checkSubnet(row);
}

Result<Done> SheetReader::readFixedCell(SheetRow &row, Column column, const QString &cell)
{
    switch (column) {
    case Column::Name:
        row.name = cell.simplified().normalized(QString::NormalizationForm_C);
        if (row.name.size() > Site::maximumNameLength)
            return Error{tr("A name has at most %1 characters.").arg(Site::maximumNameLength)};
        if (const int first = claim("name", row.name.toLower(), row.number))
            return Error{tr("Row %1 already has %2.").arg(QString::number(first), row.name)};
        return Done{};
    case Column::Unit:
        // The link comes first, whatever the order of the columns.
        if (const auto unit = TypedNumber::parseWhole(cell, row.link.firstUnit(), pdu::lastUnit)) {
            row.unit = int(*unit);
            return Done{};
        }
        return Error{tr("Expected a unit address from 1 to 255, not “%1”.").arg(cell.left(40))};
    case Column::Link: return store(Link::parse(cell), row.link);
    case Column::Model: return readModel(row, cell);
    case Column::Serial:
        return readSerial(row, cell);
        // It comes before the power factor, whatever the order of the columns.
    case Column::Load: return store(Expectation::parseLoad(cell), statedBy(row));
    case Column::PowerFactor: return store(Expectation::parsePowerFactor(cell), statedBy(row).powerFactor);
    default: return Done{};
    }
}

Result<Done> SheetReader::readModel(SheetRow &row, const QString &cell) const
{
    const auto byId = m_catalog.find(cell);
    const QString key = SheetGrid::folded(cell);
    QList<ModelPtr> named = m_catalog.models();
    named.removeIf([&](const ModelPtr &model) {
        return key.size() < 4 || !SheetGrid::folded(model->title()).contains(key);
    });
    return store(!byId && named.size() == 1 ? Result<ModelPtr>(named.first()) : byId, row.model);
}

Result<Done> SheetReader::readSerial(SheetRow &row, const QString &cell)
{
    static const QRegularExpression syntax("^[0-9A-Z]{1,20}$");
    const auto number = TypedNumber::parseWhole(cell, 0, 999'999'999'999);
    const QString serial = number ? QString::number(*number) : Sheet::plainSerial(cell);
    if (!syntax.match(serial).hasMatch())
        return Error{tr("“%1” is not a serial number.").arg(cell.left(40))};
    row.serial = serial;
    const int first = claim("serial", serial, row.number);
    const auto other = std::ranges::find(m_sheet.rows, first, &SheetRow::number);
    // Two makers may give the same number.
    if (first != 0 && !(row.model && other->model && row.model->vendor != other->model->vendor))
        return Error{tr("Row %1 already has %2.").arg(QString::number(first), serial)};
    return Done{};
}

void SheetReader::checkPlace(const SheetRow &row)
{
    const QString endpoint = row.link.endpoint();
    if (const int first = claim(endpoint, QString::number(row.unit), row.number))
        refuse(row.number, m_fixedColumns[Column::Unit],
               tr("Row %1 already has unit address %2 on this line.").arg(first).arg(row.unit));
    const int first = claim("line", endpoint, row.number);
    if (first != 0 && std::ranges::find(m_sheet.rows, first, &SheetRow::number)->link != row.link)
        refuse(row.number, m_fixedColumns[Column::Link],
               tr("Row %1 uses this line with other settings.").arg(first));
}

void SheetReader::readSettings(SheetRow &row, const QStringList &cells)
{
    QList<ModelPtr> candidates = row.model ? QList{row.model} : m_catalog.models();
    for (const auto &[column, meanings] : m_settingColumns.asKeyValueRange()) {
        const QString cell = cells.value(column);
        if (cell.isEmpty())
            continue;
        // With no model named, the row must suit one model as a whole.
        QList<ModelPtr> suited = candidates;
        suited.removeIf([&, index = column](const ModelPtr &model) { return !valueOf(*model, index, cell); });
        if (suited.isEmpty()) {
            const auto owner = std::ranges::find_if(candidates, [&known = meanings](const ModelPtr &model) {
                return known.contains(model.get());
            });
            refuse(row.number, column,
                   valueOf(owner == candidates.end() ? *candidates.first() : **owner, column, cell)
                       .error()
                       .message);
            continue;
        }
        candidates = suited;
        const Setting &setting = *meanings[suited.first().get()];
        const QString value = *valueOf(*suited.first(), column, cell);
        row.assignments.append({m_settingNames[column], cell.trimmed()});
        const QString shown = SettingText::display(*suited.first(), setting, value);
        row.wanted.append({column, setting.id, setting.label(), shown, SettingText::toJson(setting, value),
                           setting.needsRestart});
        if (setting.isPlacing())
            row.placing[setting.role] = value;
        if (setting.role == Setting::Role::Ip)
            m_ipColumn = column;
        if (const int first = setting.isUnique ? claim(setting.id, value, row.number) : 0)
            refuse(row.number, column, tr("Row %1 already has %2.").arg(QString::number(first), shown));
    }
}

Result<QString> SheetReader::valueOf(const Model &model, qsizetype column, const QString &cell) const
{
    const Setting *setting = m_settingColumns[column].value(&model);
    if (!setting)
        return Error{tr("The %1 has no such setting: leave the cell empty.").arg(model.title())};
    if (const QString damage = SheetGrid::damageTo(cell, setting->isRatio()); !damage.isEmpty())
        return Error{damage};
    if (setting->isReadOnly)
        return Error{tr("This setting cannot be changed.")};
    return SettingText::parse(model, *setting, cell.trimmed());
}

/// A meter that has no address yet cannot be read for its plan, so what can be checked without it is.
void SheetReader::checkSubnet(const SheetRow &row)
{
    using Role = Setting::Role;
    const auto checked = ChangePlan::checkSubnet(row.placing.value(Role::Ip), row.placing.value(Role::Mask),
                                                 row.placing.value(Role::Gateway));
    if (!checked)
        refuse(row.number, m_ipColumn, checked.error().message);
}

void SheetReader::checkAddressesInUse()
{
    for (const SheetRow &row : std::as_const(m_sheet.rows)) {
        const QString ip = row.placing.value(Setting::Role::Ip);
        const auto holder = std::ranges::find_if(std::as_const(m_sheet.rows), [&](const SheetRow &other) {
            return !ip.isEmpty() && other.link.address == ip && row.link.address != ip;
        });
        if (holder != m_sheet.rows.cend())
            refuse(row.number, m_ipColumn,
                   tr("Row %1 already has %2.").arg(QString::number(holder->number), ip));
    }
}

int SheetReader::claim(const QString &kind, const QString &value, int row)
{
    const int first = m_claims.value({kind, value});
    if (first == 0)
        m_claims[{kind, value}] = row;
    return first;
}

void SheetReader::refuse(int row, qsizetype column, const QString &cause)
{
    m_faults.append({row, column, cause});
}

} // namespace fasor
