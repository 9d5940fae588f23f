#pragma once

#include "core/catalog/catalog.h"

namespace fasor {

/// The label and unit of a recorded quantity. One that no model has any more is shown by its id.
Quantity quantityNamed(const QString &id, const Catalog &catalog);

/// An alarm began or ended. It holds facts, not words, so it is shown in the reader's language.
struct Event {
    Q_DECLARE_TR_FUNCTIONS(Event)

public:
    enum class Kind { Above, Below, Flag, NoContact, OtherMeter };

    static std::optional<Kind> kindNamed(const QString &name);

    /// The same in every language.
    QString kindName() const;
    /// "Voltage L1 above 240 V".
    QString text(const Catalog &catalog) const;
    /// "Raised" or "Cleared".
    QString stateText() const;
    bool operator==(const Event &) const = default;

    qint64 time = 0;
    QString meterId = {};
    QString meterName = {};
    Kind kind = Kind::NoContact;
    bool isRaised = true;
    /// The id of the quantity or the flag, the name of the fault, or the serial number that was found.
    QString subject = {};
    /// A flag's untranslated label, or the serial number that was expected.
    QString labelSource = {};
    std::optional<double> value = {};
    std::optional<double> limit = {};
};

} // namespace fasor
