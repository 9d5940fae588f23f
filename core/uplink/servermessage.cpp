#include "core/uplink/servermessage.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QTimeZone>

namespace fasor {
namespace {

std::optional<double> numberIn(const QJsonValue &value)
{
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

std::optional<int> spreadingFactorIn(const QJsonValue &value)
{
    return value.toInt() >= 5 && value.toInt() <= 12 ? std::optional(value.toInt()) : std::nullopt;
}

/// In hexadecimal, or from one of ChirpStack 3's marshalers in Base64.
QString euiIn(const QJsonValue &value)
{
    static const QRegularExpression digits("^[0-9A-Fa-f]{16}\\z");
    if (value.toString().contains(digits))
        return value.toString().toUpper();
    const QByteArray bytes = QByteArray::fromBase64(value.toString().toLatin1());
    return bytes.size() == 8 ? QString::fromLatin1(bytes.toHex().toUpper()) : QString();
}

QDateTime timeIn(const QJsonValue &value)
{
    if (value.toDouble() > 0 && value.toDouble() < 1e11)
        return QDateTime::fromMSecsSinceEpoch(qRound64(1000 * value.toDouble()), QTimeZone::utc());
    return QDateTime::fromString(value.toString(), Qt::ISODateWithMs);
}

QJsonValue bestOf(const QJsonValue &gateways)
{
    QJsonValue best;
    for (const QJsonValue gateway : gateways.toArray()) {
        if (gateway["rssi"].toDouble(-qInf()) > std::as_const(best)["rssi"].toDouble(-qInf()))
            best = gateway;
    }
    return best;
}

/// These two servers leave out whatever is 0.
std::optional<double> snrOrZero(const QJsonValue &gateway)
{
    return gateway.isObject() ? std::optional(gateway["snr"].toDouble()) : std::nullopt;
}

ServerMessage fromThingsStack(const QJsonObject &message)
{
    const QJsonValue uplink = message["uplink_message"];
    const QJsonValue gateway = bestOf(uplink["rx_metadata"]);
    return {uplink["frm_payload"].toString(),
            {euiIn(message["end_device_ids"]["dev_eui"]), timeIn(message["received_at"]),
             numberIn(gateway["rssi"]), snrOrZero(gateway),
             spreadingFactorIn(uplink["settings"]["data_rate"]["lora"]["spreading_factor"])},
            uplink["app_s_key"].isObject()};
}

ServerMessage fromChirpStack4(const QJsonObject &message)
{
    const QJsonValue gateway = bestOf(message["rxInfo"]);
    return {message["data"].toString(),
            {euiIn(message["deviceInfo"]["devEui"]), timeIn(message["time"]), numberIn(gateway["rssi"]),
             snrOrZero(gateway),
             spreadingFactorIn(message["txInfo"]["modulation"]["lora"]["spreadingFactor"])}};
}

ServerMessage fromChirpStack3(const QJsonObject &message)
{
    // In the regions where these meters are sold, DR0 to DR5 are SF12 to SF7.
    const int rate = message["txInfo"]["dr"].toInt(message["dr"].toInt(-1));
    const QJsonValue gateway = bestOf(message["rxInfo"]);
    return {message["data"].toString(),
            {euiIn(message["devEUI"]), timeIn(gateway["time"]), numberIn(gateway["rssi"]),
             numberIn(gateway["loRaSNR"]), rate >= 0 && rate <= 5 ? std::optional(12 - rate) : std::nullopt}};
}

ServerMessage fromEverynet(const QJsonObject &message)
{
    const QJsonValue params = message["type"] == "uplink" ? message["params"] : QJsonValue();
    const QJsonValue radio = params["radio"];
    return {params["payload"].toString(),
            {euiIn(message["meta"]["device"]), timeIn(params["rx_time"]), numberIn(radio["hardware"]["rssi"]),
             numberIn(radio["hardware"]["snr"]), spreadingFactorIn(radio["modulation"]["spreading"])},
            params["encrypted_payload"].isString() && !params["payload"].isString()};
}

} // namespace

std::optional<ServerMessage> ServerMessage::from(const QJsonObject &message)
{
    // The Things Stack's console and its storage each wrap the message once more.
    for (const QJsonValue &inner : {QJsonValue(message), message["data"], message["result"]}) {
        if (inner["end_device_ids"].isObject())
            return fromThingsStack(inner.toObject());
    }
    if (message.contains("deviceInfo"))
        return fromChirpStack4(message);
    if (message.contains("devEUI"))
        return fromChirpStack3(message);
    if (message["meta"].isObject() && message.contains("params"))
        return fromEverynet(message);
    return {};
}

} // namespace fasor
