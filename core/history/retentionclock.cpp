#include "core/history/retentionclock.h"

#include "core/support/jsonfield.h"
#include "core/support/jsonwriter.h"
#include "core/support/outputfile.h"
#include "core/support/textfile.h"

#include <QIODevice>
#include <QJsonObject>

namespace fasor {
namespace {

constexpr Milliseconds oneDay = 24h;
constexpr Milliseconds longestBelievedLeap = 7 * oneDay;
/// Beyond this, not even a second clock that agrees makes a silence believable.
constexpr Milliseconds longestWitnessedLeap = 3 * 365 * oneDay;

} // namespace

RetentionClock::RetentionClock(QString path, const Evidence &evidence, qint64 now)
    : m_path(std::move(path))
    , m_known(evidence.latestReading.value_or(now))
{
    const auto agrees = [now](std::optional<qint64> witness) {
        return witness && Milliseconds(std::abs(now - *witness)) < oneDay;
    };
    // A server may run on this very computer, and a run in doubt has stamped the file with its wrong time.
    const bool isRemembered = load();
    const bool isWitnessed =
        (agrees(evidence.fileChangedAt) && !m_isInDoubt) || (agrees(evidence.serverTime) && !isRemembered);
    if (isWitnessed && Milliseconds(now - m_known) <= longestWitnessedLeap)
        m_known = std::max(m_known, now);
}

qint64 RetentionClock::believedTime(qint64 now, Milliseconds elapsed, int retentionDays)
{
    const Milliseconds retention = retentionDays * oneDay;
    m_known += elapsed.count();
    m_doubtedFor = m_isInDoubt ? m_doubtedFor + elapsed : 0ms;
    // After a whole retention of recording, all that came before the leap is due anyway.
    m_isInDoubt = Milliseconds(now - m_known) > std::min(retention / 4, longestBelievedLeap)
                  && m_doubtedFor < retention;
    if (!m_isInDoubt)
        m_known = std::max(m_known, now);
    save();
    return std::min(m_known, now);
}

bool RetentionClock::load()
{
    const auto text = TextFile::read(m_path, 4096);
    const auto root = text ? JsonField::parse(*text, m_path, "fasor-clock", 1) : text.error();
    if (!root || !(*root)["believed_ms"].value().isDouble())
        return false;
    m_known = (*root)["believed_ms"].value().toInteger();
    m_isInDoubt = (*root)["doubted_for_ms"].exists();
    m_doubtedFor = Milliseconds((*root)["doubted_for_ms"].value().toInteger());
    return true;
}

void RetentionClock::save() const
{
    QJsonObject root{{"format", "fasor-clock"}, {"version", 1}, {"believed_ms", m_known}};
    if (m_isInDoubt)
        root["doubted_for_ms"] = qint64(m_doubtedFor.count());
    // On a full disk the older file stays, and an older time only deletes less.
    std::ignore = OutputFile::replace(
        m_path, [&](QIODevice &file) { return file.write(readableJson(root, {"format", "version"})) > 0; });
}

} // namespace fasor
