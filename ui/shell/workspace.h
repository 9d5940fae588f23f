#pragma once

#include "core/meter/control/auditlog.h"
#include "core/site/livesite.h"
#include "core/site/sitekeeper.h"
#include "ui/shell/meternames.h"

class QUndoStack;

namespace fasor {

class Simulator;

/// The site that the window has open: its file, whether it is saved, and the polling of its meters.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(const Catalog &catalog, QObject *parent = nullptr);

    LiveSite &live() const { return *m_live; }
    const Site &site() const { return m_live->site(); }
    const Catalog &catalog() const { return m_live->catalog(); }
    const MeterNames &names() const { return m_names; }
    /// Leaves the site unsaved. With no site open, it opens an untitled one. This is for what has happened,
    /// such as a meter that has moved.
    void setSite(const Site &site);
    /// The same for the user's own edit, which can be undone.
    void edit(const Site &site);
    QUndoStack &edits() const { return *m_edits; }

    /// The ids of the meters with settings that are typed and not written.
    const QSet<QString> &unwritten() const { return m_unwritten; }
    /// Each page that takes such settings gives its own.
    void setUnwritten(const QObject *page, const QSet<QString> &meterIds);

    bool isOpen() const { return m_isOpen; }
    bool isModified() const { return m_isOpen && !isDemo() && site() != m_keeper->saved(); }
    bool isDemo() const { return m_simulator != nullptr; }
    /// The demo's meters; null for any other site.
    Simulator *simulator() const { return m_simulator; }
    /// Where writes to this site's meters are logged. The demo has a log of its own.
    QStringList auditPaths() const;
    /// Empty for a site that has never been saved, and for the demo.
    QString path() const { return m_keeper->path(); }
    QString title() const;

    /// On an error, the site that was open stays open.
    Result<Done> open(const QString &path);
    Result<Done> openDemo();
    /// What saving would overwrite: things changed both here and, by someone else, in the file.
    QStringList conflicts() const { return m_keeper->conflicts(); }
    Result<Done> saveAs(const QString &path);
    void close();
    static QStringList recentPaths();

    bool isReadOnly() const { return m_live->isReadOnly(); }
    void setReadOnly(bool readOnly);

signals:
    /// Another site is open, or none.
    void replaced();
    /// Anything above changed: the site, its path, or whether it is saved.
    void changed();
    void readOnlyChanged(bool readOnly);
    /// An edit cannot be undone or redone, since these have been changed in another way.
    void editOutdated(const QStringList &names);

private:
    void replace(const Site &site, const QString &path, Simulator *simulator, bool isOpen);
    void rememberPath() const;

    LiveSite *m_live;
    SiteKeeper *m_keeper;
    QUndoStack *m_edits;
    Simulator *m_simulator = nullptr;
    std::unique_ptr<AuditLog::Rehearsal> m_rehearsal;
    MeterNames m_names;
    QHash<const QObject *, QSet<QString>> m_unwrittenByPage;
    QSet<QString> m_unwritten;

    bool m_isOpen = false;
};

} // namespace fasor
