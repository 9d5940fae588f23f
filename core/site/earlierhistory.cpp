#include "core/site/earlierhistory.h"

#include "core/history/spool.h"
#include "core/history/storereader.h"
#include "core/history/storewriter.h"

#include <QDir>

namespace fasor {
namespace {

const QString historySuffix = StoreAddress().filePath();

QString markOf(const QString &path)
{
    return "copy of " + QFileInfo(path).fileName();
}

QList<RecordedMeter> recordedIn(StoreReader &store, const StoreAddress &address)
{
    const auto meters = store.open(address) ? store.meters() : Error{};
    return meters ? *meters : QList<RecordedMeter>();
}

/// Of any meter that the site has.
qint64 firstReadingIn(StoreReader &store, const QList<RecordedMeter> &recorded, const Site &site)
{
    qint64 first = TimeSpan::endOfTime;
    constexpr qsizetype enoughMeters = 10;
    qsizetype asked = 0;
    for (const RecordedMeter &meter : recorded) {
        const MeterEntry *entry = site.meter(meter.id);
        // Unrelated hand-written sites can share an id that only spells an address.
        if (!entry || (meter.id.contains(u'#') && entry->name != meter.name))
            continue;
        if (const auto extent = store.extent({meter.id, meter.quantities}); extent && extent->length() > 0)
            first = std::min(first, extent->from);
        if (++asked == enoughMeters)
            break;
    }
    return first;
}

/// On a server, a meter of the same name is more likely another site's.
bool isSameMeter(const RecordedMeter &former, const MeterEntry &meter, bool isShared)
{
    if (!meter.serial.isEmpty() && !former.serials.isEmpty())
        return std::ranges::any_of(former.serials, std::bind_front(MeterEntry::isSameSerial, meter.serial));
    return !isShared && former.name == meter.name;
}

} // namespace

QList<EarlierHistory> EarlierHistory::find(const Site &site, const StoreAddress &address,
                                           const QStringList &otherFiles)
{
    QList<EarlierHistory> found;
    StoreReader own;
    const QList<RecordedMeter> recorded = recordedIn(own, address);
    QList<MeterEntry> meters;
    for (const LineEntry &line : site.lines)
        meters += line.meters;
    for (const RecordedMeter &former : recorded) {
        if (site.meter(former.id))
            continue;
        const auto heir = std::ranges::find_if(
            meters, [&](const MeterEntry &meter) { return isSameMeter(former, meter, address.isServer()); });
        if (heir != meters.end())
            found.append({{}, former.id, heir->id, heir->name});
    }
    if (address.isServer())
        return found;

    QStringList paths = otherFiles;
    for (const QFileInfo &file :
         QFileInfo(address.filePath()).dir().entryInfoList({u'*' + historySuffix}, QDir::Files))
        paths.append(file.absoluteFilePath());
    paths.removeDuplicates();
    paths.removeIf([&](const QString &path) {
        return !path.endsWith(historySuffix) || QFileInfo(path) == QFileInfo(address.filePath());
    });
    const qint64 ownStart = paths.isEmpty() ? 0 : firstReadingIn(own, recorded, site);
    for (const QString &path : std::as_const(paths)) {
        const auto isTaken = recorded.isEmpty() ? false : own.hasTaken(markOf(path));
        StoreReader other;
        if (isTaken && !*isTaken
            && firstReadingIn(other, recordedIn(other, {path.chopped(historySuffix.size())}), site)
                   < ownStart)
            found.append({path});
    }
    return found;
}

QString EarlierHistory::text() const
{
    return filePath.isEmpty()
               ? tr("The history holds earlier readings of “%1”, from before it was added again.")
                     .arg(meterName)
               : tr("%1 holds earlier readings of this site's meters.")
                     .arg(QDir::toNativeSeparators(filePath));
}

Result<Done> EarlierHistory::takeInto(const StoreAddress &address) const
{
    StoreWriter store;
    if (const auto opened = store.open(address); !opened)
        return opened;
    if (filePath.isEmpty())
        return store.joinMeters(formerId, meterId);
    if (const auto copied = store.absorb(filePath, markOf(filePath)); !copied)
        return copied;

    // Under its old name, the site may have left readings waiting.
    Spool spool;
    if (!spool.open(StoreAddress{filePath.chopped(historySuffix.size())}.spoolPath(), Database::Access::Read))
        return Done{};
    for (auto front = spool.front(); front && front->lastPlace > 0; front = spool.front(front->lastPlace)) {
        if (const auto appended = store.append(front->batches); !appended)
            return appended;
    }
    return Done{};
}

} // namespace fasor
