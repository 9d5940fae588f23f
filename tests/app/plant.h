#pragma once

#include "core/simulator/virtualmemory.h"
#include "core/site/sitefile.h"
#include "tests/app/panel.h"

#include <QDir>

namespace fasor::testing {

/// A site of all four models on one line, at units 1 to 4, and command lines that refer to its files.
class Plant : public Panel {
public:
    explicit Plant(const QString &listen = "rtu-tcp://127.0.0.1:0")
        : link(addLine(listen))
    {
        Site site;
        site.timeZone = "UTC";
        for (const QString &model :
             QStringList{"kron-ks3000", "kron-mbox", "embrasul-md4040", "dossena-mido3d"}) {
            const int unit = int(meters.size()) + 1;
            meters.append(&addMeter(model, 2'100'000 + unit, unit));
            std::ignore = site.placeMeter(linkOf(link), {{}, QChar(u'A' + unit - 1), unit, model, 100ms});
        }
        VirtualMemory::attachTo(*meters[1]);
        std::ignore = SiteFile::save(site, path("plant.fasor"));
    }

    /// Words with spaces between them. LINK is the line, SITE the site, and @NAME a file beside it.
    QStringList words(const QString &line) const
    {
        QStringList arguments = line.split(u' ');
        for (QString &word : arguments) {
            if (word == "LINK")
                word = link;
            else if (word == "SITE" || word.startsWith(u'@'))
                word = path(word == "SITE" ? QString("plant.fasor") : word.mid(1));
        }
        return arguments;
    }

    Finished cli(const QString &line, const std::function<void(QProcess &)> &prepare = {}) const
    {
        return Process(cliPath(), words(line), prepare).finish();
    }

    /// The content of every file beside the site, by name.
    QMap<QString, QByteArray> files() const
    {
        QMap<QString, QByteArray> contents;
        for (const QString &name : QDir(path({})).entryList(QDir::Files | QDir::Hidden)) {
            // On a full disk, SQLite cannot clear its own empty helper files away.
            if (!name.endsWith("-shm") && (!name.endsWith("-wal") || QFileInfo(path(name)).size() > 0))
                contents[name] = contentOf(path(name));
        }
        return contents;
    }

    Site site() const { return *SiteFile::load(path("plant.fasor")); }

    QString link;
    QList<VirtualMeter *> meters;
};

} // namespace fasor::testing
