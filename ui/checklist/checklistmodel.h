#pragma once

#include "core/commissioning/health/meterhealth.h"
#include "ui/shell/metertable.h"

namespace fasor {

class HealthBoard;

/// A row per meter: its name, and a column for each check.
class ChecklistModel : public MeterTableModel {
    Q_OBJECT

public:
    ChecklistModel(const Workspace &workspace, const HealthBoard &health, QObject *parent = nullptr);

    /// Nothing for a name.
    std::optional<Check> checkAt(const QModelIndex &index) const;

    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    QVariant cell(const Monitor &monitor, int column, int role) const override;

private:
    static Check::Topic topicAt(int column) { return Check::Topic(column - 1); }

    const HealthBoard &m_health;
};

} // namespace fasor
