#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "logitbandit/data/block.hpp"

// Vectorised building blocks of the losses. One lane is one row of a block.
namespace logitbandit::lanes {

#ifdef EIGEN_VECTORIZE_AVX512
inline constexpr Index kWidth = 8;
#elif defined(EIGEN_VECTORIZE_AVX)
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

// e^x for x <= 700, to 2 ulp, and 0 below e^-708. Eigen's exp pays for a division and for overflow.
EIGEN_ALWAYS_INLINE Lanes bounded_exp(const Lanes& x) {
#ifdef EIGEN_VECTORIZE_AVX2
  // NOLINTNEXTLINE(modernize-use-std-numbers): cut short so that k times it is exact
  constexpr double kLog2High = 0x1.62e42fee00000p-1;
  constexpr double kLog2Low = 0x1.a39ef35793c76p-33;
  constexpr auto kTaylor = [] {
    std::array<double, 14> terms{1};
    for (std::size_t i = 1; i < terms.size(); ++i) terms[i] = terms[i - 1] / static_cast<double>(i);
    return terms;
  }();
  // e^x = 2^k e^r. Adding this rounds k: with AVX-512 to sixteenths, whose number it leaves in the
  // low bits, and else to a whole number, whose biased exponent it leaves there.
  constexpr double kRounder = kWidth == 8 ? 0x1.8p48 : 0x1.8p52 + 1023;
  const Lanes clamped = x.max(-709);
  const Lanes rounded = clamped * std::numbers::log2e + kRounder;
  const Lanes k = rounded - kRounder;
  const Lanes r = (clamped - k * kLog2High) - k * kLog2Low;
  // Estrin's scheme: its short chains keep the processor busy.
  const Lanes r2 = r * r;
  const auto pair = [&](std::size_t i) -> Lanes { return kTaylor[i] + r * kTaylor[i + 1]; };
  Lanes result;
#ifdef EIGEN_VECTORIZE_AVX512
  static constexpr std::array kSixteenths{
      0x1.0000000000000p+0, 0x1.0b5586cf9890fp+0, 0x1.172b83c7d517bp+0,
      0x1.2387a6e756238p+0, 0x1.306fe0a31b715p+0, 0x1.3dea64c123422p+0,
      0x1.4bfdad5362a27p+0, 0x1.5ab07dd485429p+0, 0x1.6a09e667f3bcdp+0,
      0x1.7a11473eb0187p+0, 0x1.8ace5422aa0dbp+0, 0x1.9c49182a3f090p+0,
      0x1.ae89f995ad3adp+0, 0x1.c199bdd85529cp+0, 0x1.d5818dcfba487p+0,
      0x1.ea4afa2a490dap+0};  // 2^(j / 16)
  const __m512d power = _mm512_permutex2var_pd(_mm512_loadu_pd(kSixteenths.data()),
                                               _mm512_castpd_si512(_mm512_loadu_pd(rounded.data())),
                                               _mm512_loadu_pd(kSixteenths.data() + kWidth));
  const Lanes excess = r + r2 * (pair(2) + r2 * (pair(4) + r2 * pair(6)));
  const __mmask8 is_normal =
      _mm512_cmp_pd_mask(_mm512_loadu_pd(x.data()), _mm512_set1_pd(-708), _CMP_NLT_UQ);
  _mm512_storeu_pd(result.data(),
                   _mm512_maskz_scalef_pd(
                       is_normal, _mm512_fmadd_pd(power, _mm512_loadu_pd(excess.data()), power),
                       _mm512_loadu_pd(k.data())));
  return result;
#else
  const Lanes r4 = r2 * r2;
  const auto four = [&](std::size_t i) -> Lanes { return pair(i) + r2 * pair(i + 2); };
  const Lanes series = 1 + (r + r2 * (four(2) + r4 * (four(6) + r4 * four(10))));
  // At the clamp k = -1023, whose bits are those of 0.
  const __m256i bits = _mm256_slli_epi64(_mm256_castpd_si256(_mm256_loadu_pd(rounded.data())), 52);
  _mm256_storeu_pd(result.data(), _mm256_castsi256_pd(bits));
  return series * result;
#endif
#else
  return x.exp();
#endif
}

// logits = X theta
EIGEN_DONT_INLINE inline void multiply(const BlockView& block, const double* theta,
                                       double* logits) {
  constexpr Index kChains =
      kPadding / kWidth;  // independent sums hide the latency of each addition
  for (Index row = 0; row < block.rows; row += kChains * kWidth) {
    auto sums = zeros<kChains>();
    for (Index j = 0; j < block.dim; ++j) {
      const double* column = block.column(j) + row;
      unrolled<kChains>([&](Index i) { sums[i] += theta[j] * at(column, i * kWidth); });
    }
    unrolled<kChains>([&](Index i) { at(logits, row + (i * kWidth)) = sums[i]; });
  }
}

// Sums over rows of `Count` terms. `add(row, sums)` adds one set of lanes to each sum. Few sums are
// split into several chains, so that the additions do not wait for each other.
template <Index Count, class Add>
EIGEN_ALWAYS_INLINE std::array<double, Count> sum_over_rows(Index rows, const Add& add) {
  constexpr Index kChains = std::clamp<Index>(10 / Count, 1, 4);
  auto sums = zeros<kChains * Count>();
  Index row = 0;
  for (; row + ((kChains - 1) * kWidth) < rows; row += kChains * kWidth) {
    unrolled<kChains>([&](Index chain) { add(row + (chain * kWidth), &sums[chain * Count]); });
  }
  for (; kChains > 1 && row < rows; row += kWidth) add(row, sums.data());
  unrolled<(kChains - 1) * Count>([&](Index i) { sums[i % Count] += sums[Count + i]; });
  std::array<double, Count> totals{};
  unrolled<Count>([&](Index i) { totals[i] = sums[i].sum(); });
  return totals;
}

template <Index Columns>
[[gnu::flatten]] void add_column_dots(const BlockView& block, Index first, const double* weights,
                                      double* out) {
  const auto totals = sum_over_rows<Columns>(block.rows, [&](Index row, Lanes* sums) {
    const Lanes weight = at(weights, row);
    unrolled<Columns>([&](Index j) { sums[j] += weight * at(block.column(first + j), row); });
  });
  unrolled<Columns>([&](Index j) { out[first + j] += totals[j]; });
}

// out += X^T weights
inline void add_weighted_sum(const BlockView& block, const double* weights, double* out) {
  Index j = 0;
  for (; j + 5 <= block.dim; j += 5) add_column_dots<5>(block, j, weights, out);
  for (; j + 2 <= block.dim; j += 2) add_column_dots<2>(block, j, weights, out);
  if (j < block.dim) add_column_dots<1>(block, j, weights, out);
}

using MatrixPart = Eigen::Ref<Matrix>;

template <Index Height, Index Width, bool OnDiagonal>
[[gnu::flatten]] void add_gram_tile(const BlockView& block, Index top, Index left,
                                    const double* weights, MatrixPart& out) {
  const auto for_each_cell = [](const auto& body) {
    unrolled<Height * Width>([&](Index cell) {
      const Index i = cell % Height;
      const Index j = cell / Height;
      if (!OnDiagonal || j <= i) body(cell, i, j);
    });
  };
  const auto totals = sum_over_rows<Height * Width>(block.rows, [&](Index row, Lanes* sums) {
    std::array<Lanes, Height> scaled;
    unrolled<Height>(
        [&](Index i) { scaled[i] = at(weights, row) * at(block.column(top + i), row); });
    for_each_cell([&](Index cell, Index i, Index j) {
      sums[cell] += scaled[i] * at(block.column(left + j), row);
    });
  });
  for_each_cell([&](Index cell, Index i, Index j) { out(top + i, left + j) += totals[cell]; });
}

inline constexpr Index kTile = 3;  // nine sums and their operands fill sixteen registers

template <Index Height>
void add_gram_strip(const BlockView& block, Index top, const double* weights, MatrixPart& out) {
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

// Weighted sum of log(1 + excess), for 0 <= excess < 2^15.
[[gnu::flatten]] inline double sum_log1p(const BlockView& block, const double* excess) {
  constexpr Index kRun = 64 * kWidth;  // 64 factors in a lane cannot overflow
  if (block.unit_weights) {
    double sum = 0;
    for (Index first = 0; first < block.rows; first += kRun) {
      const Index end = std::min(first + kRun, block.rows);
      const auto factor = [&](Index row) -> Lanes {
        return 1 + at(block.weights, row) * at(excess, row);
      };
      Lanes product = Lanes::Ones();
      Index row = first;
      for (; row + kWidth < end; row += 2 * kWidth) product *= factor(row) * factor(row + kWidth);
      if (row < end) product *= factor(row);
      const double whole = product.prod();
      sum += whole < kInfinity ? std::log(whole) : product.log().sum();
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
