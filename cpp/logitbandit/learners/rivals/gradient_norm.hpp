#pragma once

#include "logitbandit/numerics/ellipsoid.hpp"
#include "logitbandit/solver/problem.hpp"

// F = g^T H^-1 g, where g and H are the gradient and Hessian of L + ridge |theta|^2 / 2. Earlier
// papers measure the distance from the ridge MLE by it.
namespace logitbandit {

// F and Gauss-Newton's Hessian of it, 2 H. Its gradient takes a second pass, so it is optional.
inline Evaluation gradient_norm(Problem& problem, double ridge, const Vector& theta, Order order) {
  constexpr double kLogitStep = 1e-7;  // balances rounding against the error of a difference
  Evaluation at = problem.evaluate_with_ridge(theta, ridge);
  const Vector v = ellipsoid_of(theta, at.hessian).covariance_times(at.gradient);
  at.value = at.gradient.dot(v);
  at.gradient *= 2;
  const double reach = v.norm() * problem.history().longest_row();
  if (order != Order::kValue && reach > kRelativeRounding) {
    // Less H's derivative along v, times v. The vectorised pass makes a difference the quickest
    // way.
    const double step = kLogitStep / reach;
    Matrix change = problem.evaluate_with_ridge(theta + step * v, ridge).hessian;
    change -= at.hessian;
    at.gradient -= kernels.times(change, v) / step;
  }
  at.hessian *= 2;
  return at;
}

}  // namespace logitbandit
