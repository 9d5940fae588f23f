#pragma once

#include "core/meter/meter.h"

#include <QDateTime>
#include <QJsonObject>

namespace fasor {

/// One write or command. Its texts are the same in every language, and hold no secret.
struct AuditEntry {
    /// With the time, and with link, unit, model and serial number filled in.
    static AuditEntry about(const Meter &meter, const QString &action, const QString &subject);

    QJsonObject toJson() const;
    /// For people: when, which meter, what, old, new, result and link.
    QStringList cells() const;

    QDateTime time = QDateTime::currentDateTimeUtc();
    QString link = {};
    int unit = 0;
    QString model = {};
    QString serial = {};
    /// "set", "command", "clock", "address" or "raw".
    QString action = {};
    /// The setting's or the command's id.
    QString subject = {};
    QString from = {};
    QString to = {};
    /// "done", "unconfirmed", or why not, such as Fault::name().
    QString result = {};
};

/// The record of everything that Fasor has written to meters: a JSON object a line, only ever added to.
class AuditLog {
    Q_DECLARE_TR_FUNCTIONS(AuditLog)

public:
    /// $FASOR_DATA, or the user's data folder. The automatic backups are there too.
    static QString folder();
    static QString path();

    /// For refusing early, before a question is asked. Only announce() is sure.
    static Result<Done> checkWritable();
    /// Puts on the disk what is about to be sent. If that fails, nothing may be.
    static Result<Done> announce(QList<AuditEntry> entries);
    /// Records what came of it.
    static void append(const AuditEntry &entry);
    /// The entries in the last megabyte of the file, oldest first. Damaged lines are skipped, and so is an
    /// announcement whose outcome follows.
    static QList<AuditEntry> latest();
};

} // namespace fasor
