#include "core/commissioning/wiring/ctlanding.h"

#include "core/commissioning/wiring/explanation.h"

#include <QtMath>

namespace fasor {

QList<CtLanding> CtLanding::all(int phaseCount, const QList<VoltageAngles> &systems)
{
    QList<CtLanding> landings;
    for (const VoltageAngles &system : systems) {
        CtLanding landing{.angles = system};
        do {
            for (int polarities = 0; polarities < 1 << phaseCount; ++polarities) {
                landing.isReversed = {(polarities & 1) != 0, (polarities & 2) != 0, (polarities & 4) != 0};
                landings.append(landing);
            }
        } while (std::next_permutation(landing.source.begin(), landing.source.begin() + phaseCount));
    }
    return landings;
}

QList<CtLanding> CtLanding::explaining(const InputReadings &readings, const QList<int> &loaded,
                                       int phaseCount, const QList<VoltageAngles> &systems,
                                       const Expectation &expectation)
{
    QList<CtLanding> fitting;
    for (const Explanation &each : Explanation::ranked(readings, loaded, phaseCount, systems, expectation)) {
        if (each.load == Explanation::Load::Expected)
            fitting.append(each.landing);
    }
    return fitting;
}

bool CtLanding::isAlike(const CtLanding &other, const QList<int> &inputs) const
{
    return std::ranges::all_of(inputs, [&](int input) {
        return other.source[input] == source[input] && other.isReversed[input] == isReversed[input];
    });
}

QList<int> CtLanding::misplaced(const QList<int> &inputs) const
{
    QList<int> found = inputs;
    found.removeIf([&](int input) { return source[input] == input; });
    return found;
}

QList<int> CtLanding::reversed(const QList<int> &inputs) const
{
    QList<int> found = inputs;
    found.removeIf([&](int input) { return !isReversed[input]; });
    return found;
}

double CtLanding::trueLag(const InputReadings &readings, int input) const
{
    return std::remainder(
        readings[input].lag() + angles[source[input]] - angles[input] + (isReversed[input] ? 180 : 0), 360);
}

InputReadings CtLanding::corrected(const InputReadings &readings) const
{
    InputReadings mended = readings;
    for (int input = 0; input < 3; ++input) {
        const InputReading &read = readings[input];
        InputReading &home = mended[source[input]];
        const double apparent = read.voltage > 0 ? std::abs(read.power) * home.voltage / read.voltage : 0;
        home.current = read.current;
        home.power = std::polar(apparent, qDegreesToRadians(trueLag(readings, input)));
    }
    return mended;
}

} // namespace fasor
