#pragma once

#include "logitbandit/kernels.hpp"

// Those for AVX2, on x86-64.
[[gnu::visibility("default")]] void install_wide_kernels(logitbandit::Kernels& table);
