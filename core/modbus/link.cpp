#include "core/modbus/link.h"

#include "core/support/typednumber.h"

#include <QHostAddress>
#include <QRegularExpression>

namespace fasor {
namespace {

constexpr qsizetype maximumLinkLength = 500;
constexpr int minimumBaud = 300;
constexpr int maximumBaud = 1'000'000;

bool isHost(const QString &host)
{
    static const QRegularExpression numeric(R"(^[\d.]+$)");
    static const QRegularExpression name(R"(^[\w-]+(\.[\w-]+)*\.?$)");
    // Resolvers read "10.1" and "010.0.0.1" as other addresses than the typist meant.
    if (numeric.match(host).hasMatch())
        return QHostAddress(host).toString() == host;
    return host.contains(u':') ? !QHostAddress(host).isNull() : name.match(host).hasMatch();
}

/// Windows opens COM10 and above only as \\.\COM10, and Qt adds that prefix only to "COM" in capitals.
QString portNameOf(const QString &typed)
{
    static const QRegularExpression windowsPort(R"(^(?:[\\/]{2}\.[\\/])?COM(\d+):?$)",
                                                QRegularExpression::CaseInsensitiveOption);
    const auto port = windowsPort.match(typed);
    return port.hasMatch() ? "COM" + port.captured(1) : typed;
}

QString authorityOf(const Link &link)
{
    const QString host = link.address.contains(u':') ? u'[' + link.address + u']' : link.address;
    return host + u':' + QString::number(link.port);
}

} // namespace

Result<Link> Link::parse(const QString &text, Role role)
{
    if (text.size() > maximumLinkLength)
        return Error{tr("A link has at most %1 characters.").arg(maximumLinkLength)};

    static const QRegularExpression syntax(R"(^(?:(rtu):|(tcp|udp|rtu-tcp)://)([^?]*)(?:\?(.*))?$)",
                                           QRegularExpression::CaseInsensitiveOption);
    const auto parts = syntax.match(text.trimmed());
    if (!parts.hasMatch())
        return Error{tr("“%1” is not a link. Write rtu:PORT, tcp://HOST, udp://HOST or rtu-tcp://HOST:PORT.")
                         .arg(text)};

    Link link;
    for (const Kind kind : {Kind::Tcp, Kind::Udp, Kind::RtuOverTcp}) {
        if (parts.captured(2).toLower() == scheme(kind))
            link.kind = kind;
    }
    if (link.isSerial()) {
        link.address = portNameOf(parts.captured(3).trimmed());
        if (link.address.isEmpty())
            return Error{tr("The link names no serial port. Write it like rtu:COM3 or rtu:/dev/ttyUSB0.")};
    } else if (const auto host = link.parseHost(parts.captured(3), role); !host) {
        return host.error();
    }
    for (const QString &option : parts.captured(4).split(u'&', Qt::SkipEmptyParts)) {
        if (const auto parsed = link.parseOption(option); !parsed)
            return parsed.error();
    }
    return link;
}

Result<Done> Link::parseHost(const QString &authority, Role role)
{
    static const QRegularExpression syntax(R"(^(?:\[(.*)\]|([^:/]*))(?::([^:/]*))?/?$)");
    const auto parts = syntax.match(authority);
    address = parts.captured(1) + parts.captured(2);
    if (!isHost(address))
        return Error{
            tr("“%1” is not a host name or an IP address.").arg(parts.hasMatch() ? address : authority)};

    if (!parts.hasCaptured(3)) {
        port = defaultPort(kind);
        if (port == 0)
            return Error{tr("A serial gateway needs its port: rtu-tcp://HOST:PORT.")};
        return Done{};
    }
    bool valid = false;
    port = parts.captured(3).toUShort(&valid);
    if (!valid || (port == 0 && role == Role::Client))
        return Error{tr("“%1” is not a port number from 1 to 65535.").arg(parts.captured(3))};
    return Done{};
}

Result<Done> Link::parseOption(const QString &option)
{
    const QString name = option.section(u'=', 0, 0).trimmed().toLower();
    const QString value = option.section(u'=', 1).trimmed();
    const auto whole = TypedNumber::parseWhole(value, 0, maximumBaud);
    const bool isNumber = bool(whole);
    const int number = whole ? int(*whole) : 0;

    if (name == "pause") {
        if (!isNumber || number < 0 || number > maximumPauseMs)
            return Error{tr("The pause “%1” is not from 0 to %2 ms.").arg(value).arg(maximumPauseMs)};
        pause = Milliseconds(number);
    } else if (name == "baud" && isSerial()) {
        if (!isNumber || number < minimumBaud || number > maximumBaud)
            return Error{
                tr("The speed “%1” is not from %2 to %3 baud.").arg(value).arg(minimumBaud).arg(maximumBaud)};
        baud = number;
    } else if (name == "format" && isSerial()) {
        format = value.toUpper();
        if (!serialFormats().contains(format))
            return Error{tr("The format “%1” is not one of %2.").arg(value, serialFormats().join(", "))};
    } else {
        const QString known = isSerial() ? QString("baud, format, pause") : QString("pause");
        return Error{tr("This link has no option “%1”. It takes: %2.").arg(name, known)};
    }
    return Done{};
}

QStringList Link::serialFormats()
{
    return {"8N1", "8N2", "8E1", "8O1", "8E2", "8O2"};
}

QString Link::scheme(Kind kind)
{
    switch (kind) {
    case Kind::Serial: return "rtu";
    case Kind::Tcp: return "tcp";
    case Kind::Udp: return "udp";
    case Kind::RtuOverTcp: return "rtu-tcp";
    }
    return {};
}

QString Link::text() const
{
    return isSerial() ? QString("%1, %2 %3").arg(address, QString::number(baud), format)
                      : endpoint() + ", " + kindLabel(kind);
}

QString Link::kindLabel(Kind kind)
{
    switch (kind) {
    case Kind::Serial: return tr("Serial (RS-485)");
    case Kind::Tcp: return tr("Modbus TCP");
    case Kind::Udp: return tr("RTU in UDP");
    case Kind::RtuOverTcp: return tr("RTU over TCP (serial gateway)");
    }
    return {};
}

quint16 Link::defaultPort(Kind kind)
{
    if (kind == Kind::Tcp)
        return 502;
    return kind == Kind::Udp ? 1001 : 0;
}

QString Link::toString() const
{
    QStringList options;
    if (isSerial())
        options = {"baud=" + QString::number(baud), "format=" + format};
    if (pause > 0ms)
        options.append("pause=" + QString::number(pause.count()));
    const QString base = isSerial() ? "rtu:" + address : scheme(kind) + "://" + authorityOf(*this);
    return options.isEmpty() ? base : base + u'?' + options.join(u'&');
}

QString Link::endpoint() const
{
    if (isSerial())
        return address;
    const QString socket = authorityOf(*this).toLower();
    return kind == Kind::Udp ? "udp://" + socket : socket;
}

std::chrono::microseconds Link::wireTime(qsizetype bytes) const
{
    if (!isSerial())
        return 0us;
    const qint64 bitsPerByte = 1 + 8 + (format[1] == u'N' ? 0 : 1) + format[2].digitValue();
    return std::chrono::microseconds(bytes * bitsPerByte * 1'000'000 / baud);
}

std::chrono::microseconds Link::silence() const
{
    // Above 19,200 baud the Modbus standard fixes the gap at 1.75 ms.
    const auto frameGap = isSerial() ? std::max(wireTime(7) / 2, 1750us) : 0us;
    return std::max<std::chrono::microseconds>(frameGap, pause);
}

} // namespace fasor
