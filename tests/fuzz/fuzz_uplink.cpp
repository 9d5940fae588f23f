#include "core/support/textfile.h"
#include "core/uplink/uplinkdecoder.h"

using namespace fasor;

extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    static const UplinkDecoder decoder(Catalog::builtIn());
    const QByteArray bytes(data, qsizetype(size));
    for (const QString &text : {TextFile::decode(bytes), QString::fromLatin1(bytes.toHex())}) {
        const auto uplink = decoder.decode(text);
        if (!uplink)
            continue;
        if (uplink->table().size() < 2 || uplink->facts().contains(QStringList()))
            qFatal("A message was taken that says nothing");
        for (const Uplink::Value &value : uplink->values) {
            if (!std::isfinite(value.number.value_or(0)))
                qFatal("A reading is no number");
        }
    }
    return 0;
}
