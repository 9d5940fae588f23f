#pragma once

#include "core/support/result.h"

#include <QCoreApplication>

class QIODevice;

namespace fasor {

/// Reads and writes the text files that people also open in their own editors.
class TextFile {
    Q_DECLARE_TR_FUNCTIONS(TextFile)

public:
    /// Refuses a file above `maximumBytes` without reading it.
    static Result<QString> read(const QString &path, qint64 maximumBytes);

    /// Takes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark; anything else is Windows-1252.
    static QString decode(const QByteArray &bytes);

    /// OutputFile::replace(), which replaces a file of any kind.
    static Result<Done> write(const QString &path, const std::function<bool(QIODevice &)> &produce);
    static Result<Done> write(const QString &path, const QByteArray &content);
};

} // namespace fasor
