#pragma once

#include "core/support/await.h"
#include "core/support/result.h"

#include <QCoreApplication>

namespace fasor {

/// How a line is reached. Its text form is the LINK of the command line and of site files.
struct Link {
    Q_DECLARE_TR_FUNCTIONS(Link)

public:
    enum class Kind { Serial, Tcp, Udp, RtuOverTcp };
    /// A server may ask for port 0, which stands for any free one.
    enum class Role { Client, Server };

    static constexpr int maximumPauseMs = 10'000;

    static Result<Link> parse(const QString &text, Role role = Role::Client);
    static QStringList serialFormats();
    static QString scheme(Kind kind);
    static QString kindLabel(Kind kind);
    static quint16 defaultPort(Kind kind);

    QString toString() const;
    /// For people: "COM3, 9600 8N2".
    QString text() const;
    /// The port or socket alone: links with the same endpoint are the same line.
    QString endpoint() const;

    bool isSerial() const { return kind == Kind::Serial; }
    bool isStream() const { return kind == Kind::Tcp || kind == Kind::RtuOverTcp; }

    /// The lowest address that a meter can have. On RTU, 0 is the broadcast.
    int firstUnit() const { return kind == Kind::Tcp ? 0 : 1; }

    /// How long this many bytes occupy a serial line; nothing on a network.
    std::chrono::microseconds wireTime(qsizetype bytes) const;
    /// The silence to keep before a request: RTU's 3.5 characters, or the pause if that is longer.
    std::chrono::microseconds silence() const;
    Milliseconds defaultTimeout() const { return isSerial() ? 500ms : 1000ms; }

    bool operator==(const Link &) const = default;

    Kind kind = Kind::Serial;
    /// A serial port's name, or a host.
    QString address;
    quint16 port = 0;
    int baud = 9600;
    QString format = "8N1";
    Milliseconds pause = 0ms;

private:
    Result<Done> parseHost(const QString &authority, Role role);
    Result<Done> parseOption(const QString &option);
};

} // namespace fasor
