#pragma once

#include <QtGlobal>

#include <bit>

namespace fasor {

/// What floor(log10(abs(number))) gives or one less, at a fraction of its cost, from 1e-20 to 1e20.
constexpr int decimalExponentOf(double number)
{
    const int binaryExponent = int(std::bit_cast<quint64>(number) >> 52 & 0x7FF) - 1023;
    // 1233 / 4096 stands for log10(2).
    return binaryExponent * 1233 >> 12;
}

} // namespace fasor
