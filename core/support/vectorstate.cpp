#include "core/support/vectorstate.h"

#if defined(__x86_64__) && defined(__linux__)
#include <immintrin.h>

namespace fasor {
namespace {

[[gnu::target("avx")]] void clearWithAvx()
{
    _mm256_zeroupper();
}

} // namespace

void clearUpperVectors()
{
    if (__builtin_cpu_supports("avx"))
        clearWithAvx();
}

} // namespace fasor

#else

void fasor::clearUpperVectors() {}

#endif
