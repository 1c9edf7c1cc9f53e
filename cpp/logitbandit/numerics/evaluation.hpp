#pragma once

#include <cstdint>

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

}  // namespace logitbandit
