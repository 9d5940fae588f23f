#include "core/commissioning/report/report.h"

#include "core/commissioning/report/reportpages.h"

#include <QDir>
#include <QFileInfo>
#include <QImageReader>

namespace fasor {
namespace {

/// A site and its pictures may have been copied to another computer together.
QString located(const QString &path, const QDir &folder)
{
    const QString beside = folder.filePath(QString(path).replace(u'\\', u'/').section(u'/', -1));
    return !folder.exists(path) && QFileInfo::exists(beside) ? beside : folder.filePath(path);
}

} // namespace

Result<Done> Report::adopt(const ReportDetails &details, const QString &folder)
{
    customer = details.customer;
    address = details.address;
    job = details.job;
    engineer = details.engineer;
    registration = details.registration;
    comments = details.comments;
    const auto image = details.logo.isEmpty() ? QImage() : loadLogo(located(details.logo, folder));
    if (!image)
        return image.error();
    logo = *image;
    for (Inspection &meter : meters) {
        for (QString &path : meter.papers.photos) {
            path = located(path, folder);
            if (const auto checked = checkPhoto(path); !checked)
                return Error{meter.name + ": " + checked.error().message};
        }
    }
    return Done{};
}

Result<Done> Report::checkPhoto(const QString &path)
{
    const QString name = QDir::toNativeSeparators(path);
    if (QFileInfo(path).size() > maximumPhotoBytes)
        return Error{tr("The photo %1 is larger than %2.")
                         .arg(name, QLocale().formattedDataSize(maximumPhotoBytes, 0))};
    // Small, since only reading it shows that it is whole.
    QImageReader reader(path);
    reader.setScaledSize({32, 32});
    if (reader.read().isNull())
        return Error{tr("Cannot read the photo %1: %2").arg(name, reader.errorString())};
    return Done{};
}

QStringList Report::tally() const
{
    QStringList results;
    for (const Inspection &meter : meters)
        results.append(meter.resultText());
    using enum Inspection::Grade;
    QStringList counts;
    for (const auto grade : {Pass, Attention, Fail})
        counts.append(Inspection::gradeText(grade) + ": "
                      + QLocale().toString(results.removeAll(Inspection::gradeText(grade))));
    if (!results.isEmpty())
        counts.append(results.first() + ": " + QLocale().toString(results.size()));
    return counts;
}

QString Report::ratioOf(const Inspection &meter, Setting::Role role) const
{
    Inspection asTyped = meter;
    for (const AuditEntry &entry : changesTo(meter))
        asTyped.noteNameplate(entry.subject, entry.nameplate);
    const QString typed = asTyped.nameplateOf(role);
    return QString(typed.contains(u'/') ? typed : meter.nameplateOf(role))
        .replace(u'.', QLocale().decimalPoint());
}

Result<QImage> Report::loadLogo(const QString &path)
{
    constexpr QSize largest(1000, 400);
    const QString name = QDir::toNativeSeparators(path);
    if (QFileInfo(path).size() > maximumLogoBytes)
        return Error{
            tr("The logo %1 is larger than %2.").arg(name, QLocale().formattedDataSize(maximumLogoBytes, 0))};
    QImageReader reader(path);
    reader.setAutoTransform(true);
    const QImage image = reader.read();
    if (image.isNull())
        return Error{tr("Cannot read the logo %1: %2").arg(name, reader.errorString())};
    const bool fits = image.width() <= largest.width() && image.height() <= largest.height();
    return fits ? image : image.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

QList<AuditEntry> Report::changesTo(const Inspection &meter) const
{
    const QString &serial = meter.identity.nameplate.serial;
    const QString link = meter.place.link.toString();
    const auto isNamesake = [&](const Inspection &other) {
        return other.identity.model == meter.identity.model && other.identity.nameplate.serial == serial;
    };
    const bool isKnownBySerial = !serial.isEmpty() && std::ranges::count_if(meters, isNamesake) < 2;
    QList<AuditEntry> entries;
    for (const AuditEntry &entry : audit) {
        const bool isChange =
            entry.action == u"set" || entry.action == u"address" || entry.action == u"clock";
        const bool isSameModel =
            meter.identity.model && (entry.model.isEmpty() || entry.model == meter.identity.model->id);
        const bool isSameMeter =
            entry.serial == serial
            && (isKnownBySerial || (entry.link == link && entry.unit == meter.place.unit));
        if (!isChange || !isSameModel || !isSameMeter)
            continue;
        // A write that ends in a restart is logged when it is sent, and again with its result.
        entries.removeIf([&](const AuditEntry &earlier) {
            return earlier.result == u"unconfirmed" && earlier.subject == entry.subject
                   && earlier.from == entry.from && earlier.to == entry.to;
        });
        if (entry.result != u"unchanged" && entry.result != u"read_only")
            entries.append(entry);
    }
    return entries;
}

Result<Done> Report::writePdf(const QString &path) const
{
    return ReportPages(*this).writePdf(path);
}

} // namespace fasor
