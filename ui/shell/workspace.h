#pragma once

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
    /// The active alarms of one meter, in words.
    using AlarmSource = std::function<QStringList(const Monitor &)>;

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
    void setUnwritten(const QSet<QString> &meterIds) { m_unwritten = meterIds; }

    bool isOpen() const { return m_isOpen; }
    bool isModified() const { return m_isOpen && !isDemo() && site() != m_keeper->saved(); }
    bool isDemo() const { return m_simulator != nullptr; }
    /// The demo's meters; null for any other site.
    Simulator *simulator() const { return m_simulator; }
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

    /// Adds alarms to those that the tree, the overview and the header show.
    void setAlarmSource(const AlarmSource &source) { m_alarmSource = source; }
    QStringList alarmsOf(const Monitor &monitor) const
    {
        return m_alarmSource ? m_alarmSource(monitor) : QStringList();
    }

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
    MeterNames m_names;
    QSet<QString> m_unwritten;

    bool m_isOpen = false;
    AlarmSource m_alarmSource;
};

} // namespace fasor
