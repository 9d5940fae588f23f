#include "ui/shell/navigator.h"

#include "ui/shell/workspace.h"

namespace fasor {

Navigator::Navigator(const Workspace &workspace)
    : m_workspace(workspace)
{
}

QString Navigator::title() const
{
    if (const Monitor *monitor = m_scope.monitor())
        return monitor->entry().name;
    if (const LineEntry *line = m_scope.bus ? m_workspace.site().lineAt(m_scope.bus->link()) : nullptr)
        return line->title();
    return m_scope.kind == Scope::Kind::Several ? tr("Selection") : m_workspace.title();
}

void Navigator::reportScope(const Scope &scope)
{
    m_scope = scope;
    emit scopeChanged(m_scope);
}

void Navigator::reportPage(Page *page)
{
    if (m_page)
        disconnect(m_page, &Page::canExportChanged, this, &Navigator::pageChanged);
    m_page = page;
    if (page)
        connect(page, &Page::canExportChanged, this, &Navigator::pageChanged);
    emit pageChanged();
}

} // namespace fasor
