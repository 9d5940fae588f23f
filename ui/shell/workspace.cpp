#include "ui/shell/workspace.h"

#include "core/simulator/demo.h"
#include "core/site/sitefile.h"
#include "ui/shell/siteedit.h"

#include <QFileInfo>
#include <QSettings>
#include <QUndoStack>

namespace fasor {
namespace {

constexpr qsizetype mostRecentSites = 6;
constexpr int mostUndoneEdits = 100;

QList<Link> linksOf(const Site &site)
{
    QList<Link> links;
    for (const LineEntry &line : site.lines)
        links.append(line.link);
    return links;
}

} // namespace

Workspace::Workspace(const Catalog &catalog, QObject *parent)
    : QObject(parent)
    , m_live(new LiveSite(catalog, this))
    , m_keeper(new SiteKeeper(m_live, this))
    , m_edits(new QUndoStack(this))
{
    m_edits->setUndoLimit(mostUndoneEdits);
    connect(m_live, &LiveSite::changed, this, [this] { m_names = MeterNames(site()); });
    connect(m_keeper, &SiteKeeper::merged, this, &Workspace::changed);
    connect(m_keeper, &SiteKeeper::serialsLearnt, this, &Workspace::changed);
    m_live->setReadOnly(QSettings().value("readOnly").toBool());
}

void Workspace::setSite(const Site &site)
{
    if (!m_isOpen)
        replace({}, {}, nullptr, true);
    m_live->setSite(site);
    emit changed();
}

void Workspace::edit(const Site &site)
{
    if (!m_isOpen)
        replace({}, {}, nullptr, true);
    if (site != this->site())
        m_edits->push(new SiteEdit(*this, site));
}

void Workspace::setUnwritten(const QObject *page, const QSet<QString> &meterIds)
{
    m_unwrittenByPage[page] = meterIds;
    m_unwritten.clear();
    for (const QSet<QString> &ids : std::as_const(m_unwrittenByPage))
        m_unwritten += ids;
}

QString Workspace::title() const
{
    if (!site().name.isEmpty())
        return site().name;
    return path().isEmpty() ? tr("New site") : QFileInfo(path()).completeBaseName();
}

QStringList Workspace::auditPaths() const
{
    return site().lines.isEmpty() ? QStringList{AuditLog::path()} : AuditLog::pathsFor(linksOf(site()));
}

Result<Done> Workspace::open(const QString &path)
{
    const auto site = SiteFile::load(path);
    if (!site)
        return site.error();
    replace(*site, QFileInfo(path).absoluteFilePath(), nullptr, true);
    return Done{};
}

Result<Done> Workspace::openDemo()
{
    auto simulator = std::make_unique<Simulator>(catalog(), this);
    const auto site = demo::serveWithFaults(*simulator);
    if (!site)
        return site.error();
    auto rehearsal = std::make_unique<AuditLog::Rehearsal>(linksOf(*site));
    if (const auto problem = rehearsal->problem())
        return *problem;
    replace(*site, {}, simulator.release(), true);
    m_rehearsal = std::move(rehearsal);
    return Done{};
}

Result<Done> Workspace::saveAs(const QString &path)
{
    auto saved = m_keeper->saveAs(path);
    if (saved) {
        rememberPath();
        emit changed();
    }
    return saved;
}

void Workspace::close()
{
    replace({}, {}, nullptr, false);
}

void Workspace::replace(const Site &site, const QString &path, Simulator *simulator, bool isOpen)
{
    // Emptied first, so that nothing of the old site is taken for part of the new one.
    m_live->setSite({});
    m_edits->clear();
    delete std::exchange(m_simulator, simulator);
    m_rehearsal.reset();
    m_keeper->keep(path, site);
    m_isOpen = isOpen;
    m_live->setSite(site);
    rememberPath();
    emit replaced();
    emit changed();
}

QStringList Workspace::recentPaths()
{
    return QSettings().value("recentSites").toStringList();
}

void Workspace::rememberPath() const
{
    if (path().isEmpty())
        return;
    QStringList paths = recentPaths();
    paths.removeAll(path());
    paths.prepend(path());
    QSettings().setValue("recentSites", paths.mid(0, mostRecentSites));
}

void Workspace::setReadOnly(bool readOnly)
{
    if (readOnly == isReadOnly())
        return;
    m_live->setReadOnly(readOnly);
    QSettings().setValue("readOnly", readOnly);
    emit readOnlyChanged(readOnly);
}

} // namespace fasor
