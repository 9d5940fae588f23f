#pragma once

#include "core/history/event.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QStackedWidget;

namespace fasor {

class EventFeed;
class Historian;
class TextTable;

/// The alarms' events, newest first.
class EventList : public QWidget {
    Q_OBJECT

public:
    EventList(const Historian &historian, EventFeed &feed, QWidget *parent = nullptr);

signals:
    void alarmsRequested();
    void meterRequested(const QString &meterId);

protected:
    void showEvent(QShowEvent *) override { refresh(); }

private:
    void refresh();
    QString cell(const Event &event, int column) const;
    void exportShown();

    const Historian &m_historian;
    EventFeed &m_feed;
    QList<Event> m_shown;
    QLineEdit *m_filter;
    QLabel *m_note;
    QPushButton *m_export;
    TextTable *m_view;
    QStackedWidget *m_stack;
};

} // namespace fasor
