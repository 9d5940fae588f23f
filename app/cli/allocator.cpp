#include "app/cli/allocator.h"

#include <QFile>

#ifdef __GLIBC__
#include <sys/auxv.h>
#include <unistd.h>
#endif

namespace fasor::cli {

void enlargeAllocatorCaches([[maybe_unused]] int argc, [[maybe_unused]] char **argv)
{
#ifdef __GLIBC__
    // Without a base, the loader itself was started, and /proc/self/exe is not this program.
    if (argc < 2 || qstrcmp(argv[1], "log") != 0 || qEnvironmentVariableIsSet("GLIBC_TUNABLES")
        || ::getauxval(AT_BASE) == 0 || ::getauxval(AT_SECURE) != 0)
        return;
    // Replies come in batches of hundreds, and glibc keeps only seven blocks of a size.
    qputenv("GLIBC_TUNABLES", "glibc.malloc.tcache_count=1000");
    ::execv(QFile::encodeName(QFile::symLinkTarget("/proc/self/exe")).constData(), argv);
#endif
}

} // namespace fasor::cli
