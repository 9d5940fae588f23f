#pragma once

#include "core/history/consumption.h"
#include "ui/shell/page.h"

class QChart;
class QComboBox;
class QLabel;
class QStackedLayout;

namespace fasor {

class Banner;
class EmptyState;
class Historian;
class TextTable;

/// A meter's energy by the hours of a day, the days of a month or the months of a year.
class ConsumptionPage : public Page {
    Q_OBJECT

public:
    explicit ConsumptionPage(const Historian &historian, QWidget *parent = nullptr);

    QString title() const override { return tr("Consumption"); }
    QString topic() const override { return "consumption"; }
    bool setScope(const Scope &scope) override;
    bool canExport() const override { return !m_periods.isEmpty(); }
    void exportTable(TableWriter &table) const override;

signals:
    void recordingRequested();

protected:
    void showEvent(QShowEvent *) override;

private:
    QLayout *createBar();
    Consumption::Period period() const;
    QDate today() const;
    /// The first day of the day, month or year that is shown, moved by `pages` of them.
    QDate firstDay(int pages = 0) const;
    Quantity counter() const;
    QString labelOf(const Consumption &each, bool isShort) const;
    QString meterId() const;
    void listMeters();
    void listCounters();
    void turnPage(int pages);
    /// For another meter, counter or span: the numbers on show are gone until the new ones come.
    void startOver();
    void showPeriods(const QList<Consumption> &periods);
    void reload();
    void showTable();
    void showBars();

    const Historian &m_historian;
    QPointer<Monitor> m_monitor;
    /// A day of the page on show; invalid for the page of today.
    QDate m_date;
    QList<Consumption> m_periods;
    /// Only the answer to the latest request is shown.
    int m_latestRequest = 0;
    /// Shown unless the tree has chosen one meter.
    QComboBox *m_meter;
    QComboBox *m_counter;
    QComboBox *m_period;
    QLabel *m_heading;
    QLabel *m_total;
    Banner *m_banner;
    QChart *m_chart;
    TextTable *m_table;
    EmptyState *m_empty;
    QStackedLayout *m_stack;
};

} // namespace fasor
