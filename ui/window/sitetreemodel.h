#pragma once

#include "ui/shell/page.h"

#include <QAbstractItemModel>

namespace fasor {

class HealthBoard;
class Workspace;

/// Site, lines and meters, each with its state.
class SiteTreeModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { Name, State, ColumnCount };
    enum Role {
        /// Names an item across changes of the site.
        KeyRole = Qt::UserRole,
        /// All that the filter may match: name, model, address, state and serial number.
        SearchRole,
    };

    SiteTreeModel(const Workspace &workspace, const HealthBoard &health, QObject *parent = nullptr);

    static QString keyOfMeter(const QString &meterId) { return "meter:" + meterId; }
    static QString keyOfLine(const Link &link) { return "line:" + link.endpoint(); }
    QModelIndex indexOf(const QString &key) const;
    Scope scopeOf(const QModelIndexList &indexes) const;

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &) const override { return ColumnCount; }
    QVariant data(const QModelIndex &index, int role) const override;

private:
    /// An index's internal id: one of these, or FirstMeterId plus the row of the meter's line.
    enum Id : quintptr { SiteId, LineId, FirstMeterId };

    QList<Monitor *> monitorsUnder(const QModelIndex &index) const;
    const LineEntry &lineAt(const QModelIndex &index) const;
    QVariant meterData(const Monitor &monitor, int column, int role) const;
    QVariant groupData(const QModelIndex &index, int role) const;

    QVariant groupState(const QModelIndex &index, int role) const;

    const Workspace &m_workspace;
    const HealthBoard &m_health;
};

} // namespace fasor
