#pragma once

#include "logitbandit/types.hpp"

namespace logitbandit {

inline constexpr Index kBlockRows = 256;  // ten columns fit the first-level cache
inline constexpr Index kPadding = 16;     // kernels may read this far past the last row
inline constexpr Index kStride = kBlockRows + kPadding;

// Consecutive rows of a block. The weights that follow the last row are zero.
struct BlockView {
  const double* features;
  const double* weights;
  const double* labels;
  Index rows;
  Index dim;
  bool unit_weights;

  [[nodiscard]] const double* column(Index j) const { return features + (j * kStride); }
};

// Up to kBlockRows weighted observations, stored by column.
class Block {
 public:
  explicit Block(Index dim) : dim_(dim), cells_(Cells::Zero(kStride, dim + 2)) {}

  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] bool full() const { return size_ == kBlockRows; }
  [[nodiscard]] auto features(Index row) const { return cells_.row(row).head(dim_); }
  [[nodiscard]] double weight(Index row) const { return cells_(row, dim_); }
  [[nodiscard]] double label(Index row) const { return cells_(row, dim_ + 1); }

  [[nodiscard]] BlockView view(Index first = 0) const {
    return {&cells_(first, 0), &cells_(first, dim_), &cells_(first, dim_ + 1), size_ - first, dim_,
            unit_weights_};
  }

  void push(const double* features, double label, double weight = 1) {
    for (Index j = 0; j < dim_; ++j) cells_(size_, j) = features[j];
    cells_(size_, dim_ + 1) = label;
    add_weight(size_++, weight);
  }

  void add_weight(Index row, double weight) {
    cells_(row, dim_) += weight;
    unit_weights_ = unit_weights_ && cells_(row, dim_) == 1;
  }

  // Old features would sway a kernel's path, and so its rounding, unlike in a restored copy.
  void truncate(Index size) {
    cells_.bottomRows(kStride - size).setZero();
    size_ = size;
    unit_weights_ = unit_weights_ || size == 0;
  }

  template <class Archive>
  void transfer(Archive& archive) {
    archive.count(size_, kBlockRows);
    archive.values(cells_.topRows(size_));
    if ((cells_.col(dim_).head(size_).array() != 1).any()) unit_weights_ = false;
  }

 private:
  using Cells = Eigen::Matrix<double, kStride, Eigen::Dynamic>;

  Index dim_;
  Index size_ = 0;
  bool unit_weights_ = true;
  Cells cells_;
};

}  // namespace logitbandit
