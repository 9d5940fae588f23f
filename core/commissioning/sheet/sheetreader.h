#pragma once

#include "core/commissioning/sheet/sheet.h"

namespace fasor {

/// Turns a grid of cells into a Sheet, and collects every fault on the way.
class SheetReader {
    Q_DECLARE_TR_FUNCTIONS(SheetReader)

public:
    SheetReader(const SheetGrid &grid, const Catalog &catalog);

    Result<Sheet> read();
    /// Of that read.
    const QList<SheetFault> &faults() const { return m_faults; }
    QList<qsizetype> secretColumns() const;

private:
    using Column = SheetGrid::Column;
    /// What a heading means on each model that has such a setting.
    using Meanings = QHash<const Model *, const Setting *>;

    void readHeadings();
    Meanings meaningsOf(const QString &heading) const;
    void readRow(int number, const QStringList &cells);
    Result<Done> readFixedCell(SheetRow &row, Column column, const QString &cell);
    Result<Done> readModel(SheetRow &row, const QString &cell) const;
    Result<Done> readSerial(SheetRow &row, const QString &cell);
    void readSettings(SheetRow &row, const QStringList &cells);
    Result<QString> valueOf(const Model &model, qsizetype column, const QString &cell) const;
    void checkPlace(const SheetRow &row);
    void checkSubnet(const SheetRow &row);
    void checkAddressesInUse();

    /// The row that had this value first; 0 if it is this one.
    int claim(const QString &kind, const QString &value, int row);
    void refuse(int row, qsizetype column, const QString &cause);

    const SheetGrid &m_grid;
    const Catalog &m_catalog;
    Sheet m_sheet;
    QMap<Column, qsizetype> m_fixedColumns;
    QMap<qsizetype, Meanings> m_settingColumns;
    QHash<qsizetype, QString> m_settingNames;
    qsizetype m_ipColumn = 0;
    QHash<std::pair<QString, QString>, int> m_claims;
    QList<SheetFault> m_faults;
};

} // namespace fasor
