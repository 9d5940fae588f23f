#include "core/catalog/codec.h"

#include "core/modbus/pdu.h"
#include "core/support/magnitude.h"

#include <QDate>

#include <bit>
#include <charconv>
#include <cmath>
#include <span>

namespace fasor {
namespace {

using Type = Codec::Type;

template <typename Number, typename... Format>
double throughDecimal(Number number, Format... format)
{
    std::array<char, 32> digits{};
    const char *end = std::to_chars(digits.data(), digits.data() + digits.size(), number, format...).ptr;
    double result = 0;
    std::from_chars(digits.data(), end, result);
    return result;
}

/// What throughDecimal() gives, several times sooner, for a float of an everyday size.
std::optional<double> shortestOfEveryday(float number)
{
    // A float times any of these is exact in a double.
    static constexpr std::array scales = {1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};
    const double size = std::abs(number);
    if (std::isnan(size) || size < 1e-3 || size >= 1e6)
        return {};
    const auto rounded = [](double scaled) {
        // The sum has no room for a fraction, so it is rounded to the nearest whole number, and to even.
        constexpr double whole = 0x1p52;
        return scaled + whole - whole;
    };
    // Half the step to the next float: a decimal within it reads back as this one.
    const double reach = 0x1p-24 * std::bit_cast<float>(std::bit_cast<quint32>(number) & 0x7F800000);
    // No two decimals of six digits are one float, so a shorter one is found among them. Nine always suffice.
    const size_t fewest = std::max(4 - decimalExponentOf(size), 0);
    size_t decimals = fewest;
    // Counting the trials that fail costs less than guessing wrong at which one to stop.
    for (const double scale : std::span(scales).subspan(fewest).first<4>())
        decimals += std::abs(rounded(size * scale) - size * scale) > reach * scale ? 1 : 0;
    return std::copysign(rounded(size * scales[decimals]) / scales[decimals], number);
}

template <typename Integer>
quint64 clampedBits(double number)
{
    using Limits = std::numeric_limits<Integer>;
    // The largest 64-bit integers are not doubles.
    if (number >= double(Limits::max()))
        return quint64(Limits::max());
    return quint64(Integer(std::max<double>(std::round(number), double(Limits::min()))));
}

Value decodeBcdDate(QByteArrayView bytes)
{
    const auto digitsAt = [&](int offset) { return fromBcd(pdu::byteAt(bytes, offset)).value_or(-1); };
    constexpr int century = 20;
    if (digitsAt(2) != century && digitsAt(3) != century)
        return {};
    const int year = digitsAt(2) == century ? digitsAt(3) : digitsAt(2);
    const QDate date(century * 100 + year, digitsAt(0), digitsAt(1));
    return year >= 0 && date.isValid() ? date.toString(Qt::ISODate) : Value();
}

Value decodeLetters(QByteArrayView bytes)
{
    const QByteArray letters =
        QByteArray(bytes.data(), std::ranges::find(bytes, '\0') - bytes.begin()).trimmed();
    const bool isText =
        std::ranges::all_of(letters, [](char letter) { return letter >= ' ' && letter <= '~'; });
    return isText && !letters.isEmpty() ? QString::fromLatin1(letters) : Value();
}

Value decodeText(Type type, QByteArrayView bytes)
{
    const int high = pdu::byteAt(bytes, 0);
    const int low = pdu::byteAt(bytes, 1);
    switch (type) {
    case Type::Text: return decodeLetters(bytes);
    case Type::Mac: return QString::fromLatin1(bytes.toByteArray().toHex(':').toUpper());
    case Type::Version:
        return QString("%1.%2.%3.%4")
            .arg(high)
            .arg(low)
            .arg(pdu::byteAt(bytes, 2))
            .arg(pdu::byteAt(bytes, 3));
    // 2000 was a leap year, so 29 February passes.
    case Type::MonthDay:
        return QDate::isValid(2000, high, low) ? QDate(2000, high, low).toString("--MM-dd") : Value();
    case Type::HourMinute: return QTime::isValid(high, low, 0) ? QTime(high, low).toString("HH:mm") : Value();
    default: return decodeBcdDate(bytes);
    }
}

QByteArray encodeText(Type type, const QString &text)
{
    if (type == Type::Text)
        return text.toLatin1();
    if (type == Type::Mac)
        return QByteArray::fromHex(text.toLatin1());
    if (type == Type::BcdDate)
        return QByteArray::fromHex((text.mid(5) + text.left(4)).toLatin1());
    QByteArray bytes;
    for (const QString &part :
         QString(text).replace(u':', u'.').replace(u'-', u'.').split(u'.', Qt::SkipEmptyParts))
        bytes += char(part.toInt());
    return bytes;
}

quint64 bitsIn(const Codec &codec, QByteArrayView bytes, ByteOrder order)
{
    if (codec.isWide())
        return order.wideFromWire(bytes);
    return (codec.needsByteOrder() ? order.fromWire(bytes) : pdu::wordAt(bytes, 0)) & codec.mask;
}

QByteArray bytesOf(const Codec &codec, quint64 bits, ByteOrder order)
{
    if (codec.isWide())
        return order.wideToWire(bits);
    return codec.needsByteOrder() ? order.toWire(quint32(bits) & codec.mask)
                                  : pdu::word(int(bits & codec.mask & 0xFFFF));
}

double floatIn(quint32 bits)
{
    const auto number = std::bit_cast<float>(bits);
    return std::isfinite(number) ? widen(number) : qQNaN();
}

/// Unscaled, and NaN for bits that are no number.
double numberIn(const Codec &codec, quint64 bits)
{
    const quint64 field = bits >> std::countr_zero(codec.mask);
    switch (codec.type) {
    case Type::Float: return floatIn(quint32(bits));
    case Type::Double: return std::bit_cast<double>(bits);
    case Type::I16: return qint16(field);
    case Type::I32: return qint32(field);
    case Type::I64: return double(qint64(field));
    case Type::Bcd: {
        const auto number = fromBcd(quint32(field));
        return number ? *number : qQNaN();
    }
    case Type::Switch: return bits == 0 || bits == (codec.mask & 0xFFFF) ? double(bits != 0) : qQNaN();
    case Type::Bit:
    case Type::State: return double(bits != 0);
    default: return double(field);
    }
}

double unfolded(double code)
{
    if (std::abs(code) > 2)
        return qQNaN();
    return std::abs(code) > 1 ? std::copysign(2.0, code) - code : code;
}

bool isMainsFrequency(double hertz)
{
    return hertz >= 45 && hertz <= 66;
}

double scaled(const Codec &codec, double number)
{
    number *= codec.multiplier;
    const bool hasOtherScale = codec.otherDivisor != 0 && isMainsFrequency(number / codec.otherDivisor);
    number /= hasOtherScale ? codec.otherDivisor : codec.divisor;
    if (codec.sign != Codec::Sign::AsSent)
        number = codec.sign == Codec::Sign::Quadrant ? unfolded(number) : std::abs(number);
    // Scaling leaves binary dust, as in 12.345600000000001.
    return std::isfinite(number)
               ? throughDecimal(number, std::chars_format::general, codec.isWide() ? 15 : 12)
               : number;
}

} // namespace

int Codec::registerCount() const
{
    if (type == Type::Mac)
        return 3;
    if (type >= Type::Text)
        return isWide() ? 4 : textRegisters;
    return needsByteOrder() || type == Type::Version || type == Type::BcdDate ? 2 : 1;
}

Value Codec::decode(QByteArrayView bytes, ByteOrder meterOrder) const
{
    const bool isAsSent = multiplier == 1 && divisor == 1 && sign == Sign::AsSent && otherDivisor == 0;
    double number = 0;
    // Nearly all that is polled is of this kind.
    if (type == Type::Float && isAsSent && !noValue) {
        number = floatIn((order ? *order : meterOrder).fromWire(bytes) & mask);
    } else if (isText()) {
        return decodeText(type, bytes);
    } else {
        const quint64 bits = bitsIn(*this, bytes, order.value_or(meterOrder));
        number = bits == noValue ? qQNaN() : numberIn(*this, bits);
        number = isAsSent || isOnOff() ? number : scaled(*this, number);
    }
    if (std::isfinite(number))
        return number;
    return {};
}

QByteArray Codec::encode(const Value &value, ByteOrder meterOrder) const
{
    const qsizetype size = 2LL * registerCount();
    if (const auto *text = std::get_if<QString>(&value))
        return encodeText(type, *text).leftJustified(size, 0, true);
    const auto *given = std::get_if<double>(&value);
    if (!given && noValue)
        return bytesOf(*this, *noValue, order.value_or(meterOrder));
    if (type != Type::Float && type != Type::Double && (!given || isText()))
        return {size, 0};

    const double measured = given ? *given : qQNaN();
    const double number = (sign == Sign::OfPower ? std::abs(measured) : measured) * divisor / multiplier;
    quint64 field = 0;
    switch (type) {
    case Type::Float: field = std::bit_cast<quint32>(float(number)); break;
    case Type::Double: field = std::bit_cast<quint64>(number); break;
    case Type::I16: field = clampedBits<qint16>(number); break;
    case Type::I32: field = clampedBits<qint32>(number); break;
    case Type::I64: field = clampedBits<qint64>(number); break;
    case Type::U16: field = clampedBits<quint16>(number); break;
    case Type::U64: field = clampedBits<quint64>(number); break;
    case Type::Bcd: field = toBcd(int(clampedBits<quint16>(number))); break;
    case Type::Switch: field = number != 0 ? 0xFFFF : 0; break;
    default: field = clampedBits<quint32>(number); break;
    }
    return bytesOf(*this, field << std::countr_zero(mask), order.value_or(meterOrder));
}

std::optional<int> fromBcd(quint32 digits)
{
    bool isDecimal = false;
    const int number = QByteArray::number(digits, 16).toInt(&isDecimal);
    return isDecimal ? std::optional(number) : std::nullopt;
}

quint32 toBcd(int number)
{
    return QByteArray::number(number).toUInt(nullptr, 16);
}

double widen(float number)
{
    if (const auto decimal = shortestOfEveryday(number))
        return *decimal;
    // Above 2^24 floats are whole numbers, and the shortest decimal would round their digits away.
    return std::abs(number) >= 16'777'216.0F ? double(number) : throughDecimal(number);
}

} // namespace fasor
