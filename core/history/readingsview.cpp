#include "core/history/readingsview.h"

#include <QFile>

namespace fasor {

void offerReadingsView(Database &database)
{
    // The scripts' newest object stands for all of them. They replace what an earlier Fasor made.
    const auto isMissing = [&] {
        return database
            .value("SELECT 1 FROM pg_views WHERE schemaname = 'fasor' AND viewname = 'recent_readings'")
            .isNull();
    };
    if (!database.isServer() || !isMissing())
        return;
    database.beginAlone();
    // Another recorder may have made it meanwhile.
    if (isMissing()) {
        for (const QString &name : QStringList{"unpacking", "daytree", "readings"}) {
            if (QFile script(":/sql/" + name + ".sql"); script.open(QIODevice::ReadOnly))
                database.runOnce(QString::fromUtf8(script.readAll()));
        }
    }
    // A user who may not create it still records.
    std::ignore = database.commit();
}

} // namespace fasor
