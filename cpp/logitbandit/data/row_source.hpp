#pragma once

#include "logitbandit/data/arm_encoder.hpp"

namespace logitbandit {

// Sparse rows that are given, or else encoded as they are asked for, so that a large table's design
// need never be held. It is a view, and a copy may be read while another thread reads this one.
class RowSource {
 public:
  // NOLINTNEXTLINE(google-explicit-constructor): given rows stand wherever a source may
  RowSource(const SparseRows& rows) : given_(rows) {}

  // Reading a row that is longer than `bound` refuses it.
  RowSource(const ArmEncoder& encoder, const MatrixView& values, double bound)
      : encoder_(&encoder), values_(&values), bound_(bound) {
    encoder.check_columns(values.cols());
  }

  [[nodiscard]] Index size() const { return is_given() ? given_.size() : values_->rows(); }
  [[nodiscard]] Index dim() const { return is_given() ? given_.dim : encoder_->dim; }

  [[nodiscard]] Index most_entries() const {
    return is_given() ? given_.entries() : size() * encoder_->most_entries();
  }

  // It lasts until the next is read.
  SparseRow operator[](Index i) {
    if (is_given()) return given_[i];
    own_ = values_->row(i);
    const SparseRow row = encoder_->arm(std::span(own_.data(), own_.size()), scratch_);
    check_length("arm", i, row.numbers(), bound_);
    return row;
  }

  // Asks memory for a row that will soon be read.
  EIGEN_ALWAYS_INLINE void prefetch(Index i) const {
    if (is_given()) given_[i].prefetch();
    for (Index j = 0; !is_given() && j < values_->cols(); ++j) {
      Eigen::internal::prefetch(values_->col(j).data() + i);
    }
  }

 private:
  [[nodiscard]] bool is_given() const { return encoder_ == nullptr; }

  SparseRows given_;
  const ArmEncoder* encoder_ = nullptr;
  const MatrixView* values_ = nullptr;
  double bound_ = kInfinity;
  Vector own_;  // the last row of values
  ArmEncoder::Scratch scratch_;
};

}  // namespace logitbandit
