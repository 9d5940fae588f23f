#include "core/history/packing.h"

#include "core/history/rows.h"
#include "core/support/magnitude.h"

#include <QVarLengthArray>
#include <QtEndian>

#include <array>
#include <bit>
#include <cmath>

namespace fasor::packing {
namespace {

/// An even token is a difference. These are the odd ones.
constexpr quint64 missingToken = 1;
constexpr quint64 verbatimToken = 3;
constexpr quint64 firstScaleToken = 5;

constexpr std::array<double, 19> powersOfTen = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8, 1e9,
                                                1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18};
constexpr double largestMantissa = 1e15;

quint64 zigzag(quint64 difference)
{
    return difference << 1 ^ quint64(qint64(difference) >> 63);
}

quint64 unzigzag(quint64 token)
{
    return token >> 1 ^ (0 - (token & 1));
}

class TokenWriter {
public:
    /// An entry takes at most a one-byte token and a ten-byte one.
    explicit TokenWriter(qsizetype entries)
        : m_bytes(11 * entries)
        , m_next(m_bytes.data())
    {
    }

    void put(quint64 token)
    {
        for (; token >= 0x80; token >>= 7)
            *m_next++ = char(token | 0x80);
        *m_next++ = char(token);
    }
    QByteArray bytes() const { return {m_bytes.constData(), m_next - m_bytes.constData()}; }

private:
    QVarLengthArray<char, 1024> m_bytes;
    char *m_next;
};

class TokenReader {
public:
    explicit TokenReader(QByteArrayView bytes)
        : m_next(bytes.data())
        , m_end(bytes.data() + bytes.size())
    {
    }

    quint64 take()
    {
        // Noisy values make tokens of varying length, which a loop over the bytes would mispredict.
        if (m_end - m_next >= 4) {
            const auto word = qFromLittleEndian<quint32>(m_next);
            if (const quint32 ends = ~word & 0x80808080; ends != 0) {
                const quint32 own = word & (ends ^ (ends - 1));
                m_next += std::countr_zero(ends) / 8 + 1;
                return (own & 0x7F) | (own >> 1 & 0x3F80) | (own >> 2 & 0x1FC000) | (own >> 3 & 0xFE00000);
            }
        }
        quint64 token = 0;
        for (int shift = 0; shift < 64 && m_next != m_end; shift += 7) {
            const auto byte = quint8(*m_next++);
            token |= quint64(byte & 0x7F) << shift;
            if (byte < 0x80)
                return token;
        }
        m_isCutShort = true;
        return 0;
    }
    bool endedWell() const { return m_next == m_end && !m_isCutShort; }

private:
    const char *m_next;
    const char *m_end;
    bool m_isCutShort = false;
};

std::optional<qint64> exactMantissa(double value, size_t scale)
{
    const double scaled = value * powersOfTen[scale];
    if (std::abs(scaled) >= largestMantissa)
        return {};
    const auto mantissa = qint64(scaled + std::copysign(0.5, scaled));
    return double(mantissa) / powersOfTen[scale] == value ? std::optional(mantissa) : std::nullopt;
}

struct Decimal {
    qint64 mantissa = 0;
    size_t scale = 0;
};

/// With the fewest decimals that give this very value.
std::optional<Decimal> shortestDecimal(double value)
{
    // Nine digits suffice for a value that was a float, so the first trial mostly fits.
    const int nineDigits = std::clamp(8 - decimalExponentOf(value), 0, int(powersOfTen.size()) - 1);
    for (size_t scale = value == 0 ? 0 : nineDigits; scale < powersOfTen.size(); ++scale) {
        if (auto mantissa = exactMantissa(value, scale)) {
            for (; scale > 0 && *mantissa % 10 == 0; --scale)
                *mantissa /= 10;
            return Decimal{*mantissa, scale};
        }
    }
    return {};
}

QByteArray packValues(const QList<double> &values, bool areRelated)
{
    TokenWriter out(values.size());
    Decimal previous;
    for (const double value : values) {
        if (!std::isfinite(value)) {
            out.put(missingToken);
        } else if (const auto mantissa = areRelated ? exactMantissa(value, previous.scale) : std::nullopt) {
            out.put(zigzag(*mantissa - std::exchange(previous.mantissa, *mantissa)) << 1);
        } else if (const auto decimal = shortestDecimal(value)) {
            previous = *decimal;
            out.put(firstScaleToken + 2 * decimal->scale);
            out.put(zigzag(decimal->mantissa) << 1);
        } else {
            out.put(verbatimToken);
            out.put(std::bit_cast<quint64>(value));
        }
    }
    return out.bytes();
}

} // namespace

QByteArray packTimes(const QList<qint64> &times)
{
    TokenWriter out(times.size());
    quint64 previous = 0;
    quint64 previousStep = 0;
    for (const qint64 time : times) {
        const quint64 step = quint64(time) - std::exchange(previous, time);
        out.put(zigzag(step - std::exchange(previousStep, step)));
    }
    return out.bytes();
}

QByteArray packColumn(const QList<double> &values)
{
    return packValues(values, true);
}

QByteArray packRow(const QList<double> &values)
{
    return packValues(values, false);
}

std::optional<QList<qint64>> unpackTimes(QByteArrayView bytes, qsizetype count)
{
    if (count < 0 || count > bytes.size())
        return {};
    TokenReader in(bytes);
    QList<qint64> times(count);
    quint64 previous = 0;
    quint64 step = 0;
    for (qint64 &time : times) {
        step += unzigzag(in.take());
        previous += step;
        time = qint64(previous);
    }
    return in.endedWell() ? std::optional(times) : std::nullopt;
}

std::optional<QList<double>> unpackValues(QByteArrayView bytes, qsizetype count)
{
    if (count < 0 || count > bytes.size())
        return {};
    TokenReader in(bytes);
    QList<double> values(count);
    double divisor = 1;
    quint64 mantissa = 0;
    for (double &value : values) {
        quint64 token = in.take();
        if (token % 2 == 1 && token >= firstScaleToken) {
            const quint64 scale = (token - firstScaleToken) / 2;
            token = in.take();
            if (scale >= powersOfTen.size() || token % 2 == 1)
                return {};
            divisor = powersOfTen[scale];
            mantissa = 0;
        }
        if (token % 2 == 0) {
            mantissa += unzigzag(token >> 1);
            value = double(qint64(mantissa)) / divisor;
        } else {
            value = token == missingToken ? noValue : std::bit_cast<double>(in.take());
        }
    }
    return in.endedWell() ? std::optional(values) : std::nullopt;
}

} // namespace fasor::packing
