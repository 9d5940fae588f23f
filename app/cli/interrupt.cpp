#include "app/cli/interrupt.h"

#include "app/cli/command.h"
#include "app/cli/console.h"

#include <QCoreApplication>
#include <QSocketNotifier>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

namespace fasor::cli {
namespace {

// A signal handler may touch little else, and on Windows it runs in a thread of its own.
std::atomic<bool> signalHasCome = false;
std::atomic<int> interruptCount = 0;
std::array<char, 200> farewellLine = {};

#ifdef Q_OS_WIN

BOOL WINAPI onConsoleEvent(DWORD event)
{
    if (!signalHasCome.exchange(true) && interruptCount == 0) {
        DWORD written = 0;
        WriteFile(GetStdHandle(STD_ERROR_HANDLE), farewellLine.data(),
                  DWORD(std::strlen(farewellLine.data())), &written, nullptr);
        // ExitProcess() would run the libraries' clean-up under the main thread's feet.
        TerminateProcess(GetCurrentProcess(), UINT(Exit::Failed));
    }
    // When the console closes, returning ends the process at once. Waiting leaves it five seconds to save.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(INFINITE);
    return TRUE;
}

void installHandler()
{
    [[maybe_unused]] static const BOOL isInstalled = SetConsoleCtrlHandler(&onConsoleEvent, TRUE);
}

const QSocketNotifier *signalNotifier()
{
    return nullptr;
}

#else

std::atomic<int> wakingPipe = -1;

/// Activated once, by the first signal. Null if the system has no pipe to spare.
const QSocketNotifier *signalNotifier()
{
    static QSocketNotifier *notifier = nullptr;
    if (std::array<int, 2> ends{}; !notifier && ::pipe2(ends.data(), O_CLOEXEC) == 0) {
        wakingPipe = ends[1];
        notifier = new QSocketNotifier(ends[0], QSocketNotifier::Read, QCoreApplication::instance());
        QObject::connect(notifier, &QSocketNotifier::activated, notifier,
                         [] { notifier->setEnabled(false); });
    }
    return notifier;
}

void onSignal(int)
{
    // `timeout` signals the program and then its group, so a second signal must not cut the ending short.
    if (signalHasCome.exchange(true))
        return;
    if (interruptCount > 0) {
        const int interruptedError = errno;
        std::ignore = ::write(wakingPipe, "!", 1);
        errno = interruptedError;
        return;
    }
    std::ignore = ::write(STDERR_FILENO, farewellLine.data(), std::strlen(farewellLine.data()));
    ::_exit(int(Exit::Failed));
}

void installHandler()
{
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        // Under nohup, a closing terminal means nothing.
        if (std::signal(number, &onSignal) == SIG_IGN && number == SIGHUP)
            std::ignore = std::signal(number, SIG_IGN);
    }
}

#endif

} // namespace

void Interrupt::catchSignals(const QString &farewell)
{
    qstrncpy(farewellLine.data(), QString(farewell + u'\n').toUtf8().constData(), farewellLine.size());
    installHandler();
}

bool Interrupt::wasSignalled()
{
    return signalHasCome;
}

Interrupt::Interrupt(std::optional<std::chrono::milliseconds> duration)
{
    ++interruptCount;
    connect(&m_signalCheck, &QTimer::timeout, this, [this] {
        if (signalHasCome || (m_watchesOutput && outputState() != OutputState::Open))
            trigger();
    });
    m_signalCheck.setInterval(50);
    // The timer would wake a recorder twenty times a second.
    const QSocketNotifier *notifier = signalNotifier();
    if (notifier && !signalHasCome)
        connect(notifier, &QSocketNotifier::activated, this, &Interrupt::trigger);
    else
        m_signalCheck.start();
    if (duration)
        QTimer::singleShot(*duration, Qt::PreciseTimer, this, &Interrupt::trigger);
}

Interrupt::~Interrupt()
{
    --interruptCount;
}

void Interrupt::alsoWhenOutputEnds()
{
    m_watchesOutput = true;
    m_signalCheck.start();
}

void Interrupt::trigger()
{
    if (!std::exchange(m_hasHappened, true))
        emit happened();
}

} // namespace fasor::cli
