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

// The loss is convex along a ray, so Newton's method falls to the level from the ball's surface.
Vector ConfidenceSet::distances_to_edge(const Vector& member, const Rows& rays) const {
  constexpr double kLastStep = 1e-10;  // of the way to the surface
  check_rows("rays", rays, problem.size(), 1);
  if (excess_loss(member) >= gap) return Vector::Zero(rays.rows());  // a point, to rounding
  Vector distances(rays.rows());
  for (Index i = 0; i < rays.rows(); ++i) {
    const Vector ray = rays.row(i);
    const double along = member.dot(ray);
    const double room = square(norm_bound()) - member.squaredNorm();
    const double to_surface = std::sqrt(std::max(square(along) + room, 0.0)) - along;
    double distance = to_surface;
    for (double step = to_surface; step > kLastStep * to_surface;) {
      const Vector point = member + distance * ray;
      const Evaluation at = evaluate(point, Order::kGradient);
      const double above = at.value + problem.ridge_term(point) - outer_level();
      if (above <= 0) break;
      // By the chord from the member, the slope is at least this, whatever rounding says.
      step = above / std::max((at.gradient + problem.ridge * point).dot(ray), above / distance);
      distance -= step;
    }
    distances[i] = distance;
  }
  return distances;
}

}  // namespace logitbandit
