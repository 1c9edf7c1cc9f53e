#include <array>

#include "logitbandit/kernels.hpp"
#include "logitbandit/kernels/lanes.hpp"
#include "logitbandit/kernels/row_quartics.hpp"

namespace logitbandit {
namespace {

using Columns = Eigen::Matrix<double, kStride, Eigen::Dynamic>;  // one row for each of a block
// w a, w b and w c for each row of a block, and zero after the last.
using Coefficients = std::array<lanes::Column, 3>;

// The term's distinct orderings, over the (power + 1)(power + 2) of integrating t^power twice.
double factor(const std::array<Index, 4>& sorted, Index power) {
  Index repeats = 1;
  for (Index place = 1, run = 1; place < power + 2; ++place) {
    run = sorted[place] == sorted[place - 1] ? run + 1 : 1;
    repeats *= run;
  }
  return (power == 2 ? 2.0 : 1.0) / static_cast<double>(repeats);
}

// Returns the value, and sets its derivatives by each pair, in both of its roles.
[[gnu::flatten]] double differentiate_by_pairs(QuarticSum& sum) {
  using Lanes = Eigen::Array4d;
  sum.as_pair.setZero(sum.pairs.size());
  sum.as_head.setZero(sum.pairs.size());
  const double* cell = sum.cells.data();
  const double* pairs = sum.pairs.data();
  double* as_pair = sum.as_pair.data();
  sum.for_each_head([&](Index head, Index, Index, Index length) {
    const double multiplier = pairs[head];
    Lanes total = Lanes::Zero();
    for (Index pair = 0; pair < length; pair += Lanes::SizeAtCompileTime) {
      total += Lanes::Map(cell + pair) * Lanes::Map(pairs + pair);
      Lanes::Map(as_pair + pair) += multiplier * Lanes::Map(cell + pair);
    }
    sum.as_head[head] = total.sum();
    cell += QuarticSum::padded(length);
  });
  return sum.as_head.dot(sum.pairs);
}

// The pairs of each row, whose last column must be ones.
Columns pairs_of(const Columns& rows, Index count) {
  const Index used = count + kPadding;
  Columns pairs(kStride, QuarticSum::pairs_up_to(rows.cols() - 1));
  for (Index j = 0, pair = 0; j < rows.cols(); ++j) {
    for (Index i = 0; i <= j; ++i) {
      pairs.col(pair++).head(used) = rows.col(i).head(used).cwiseProduct(rows.col(j).head(used));
    }
  }
  return pairs;
}

void add_terms(QuarticSum& sum, const Columns& pairs, Index count,
               const Coefficients& coefficients) {
  const Index used = count + kPadding;
  lanes::Column weights;
  Vector moments(pairs.cols());
  double* cell = sum.cells.data();
  sum.for_each_head([&](Index head, Index j, Index i, Index length) {
    const Index power = (j < sum.dim ? 1 : 0) + (i < sum.dim ? 1 : 0);  // of t in q''
    weights.head(used) = coefficients[power].head(used) * pairs.col(head).head(used).array();
    moments.setZero();
    const BlockView first_pairs{pairs.data(), nullptr, nullptr, count, length, false};
    lanes::add_weighted_sum(first_pairs, weights.data(), moments.data());
    for (Index k = 0, pair = 0; pair < length; ++k) {
      for (Index l = 0; l <= k; ++l, ++pair) {
        cell[pair] += moments[pair] * factor({l, k, j, i}, power);
      }
    }
    cell += QuarticSum::padded(length);
  });
}

double evaluate_quartic(QuarticSum& sum, const Vector& v, Vector& gradient) {
  const auto at = [&](Index i) { return i < sum.dim ? v[i] : 1.0; };
  sum.pairs.setZero(QuarticSum::padded(QuarticSum::pairs_up_to(sum.dim)));
  sum.for_each_head([&](Index head, Index j, Index i, Index) { sum.pairs[head] = at(j) * at(i); });
  const double value = differentiate_by_pairs(sum);
  gradient.setZero(sum.dim);
  sum.for_each_head([&](Index head, Index j, Index i, Index) {
    const double slope = sum.as_pair[head] + sum.as_head[head];
    if (j < sum.dim) gradient[j] += slope * at(i);
    if (i < sum.dim) gradient[i] += slope * at(j);
  });
  return value;
}

void enter(const RowQuartic& quartic, double weight, Index row, Coefficients& columns) {
  columns[0][row] = weight * quartic.a;
  columns[1][row] = weight * quartic.b;
  columns[2][row] = weight * quartic.c;
}

// Over the unit sphere, where t^2 has the mean 1/d and t^4 has 3/(d (d + 2)).
double mean_difference(const RowQuartics& quartics, double dim) {
  const auto& [lower, upper, _] = quartics;
  return (upper.a - lower.a + ((upper.c - lower.c) / (2 * (dim + 2)))) / (2 * dim);
}

// In the coordinates where the region is the unit ball, a row's length is the range of its logit.
void add_quartics(EnclosingQuartics& sums, const BlockView& block, const Vector& centre,
                  const Matrix& axes) {
  lanes::Column logits;
  lanes::multiply(block, centre.data(), logits.data());
  Columns rows = Columns::Zero(kStride, block.dim + 1);
  for (Index j = 0; j < block.dim; ++j) {
    lanes::multiply(block, axes.col(j).data(), rows.col(j).data());
  }
  Coefficients lower;
  for (lanes::Column& column : lower) column.setZero();
  Coefficients upper = lower;
  for (Index i = 0; i < block.rows; ++i) {
    const double range = rows.row(i).norm();
    if (range == 0) continue;
    rows.row(i) /= range;
    const RowQuartics quartics = row_quartics(logits[i], range);
    enter(quartics.lower, block.weights[i], i, lower);
    enter(quartics.upper, block.weights[i], i, upper);
    sums.least_share = std::min(sums.least_share, quartics.least_share);
    sums.spread += block.weights[i] * mean_difference(quartics, static_cast<double>(block.dim));
  }
  rows.col(block.dim).setOnes();
  const Columns pairs = pairs_of(rows, block.rows);
  add_terms(sums.lower, pairs, block.rows, lower);
  add_terms(sums.upper, pairs, block.rows, upper);
}

}  // namespace

void install_quartics(Kernels& table) {
  table.row_quartics = row_quartics;
  table.add_quartics = add_quartics;
  table.evaluate_quartic = evaluate_quartic;
}

}  // namespace logitbandit
