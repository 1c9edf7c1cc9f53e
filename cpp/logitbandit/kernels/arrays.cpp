#include <algorithm>

#include "logitbandit/data/block.hpp"
#include "logitbandit/data/sparse_rows.hpp"
#include "logitbandit/kernels.hpp"

namespace logitbandit {
namespace {

void take_exps(double* numbers, Index count) {
  auto array = Eigen::ArrayXd::Map(numbers, count);
  array = array.exp();
}

void take_logs(double* numbers, Index count) {
  auto array = Eigen::ArrayXd::Map(numbers, count);
  array = array.log();
}

void take_roots(double* numbers, Index count) {
  auto array = Eigen::ArrayXd::Map(numbers, count);
  array = array.sqrt();
}

void add_multiple(double* sums, double factor, const double* numbers, Index count) {
  Vector::Map(sums, count) += factor * Vector::Map(numbers, count);
}

constexpr Index kGroupRows = 8;  // their cells of one column fill a cache line

// Copies the group whose rows lie `step` apart from `from`, and asks memory for the `later` one.
double load_group(const double* from, const double* later, Index step, Index dim, double* to) {
  using Group = Eigen::Array<double, kGroupRows, 1>;
  Group squares = Group::Zero();
  for (Index j = 0; j < dim; ++j) {
    Eigen::internal::prefetch(later + ((j % kGroupRows) * step) + j);
    const double* x = from + j;
    const Group group{x[0],        x[step],     x[2 * step], x[3 * step],
                      x[4 * step], x[5 * step], x[6 * step], x[7 * step]};
    Group::Map(to + (j * kStride)) = group;
    squares += group.square();
  }
  return squares.maxCoeff();
}

[[gnu::flatten]] double load_rows(const Rows& rows, Index first, Index stride, Matrix& cells) {
  constexpr Index kRowsAhead = 24;  // about what is read while memory answers one request
  const Index dim = rows.cols();
  const Index left = ((rows.rows() - 1 - first) / stride) + 1;
  const Index size = std::min(kBlockRows, left);
  const Index step = stride * rows.outerStride();
  const double* top = rows.row(first).data();
  double longest = 0;
  Index i = 0;
  for (; i + kGroupRows <= size; i += kGroupRows) {
    const double* later = top + (std::min(i + kRowsAhead, left - kGroupRows) * step);
    longest = std::max(longest, load_group(top + (i * step), later, step, dim, &cells(i, 0)));
  }
  for (; i < size; ++i) {
    for (Index j = 0; j < dim; ++j) cells(i, j) = top[(i * step) + j];
    longest = std::max(longest, rows.row(first + (i * stride)).squaredNorm());
  }
  return longest;
}

using Draws = Eigen::Matrix<double, kDrawCount, 1>;

[[gnu::flatten]] void multiply_draws(const SparseRow& x, const double* draws, Index stride,
                                     double* products) {
  Draws sum = Draws::Zero();
  for (Index a = 0; a < x.size; ++a)
    sum += x.values[a] * Draws::Map(draws + (x.features[a] * stride));
  Draws::Map(products) = sum;
}

[[gnu::flatten]] void add_to_draws(const SparseRow& x, const double* factors, Index stride,
                                   double* sums) {
  const auto [features, values, size] = x;
  const Draws own = Draws::Map(factors);
  for (Index a = 0; a < size; ++a) Draws::Map(sums + (features[a] * stride)) += values[a] * own;
}

}  // namespace

void install_arrays(Kernels& table) {
  table.take_exps = take_exps;
  table.take_logs = take_logs;
  table.take_roots = take_roots;
  table.add_multiple = add_multiple;
  table.load_rows = load_rows;
  table.multiply_draws = multiply_draws;
  table.add_to_draws = add_to_draws;
}

}  // namespace logitbandit
