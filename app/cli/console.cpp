#include "app/cli/console.h"

#include <QJsonDocument>

#include <cerrno>
#include <cstdio>
#include <iostream>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <fcntl.h>
#include <poll.h>
#endif

namespace fasor::cli {
namespace {

OutputState stateOfOutput = OutputState::Open;
bool isOutputReserved = false;

#ifdef Q_OS_WIN
/// Null for a file or a pipe, which get UTF-8. A console gets UTF-16: its code page is seldom UTF-8, and
/// changing it would affect the shell that shares it.
HANDLE consoleOf(DWORD standardHandle)
{
    const HANDLE handle = GetStdHandle(standardHandle);
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode) ? handle : nullptr;
}
#endif

void writeLine(std::FILE *stream, const QByteArray &line)
{
#ifdef Q_OS_WIN
    if (const HANDLE console = consoleOf(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE)) {
        const QString text = QString::fromUtf8(line + '\n').replace(u'\n', "\r\n");
        DWORD written = 0;
        WriteConsoleW(console, text.utf16(), DWORD(text.size()), &written, nullptr);
        return;
    }
#endif
    const QByteArray bytes = line + '\n';
    // A script that follows `watch` through a pipe must get each line when it happens.
    const bool isWritten =
        std::fwrite(bytes.constData(), size_t(bytes.size()), 1, stream) == 1 && std::fflush(stream) == 0;
    // Windows reports a closed pipe as an invalid argument.
    if (!isWritten && stream == stdout)
        stateOfOutput = errno == EPIPE || errno == EINVAL ? OutputState::Closed : OutputState::Failed;
}

/// Names come from files and meters, and must not be able to steer the terminal.
QByteArray printable(QString text)
{
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control && character != u'\n')
            character = u' ';
    }
    return text.toUtf8();
}

} // namespace

void holdStandardStreams()
{
#ifndef Q_OS_WIN
    for (int descriptor = 0; descriptor < 3; ++descriptor) {
        // It gets the lowest free number. Being for reading, it still makes printing fail.
        if (::fcntl(descriptor, F_GETFD) < 0)
            std::ignore = ::open("/dev/null", O_RDONLY);
    }
#endif
}

OutputState outputState()
{
#ifndef Q_OS_WIN
    // Otherwise a closed pipe would be noticed only at the next line, which may be hours away.
    pollfd output{fileno(stdout), 0, 0};
    if (::poll(&output, 1, 0) > 0 && (output.revents & POLLERR) != 0)
        return OutputState::Closed;
#endif
    return stateOfOutput;
}

void reserveOutput()
{
    isOutputReserved = true;
}

void print(const QString &line)
{
    writeLine(isOutputReserved ? stderr : stdout, printable(line));
}

void print(const QJsonObject &object)
{
    writeLine(isOutputReserved ? stderr : stdout, QJsonDocument(object).toJson(QJsonDocument::Compact));
}

void printTable(const QList<QStringList> &rows, const QList<int> &rightAligned)
{
    QList<qsizetype> widths;
    for (const QStringList &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    for (const QStringList &row : rows) {
        QString line;
        for (int column = 0; column < row.size(); ++column) {
            const QString &cell = row[column];
            line += (rightAligned.contains(column) ? cell.rightJustified(widths[column])
                                                   : cell.leftJustified(widths[column]))
                    + "  ";
        }
        while (line.endsWith(u' '))
            line.chop(1);
        print(line);
    }
}

void warn(const QString &line)
{
    writeLine(stderr, printable(line));
}

QString readLine()
{
#ifdef Q_OS_WIN
    if (const HANDLE console = consoleOf(STD_INPUT_HANDLE)) {
        QString line;
        wchar_t character = 0;
        DWORD count = 0;
        while (ReadConsoleW(console, &character, 1, &count, nullptr) && count == 1 && character != L'\n')
            line += QChar(char16_t(character));
        return line.remove(u'\r');
    }
#endif
    std::string line;
    std::getline(std::cin, line);
    return QString::fromStdString(line);
}

} // namespace fasor::cli
