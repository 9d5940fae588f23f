#pragma once

#include "core/catalog/vocabulary.h"

namespace fasor {

/// A value that a model can send by itself: under a key by MQTT, or after an index by LoRaWAN.
struct UplinkItem {
    Q_DECLARE_TR_FUNCTIONS(UplinkItem)

public:
    /// A descriptor's section "uplink".
    static QList<UplinkItem> parse(const JsonField &section, const Vocabulary &vocabulary);

    int index = 0;
    QString key;
    /// Empty if the vocabulary has no word for it.
    std::optional<Quantity> quantity;
    double multiplier = 1;
    /// It has been seen in a real meter's message.
    bool isConfirmed = false;
};

} // namespace fasor
