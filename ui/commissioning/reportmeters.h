#pragma once

#include "core/site/papers.h"

#include <QWidget>

class QListWidget;
class QPlainTextEdit;
class QPushButton;

namespace fasor {

/// Which meters a report has, and the engineer's notes and photos of each.
class ReportMeters : public QWidget {
    Q_OBJECT

public:
    struct Entry {
        QString name;
        /// Empty for a meter that is not in the site.
        QString meterId;
        MeterPapers papers;
        bool isChosen = true;
    };

    explicit ReportMeters(QList<Entry> entries);

    const QList<Entry> &entries() const { return m_entries; }

signals:
    void edited();

private:
    Entry &current();
    void showCurrent();
    void addPhoto();

    QList<Entry> m_entries;
    QListWidget *m_list;
    QPlainTextEdit *m_notes;
    QListWidget *m_photos;
    QPushButton *m_add;
    QPushButton *m_remove;
};

} // namespace fasor
