#pragma once

#include <cstdint>
#include <functional>

#include "logitbandit/kernels.hpp"
#include "logitbandit/types.hpp"

namespace logitbandit {

// The highest derivative to compute.
enum class Order : std::uint8_t { kValue, kGradient, kHessian };

// A function's value and derivatives at one point.
struct Evaluation {
  Evaluation() = default;
  explicit Evaluation(Index size, Order order = Order::kHessian) : gradient(Vector::Zero(size)) {
    if (order == Order::kHessian) hessian.setZero(size, size);
  }

  double value = 0;
  Vector gradient;
  Matrix hessian;
};

// |point - centre|^2 / 2 in the norm of `precision`
inline Evaluation quadratic_around(const Vector& centre, const Matrix& precision,
                                   const Vector& point) {
  const Vector away = point - centre;
  Evaluation at;
  at.gradient = kernels.times(precision, away);
  at.value = 0.5 * at.gradient.dot(away);
  at.hessian = precision;
  return at;
}

using Smooth = std::function<Evaluation(const Vector&)>;

}  // namespace logitbandit
