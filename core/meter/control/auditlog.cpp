#include "core/meter/control/auditlog.h"

#include "core/support/outputfile.h"

#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>

namespace fasor {
namespace {

constexpr int auditVersion = 1;
constexpr qint64 auditTailBytes = 1 << 20;

const QString auditFileName = QStringLiteral("/audit.jsonl");

/// By endpoint. Only the thread that talks to meters uses it.
QHash<QString, QString> &rehearsalFolders()
{
    static QHash<QString, QString> folders;
    return folders;
}

/// The entries are of one link.
QString folderOf(const QList<AuditEntry> &entries)
{
    const auto link = Link::parse(entries.value(0).link);
    return link ? AuditLog::folderFor(*link) : AuditLog::folder();
}

Result<Done> addToLog(const QList<AuditEntry> &entries, const QString &folder)
{
    QByteArray lines;
    for (const AuditEntry &entry : entries)
        lines += QJsonDocument(entry.toJson()).toJson(QJsonDocument::Compact) + '\n';
    QDir().mkpath(folder);
    return OutputFile::appendLines(folder + auditFileName, lines);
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
    QJsonObject object{{"version", auditVersion},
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
    if (!nameplate.isEmpty())
        object["nameplate"] = nameplate;
    return object;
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

AuditLog::Rehearsal::Rehearsal(const QList<Link> &links)
{
    for (const Link &link : m_folder.isValid() ? links : QList<Link>())
        rehearsalFolders()[link.endpoint()] = m_folder.path();
}

AuditLog::Rehearsal::~Rehearsal()
{
    rehearsalFolders().removeIf([this](const auto &entry) { return entry.value() == m_folder.path(); });
}

std::optional<Error> AuditLog::Rehearsal::problem() const
{
    if (m_folder.isValid())
        return {};
    return Error{tr("A temporary folder cannot be made: %1").arg(m_folder.errorString())};
}

QString AuditLog::folder()
{
    const QString chosen = qEnvironmentVariable("FASOR_DATA");
    return chosen.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) : chosen;
}

QString AuditLog::path()
{
    return folder() + auditFileName;
}

QString AuditLog::folderFor(const Link &link)
{
    return rehearsalFolders().value(link.endpoint(), folder());
}

QStringList AuditLog::pathsFor(const QList<Link> &links)
{
    const QString usual = folder();
    QStringList paths;
    for (const Link &link : links)
        paths.append(rehearsalFolders().value(link.endpoint(), usual) + auditFileName);
    paths.removeDuplicates();
    return paths;
}

Result<Done> AuditLog::checkWritable()
{
    return announce({});
}

Result<Done> AuditLog::checkWritable(const Link &link)
{
    return explained(addToLog({}, folderFor(link)));
}

Result<Done> AuditLog::announce(QList<AuditEntry> entries)
{
    for (AuditEntry &entry : entries)
        entry.result = "started";
    return explained(addToLog(entries, folderOf(entries)));
}

Result<Done> AuditLog::explained(const Result<Done> &added)
{
    if (!added)
        return Error{
            tr("Nothing was sent, because the audit log cannot be kept. %1").arg(added.error().message)};
    return Done{};
}

void AuditLog::append(const AuditEntry &entry)
{
    if (const auto added = addToLog({entry}, folderOf({entry})); !added)
        qWarning().noquote() << added.error().message << entry.cells().join(u' ');
}

QList<AuditEntry> AuditLog::latest()
{
    return latestIn({path()});
}

QList<AuditEntry> AuditLog::latestIn(const QStringList &paths)
{
    QByteArrayList lines;
    for (const QString &path : paths) {
        QFile file(path);
        if (file.open(QIODevice::ReadOnly) && file.seek(std::max<qint64>(0, file.size() - auditTailBytes)))
            lines += file.read(auditTailBytes).split('\n');
    }
    QList<AuditEntry> entries;
    for (const QByteArray &line : std::as_const(lines)) {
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
                               text("result"),
                               text("nameplate")};
        dropAnnouncementOf(entry, entries);
        if (entry.result != "not_sent")
            entries.append(entry);
    }
    return entries;
}

} // namespace fasor
