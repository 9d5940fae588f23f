#include "core/meter/control/owedrestart.h"

#include "core/meter/control/auditlog.h"
#include "core/support/outputfile.h"

#include <QDir>
#include <QJsonDocument>
#include <QUrl>

namespace fasor {

/// A file for each meter, so that programs which run at once need no lock.
QString OwedRestart::pathFor(const Identity &identity, const Place &place)
{
    const QString &serial = identity.nameplate.serial;
    const bool hasSerial = serial.count(u'0') < serial.size();
    const QString owner = hasSerial ? serial : place.link.endpoint() + u'#' + QString::number(place.unit);
    return AuditLog::folderFor(place.link) + "/restarts/"
           + QString::fromLatin1(QUrl::toPercentEncoding(identity.model->id + u'_' + owner)) + ".json";
}

bool OwedRestart::isOwed(const Identity &identity, const Place &place)
{
    return identity.model && QFile::exists(pathFor(identity, place));
}

Result<Done> OwedRestart::note(const Identity &identity, const Place &place)
{
    const QString path = pathFor(identity, place);
    const QJsonObject note{{"format", "fasor-restart"},
                           {"version", 1},
                           {"time", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)},
                           {"link", place.link.toString()},
                           {"unit", place.unit}};
    QFileInfo(path).dir().mkpath(".");
    return OutputFile::write(path, QJsonDocument(note).toJson());
}

void OwedRestart::settle(const Identity &identity, const Place &place)
{
    QFile::remove(pathFor(identity, place));
}

} // namespace fasor
