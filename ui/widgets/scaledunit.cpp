#include "ui/widgets/scaledunit.h"

#include <QLocale>
#include <QStringList>

#include <cmath>

namespace fasor {

ScaledUnit ScaledUnit::fitting(const QString &plain, int decimals, double peak, int digits)
{
    static const QStringList bare = {"W", "var", "VA", "V"};
    static const QStringList kilo = {"kWh", "kvarh", "kVAh"};
    const double size = std::isfinite(peak) ? std::abs(peak) : 0;
    ScaledUnit scaled{plain, 1, decimals};
    if (bare.contains(plain) && size >= 1e6 && plain != u"V")
        scaled = {u'M' + plain, 1e6, decimals + 6};
    else if (bare.contains(plain) && size >= 1e3)
        scaled = {u'k' + plain, 1e3, decimals + 3};
    else if (kilo.contains(plain) && size >= 1e4)
        scaled = {u'M' + plain.mid(1), 1e3, decimals + 3};
    const int wholeDigits = 1 + int(std::log10(std::max(size / scaled.divisor, 1.0)));
    scaled.decimals = std::clamp(digits - wholeDigits, 0, scaled.decimals);
    return scaled;
}

QString ScaledUnit::number(std::optional<double> value) const
{
    if (!value || std::isnan(*value))
        return QStringLiteral("—");
    const double scaled = *value / divisor;
    const bool roundsToZero = std::abs(scaled) * std::pow(10, decimals) < 0.5;
    return QLocale().toString(roundsToZero ? 0.0 : scaled, 'f', decimals);
}

QString ScaledUnit::text(std::optional<double> value) const
{
    return !value || std::isnan(*value) || unit.isEmpty() ? number(value) : number(value) + u' ' + unit;
}

ScaledUnit SteadyUnit::fit(const QString &plain, int decimals, double peak, int digits, Time now)
{
    constexpr std::chrono::minutes holding(10);
    const ScaledUnit wanted = ScaledUnit::fitting(plain, decimals, peak, digits);
    if (!m_held || wanted == m_held || std::abs(peak) > m_heldPeak || now - m_neededAt > holding) {
        m_held = wanted;
        m_heldPeak = std::isfinite(peak) ? std::abs(peak) : 0;
        m_neededAt = now;
    }
    return *m_held;
}

} // namespace fasor
