#include "core/site/recorder.h"

#include "core/history/packing.h"
#include "core/history/rows.h"

#include <QDateTime>
#include <QFileInfo>

#include <cmath>

namespace fasor {

Recorder::Recorder(LiveSite *site, Alarms *alarms, QObject *parent)
    : QObject(parent)
    , m_site(site)
    , m_alarms(alarms)
{
    connect(site, &LiveSite::changed, this, &Recorder::followSite);
    connect(site, &LiveSite::polled, this, &Recorder::take);
    connect(alarms, &Alarms::happened, this, [this](const Event &event) {
        if (m_pipeline)
            m_pipeline->add(event);
    });
    m_statusCheck.setInterval(250ms);
    connect(&m_statusCheck, &QTimer::timeout, this, &Recorder::checkStatus);
}

Result<Done> Recorder::start(const StoreAddress &address)
{
    stop();
    auto lock = std::make_unique<QLockFile>(address.lockPath());
    lock->setStaleLockTime(0);
    // Qt takes a lock from another host name for a live one, but removes none that a program still holds.
    const bool isTaken = lock->tryLock() || (lock->removeStaleLockFile() && lock->tryLock());
    if (!isTaken && lock->error() == QLockFile::LockFailedError && QFileInfo(address.lockPath()).isFile())
        return Error{tr("Another program is already recording this site.")};
    m_lock = std::move(lock);
    m_pipeline = std::make_unique<Pipeline>(address);
    m_status = {};
    m_awake.emplace(tr("Fasor is recording a site."));
    m_runningAt = QDateTime::currentMSecsSinceEpoch();
    m_interrupted.clear();
    m_statusCheck.start();
    followSite();
    for (const Event &event : m_alarms->active())
        m_pipeline->add(event);
    emit stateChanged();
    return Done{};
}

void Recorder::stop()
{
    if (m_pipeline) {
        m_alarms->inherit(m_pipeline->takeStandingAlarms());
        m_finishing = std::move(m_pipeline);
    }
    if (!m_finishing)
        return;
    m_statusCheck.stop();
    adopt(std::exchange(m_finishing, {})->finish());
    m_lock.reset();
    m_awake.reset();
    emit stateChanged();
}

void Recorder::stopSoon()
{
    if (!m_pipeline)
        return;
    m_finishing = std::move(m_pipeline);
    m_finishing->beginFinishing();
    emit stateChanged();
}

QString Recorder::problem() const
{
    QStringList parts;
    if (!m_status.problem.isEmpty()) {
        parts.append(m_status.problem);
        if (isRecording())
            parts.append(tr("Readings are kept waiting, and recording resumes by itself."));
        else if (m_status.lostBatches == 0)
            parts.append(
                tr("The readings that are waiting will be stored the next time this site is recorded."));
    }
    if (m_status.lostBatches > 0)
        parts.append(tr("Some readings could not be kept, and are lost."));
    if (m_status.refusedRows > 0)
        parts.append(tr("The database has refused some readings, which are set aside."));
    if (m_status.hasLostHistory)
        parts.append(tr("The history lacks the first part of this recording."));
    return parts.join(u' ');
}

void Recorder::followSite()
{
    if (!m_pipeline)
        return;
    QStringList meterIds;
    for (const Monitor *monitor : m_site->monitors())
        meterIds.append(monitor->entry().id);
    m_pipeline->setRetention(meterIds, m_site->site().recording.retentionDays);
    m_tracks.clear();
    m_layouts = RowLayouts(m_site->site().recording.groups);
}

void Recorder::take(const Monitor *monitor, const Snapshot &snapshot)
{
    if (!m_pipeline || wasInterrupted(monitor, snapshot))
        return;
    const QStringList &groups = m_layouts.groups();
    const QList<RowLayout> &layouts = m_layouts.of(snapshot);
    auto &tracks = m_tracks[monitor];
    tracks.resize(groups.size());
    for (qsizetype i = 0; i < groups.size(); ++i) {
        const auto &[places, quantities] = layouts[i];
        if (places.isEmpty())
            continue;
        m_values.resize(places.size());
        std::ranges::transform(places, m_values.begin(), [&](qsizetype place) {
            return snapshot.samples[place].reading.number().value_or(noValue);
        });
        Track &track = tracks[i];
        // One empty row marks where a gap begins; more would say nothing new.
        const bool isEmpty = std::ranges::all_of(m_values, [](double value) { return std::isnan(value); });
        if ((isEmpty && track.wasEmpty) || !takeTurn(track, snapshot.time, monitor->periodOf(groups[i])))
            continue;
        track.wasEmpty = isEmpty;
        const MeterEntry &meter = monitor->entry();
        m_pipeline->add({{meter.id, meter.name, quantities, Stream::Source::Polling, monitor->foundSerial()},
                         snapshot.time,
                         packing::packRow(m_values)});
    }
}

void Recorder::noteTime(qint64 time)
{
    constexpr auto shortestSleep = 30s;
    if (Milliseconds(time - std::exchange(m_runningAt, time)) > shortestSleep) {
        const QList<Monitor *> monitors = m_site->monitors();
        m_interrupted = {monitors.begin(), monitors.end()};
    }
}

/// A snapshot is stored under one time. Read across a sleep, it would put the morning's energy into the
/// evening before.
bool Recorder::wasInterrupted(const Monitor *monitor, const Snapshot &snapshot)
{
    qint64 latest = m_runningAt;
    for (const Sample &sample : snapshot.samples)
        latest = std::max(latest, sample.reading.time);
    noteTime(latest);
    return m_interrupted.remove(monitor);
}

bool Recorder::takeTurn(Track &track, qint64 time, Milliseconds period) const
{
    const qint64 interval = m_site->site().recording.interval.count();
    // Replies come a little early or late: the one nearest to the due time is taken.
    const qint64 tolerance = std::min<qint64>(interval, period.count()) / 2;
    const qint64 wait = track.dueAt - time;
    if (wait > tolerance && wait <= 2 * interval)
        return false;
    const bool isOnSchedule = std::abs(wait) < interval;
    track.dueAt = (isOnSchedule ? track.dueAt : time) + interval;
    return true;
}

void Recorder::checkStatus()
{
    if (m_finishing) {
        if (m_finishing->isFinished())
            stop();
        return;
    }
    noteTime(QDateTime::currentMSecsSinceEpoch());
    const QString before = problem();
    adopt(m_pipeline->status());
    m_alarms->inherit(m_pipeline->takeStandingAlarms());
    if (problem() != before)
        emit stateChanged();
}

void Recorder::adopt(const Pipeline::Status &status)
{
    const qsizetype told = std::exchange(m_status, status).notices.size();
    for (const QString &notice : status.notices.mid(told))
        emit noticed(notice);
}

} // namespace fasor
