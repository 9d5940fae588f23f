#pragma once

#include "core/meter/control/commonsettings.h"

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QLabel;
class QLineEdit;

namespace fasor {

class DifferenceTable;
class SettingEditor;

/// Several meters' settings side by side, over an editor that gives the current one a value for them all.
class CommonForm : public QWidget {
    Q_OBJECT

public:
    CommonForm();

    void setMeters(const QStringList &names, const QList<MeterSettings> &meters);
    const QList<CommonSettings::Wish> &wishes() const { return m_wishes; }
    /// Why they cannot be written; empty if they can.
    QString problem() const;
    void discardWishes();
    /// Those that are now true of every meter.
    void dropFulfilledWishes();

signals:
    void edited();

private:
    const CommonSettings::Wish *wishFor(const CommonSettings::Row &row) const;
    QString understood(const CommonSettings::Row &row, const QString &typed) const;
    void fillTable();
    void openEditor();
    void takeEditor();
    void showWishes();
    void showHint();

    QStringList m_names;
    QList<MeterSettings> m_meters;
    QList<CommonSettings::Row> m_rows;
    QList<CommonSettings::Wish> m_wishes;

    QLineEdit *m_filter;
    QCheckBox *m_onlyDifferences;
    DifferenceTable *m_table;
    QCheckBox *m_isWished;
    QBoxLayout *m_editorPlace;
    SettingEditor *m_editor = nullptr;
    QLabel *m_hint;
};

} // namespace fasor
