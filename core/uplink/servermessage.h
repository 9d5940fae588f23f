#pragma once

#include "core/uplink/uplink.h"

#include <QJsonObject>

namespace fasor {

/// What a LoRaWAN server wraps a payload in: The Things Stack, ChirpStack 3 or 4, or Everynet.
struct ServerMessage {
    /// Nothing if it is no such server's.
    static std::optional<ServerMessage> from(const QJsonObject &message);

    /// In Base64. Empty in a join or any other event.
    QString payload;
    Reception reception;
    /// The server lacks the key, and has passed the payload on as it came.
    bool isEncrypted = false;
};

} // namespace fasor
