#pragma once

#include "ui/shell/page.h"

class QComboBox;
class QLabel;

namespace fasor {

class TextTable;

/// The energies and highest demands that a meter keeps for each tariff, as on a bill.
class TariffPage : public Page {
    Q_OBJECT

public:
    explicit TariffPage(QWidget *parent = nullptr);

    QString title() const override { return tr("Tariffs"); }
    QString topic() const override { return "charts"; }
    bool setScope(const Scope &scope) override;
    bool canExport() const override { return m_monitor != nullptr; }
    void exportTable(TableWriter &table) const override;

protected:
    void showEvent(QShowEvent *) override { refresh(); }

private:
    void listPeriods();
    void refresh();

    QPointer<Monitor> m_monitor;
    QComboBox *m_period;
    QLabel *m_caveats;
    TextTable *m_bill;
    QLabel *m_peaksHeading;
    TextTable *m_peaks;
};

} // namespace fasor
