#pragma once

#include "core/meter/meter.h"

namespace fasor {

/// Where a meter answers.
struct Place {
    static Place of(const Meter &meter) { return {meter.bus()->link(), meter.unit()}; }

    /// "unit 5 on tcp://10.0.0.7:502".
    QString text() const;
    bool operator==(const Place &) const = default;

    Link link;
    int unit = 1;
};

/// Lets the caller follow long work, and stop it between two steps. Any function may be empty.
struct Progress {
    void announce(const QString &step) const
    {
        if (onStep)
            onStep(step);
    }
    bool isCancelled() const { return wantsToStop && wantsToStop(); }

    /// Waits at least this long for a meter that is away. Others may use its line meanwhile.
    QCoro::Task<> pause(QObject *owner, Milliseconds duration) const;

    std::function<void(const QString &)> onStep = {};
    std::function<bool()> wantsToStop = {};
    std::function<QCoro::Task<>(Milliseconds)> onPause = {};
};

} // namespace fasor
