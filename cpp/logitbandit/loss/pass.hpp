#pragma once

#include "logitbandit/data/checks.hpp"
#include "logitbandit/data/row_store.hpp"
#include "logitbandit/interrupt.hpp"
#include "logitbandit/loss/loss.hpp"
#include "logitbandit/numerics/products.hpp"

namespace logitbandit {

// One column for each outcome 1..K.
inline Matrix logits_of(const BlockView& block, const Vector& theta) {
  using Features = Eigen::Map<const Matrix, 0, Eigen::OuterStride<kStride>>;
  return product(Features(block.features, block.rows, block.dim), as_columns(theta, block.dim));
}

// One pass: the loss of the first `rows` stored rows, and its derivatives. It allocates only to
// cut a block short. It uses one thread: a second slows short passes, and long ones are rare.
inline void pass(const Loss& loss, const RowStore& store, Index rows, const Vector& theta,
                 Order order, Evaluation& result) {
  constexpr Index kRowsPerCheck = 8 * kBlockRows;
  result.value = 0;
  result.gradient.setZero();
  if (order == Order::kHessian) result.hessian.setZero();
  for (Index first = 0; first < rows; first += kBlockRows) {
    if (first % kRowsPerCheck == 0) allow_interrupt();
    const Block& block = store.blocks()[first / kBlockRows];
    if (first + block.size() <= rows) {
      loss.accumulate(block.view(), theta, order, result);
    } else {
      Block head = block;
      head.truncate(rows - first);
      loss.accumulate(head.view(), theta, order, result);
    }
  }
  if (order == Order::kHessian) loss.symmetrise(result.hessian);
}

}  // namespace logitbandit
