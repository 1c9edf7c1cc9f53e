#include "logitbandit/solver/confidence_set.hpp"

namespace logitbandit {

void ConfidenceSet::append(const Rows& rows, const VectorView& labels, const VectorView& weights) {
  if (rows.rows() > kBlockRows) pool.clear();  // new passes are cheaper than catching up
  if (!problem.history().journal_has_room(rows.rows())) {
    mle.follow(problem);
    pool.follow(problem);
    envelope.follow(problem);
    expansion.follow(problem);
  }
  problem.own_history().append(rows, labels, weights);
}

Evaluation ConfidenceSet::evaluate(const Vector& theta, Order order) const {
  check_rows("theta", theta.transpose(), problem.size(), kInfinity);
  return Problem(problem).evaluate(theta, order);
}

double ConfidenceSet::excess_loss(const Vector& theta) const {
  return evaluate(theta, Order::kValue).value + problem.ridge_term(theta) - mle.upper();
}

bool ConfidenceSet::contains(const Vector& theta) const {
  constexpr double kMargin = 1e-12;  // so that a computed point of the boundary is a member
  return excess_loss(theta) <= gap + (kMargin * (1 + outer_level())) &&
         theta.norm() <= norm_bound() * (1 + kMargin);
}

}  // namespace logitbandit
