#include "core/simulator/load.h"

#include "core/catalog/point.h"

#include <QRandomGenerator>

#include <numbers>

namespace fasor {
namespace {

constexpr double thirdOfTurn = 2 * std::numbers::pi / 3;

std::array<Phasor, 3> landedOn(const std::array<int, 3> &inputs, const std::array<Phasor, 3> &phases)
{
    std::array<Phasor, 3> seen;
    std::ranges::transform(inputs, seen.begin(), [&](int phase) {
        return phase == 0 ? Phasor() : phases[size_t(std::abs(phase)) - 1] * (phase < 0 ? -1.0 : 1.0);
    });
    return seen;
}

bool parseInputs(const QString &text, std::array<int, 3> &inputs)
{
    const QStringList parts = text.split(u',');
    bool isValid = parts.size() == 3;
    for (size_t i = 0; isValid && i < inputs.size(); ++i) {
        inputs[i] = parts[qsizetype(i)].toInt(&isValid);
        isValid = isValid && inputs[i] >= -3 && inputs[i] <= 3;
    }
    return isValid;
}

bool parseBetween(const QString &text, double lowest, double highest, double &number)
{
    bool isNumber = false;
    number = QString(text).replace(u',', u'.').toDouble(&isNumber);
    return isNumber && number >= lowest && number <= highest;
}

} // namespace

Phasor Phasors::power(int phase) const
{
    if (phase == 0)
        return power(1) + power(2) + power(3);
    return voltage[size_t(phase) - 1] * std::conj(current[size_t(phase) - 1]);
}

double Phasors::powerFactor(int phase) const
{
    const Phasor apparent = power(phase);
    return std::abs(apparent) > 0 ? apparent.real() / std::abs(apparent) : 1;
}

double Phasors::lineVoltage(int phase) const
{
    return std::abs(voltage[size_t(phase) - 1] - voltage[size_t(phase) % 3]);
}

double Phasors::meanLineVoltage() const
{
    return (lineVoltage(1) + lineVoltage(2) + lineVoltage(3)) / 3;
}

double Phasors::meanCurrent() const
{
    return (std::abs(current[0]) + std::abs(current[1]) + std::abs(current[2])) / 3;
}

double Phasors::neutralCurrent() const
{
    return std::abs(current[0] + current[1] + current[2]);
}

double Phasors::voltageUnbalance() const
{
    const Phasor a = std::polar(1.0, thirdOfTurn);
    const double positive = std::abs(voltage[0] + a * voltage[1] + a * a * voltage[2]);
    const double negative = std::abs(voltage[0] + a * a * voltage[1] + a * voltage[2]);
    return positive > 0 ? 100 * negative / positive : 0;
}

double Phasors::statusWord(const Point &point, int phasesNeeded) const
{
    const double highest = std::max({std::abs(voltage[0]), std::abs(voltage[1]), std::abs(voltage[2])});
    const auto isDead = [&](Phasor phase) { return std::abs(phase) < highest / 2; };
    const bool isPhaseMissing = std::any_of(voltage.begin(), voltage.begin() + phasesNeeded, isDead);
    const bool isReversed =
        std::ranges::none_of(voltage, isDead) && (voltage[1] * std::conj(voltage[0])).imag() > 0;
    const QHash<QString, bool> raised = {{"phase_fault", isReversed || isPhaseMissing},
                                         {"phase_sequence", isReversed},
                                         {"asymmetry", isPhaseMissing}};

    quint32 word = 0;
    quint32 summary = 0;
    for (const Flag &flag : point.flags) {
        word |= quint32(raised.value(flag.id)) << flag.bit;
        summary |= quint32(flag.isSummary) << flag.bit;
    }
    return word == 0 ? 0 : word | summary;
}

Load Load::typical(quint32 seed)
{
    QRandomGenerator random(seed);
    Load load;
    load.current = 20 + random.bounded(160.0);
    load.lag = std::acos(0.86 + random.bounded(0.1));
    load.seed = seed;
    return load;
}

Result<Load> Load::with(const QStringList &conditions) const
{
    Load changed = *this;
    for (const QString &condition : conditions) {
        const QString text = condition.toLower().remove(u' ');
        if (!changed.apply(text.section(u'=', 0, 0), text.section(u'=', 1))) {
            return Error{tr("“%1” is not a load condition. Examples: %2.")
                             .arg(condition, u"ct=2,-1,3  pt=1,2,0  voltage=127  current=40  pf=0.8  "
                                             "leading=0.99  unbalance=60  generating")};
        }
    }
    return changed;
}

bool Load::apply(const QString &name, const QString &value)
{
    if (name == u"ct" || name == u"pt")
        return parseInputs(value, name == u"ct" ? currentInputs : voltageInputs);
    if (name == u"voltage" || name == u"current")
        return parseBetween(value, 0, 1e6, name == u"voltage" ? voltage : current);

    double number = 0;
    if ((name == u"pf" || name == u"leading") && parseBetween(value, 0, 1, number))
        lag = std::acos(number) * (name == u"pf" ? 1 : -1);
    else if (name == u"unbalance" && parseBetween(value, 0, 100, number))
        unbalance = number / 100;
    else if (name == u"generating" && value.isEmpty())
        isGenerating = true;
    else
        return false;
    return true;
}

Phasors Load::at(double seconds) const
{
    Phasors now;
    now.frequency = frequency * (1 + 0.0006 * wander(seconds, 0));
    const double demand = 1 + 0.2 * wander(seconds / 3, 1);
    for (int phase = 0; phase < 3; ++phase) {
        const double angle = -thirdOfTurn * phase;
        const double share = demand * (1 + 0.06 * wander(seconds, 2 + phase));
        // The supply sags a little under load.
        const double volts = voltage * (1.02 - 0.02 * share + 0.004 * wander(seconds, 5 + phase));
        now.voltage[size_t(phase)] = std::polar(volts, angle);
        const double amperes = current * share * (phase == 2 ? 1 - unbalance : 1);
        now.current[size_t(phase)] =
            std::polar(amperes, angle - lag - 0.03 * wander(seconds, 8 + phase)) * (isGenerating ? -1.0 : 1.0)
            + std::polar(heater, angle);
    }
    now.voltage = landedOn(voltageInputs, now.voltage);
    now.current = landedOn(currentInputs, now.current);
    return now;
}

double Load::wander(double seconds, int channel) const
{
    const double offset = seed % 1000 * 1.7 + channel * 2.4;
    return 0.6 * std::sin(seconds / 23 + offset) + 0.3 * std::sin(seconds / 7.1 + 2 * offset)
           + 0.1 * std::sin(seconds / 1.3 + 3 * offset);
}

} // namespace fasor
