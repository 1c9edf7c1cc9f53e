#pragma once

#include "logitbandit/data/block.hpp"
#include "logitbandit/numerics/evaluation.hpp"

namespace logitbandit {

// A negative log-likelihood, as the solver sees it.
class Loss {
 public:
  Loss() = default;
  Loss(const Loss&) = delete;
  Loss& operator=(const Loss&) = delete;
  virtual ~Loss() = default;

  [[nodiscard]] virtual Index outcomes() const = 0;

  // m: moving a row's logits by u has a reach of at most m |u|; see `Problem::reach_of_step`.
  [[nodiscard]] virtual double concordance() const = 0;

  // c: the Hessian is at most c I (x) G everywhere.
  [[nodiscard]] virtual double max_slope() const = 0;

  // Adds the block's terms to `sum`, without allocating. Call `symmetrise` after the last block.
  virtual void accumulate(const BlockView& block, const Vector& theta, Order order,
                          Evaluation& sum) const = 0;

  // `accumulate` fills only the lower triangle of each d x d part on or below the diagonal.
  void symmetrise(Matrix& hessian) const {
    const Index dim = hessian.rows() / outcomes();
    for (Index k = 1; k < outcomes(); ++k) {
      for (Index l = 0; l < k; ++l) {
        auto part = hessian.block(k * dim, l * dim, dim, dim);
        part.triangularView<Eigen::StrictlyUpper>() = part.transpose();
      }
    }
    hessian.triangularView<Eigen::StrictlyUpper>() = hessian.transpose();
  }
};

}  // namespace logitbandit
