#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/data/block.hpp"

namespace logitbandit {

// Shows a caller's arrays a block at a time, and stores nothing more. They must outlive it.
class RowStream {
 public:
  RowStream(const Rows& rows, const VectorView& labels)
      : rows_(&rows), labels_(&labels), cells_(Matrix::Zero(kStride, rows.cols() + 2)) {}

  // Of the rows shown so far. It may overlook one with a NaN.
  [[nodiscard]] double longest_row() const { return std::sqrt(longest_square_); }

  // Calls visit(block) for the rows 0, stride, 2 stride and so on.
  template <class Visit>
  void for_each_block(Index stride, const Visit& visit) {
    for (Index first = 0; first < rows_->rows(); first += kBlockRows * stride) {
      visit(load(first, stride));
    }
  }

 private:
  static constexpr Index kGroupRows = 8;  // their cells of one column fill a cache line
  using Group = Eigen::Array<double, kGroupRows, 1>;

  BlockView load(Index first, Index stride) {
    constexpr Index kRowsAhead = 24;  // about what is read while memory answers one request
    const Index dim = rows_->cols();
    const Index left = ((rows_->rows() - 1 - first) / stride) + 1;
    const Index size = std::min(kBlockRows, left);
    const Index step = stride * rows_->outerStride();
    const double* top = rows_->row(first).data();
    Index i = 0;
    for (; i + kGroupRows <= size; i += kGroupRows) {
      const Index later = std::min(i + kRowsAhead, left - kGroupRows);
      load_group(top + (i * step), top + (later * step), step, &cells_(i, 0));
    }
    for (; i < size; ++i) {
      for (Index j = 0; j < dim; ++j) cells_(i, j) = top[(i * step) + j];
      longest_square_ = std::max(longest_square_, rows_->row(first + (i * stride)).squaredNorm());
    }
    double* weights = &cells_(0, dim);
    double* labels = &cells_(0, dim + 1);
    cells_.col(dim).head(size).setOnes();
    cells_.col(dim).tail(kStride - size).setZero();
    const double* given = labels_->data() + first;
    for (i = 0; i < size; ++i) labels[i] = given[i * stride];
    return {cells_.data(), weights, labels, size, dim, true};
  }

  // Copies the group whose rows lie `step` apart from `from`, and asks memory for the `later` one.
  [[gnu::flatten]] void load_group(const double* from, const double* later, Index step,
                                   double* to) {
    const Index dim = rows_->cols();
    Group squares = Group::Zero();
    for (Index j = 0; j < dim; ++j) {
      Eigen::internal::prefetch(later + ((j % kGroupRows) * step) + j);
      const double* x = from + j;
      const Group group{x[0],        x[step],     x[2 * step], x[3 * step],
                        x[4 * step], x[5 * step], x[6 * step], x[7 * step]};
      Group::Map(to + (j * kStride)) = group;
      squares += group.square();
    }
    longest_square_ = std::max(longest_square_, squares.maxCoeff());
  }

  const Rows* rows_;
  const VectorView* labels_;
  Matrix cells_;
  double longest_square_ = 0;
};

}  // namespace logitbandit
