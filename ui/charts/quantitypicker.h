#pragma once

#include "core/history/storereader.h"
#include "core/site/livesite.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QListWidget;
class QTreeWidget;
class QTreeWidgetItem;

namespace fasor {

/// Ticks quantities of any of the site's meters, and of any meter in its history.
class QuantityPicker : public QDialog {
    Q_OBJECT

public:
    QuantityPicker(const LiveSite &live, QList<RecordedMeter> recorded, QList<TraceKey> chosen,
                   qsizetype most, const QString &firstMeterId, QWidget *parent);

    const QList<TraceKey> &chosen() const { return m_chosen; }

private:
    void listQuantities();
    void addQuantity(QTreeWidgetItem *group, const Quantity &quantity);
    void applyFilter();
    void showCount();
    QString meterId() const;

    const LiveSite &m_live;
    QList<RecordedMeter> m_recorded;
    QList<TraceKey> m_chosen;
    qsizetype m_most;
    QListWidget *m_meters;
    QLineEdit *m_filter;
    QTreeWidget *m_quantities;
    QLabel *m_count;
    QPushButton *m_ok = nullptr;
};

} // namespace fasor
