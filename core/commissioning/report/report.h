#pragma once

#include "core/commissioning/inspection.h"
#include "core/meter/control/auditlog.h"

#include <QImage>

namespace fasor {

/// What an engineer signs and hands to the customer.
struct Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    static constexpr qsizetype maximumTextLength = ReportDetails::maximumLength;
    static constexpr qint64 maximumLogoBytes = 10 << 20;
    static constexpr qint64 maximumPhotoBytes = 30 << 20;

    /// Reads a PNG, JPEG or other image, and scales it down to what a page needs.
    static Result<QImage> loadLogo(const QString &path);

    static Result<Done> checkPhoto(const QString &path);
    /// Takes the texts and the logo, and checks the meters' photos. `folder` is the site's: an image that is
    /// not where its path says is looked for there.
    Result<Done> adopt(const ReportDetails &details, const QString &folder);

    /// How many meters have each result, in words; the best first.
    QStringList tally() const;
    /// As Inspection::nameplateOf(), and as typed for the changes of the audit log too.
    QString ratioOf(const Inspection &meter, Setting::Role role) const;
    /// The audit log's entries for the settings, address and clock of this meter.
    QList<AuditEntry> changesTo(const Inspection &meter) const;

    /// Writes A4 pages in the program's language, atomically. It needs a QGuiApplication, on any thread.
    Result<Done> writePdf(const QString &path) const;

    QString site;
    QString customer = {};
    QString engineer = {};
    QImage logo = {};
    /// In the site's zone.
    QDateTime time = QDateTime::currentDateTime();
    QList<Inspection> meters = {};
    QList<AuditEntry> audit = {};
    QString address = {};
    QString job = {};
    QString registration = {};
    QString comments = {};
};

} // namespace fasor
