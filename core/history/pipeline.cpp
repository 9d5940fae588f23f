#include "core/history/pipeline.h"

#include "core/history/forwarder.h"
#include "core/history/spooler.h"

#include <QDateTime>
#include <QThread>

namespace fasor {
namespace {

constexpr auto lastWordsLimit = 10s;

} // namespace

Pipeline::Pipeline(const StoreAddress &address)
    : m_shared(std::make_shared<PipelineState>())
    , m_spooler(QThread::create([shared = m_shared] { Spooler(shared).run(); }))
    , m_forwarder(QThread::create([shared = m_shared] { Forwarder(shared).run(); }))
{
    m_shared->address = address;
    m_shared->startedAt = QDateTime::currentMSecsSinceEpoch();
    m_spooler->start();
    m_forwarder->start();
}

Pipeline::~Pipeline()
{
    finish();
}

void Pipeline::add(Batch::Row row)
{
    const std::lock_guard lock(m_shared->mutex);
    m_shared->gathered.rows.append(std::move(row));
}

void Pipeline::add(const Event &event)
{
    const std::lock_guard lock(m_shared->mutex);
    m_shared->gathered.events.append(event);
}

void Pipeline::setRetention(const QStringList &meterIds, int days)
{
    const std::lock_guard lock(m_shared->mutex);
    m_shared->retainedMeters = meterIds;
    m_shared->retentionDays = days;
    m_shared->isRetentionNew = true;
}

Pipeline::Status Pipeline::status() const
{
    const std::lock_guard lock(m_shared->mutex);
    Status status = m_shared->status;
    if (!m_shared->spoolProblem.isEmpty())
        status.problem = m_shared->spoolProblem;
    return status;
}

QList<Event> Pipeline::takeStandingAlarms()
{
    const std::lock_guard lock(m_shared->mutex);
    return std::exchange(m_shared->standingAlarms, {});
}

void Pipeline::beginFinishing()
{
    const std::lock_guard lock(m_shared->mutex);
    if (!std::exchange(m_shared->isFinishing, true))
        m_shared->lastWords = m_lastWords = QDeadlineTimer(lastWordsLimit);
    m_shared->changed.notify_all();
}

bool Pipeline::isFinished() const
{
    return !m_forwarder
           || (m_spooler->isFinished() && (m_forwarder->isFinished() || m_lastWords.hasExpired()));
}

Pipeline::Status Pipeline::finish()
{
    if (!m_forwarder)
        return status();
    beginFinishing();
    m_spooler->wait();
    // A timed wait can end early when the system's clock is set.
    while (!isFinished())
        QThread::msleep(2);
    if (m_forwarder->isFinished()) {
        m_forwarder.reset();
    } else {
        // A call into the database cannot be interrupted. The thread shares ownership of all it uses.
        QThread *stuck = m_forwarder.release();
        QObject::connect(stuck, &QThread::finished, stuck, &QObject::deleteLater);
    }
    Status last = status();
    const std::lock_guard lock(m_shared->mutex);
    if (!m_shared->isDrained && last.problem.isEmpty())
        last.problem = m_shared->spoolProblem =
            tr("%1 did not answer in time.").arg(m_shared->address.title());
    return last;
}

} // namespace fasor
