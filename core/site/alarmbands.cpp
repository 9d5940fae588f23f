#include "core/site/alarmbands.h"

#include <cmath>
#include <numbers>

namespace fasor {
namespace {

/// To the hundredth, which is what people can type back.
double shareOf(double amount, double percent)
{
    return std::round(amount * percent) / 100;
}

QList<AlarmRule> onEachPhase(const AlarmRule &rule)
{
    QList<AlarmRule> rules;
    for (const QString &quantity : AlarmBand::phasesOf(rule.quantity))
        rules.emplace_back(rule).quantity = quantity;
    return rules;
}

} // namespace

QStringList AlarmBand::phasesOf(const QString &quantity)
{
    QStringList parts = quantity.split(u'.');
    for (const QStringList &phases : {QStringList{"l1", "l2", "l3"}, QStringList{"l12", "l23", "l31"}}) {
        const auto part = std::ranges::find_first_of(parts, phases);
        if (part == parts.end())
            continue;
        QStringList quantities;
        for (const QString &phase : phases) {
            *part = phase;
            quantities.append(parts.join(u'.'));
        }
        return quantities;
    }
    return {};
}

QList<AlarmBand> AlarmBand::fromRules(QList<AlarmRule> rules)
{
    QList<AlarmBand> bands;
    while (!rules.isEmpty()) {
        const QList<AlarmRule> three = onEachPhase(rules.first());
        if (three.isEmpty()
            || !std::ranges::all_of(three, [&](const AlarmRule &rule) { return rules.contains(rule); })) {
            bands.append({rules.takeFirst()});
            continue;
        }
        bands.append({three.first(), true});
        for (const AlarmRule &rule : three)
            rules.removeOne(rule);
    }
    return bands;
}

QList<AlarmRule> AlarmBand::toRules(const QList<AlarmBand> &bands)
{
    QList<AlarmRule> rules;
    for (const AlarmBand &band : bands)
        rules += band.isOnEachPhase ? onEachPhase(band.rule) : QList{band.rule};
    return rules;
}

AlarmBand AlarmBand::forVoltage(const QString &meterId, double nominal, double percent, bool isBetweenPhases)
{
    return {{meterId, isBetweenPhases ? QString("voltage.l12") : QString("voltage.l1"),
             shareOf(nominal, 100 - percent), shareOf(nominal, 100 + percent), 5s,
             shareOf(nominal, percent / 10)},
            true};
}

AlarmBand AlarmBand::forCurrent(const QString &meterId, double rating, double percent)
{
    // The delay lets a motor start.
    return {{meterId, "current.l1", {}, shareOf(rating, percent), 30s, shareOf(rating, percent / 50)}, true};
}

std::optional<double> AlarmBand::nominalNear(double voltage, double frequency, bool isBetweenPhases)
{
    // 220 V and 230 V are too close for a reading to tell apart, but each has its own frequency.
    const bool is50Hz = frequency < 55;
    QList<double> nominals = is50Hz ? QList<double>{230, 400} : QList<double>{127, 220, 254, 277};
    if (isBetweenPhases)
        nominals = is50Hz ? QList<double>{230, 400, 690} : QList<double>{220, 380, 440, 480};
    for (const double high : is50Hz ? QList<double>{6000, 10'000, 15'000, 20'000}
                                    : QList<double>{4160, 6600, 11'400, 13'800, 23'000, 34'500})
        nominals.append(isBetweenPhases ? high : std::round(high / std::numbers::sqrt3));

    const auto offBy = [voltage](double nominal) { return std::abs(voltage / nominal - 1); };
    const double nearest = std::ranges::min(nominals, {}, offBy);
    return offBy(nearest) <= 0.1 ? std::optional(nearest) : std::nullopt;
}

} // namespace fasor
