#include "core/commissioning/wiring/loadstep.h"

#include "core/commissioning/wiring/wiringcheck.h"

#include <QtMath>

#include <numeric>

namespace fasor {
namespace {

using Power = std::complex<double>;

constexpr Milliseconds stepReadingInterval = 300ms;
constexpr int readingsBefore = 3;
constexpr int readingsAfter = 5;
/// A meter averages over a second or so, and a load may take as long to settle.
constexpr int mostReadingsBetween = 8;
/// Of the step. More would turn it by over 6°, and a steady drift has more.
constexpr double mostScatter = 0.1;
constexpr double leastShareOfLoad = 0.03;
constexpr double leastMultipleOfNoise = 4;
constexpr int mostFailedReads = 10;

Power meanPower(const QList<Power> &powers)
{
    return std::accumulate(powers.begin(), powers.end(), Power()) / double(powers.size());
}

double scatterOf(const QList<Power> &powers)
{
    double sum = 0;
    for (const Power power : powers)
        sum += std::norm(power - meanPower(powers));
    return std::sqrt(sum / double(powers.size()));
}

std::optional<Power> stepAtEndOf(const QList<Power> &recent, double least)
{
    for (qsizetype start = recent.size() - readingsAfter - readingsBefore; start >= 0; --start) {
        const QList<Power> before = recent.mid(start, readingsBefore);
        const QList<Power> after = recent.last(readingsAfter);
        const Power step = meanPower(after) - meanPower(before);
        if (std::abs(step) >= std::max(least, leastShareOfLoad * std::abs(meanPower(before)))
            && std::max(scatterOf(before), scatterOf(after)) <= mostScatter * std::abs(step))
            return step;
    }
    return {};
}

double medianOf(QList<double> values)
{
    std::ranges::nth_element(values, values.begin() + values.size() / 2);
    return values.value(values.size() / 2);
}

} // namespace

void LoadStep::take(const WiringReadings &readings)
{
    ++m_taken;
    for (size_t index = 0; index < m_inputs.size(); ++index) {
        Input &input = m_inputs[index];
        const InputReading &reading = readings.inputs[index];
        const double volts = std::max(reading.voltage, readings.lineVoltages[index].value_or(0) / 2);
        if (!readings.isComplete[index] && reading.power == Power())
            continue;
        if (!input.recent.isEmpty())
            input.changes.append(std::abs(reading.power - input.recent.last()));
        input.recent =
            input.recent.mid(input.recent.size() - readingsBefore - mostReadingsBetween - readingsAfter)
            << reading.power;

        // The same load going off again must not take the place of its coming on.
        const auto step =
            stepAtEndOf(input.recent, std::max(volts, 1.0) * WiringCheck::leastCurrentFor(readings));
        if (step && (!input.step || std::abs(*step) > 1.5 * std::abs(*input.step)))
            input.step = step;
    }
}

bool LoadStep::hasBaseline() const
{
    return m_taken >= readingsBefore;
}

WiringTrials::Steps LoadStep::steps() const
{
    double largest = 0;
    for (const Input &input : m_inputs)
        largest = std::max(largest, std::abs(input.step.value_or(0)));
    WiringTrials::Steps steps;
    std::ranges::transform(m_inputs, steps.begin(), [&](const Input &input) {
        const double size = std::abs(input.step.value_or(0));
        return size >= largest / 2 && size >= leastMultipleOfNoise * medianOf(input.changes) ? input.step
                                                                                             : std::nullopt;
    });
    return steps;
}

bool LoadStep::isComplete(const QList<int> &inputs) const
{
    const WiringTrials::Steps found = steps();
    QList<double> sizes;
    for (const int input : inputs)
        sizes.append(std::abs(found[input].value_or(0)));
    return std::ranges::min(sizes) > 0.75 * std::ranges::max(sizes);
}

QString LoadStep::assumption(const Expectation &expectation)
{
    if (!expectation.powerFactor)
        return tr("Assumes that the load that came on is a heater.");
    const double factor = *expectation.powerFactor;
    return tr("Assumes that the load that came on has a power factor near %1.")
        .arg(powerFactorText(std::copysign(qRadiansToDegrees(std::acos(std::abs(factor))), factor)));
}

QString LoadStep::foundText(const WiringTrials::Steps &steps)
{
    QList<int> found = {0, 1, 2};
    found.removeIf([&](int input) { return !steps[input]; });
    return found.isEmpty() ? tr("Switch the load on now, and keep the others steady.")
                           : tr("The load was seen on %1. If it is single-phase, take it to the next phase.")
                                 .arg(WiringCheck::names(found));
}

QCoro::Task<Result<LoadStep::Outcome, Fault>> LoadStep::watch(Meter *meter, Expectation expectation,
                                                              Milliseconds patience, Progress progress)
{
    const QPointer alive(meter);
    progress.announce(tr("Taking the baseline…"));
    const QStringList ids = WiringReadings::settingIds();
    const auto settings = co_await MeterSettings::read(meter, ids);
    if (!settings)
        co_return settings.error();

    const QStringList groups = WiringReadings::groups();
    LoadStep step;
    WiringReadings readings;
    QString told;
    std::optional<Clock::time_point> deadline;
    for (int failures = 0; !deadline || Clock::now() < *deadline;) {
        if (!alive || progress.isCancelled())
            co_return Fault{Fault::Kind::Cancelled};
        const auto next = Clock::now() + stepReadingInterval;
        const Snapshot snapshot = co_await meter->read(groups);
        failures = snapshot.fault ? failures + 1 : 0;
        if (failures >= (deadline ? mostFailedReads : 1))
            co_return *snapshot.fault;
        if (!snapshot.fault) {
            readings = WiringReadings::from(snapshot.samples);
            readings.adopt(*settings);
            step.take(readings);
        }
        if (step.isComplete(WiringCheck::inputsWithCts(readings, expectation)))
            break;
        if (step.hasBaseline() && !deadline)
            deadline = Clock::now() + patience;
        if (const QString text = foundText(step.steps()); deadline && std::exchange(told, text) != text)
            progress.announce(text);
        if (alive)
            co_await sleepUntil(meter, next);
    }
    co_return Outcome{readings, step.steps()};
}

} // namespace fasor
