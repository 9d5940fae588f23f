#include "ui/shell/siteedit.h"

#include "core/site/sitemerge.h"
#include "ui/shell/workspace.h"

namespace fasor {

SiteEdit::SiteEdit(Workspace &workspace, Site after)
    : m_workspace(workspace)
    , m_before(workspace.site())
    , m_after(std::move(after))
{
}

void SiteEdit::step(const Site &from, const Site &to)
{
    if (std::exchange(m_isNew, false)) {
        m_workspace.setSite(to);
        return;
    }
    // A serial number that was learnt meanwhile is no one's edit.
    QHash<QString, QString> serials;
    for (const Monitor *monitor : m_workspace.live().monitors())
        serials[monitor->entry().id] = monitor->entry().serial;
    m_before.rememberSerials(serials);
    m_after.rememberSerials(serials);

    const SiteMerge merge(from, to, m_workspace.site());
    setObsolete(!merge.conflicts().isEmpty());
    if (isObsolete())
        emit m_workspace.editOutdated(merge.conflicts());
    else
        m_workspace.setSite(merge.site());
}

} // namespace fasor
