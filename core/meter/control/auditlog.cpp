#include "core/meter/control/auditlog.h"

#include "core/support/outputfile.h"

#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>

namespace fasor {
namespace {

constexpr int auditVersion = 1;
constexpr qint64 auditTailBytes = 1 << 20;

Result<Done> addToLog(const QList<AuditEntry> &entries)
{
    QByteArray lines;
    for (const AuditEntry &entry : entries)
        lines += QJsonDocument(entry.toJson()).toJson(QJsonDocument::Compact) + '\n';
    QDir().mkpath(AuditLog::folder());
    return OutputFile::appendLines(AuditLog::path(), lines);
}

void dropAnnouncementOf(const AuditEntry &outcome, QList<AuditEntry> &entries)
{
    const auto key = [](const AuditEntry &entry) {
        return std::tie(entry.link, entry.unit, entry.action, entry.subject);
    };
    const auto earlier = std::find_if(entries.rbegin(), entries.rend(),
                                      [&](const AuditEntry &entry) { return key(entry) == key(outcome); });
    if (outcome.result != "started" && earlier != entries.rend() && earlier->result == "started")
        entries.erase(std::next(earlier).base());
}

} // namespace

AuditEntry AuditEntry::about(const Meter &meter, const QString &action, const QString &subject)
{
    return {.link = meter.bus() ? meter.bus()->link().toString() : QString(),
            .unit = meter.unit(),
            .model = meter.model() ? meter.model()->id : QString(),
            .serial = meter.identity().nameplate.serial,
            .action = action,
            .subject = subject};
}

QJsonObject AuditEntry::toJson() const
{
    return {{"version", auditVersion},
            {"time", time.toString(Qt::ISODateWithMs)},
            {"link", link},
            {"unit", unit},
            {"model", model},
            {"serial", serial},
            {"action", action},
            {"subject", subject},
            {"from", from},
            {"to", to},
            {"result", result}};
}

QStringList AuditEntry::cells() const
{
    const QHash<QString, QString> results = {{"done", AuditLog::tr("Done")},
                                             {"started", AuditLog::tr("Started, outcome unknown")},
                                             {"unconfirmed", AuditLog::tr("Sent, not verified")},
                                             {"unchanged", AuditLog::tr("Not changed")},
                                             {"different", AuditLog::tr("Holds another value")},
                                             {"failed", AuditLog::tr("Failed")},
                                             {"read_only", AuditLog::tr("Blocked")}};
    return {time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss"),
            QString(model + u' ' + serial).trimmed(),
            action + u' ' + subject,
            from,
            to,
            results.value(result, result),
            link + " #" + QString::number(unit)};
}

QString AuditLog::folder()
{
    const QString chosen = qEnvironmentVariable("FASOR_DATA");
    return chosen.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) : chosen;
}

QString AuditLog::path()
{
    return folder() + "/audit.jsonl";
}

Result<Done> AuditLog::checkWritable()
{
    return announce({});
}

Result<Done> AuditLog::announce(QList<AuditEntry> entries)
{
    for (AuditEntry &entry : entries)
        entry.result = "started";
    if (const auto added = addToLog(entries); !added)
        return Error{
            tr("Nothing was sent, because the audit log cannot be kept. %1").arg(added.error().message)};
    return Done{};
}

void AuditLog::append(const AuditEntry &entry)
{
    if (const auto added = addToLog({entry}); !added)
        qWarning().noquote() << added.error().message << entry.cells().join(u' ');
}

QList<AuditEntry> AuditLog::latest()
{
    QFile file(path());
    if (!file.open(QIODevice::ReadOnly))
        return {};
    file.seek(std::max<qint64>(0, file.size() - auditTailBytes));
    QList<AuditEntry> entries;
    for (const QByteArray &line : file.read(auditTailBytes).split('\n')) {
        const QJsonObject object = QJsonDocument::fromJson(line).object();
        const auto text = [&](const QString &key) { return object[key].toString(); };
        if (object["version"].toInt() != auditVersion)
            continue;
        const AuditEntry entry{QDateTime::fromString(text("time"), Qt::ISODateWithMs),
                               text("link"),
                               object["unit"].toInt(),
                               text("model"),
                               text("serial"),
                               text("action"),
                               text("subject"),
                               text("from"),
                               text("to"),
                               text("result")};
        dropAnnouncementOf(entry, entries);
        if (entry.result != "not_sent")
            entries.append(entry);
    }
    return entries;
}

} // namespace fasor
