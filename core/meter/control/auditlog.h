#pragma once

#include "core/meter/meter.h"

#include <QDateTime>
#include <QJsonObject>
#include <QTemporaryDir>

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
    /// Of a ratio that was typed as one: "150/5".
    QString nameplate = {};
};

/// The record of everything that Fasor has written to meters: a JSON object a line, only ever added to.
class AuditLog {
    Q_DECLARE_TR_FUNCTIONS(AuditLog)

public:
    /// While it lives, what is written over these links is logged and backed up in a folder that goes with
    /// it.
    class Rehearsal {
    public:
        explicit Rehearsal(const QList<Link> &links);
        ~Rehearsal();
        Q_DISABLE_COPY_MOVE(Rehearsal)

        std::optional<Error> problem() const;

    private:
        QTemporaryDir m_folder;
    };

    /// $FASOR_DATA, or the user's data folder. The automatic backups are there too.
    static QString folder();
    static QString path();
    /// The same, unless the link is part of a rehearsal.
    static QString folderFor(const Link &link);
    /// The logs that hold these links' entries, each once.
    static QStringList pathsFor(const QList<Link> &links);

    /// For refusing early, before a question is asked. Only announce() is sure.
    static Result<Done> checkWritable();
    static Result<Done> checkWritable(const Link &link);
    /// Puts on the disk what is about to be sent. If that fails, nothing may be.
    static Result<Done> announce(QList<AuditEntry> entries);
    /// Records what came of it.
    static void append(const AuditEntry &entry);
    /// The entries in the last megabyte of the file, oldest first. Damaged lines are skipped, and so is an
    /// announcement whose outcome follows.
    static QList<AuditEntry> latest();
    /// The same of each of these logs.
    static QList<AuditEntry> latestIn(const QStringList &paths);

private:
    static Result<Done> explained(const Result<Done> &added);
};

} // namespace fasor
