#include "ui/charts/chartmeans.h"

#include "ui/shell/historian.h"

namespace fasor {
namespace {

/// With no `store`, of the live samples alone.
Result<QList<double>> meansOf(StoreReader *store, const QList<ChartColumn> &columns, TimeSpan span,
                              const SharedProgress &progress)
{
    QList<double> means;
    for (const ChartColumn &column : columns) {
        TimeMean mean;
        if (store) {
            TraceReader reader(*store, column, span);
            for (auto sample = reader.next(); sample && !progress.isCancelled; sample = reader.next())
                mean.add(*sample);
            if (reader.cursor().problem())
                return *reader.cursor().problem();
        } else {
            for (const ChartSample &sample : column.live) {
                if (span.contains(sample.time))
                    mean.add(sample);
            }
        }
        means.append(mean.value());
    }
    return means;
}

} // namespace

bool ChartMeans::Question::answers(const Question &other, qint64 slack) const
{
    return span.length() == other.span.length() && std::abs(other.span.to - span.to) <= slack
           && std::ranges::equal(columns, other.columns, {}, &ChartColumn::key, &ChartColumn::key);
}

ChartMeans::ChartMeans(const Historian &historian, QObject *parent)
    : QObject(parent)
    , m_historian(historian)
{
    // Panning asks anew with every frame.
    m_pause.setSingleShot(true);
    m_pause.setInterval(200ms);
    connect(&m_pause, &QTimer::timeout, this, &ChartMeans::work);
    connect(&historian, &Historian::historyChanged, this, [this] {
        m_progress->isCancelled = true;
        m_asked = m_answered = {};
    });
}

std::optional<QList<double>> ChartMeans::of(const QList<ChartColumn> &columns, TimeSpan span,
                                            bool followsClock)
{
    const Question question{columns, span};
    const qint64 fresh = followsClock ? std::clamp<qint64>(span.length() / 200, 1000, 300'000) : 0;
    const qint64 usable = followsClock ? 4 * fresh : 0;
    const bool isOutdated = !m_asked.answers(question, usable);
    if (isOutdated || (!m_isWorking && !m_pause.isActive() && !m_answered.answers(question, fresh))) {
        m_progress->isCancelled = true;
        m_asked = question;
        m_pause.start();
    }
    return m_answered.answers(question, usable) ? std::optional(m_means) : std::nullopt;
}

void ChartMeans::work()
{
    if (std::exchange(m_isWorking, true)) {
        m_pause.start();
        return;
    }
    const auto progress = m_progress = std::make_shared<SharedProgress>();
    const auto take = [this, asked = m_asked, progress](const Result<QList<double>> &means) {
        m_isWorking = false;
        if (progress->isCancelled)
            return;
        m_answered = asked;
        // The chart tells of a history that cannot be read.
        m_means = means ? *means : QList<double>(asked.columns.size(), noValue);
        emit ready();
    };
    if (m_historian.hasHistory()) {
        m_historian.read(
            this,
            [asked = m_asked, progress](StoreReader &store) {
                return meansOf(&store, asked.columns, asked.span, *progress);
            },
            take);
    } else {
        inBackground(
            this,
            [asked = m_asked, progress] { return meansOf(nullptr, asked.columns, asked.span, *progress); },
            take);
    }
}

} // namespace fasor
