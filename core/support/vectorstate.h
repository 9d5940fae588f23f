#pragma once

namespace fasor {

/// Call it between hashing strings and work that must be quick. It changes no result.
///
/// On x86 with AVX-512, Qt 6.4's qHash() of a short string leaves the upper halves of the vector registers in
/// use. Until they are cleared, each SSE instruction waits for the one before, and decoding takes twice as
/// long.
void clearUpperVectors();

} // namespace fasor
