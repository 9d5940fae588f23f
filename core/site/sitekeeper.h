#pragma once

#include "core/site/livesite.h"

#include <QDateTime>
#include <QTimer>

namespace fasor {

/// Keeps a live site and its file in step: what others change in the file is merged in, and the serial
/// numbers that the meters tell are written to it.
class SiteKeeper : public QObject {
    Q_OBJECT

public:
    explicit SiteKeeper(LiveSite *live, QObject *parent = nullptr);

    /// `saved` is what the file holds. With an empty path, there is no file.
    void keep(const QString &path, const Site &saved);
    const QString &path() const { return m_path; }
    const Site &saved() const { return m_saved; }

    /// Done every second by itself.
    void catchUp();
    /// What has been changed both here and in the file, each in another way. Ask before saving.
    QStringList conflicts() const;
    /// Into the same file, it keeps others' changes too, except where they conflict.
    Result<Done> saveAs(const QString &path);

signals:
    /// The live site has taken in a change of the file.
    void merged();
    /// `problem` is why the file could not take them; empty if it did.
    void serialsLearnt(const QString &problem);

private:
    void rememberSerials();
    void mergeFile();

    LiveSite *m_live;
    QString m_path;
    Site m_saved;
    std::pair<QDateTime, qint64> m_stamp;
    QTimer m_timer;
};

} // namespace fasor
