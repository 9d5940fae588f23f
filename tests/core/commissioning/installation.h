#pragma once

#include "core/commissioning/wiring/wiringcheck.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QtMath>

namespace fasor::testing {

using Complex = std::complex<double>;
using Triple = std::array<int, 3>;

inline Complex phasor(double size, double degrees)
{
    return std::polar(size, qDegreesToRadians(degrees));
}

/// A circuit and its meter, worked out here and not by the simulator.
struct Installation {
    WiringReadings read() const
    {
        const auto pick = [](const std::array<Complex, 3> &phases, int phase) {
            return phase == 0 ? Complex() : phases[std::abs(phase) - 1] * (phase < 0 ? -1.0 : 1.0);
        };
        std::array<Complex, 3> voltages;
        std::array<Complex, 3> currents;
        for (int phase = 0; phase < 3; ++phase) {
            voltages[phase] = phasor(volts[phase], angles[phase]);
            currents[phase] = phasor(amperes[phase], angles[phase] - lags[phase]);
        }
        WiringReadings readings;
        readings.totalPower = 0;
        for (int input = 0; input < 3; ++input) {
            const Complex voltage = pick(voltages, pts[input]);
            const Complex current = pick(currents, cts[input]);
            readings.inputs[input] = {std::abs(voltage), std::abs(current), voltage * std::conj(current)};
            readings.lineVoltages[input] = std::abs(voltage - pick(voltages, pts[(input + 1) % 3]));
            *readings.totalPower += readings.inputs[input].power;
        }
        readings.hasSequenceAlarm = alarm;
        readings.type = type;
        readings.ptRatio = 1;
        readings.ctRatio = 1;
        return readings;
    }

    Triple cts = {1, 2, 3};
    Triple pts = {1, 2, 3};
    std::array<double, 3> volts = {220, 220, 220};
    std::array<double, 3> amperes = {50, 50, 50};
    std::array<double, 3> lags = {25, 25, 25};
    std::array<double, 3> angles = {0, -120, 120};
    bool alarm = false;
    WiringType type = WiringType::Star;
};

inline QList<Triple> everyLanding()
{
    QList<Triple> landings;
    Triple order = {1, 2, 3};
    do {
        for (int signs = 0; signs < 8; ++signs)
            landings.append({signs & 1 ? -order[0] : order[0], signs & 2 ? -order[1] : order[1],
                             signs & 4 ? -order[2] : order[2]});
    } while (std::ranges::next_permutation(order).found);
    return landings;
}

/// Each phase has its own current and power factor, and up to 2 degrees of error.
inline Installation randomCircuit(QRandomGenerator &random)
{
    const auto between = [&](double low, double high) { return low + random.bounded(high - low); };
    const double nominal = std::array{127.0, 220.0, 230.0, 277.0, 7967.0}[random.bounded(5)];
    const double amperes = between(2, 2000);
    const double leading = -qRadiansToDegrees(std::acos(0.99));
    const double lagging = qRadiansToDegrees(std::acos(0.75));
    Installation circuit;
    for (int phase = 0; phase < 3; ++phase) {
        circuit.volts[phase] = nominal * between(0.97, 1.03);
        circuit.amperes[phase] = amperes * between(0.3, 1);
        // A third of the loads sit on the very ends of the range.
        circuit.lags[phase] =
            std::clamp(between(leading - 12, lagging + 12), leading, lagging) + between(-2, 2);
        circuit.angles[phase] += between(-0.4, 0.4);
    }
    return circuit;
}

/// "suspect ct_reversed:2", without the notes unless they are all there is.
inline QString findingsIn(const WiringResult &result, bool withNotes = true)
{
    QString text = result.verdictName();
    for (const Finding &finding : result.findings) {
        if (finding.weight == Finding::Weight::Note && !withNotes)
            continue;
        text += u' ' + finding.kind + u':';
        for (const int phase : finding.phases)
            text += QString::number(phase);
    }
    return text;
}

inline QString findingsFor(const Triple &cts)
{
    QString reversed;
    QString misplaced;
    for (int input = 1; input <= 3; ++input) {
        reversed += cts[input - 1] < 0 ? QString::number(input) : QString();
        misplaced += std::abs(cts[input - 1]) != input ? QString::number(input) : QString();
    }
    if (reversed.isEmpty() && misplaced.isEmpty())
        return "ok";
    return "suspect" + (reversed.isEmpty() ? QString() : " ct_reversed:" + reversed)
           + (misplaced.isEmpty() ? QString() : " ct_wrong_phase:" + misplaced);
}

/// With these, right wiring on idle motors or on too many capacitors reads just the same.
inline bool isRotatedAndReversed(const Triple &cts)
{
    return cts == Triple{-2, -3, -1} || cts == Triple{-3, -1, -2};
}

} // namespace fasor::testing
