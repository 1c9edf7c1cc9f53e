#pragma once

#include <algorithm>

#include "logitbandit/types.hpp"

// Polynomials on both sides of the logistic loss. kernels/row_quartics.hpp derives them.
namespace logitbandit {

// The quartic q with q(0) = q'(0) = 0 and q''(t) = a + b t + c t^2.
struct RowQuartic {
  double a = 0;
  double b = 0;
  double c = 0;

  template <class T>
  [[nodiscard]] T value(const T& t) const {
    return t * t * ((a / 2) + (t * ((b / 6) + (t * (c / 12)))));
  }
  [[nodiscard]] double slope(double t) const { return t * (a + (t * ((b / 2) + (t * (c / 3))))); }
};

// For |t| <= 1 they enclose B(t), by which the loss at the logit z + r t exceeds its tangent at z.
// The lower one is convex, and no steeper than B at either end, so it extends to the whole line.
struct RowQuartics {
  RowQuartic lower;
  RowQuartic upper;
  double least_share = 1;  // of B''(0), that lower'' keeps; at most e^-r
};

// The sum over rows y of w q(y.v), as a polynomial in v, whose size does not depend on the rows.
//
// With v_d = 1 appended, a pair is a product v_i v_j with i <= j, and pairs are in order of j. Each
// term is stored once, as a head (j, i) times a pair (l, k) with l <= k <= j <= i and k < d. The
// pairs of one head are thus the first few, and are contiguous.
struct QuarticSum {
  static Index pairs_up_to(Index j) { return (j + 1) * (j + 2) / 2; }
  static Index terms(Index dim) { return pairs_up_to(dim) * (dim + 3) * (dim + 4) / 12; }
  // The same in every build, as stored caches need.
  static Index padded(Index length) { return (length + 3) / 4 * 4; }

  explicit QuarticSum(Index features = 0) : dim(features) {
    Index size = 0;
    for_each_head([&](Index, Index, Index, Index length) { size += padded(length); });
    cells.setZero(size);
  }

  // Calls body(place among the pairs, j, i, number of pairs that the head multiplies).
  template <class Body>
  void for_each_head(const Body& body) const {
    for (Index i = 0, head = 0; i <= dim; ++i) {
      for (Index j = 0; j <= i; ++j) body(head++, j, i, pairs_up_to(std::min(j, dim - 1)));
    }
  }

  Index dim;
  Vector cells;
  // Scratch space, kept to avoid allocation.
  Vector pairs;
  Vector as_pair;
  Vector as_head;
};

// The sums of many rows' `RowQuartics`.
struct EnclosingQuartics {
  QuarticSum lower;
  QuarticSum upper;
  double least_share = 1;  // of the curvature at the centre, that the lower one keeps
  double spread = 0;       // how far apart the two typically are at the edge of the region
};

}  // namespace logitbandit
