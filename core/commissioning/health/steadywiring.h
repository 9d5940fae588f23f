#pragma once

#include "core/commissioning/wiring/wiringcheck.h"

namespace fasor {

/// A wiring verdict that does not flicker: it stands until several readings in a row disagree with it, and
/// the commonest of those then takes its place.
class SteadyWiring {
public:
    /// Whether the verdict has changed. `interval` is the time between the meter's readings.
    bool take(const WiringReadings &readings, Milliseconds interval);
    /// Judges the readings behind the verdict anew. Returns whether the expectation is another.
    bool expect(const Expectation &expectation);

    /// In the language of the moment. Nothing until the first few readings are in.
    std::optional<WiringResult> result() const;
    /// Whether there is a verdict, and the latest reading agreed with it.
    bool isAtRest() const { return m_standing && m_dissent.isEmpty(); }

private:
    struct Judgement {
        WiringReadings readings;
        /// WiringResult::gist()
        QString gist;
        /// Nothing is wrong with the voltages, and no current flows.
        bool isIdle = false;
        /// It took a load to find out, and an idle circuit cannot show otherwise.
        bool restsOnLoad = false;
    };

    Judgement judge(const WiringReadings &readings) const;

    Expectation m_expectation;
    std::optional<Judgement> m_standing;
    QList<Judgement> m_dissent;
};

} // namespace fasor
