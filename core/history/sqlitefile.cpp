#include "core/history/sqlitefile.h"

#include <QDir>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace fasor {

SqliteFile::Identity SqliteFile::identity() const
{
#ifdef Q_OS_UNIX
    struct stat status{};
    return ::stat(QFile::encodeName(m_path).constData(), &status) == 0
               ? Identity(status.st_dev, status.st_ino)
               : Identity();
#else
    // Windows lets no one delete or replace a database that is open.
    return {QFile::exists(m_path), 0};
#endif
}

QDateTime SqliteFile::changedAt() const
{
    return QFileInfo(m_path).lastModified();
}

bool SqliteFile::isZeroed() const
{
    QFile file(m_path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(512) : QByteArray();
    return !start.isEmpty() && start.count('\0') == start.size();
}

bool SqliteFile::isOurs() const
{
    const QFileInfo file(m_path);
#ifdef Q_OS_UNIX
    if (file.ownerId() != ::geteuid())
        return false;
#endif
    return file.isWritable() && QFileInfo(file.absolutePath()).isWritable();
}

void SqliteFile::removeLeftovers() const
{
    const auto isBarred = [](const QString &path) {
        return QFile::exists(path) && !QFileInfo(path).isWritable();
    };
    const bool isOrphaned = !QFile::exists(m_path);
    if (isOrphaned || (isBarred(logPath()) && QFileInfo(logPath()).size() == 0))
        QFile::remove(logPath());
    if (isOrphaned || (isBarred(indexPath()) && QFileInfo(m_path).isWritable()))
        QFile::remove(indexPath());
}

Result<QString> SqliteFile::setAside() const
{
    QString target = m_path + ".damaged";
    for (int number = 2; QFileInfo::exists(target); ++number)
        target = m_path + ".damaged" + QString::number(number);
    if (!QDir().rename(m_path, target))
        return Error{tr("%1 cannot be used, and cannot be moved out of the way.")
                         .arg(QDir::toNativeSeparators(m_path))};
    QDir().rename(logPath(), SqliteFile(target).logPath());
    QFile::remove(indexPath());
    return QDir::toNativeSeparators(target);
}

} // namespace fasor
