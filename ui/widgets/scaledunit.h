#pragma once

#include <QString>

#include <chrono>
#include <optional>

namespace fasor {

/// A unit as people would say it: kW for W, kV for V, MWh for kWh.
struct ScaledUnit {
    /// For values up to `peak`, shown with about this many digits and never finer than `decimals` of `plain`.
    static ScaledUnit fitting(const QString &plain, int decimals, double peak, int digits = 4);

    /// In the user's language; a dash for no value.
    QString number(std::optional<double> value) const;
    /// The same with the unit.
    QString text(std::optional<double> value) const;
    bool operator==(const ScaledUnit &) const = default;

    QString unit;
    double divisor = 1;
    int decimals = 0;
};

/// Keeps a unit from jumping about: it grows at once, and shrinks only after ten minutes of small values.
class SteadyUnit {
public:
    using Time = std::chrono::steady_clock::time_point;

    ScaledUnit fit(const QString &plain, int decimals, double peak, int digits = 4,
                   Time now = std::chrono::steady_clock::now());

private:
    std::optional<ScaledUnit> m_held;
    double m_heldPeak = 0;
    Time m_neededAt;
};

} // namespace fasor
