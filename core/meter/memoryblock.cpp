#include "core/meter/memoryblock.h"

#include <numeric>

namespace fasor {
namespace {

constexpr qsizetype blockTimeSize = 5;
constexpr int blockFirstYear = 2000;

char sumOfBytes(QByteArrayView bytes)
{
    return char(std::accumulate(bytes.begin(), bytes.end(), 0));
}

} // namespace

Codec MemoryBlock::codecFor(const Point &point)
{
    Codec codec;
    codec.type = Codec::Type::Float;
    codec.order = ByteOrder::fromName("DCBA");
    // A register holds hundredths of a percent only because it cannot hold a float.
    if (point.quantity.unit != u'%') {
        codec.multiplier = point.codec.multiplier;
        codec.divisor = point.codec.divisor;
    }
    return codec;
}

std::optional<MemoryBlock> MemoryBlock::decode(const QByteArray &bytes, const QList<Codec> &codecs)
{
    if (bytes.size() != sizeFor(codecs.size()) || bytes.back() != sumOfBytes(bytes.chopped(1)))
        return {};
    const auto byte = [&](int offset) { return quint32(pdu::byteAt(bytes, offset)); };
    const auto digits = [](quint32 bcd) { return fromBcd(bcd).value_or(-1); };
    const int year = digits(byte(4));
    MemoryBlock block{
        QDate(blockFirstYear + year, digits(byte(3) >> 3), digits((byte(2) >> 5) << 3 | (byte(3) & 0x07))),
        QTime(digits((byte(1) >> 7) << 5 | (byte(2) & 0x1F)), digits(byte(1) & 0x7F),
              digits(byte(0) & 0x7F))};
    if (year < 0 || !block.date.isValid() || !block.time.isValid())
        return {};
    for (qsizetype i = 0; i < codecs.size(); ++i)
        block.values.append(codecs[i].decode(QByteArrayView(bytes).sliced(blockTimeSize + 4 * i, 4), {}));
    return block;
}

QByteArray MemoryBlock::encode(const QList<Codec> &codecs) const
{
    const quint32 hour = toBcd(time.hour());
    const quint32 day = toBcd(date.day());
    QByteArray bytes;
    for (const quint32 byte :
         {toBcd(time.second()), (hour >> 5) << 7 | toBcd(time.minute()), (day >> 3) << 5 | (hour & 0x1F),
          toBcd(date.month()) << 3 | (day & 0x07), toBcd(date.year() - blockFirstYear)})
        bytes += char(byte);
    for (qsizetype i = 0; i < codecs.size(); ++i)
        bytes += codecs[i].encode(values[i], {});
    return bytes + sumOfBytes(bytes);
}

} // namespace fasor
