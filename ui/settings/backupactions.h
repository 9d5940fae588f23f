#pragma once

#include "core/meter/control/backup.h"

class QDialog;
class QWidget;

namespace fasor {

class Monitor;
class Navigator;
class Workspace;

/// Saving, comparing and applying backups, each from its question to its result.
class BackupActions : public QObject {
    Q_OBJECT

public:
    BackupActions(Workspace &workspace, Navigator &navigator, QWidget *frame);

    /// These work on the selected meter, which they read afresh.
    QCoro::Task<> save(Backup::Secrets secrets);
    QCoro::Task<> compareWithFile();
    QCoro::Task<> compareWithMeter(QString otherId);
    /// To every selected meter. Null if no dialog opens.
    QDialog *apply();
    void showAuditLog();

signals:
    void saved(const QString &path);

private:
    std::optional<Backup> chooseBackup(const QString &title);
    QCoro::Task<std::optional<MeterSettings>> read(Monitor *monitor);
    QCoro::Task<> compare(Monitor *monitor, Backup backup, QString otherName);
    static QString filter() { return tr("Settings backups") + " (*.json)"; }

    Workspace &m_workspace;
    Navigator &m_navigator;
    QWidget *m_frame;
};

} // namespace fasor
