#pragma once

#include "core/catalog/catalog.h"
#include "core/commissioning/sheet/sheetgrid.h"
#include "core/commissioning/wiring/wiringreadings.h"
#include "core/meter/control/changeplan.h"

#include <QJsonValue>

namespace fasor {

/// One meter of a sheet, as it should end up.
struct SheetRow {
    /// A setting's cell, as a plan shows it: secrets are masked.
    struct Wanted {
        qsizetype column = 0;
        QString id;
        QString label;
        QString shown;
        QJsonValue json;
        bool needsRestart = false;
    };

    /// The link once the row's speed, format or IP address is in effect.
    Link finalLink() const;

    /// As a spreadsheet numbers it.
    int number = 0;
    QString name;
    Link link;
    int unit = 0;
    /// Null to take whichever model answers.
    ModelPtr model;
    /// Without leading zeros; may be empty.
    QString serial;
    /// Empty if the row says nothing of its circuit.
    std::optional<Expectation> expectation;
    QList<Assignment> assignments;
    /// One for each assignment.
    QList<Wanted> wanted;
    /// The values of those that say where the meter is found.
    QMap<Setting::Role, QString> placing;
};

/// What is wrong with a cell or a row.
struct SheetFault {
    static constexpr qsizetype wholeRow = -1;

    /// As a spreadsheet numbers it.
    int row = 0;
    qsizetype column = wholeRow;
    QString cause;
};

/// A commissioning sheet, checked as far as can be without the meters.
struct Sheet {
    Q_DECLARE_TR_FUNCTIONS(Sheet)

public:
    static constexpr qsizetype maximumMeters = 1000;

    /// The error has a line for each fault, with its row and column.
    static Result<Sheet> load(const QString &path, const Catalog &catalog, const QString &worksheet = {});
    static Result<Sheet> parse(const QString &text, const Catalog &catalog);

    static QString plainSerial(const QString &serial);
    /// "Row 4, column C (unit): …"
    QString faultAt(int row, qsizetype column, const QString &cause) const;

    /// A line for each of the first fifty.
    Error errorFor(const QList<SheetFault> &faults) const;

    QStringList headings;
    QList<SheetRow> rows;
};

} // namespace fasor
