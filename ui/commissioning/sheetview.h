#pragma once

#include "core/commissioning/sheet/sheet.h"

#include <QWidget>

class QPlainTextEdit;
class QTableView;

namespace fasor {

/// A sheet as a spreadsheet shows it, with its faulty cells marked, over the list of its faults.
class SheetView : public QWidget {
    Q_OBJECT

public:
    SheetView();

    void setGrid(const SheetGrid &grid, const QList<qsizetype> &secretColumns);
    /// `text` has them in words, and those that belong to no cell too.
    void setFaults(const QList<SheetFault> &faults, const QString &text);

private:
    class Model;

    Model *m_model;
    QTableView *m_table;
    QPlainTextEdit *m_faults;
};

} // namespace fasor
