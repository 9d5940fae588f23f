#include "core/support/typednumber.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace fasor {
namespace {

bool couldBeThousands(const QString &text)
{
    static const QRegularExpression syntax(R"(^[+-]?[1-9]\d{0,2}[.,]\d{3}\z)");
    return syntax.match(text).hasMatch();
}

QString ungrouped(const QString &text)
{
    return QString(text).remove(text.size() - 4, 1);
}

/// A nameplate's "1.500/5" is in thousands. Only a side such as the "1.732" of "1.732/1" could be a decimal.
bool isInThousands(const QString &side, const QStringList &sides)
{
    if (sides.size() != 2 || !couldBeThousands(side))
        return false;
    const auto secondary = TypedNumber::parse(sides.last());
    return side.endsWith(u'0') || (secondary && QString(side).replace(u',', u'.').toDouble() < *secondary);
}

} // namespace

Result<double> TypedNumber::parse(const QString &typed)
{
    constexpr qsizetype longestNumber = 400;
    if (typed.size() > longestNumber)
        return Error{tr("“%1” is not a number.").arg(typed.left(40))};
    QString text = typed.simplified().replace(u'−', u'-');
    if (couldBeThousands(text)) {

        return Error{
            tr("“%1” can be read in two ways. Type %2 for the whole number, or %3 for the decimal one.")
                .arg(text, ungrouped(text),
                     text.endsWith(u'0') ? text.chopped(text.endsWith("00") ? 2 : 1) : text + u'0')};
    }
    static const QRegularExpression grouped(
        R"(^[+-]?[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?\z)");
    if (const auto match = grouped.match(text); match.hasMatch())
        text.remove(match.captured(1));

    static const QRegularExpression plain(R"(^[+-]?(?:\d+(?:[.,]\d+)?|[.,]\d+)\z)");
    bool isNumber = false;
    const double number = text.replace(u',', u'.').toDouble(&isNumber);
    if (!isNumber || !plain.match(text).hasMatch())
        return Error{tr("“%1” is not a number.").arg(typed.trimmed().left(40))};
    return number == 0 ? 0.0 : number;
}

bool TypedNumber::isAmbiguous(const QString &typed)
{
    return couldBeThousands(typed.simplified().replace(u'−', u'-'));
}

Result<double> TypedNumber::parse(const QString &typed, const QLocale &locale)
{
    if (!isAmbiguous(typed))
        return parse(typed);
    const QString text = typed.simplified();
    return parse(text.contains(locale.decimalPoint()) ? text + u'0' : ungrouped(text));
}

Result<qint64> TypedNumber::parseWhole(const QString &typed, qint64 minimum, qint64 maximum)
{
    const auto number = parse(isAmbiguous(typed) ? ungrouped(typed.simplified()) : typed);
    if (!number || *number != std::floor(*number) || *number < double(minimum) || *number > double(maximum))
        return Error{tr("“%3” is not a whole number from %1 to %2.")
                         .arg(minimum)
                         .arg(maximum)
                         .arg(typed.trimmed().left(40))};
    return qint64(*number);
}

Result<TypedNumber::Ratio> TypedNumber::parseRatio(const QString &typed)
{
    static const QRegularExpression separator(R"([/:]|(?<=[\dAaVv ])[-–](?= *\d))");
    static const QRegularExpression unit(R"( *(k?)[VA]\z)", QRegularExpression::CaseInsensitiveOption);
    const QStringList typedSides = typed.simplified().split(separator);
    QStringList bare;
    for (const QString &side : typedSides)
        bare.append(side.trimmed().remove(unit));

    QList<double> sides;
    for (qsizetype i = 0; i < bare.size(); ++i) {
        const bool isKilo = unit.match(typedSides[i].trimmed()).capturedLength(1) > 0;
        const auto number = parse(!isKilo && isInThousands(bare[i], bare) ? ungrouped(bare[i]) : bare[i]);
        if (!number)
            return number.error();
        // Rounding keeps 13.8 kV from becoming 13800.000000000002 V.
        sides.append(isKilo ? std::round(*number * 1e6) / 1e3 : *number);
    }
    if (sides.size() > 2 || sides.first() <= 0 || sides.last() <= 0)
        return Error{tr("Type a ratio above zero, such as 200/5 or 40.")};
    return sides.size() == 2 ? Ratio{sides[0], sides[1], true} : Ratio{sides[0], 1, false};
}

QString TypedNumber::nameplateOf(const QString &typed)
{
    const auto ratio = parseRatio(typed);
    return ratio && ratio->isPair ? format(ratio->primary) + u'/' + format(ratio->secondary) : QString();
}

QString TypedNumber::format(double number)
{
    const QString text = QString::number(number, 'f', QLocale::FloatingPointShortest);
    return couldBeThousands(text) ? text + u'0' : text;
}

} // namespace fasor
