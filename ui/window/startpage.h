#pragma once

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace fasor {

/// What the window shows with no site open: the ways to begin, and the recent sites.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget *parent = nullptr);

    /// Puts it ahead of those that are there.
    void offer(QAction *action, const std::function<QString()> &explanation);
    void setRecentPaths(const QStringList &paths);

signals:
    void openRequested(const QString &path);

private:
    void orderTabStops();

    QVBoxLayout *m_offers;
    QLabel *m_recentHeading;
    QVBoxLayout *m_recent;
};

} // namespace fasor
