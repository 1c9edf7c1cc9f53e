#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/data/block.hpp"
#include "logitbandit/kernels.hpp"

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
  BlockView load(Index first, Index stride) {
    const Index dim = rows_->cols();
    const Index size = std::min(kBlockRows, ((rows_->rows() - 1 - first) / stride) + 1);
    longest_square_ = std::max(longest_square_, kernels.load_rows(*rows_, first, stride, cells_));
    double* weights = &cells_(0, dim);
    double* labels = &cells_(0, dim + 1);
    cells_.col(dim).head(size).setOnes();
    cells_.col(dim).tail(kStride - size).setZero();
    const double* given = labels_->data() + first;
    for (Index i = 0; i < size; ++i) labels[i] = given[i * stride];
    return {cells_.data(), weights, labels, size, dim, true};
  }

  const Rows* rows_;
  const VectorView* labels_;
  Matrix cells_;
  double longest_square_ = 0;
};

}  // namespace logitbandit
