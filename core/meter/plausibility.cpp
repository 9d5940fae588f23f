#include "core/meter/plausibility.h"

#include <cmath>

namespace fasor {
namespace {

/// Every circuit has a voltage and a frequency of a known size; other quantities can be almost anything.
bool isWitness(const Point &point)
{
    return point.quantity.base == u"voltage" || point.quantity.base == u"frequency";
}

bool isBeyondMeasure(double number)
{
    return number != 0 && (std::abs(number) > 1e15 || std::abs(number) < 1e-20);
}

bool isAbsurd(const Sample &sample)
{
    const double number = sample.reading.number().value_or(0);
    const bool isUsual = number == 0 || (number > 1e-4 && number < 1e6);
    return !isUsual && (isBeyondMeasure(number) || isWitness(*sample.point));
}

} // namespace

QList<const Point *> Plausibility::absurdPoints(const Snapshot &snapshot)
{
    QList<const Point *> points;
    for (const Sample &sample : snapshot.samples) {
        if (isAbsurd(sample))
            points.append(sample.point);
    }
    return points;
}

void Plausibility::withholdImpossible(Snapshot &snapshot)
{
    for (auto &[point, reading] : snapshot.samples) {
        const double size = std::abs(reading.number().value_or(0));
        if (size > 1e9 && (size > 1e15 || isWitness(*point))) {
            reading.value = {};
            reading.quality = Quality::NoValue;
        }
    }
}

bool Plausibility::doubtsByteOrder(const Snapshot &snapshot) const
{
    return std::ranges::any_of(snapshot.samples, [this](const Sample &sample) {
        return isAbsurd(sample) && !m_confirmedOddities.contains(sample.point);
    });
}

bool Plausibility::doubtsIdentity(const Snapshot &snapshot, Clock::time_point now)
{
    constexpr double smallGainKwh = 0.05;
    const Reading *reading = snapshot.find(QStringLiteral("energy.active.import"));
    const auto count = reading ? reading->number() : std::nullopt;
    if (!count)
        return false;
    const double gain = *count - std::exchange(m_count, count).value_or(*count);
    const double seconds = std::chrono::duration<double>(now - std::exchange(m_countedAt, now)).count();
    const double expected = m_gainPerSecond * seconds;
    // A leap must not become the new measure of what is usual.
    m_gainPerSecond = std::clamp(gain, 0.0, 10 * expected + smallGainKwh) / std::max(seconds, 1e-3);
    return gain < 0 || gain > 3 * expected + smallGainKwh;
}

} // namespace fasor
