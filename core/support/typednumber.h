#pragma once

#include "core/support/result.h"

#include <QCoreApplication>
#include <QLocale>

namespace fasor {

/// Numbers as people in any country type them.
class TypedNumber {
    Q_DECLARE_TR_FUNCTIONS(TypedNumber)

public:
    struct Ratio {
        double value() const { return primary / secondary; }

        double primary = 1;
        double secondary = 1;
        /// Both sides were typed.
        bool isPair = false;
    };

    /// Takes a decimal comma or point. Refuses "13.800", which is 13.8 to some and 13800 to others.
    static Result<double> parse(const QString &typed);
    /// For a field that shows what it understood: such a number is read as `locale` writes it.
    static Result<double> parse(const QString &typed, const QLocale &locale);
    static bool isAmbiguous(const QString &typed);
    /// Where only a whole number will do, "21.000" is 21000 and "5,0" is 5.
    static Result<qint64> parseWhole(const QString &typed, qint64 minimum, qint64 maximum);
    /// "40", "200/5", "200-5", "1.500:5 A" or "13,8 kV / 115 V".
    static Result<Ratio> parseRatio(const QString &typed);
    /// "1500/5" for a ratio that was typed with both sides; otherwise empty.
    static QString nameplateOf(const QString &typed);
    /// Text that parse() takes back: 1.732 is "1.7320".
    static QString format(double number);
};

} // namespace fasor
