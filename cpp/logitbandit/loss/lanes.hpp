#pragma once

#include <array>
#include <cmath>

#include "logitbandit/data/block.hpp"

// Vectorised building blocks of the losses. One lane is one row of a block.
namespace logitbandit::lanes {

#ifdef EIGEN_VECTORIZE_AVX
inline constexpr Index kWidth = 4;
#else
inline constexpr Index kWidth = 2;
#endif

using Lanes = Eigen::Array<double, kWidth, 1>;
using Column = Eigen::Array<double, kStride, 1>;  // one value for each row of a block

EIGEN_ALWAYS_INLINE Eigen::Map<const Lanes> at(const double* data, Index row) {
  return Eigen::Map<const Lanes>(data + row);
}

EIGEN_ALWAYS_INLINE Eigen::Map<Lanes> at(double* data, Index row) {
  return Eigen::Map<Lanes>(data + row);
}

// Calls body(0), ..., body(Count - 1) with no loop, so that arrays of lanes stay in registers.
template <Index Count, class Body>
EIGEN_ALWAYS_INLINE void unrolled(const Body& body) {
  [&]<Index... I>(std::integer_sequence<Index, I...>) {
    (body(I), ...);
  }(std::make_integer_sequence<Index, Count>{});
}

template <Index Count>
EIGEN_ALWAYS_INLINE std::array<Lanes, Count> zeros() {
  std::array<Lanes, Count> sums;
  unrolled<Count>([&](Index i) { sums[i].setZero(); });
  return sums;
}

// logits = X theta
EIGEN_DONT_INLINE inline void multiply(const BlockView& block, const double* theta,
                                       double* logits) {
  constexpr Index kChains = 4;  // independent sums hide the latency of each addition
  static_assert(kChains * kWidth <= kPadding);
  for (Index row = 0; row < block.rows; row += kChains * kWidth) {
    auto sums = zeros<kChains>();
    for (Index j = 0; j < block.dim; ++j) {
      const double* column = block.column(j) + row;
      unrolled<kChains>([&](Index i) { sums[i] += theta[j] * at(column, i * kWidth); });
    }
    unrolled<kChains>([&](Index i) { at(logits, row + (i * kWidth)) = sums[i]; });
  }
}

template <Index Columns>
EIGEN_ALWAYS_INLINE void add_column_dots(const BlockView& block, Index first, const double* weights,
                                         double* out) {
  auto sums = zeros<Columns>();
  for (Index row = 0; row < block.rows; row += kWidth) {
    const Lanes weight = at(weights, row);
    unrolled<Columns>([&](Index j) { sums[j] += weight * at(block.column(first + j), row); });
  }
  unrolled<Columns>([&](Index j) { out[first + j] += sums[j].sum(); });
}

// out += X^T weights
EIGEN_DONT_INLINE inline void add_weighted_sum(const BlockView& block, const double* weights,
                                               double* out) {
  Index j = 0;
  for (; j + 5 <= block.dim; j += 5) add_column_dots<5>(block, j, weights, out);
  for (; j + 2 <= block.dim; j += 2) add_column_dots<2>(block, j, weights, out);
  if (j < block.dim) add_column_dots<1>(block, j, weights, out);
}

using MatrixPart = Eigen::Ref<Matrix>;

template <Index Height, Index Width, bool OnDiagonal>
EIGEN_ALWAYS_INLINE void add_gram_tile(const BlockView& block, Index top, Index left,
                                       const double* weights, MatrixPart& out) {
  const auto for_each_cell = [](const auto& body) {
    unrolled<Height * Width>([&](Index cell) {
      if (!OnDiagonal || cell % Width <= cell / Width) body(cell, cell / Width, cell % Width);
    });
  };
  auto sums = zeros<Height * Width>();
  for (Index row = 0; row < block.rows; row += kWidth) {
    std::array<Lanes, Height> scaled;
    unrolled<Height>(
        [&](Index i) { scaled[i] = at(weights, row) * at(block.column(top + i), row); });
    for_each_cell([&](Index cell, Index i, Index j) {
      sums[cell] += scaled[i] * at(block.column(left + j), row);
    });
  }
  for_each_cell([&](Index cell, Index i, Index j) { out(top + i, left + j) += sums[cell].sum(); });
}

inline constexpr Index kTile = 3;  // nine sums and their operands fill sixteen registers

template <Index Height>
[[gnu::flatten]] void add_gram_strip(const BlockView& block, Index top, const double* weights,
                                     MatrixPart& out) {
  for (Index left = 0; left < top; left += kTile) {
    add_gram_tile<Height, kTile, false>(block, top, left, weights, out);
  }
  add_gram_tile<Height, Height, true>(block, top, top, weights, out);
}

// Lower triangle of out += X^T diag(weights) X
inline void add_weighted_gram(const BlockView& block, const double* weights, MatrixPart out) {
  Index top = 0;
  for (; top + kTile <= block.dim; top += kTile) add_gram_strip<kTile>(block, top, weights, out);
  if (block.dim - top == 2) add_gram_strip<2>(block, top, weights, out);
  if (block.dim - top == 1) add_gram_strip<1>(block, top, weights, out);
}

// Weighted sum of log(1 + excess), for 0 <= excess < 2^10.
[[gnu::flatten]] inline double sum_log1p(const BlockView& block, const double* excess) {
  constexpr Index kRun = 64 * kWidth;  // 64 factors in a lane cannot overflow
  if (block.unit_weights) {
    double sum = 0;
    for (Index first = 0; first < block.rows; first += kRun) {
      Lanes product = Lanes::Ones();
      for (Index row = first; row < std::min(first + kRun, block.rows); row += kWidth) {
        product *= 1 + at(block.weights, row) * at(excess, row);
      }
      sum += product.log().sum();
    }
    if (sum > 1e-3 * static_cast<double>(block.rows)) return sum;  // else rounding would show
  }
  Lanes sum = Lanes::Zero();
  for (Index row = 0; row < block.rows; row += kWidth) {
    // Eigen's log1p is scalar. The second term restores what rounding 1 + excess lost.
    const Lanes rounded = 1 + at(excess, row);
    sum += at(block.weights, row) * (rounded.log() + (at(excess, row) - (rounded - 1)) / rounded);
  }
  return sum.sum();
}

}  // namespace logitbandit::lanes
