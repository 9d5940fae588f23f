#pragma once

#include "core/site/site.h"

#include <QUndoCommand>

namespace fasor {

class Workspace;

/// One edit of the site. Undoing it keeps whatever else has changed since: a merged file, a meter that moved.
class SiteEdit : public QUndoCommand {
public:
    SiteEdit(Workspace &workspace, Site after);

    void undo() override { step(m_after, m_before); }
    void redo() override { step(m_before, m_after); }

private:
    void step(const Site &from, const Site &to);

    Workspace &m_workspace;
    Site m_before;
    Site m_after;
    bool m_isNew = true;
};

} // namespace fasor
