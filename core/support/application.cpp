#include "core/support/application.h"

#include <QCoreApplication>
#include <QLoggingCategory>
#include <QNetworkProxy>

#ifdef Q_OS_UNIX
#include <clocale>
#include <csignal>
#include <sys/resource.h>
#endif

namespace fasor {

void setUpApplication()
{
    QCoreApplication::setApplicationName("fasor");
    QCoreApplication::setOrganizationDomain("fasor");
    QCoreApplication::setApplicationVersion(FASOR_VERSION);
    // Qt takes the system's, and libxlsxwriter would then put decimal commas into a workbook's XML.
    std::ignore = std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): no other thread runs yet
    // Meters are on the local network, and a web proxy cannot carry Modbus.
    QNetworkProxy::setApplicationProxy(QNetworkProxy::NoProxy);
    // Fasor reports these faults itself, in the user's language.
    QLoggingCategory::setFilterRules("qt.modbus*.warning=false");

#ifdef Q_OS_UNIX
    // A file past its limit and a closed pipe are failures to report, not reasons to die in mid-write.
    for (const int number : {SIGXFSZ, SIGPIPE})
        std::ignore = std::signal(number, SIG_IGN);

    // Each line is a socket, and the usual soft limit is 1,024 open files.
    rlimit files{};
    if (::getrlimit(RLIMIT_NOFILE, &files) == 0) {
        files.rlim_cur = std::max(files.rlim_cur, std::min<rlim_t>(files.rlim_max, 16384));
        ::setrlimit(RLIMIT_NOFILE, &files);
    }
#endif
}

} // namespace fasor
