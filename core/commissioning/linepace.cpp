#include "core/commissioning/linepace.h"

namespace fasor {
namespace {

Milliseconds timeInStage(const Job &job)
{
    return std::chrono::duration_cast<Milliseconds>(Clock::now() - job.stageBeganAt);
}

} // namespace

LinePace::LinePace(const Link &link)
    : m_configuring(500ms + std::chrono::ceil<Milliseconds>(link.wireTime(2200)))
    , m_checking(700ms + std::chrono::ceil<Milliseconds>(link.wireTime(800)))
{
}

void LinePace::learnFrom(const Job &job)
{
    const Milliseconds taken = timeInStage(job);
    if (job.stage == Job::Stage::Configuring)
        m_configuring = (m_configuring + taken) / 2;
    else if (job.stage == Job::Stage::Checking)
        m_checking = (m_checking + taken) / 2;
    else // A meter that is back may have waited for its turn.
        m_restarting = std::min(m_restarting, taken);
}

Milliseconds LinePace::timeLeft(const QList<const Job *> &line) const
{
    Milliseconds configuring = 0ms;
    Milliseconds checking = 0ms;
    Milliseconds lastRestart = 0ms;
    std::optional<Milliseconds> untilWork;
    for (const Job *job : line) {
        if (job->state != Job::State::Planned)
            continue;
        const bool hasBegun = job->stageBeganAt != Clock::time_point();
        const Milliseconds away = hasBegun ? std::max(0ms, m_restarting - timeInStage(*job)) : m_restarting;
        checking += m_checking;
        if (job->stage == Job::Stage::Restarting)
            lastRestart = std::max(lastRestart, away);
        if (job->stage > Job::Stage::Configuring)
            continue;
        configuring += m_configuring;
        untilWork =
            std::min(untilWork.value_or(m_restarting), job->stage == Job::Stage::Addressing ? away : 0ms);
        if (job->needsRestart())
            lastRestart = m_restarting;
    }
    // The others are checked while the last one restarts.
    return checking == 0ms
               ? 0ms
               : untilWork.value_or(0ms) + configuring + std::max(checking, lastRestart + m_checking);
}

} // namespace fasor
