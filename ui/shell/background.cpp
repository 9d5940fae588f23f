#include "ui/shell/background.h"

#include <QCoreApplication>

namespace fasor {

QThreadPool *storagePool()
{
    static QThreadPool *const pool = [] {
        auto *created = new QThreadPool(QCoreApplication::instance());
        created->setMaxThreadCount(8);
        // Work that is under way needs the application, so it ends first.
        qAddPostRoutine([] { storagePool()->waitForDone(); });
        return created;
    }();
    return pool;
}

} // namespace fasor
