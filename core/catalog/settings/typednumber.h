#pragma once

// Programs written against core/ include it from here.
#include "core/support/typednumber.h" // IWYU pragma: export
