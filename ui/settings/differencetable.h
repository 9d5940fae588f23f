#pragma once

#include "core/meter/control/commonsettings.h"

#include <QTreeWidget>

namespace fasor {

/// A row per setting and a column per meter, with the values that stand out marked.
class DifferenceTable : public QTreeWidget {
    Q_OBJECT

public:
    enum Column { Label, Wanted, FirstMeter };

    DifferenceTable();

    void fill(const QStringList &names, const QList<MeterSettings> &meters,
              const QList<CommonSettings::Row> &rows);
    void showWanted(qsizetype row, const QString &text);
    /// A row with a wanted value always stays.
    void filter(const QString &text, bool onlyDifferences);
    /// -1 on a page's heading.
    qsizetype currentSetting() const { return m_items.indexOf(currentItem()); }

private:
    QTreeWidgetItem *pageItem(const QString &title);
    void fillRow(QTreeWidgetItem *item, const QList<MeterSettings> &meters, const CommonSettings::Row &row);

    /// By row.
    QList<QTreeWidgetItem *> m_items;
};

} // namespace fasor
