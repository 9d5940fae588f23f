#pragma once

#include <QJsonObject>
#include <QStringList>

namespace fasor::cli {

/// Fills the place of a standard stream that is closed. A line to a meter could take it otherwise, and be
/// sent what is printed.
void holdStandardStreams();

enum class OutputState {
    Open,
    Closed, ///< Its reader has had enough, as `head` does.
    Failed,
};
OutputState outputState();
/// Sends results to standard error from now on, because a file is being written to standard output.
void reserveOutput();

/// A line of results, on standard output.
void print(const QString &line = {});
void print(const QJsonObject &object);
/// Rows in aligned columns. The columns in `rightAligned` are for numbers.
void printTable(const QList<QStringList> &rows, const QList<int> &rightAligned = {});
/// A line of message, on standard error.
void warn(const QString &line);
/// A line from standard input; empty at its end.
QString readLine();

} // namespace fasor::cli
