#include "ui/shell/services.h"

#include "ui/widgets/translated.h"

namespace fasor {

Services::Services(const Catalog &catalog, QWidget *frame)
    : QObject(frame)
    , workspace(catalog)
    , document(workspace, frame)
{
    keepTranslated(frame, [this] { health.forgetAll(); });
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
