#pragma once

#include "core/commissioning/job.h"

namespace fasor {

/// How long each stage takes on one line: a guess from its speed at first, then what its meters have shown.
class LinePace {
public:
    explicit LinePace(const Link &link = {});

    /// For a job that is about to leave its stage.
    void learnFrom(const Job &job);
    Milliseconds timeLeft(const QList<const Job *> &line) const;

private:
    Milliseconds m_configuring;
    Milliseconds m_checking;
    Milliseconds m_restarting = 15s;
};

} // namespace fasor
