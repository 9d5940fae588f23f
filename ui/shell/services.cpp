#include "ui/shell/services.h"

namespace fasor {

Services::Services(const Catalog &catalog, QWidget *frame)
    : QObject(frame)
    , workspace(catalog)
    , document(workspace, frame)
{
}

void Services::outliveFeatures()
{
    workspace.close();
    // Children die in the order in which they were added.
    QObject *frame = parent();
    setParent(nullptr);
    setParent(frame);
}

} // namespace fasor
