#pragma once

#include <array>

#include "logitbandit/loss/lanes.hpp"
#include "logitbandit/loss/row_quartics.hpp"

namespace logitbandit {

// The sum over rows y of w q(y.v), as a polynomial in v, whose size does not depend on the rows.
//
// With v_d = 1 appended, a pair is a product v_i v_j with i <= j, and pairs are in order of j. Each
// term is stored once, as a head (j, i) times a pair (l, k) with l <= k <= j <= i and k < d. The
// pairs of one head are thus the first few, and are contiguous.
class QuarticSum {
 public:
  using Columns = Eigen::Matrix<double, kStride, Eigen::Dynamic>;  // one row for each of a block

  // w a, w b and w c for each row of a block, and zero after the last.
  using Coefficients = std::array<lanes::Column, 3>;

  static Index terms(Index dim) { return pairs_up_to(dim) * (dim + 3) * (dim + 4) / 12; }

  explicit QuarticSum(Index dim = 0) : dim_(dim) {
    Index size = 0;
    for_each_head([&](Index, Index, Index, Index length) { size += padded(length); });
    cells_.setZero(size);
  }

  // The pairs of each row, whose last column must be ones.
  static Columns pairs_of(const Columns& rows, Index count) {
    const Index used = count + kPadding;
    Columns pairs(kStride, pairs_up_to(rows.cols() - 1));
    for (Index j = 0, pair = 0; j < rows.cols(); ++j) {
      for (Index i = 0; i <= j; ++i) {
        pairs.col(pair++).head(used) = rows.col(i).head(used).cwiseProduct(rows.col(j).head(used));
      }
    }
    return pairs;
  }

  void add(const Columns& pairs, Index count, const Coefficients& coefficients) {
    const Index used = count + kPadding;
    lanes::Column weights;
    Vector moments(pairs.cols());
    double* cell = cells_.data();
    for_each_head([&](Index head, Index j, Index i, Index length) {
      const Index power = (j < dim_ ? 1 : 0) + (i < dim_ ? 1 : 0);  // of t in q''
      weights.head(used) = coefficients[power].head(used) * pairs.col(head).head(used).array();
      moments.setZero();
      const BlockView first_pairs{pairs.data(), nullptr, nullptr, count, length, false};
      lanes::add_weighted_sum(first_pairs, weights.data(), moments.data());
      for (Index k = 0, pair = 0; pair < length; ++k) {
        for (Index l = 0; l <= k; ++l, ++pair) {
          cell[pair] += moments[pair] * factor({l, k, j, i}, power);
        }
      }
      cell += padded(length);
    });
  }

  // Returns the value at v, and sets the gradient.
  double evaluate(const Vector& v, Vector& gradient) {
    const auto at = [&](Index i) { return i < dim_ ? v[i] : 1.0; };
    pairs_.setZero(padded(pairs_up_to(dim_)));
    for_each_head([&](Index head, Index j, Index i, Index) { pairs_[head] = at(j) * at(i); });
    const double value = differentiate_by_pairs();
    gradient.setZero(dim_);
    for_each_head([&](Index head, Index j, Index i, Index) {
      const double slope = as_pair_[head] + as_head_[head];
      if (j < dim_) gradient[j] += slope * at(i);
      if (i < dim_) gradient[i] += slope * at(j);
    });
    return value;
  }

  template <class Archive>
  void transfer(Archive& archive) {
    archive.values(cells_);
  }

 private:
  static Index pairs_up_to(Index j) { return (j + 1) * (j + 2) / 2; }

  // The same in every build, as stored caches need.
  static Index padded(Index length) { return (length + 3) / 4 * 4; }
  using Lanes = Eigen::Array4d;

  // Calls body(place among the pairs, j, i, number of pairs that the head multiplies).
  template <class Body>
  void for_each_head(const Body& body) const {
    for (Index i = 0, head = 0; i <= dim_; ++i) {
      for (Index j = 0; j <= i; ++j) body(head++, j, i, pairs_up_to(std::min(j, dim_ - 1)));
    }
  }

  // The term's distinct orderings, over the (power + 1)(power + 2) of integrating t^power twice.
  static double factor(const std::array<Index, 4>& sorted, Index power) {
    Index repeats = 1;
    for (Index place = 1, run = 1; place < power + 2; ++place) {
      run = sorted[place] == sorted[place - 1] ? run + 1 : 1;
      repeats *= run;
    }
    return (power == 2 ? 2.0 : 1.0) / static_cast<double>(repeats);
  }

  // Returns the value, and sets its derivatives by each pair, in both of its roles.
  [[gnu::flatten]] double differentiate_by_pairs() {
    as_pair_.setZero(pairs_.size());
    as_head_.setZero(pairs_.size());
    const double* cell = cells_.data();
    const double* pairs = pairs_.data();
    double* as_pair = as_pair_.data();
    for_each_head([&](Index head, Index, Index, Index length) {
      const double multiplier = pairs[head];
      Lanes sum = Lanes::Zero();
      for (Index pair = 0; pair < length; pair += Lanes::SizeAtCompileTime) {
        sum += Lanes::Map(cell + pair) * Lanes::Map(pairs + pair);
        Lanes::Map(as_pair + pair) += multiplier * Lanes::Map(cell + pair);
      }
      as_head_[head] = sum.sum();
      cell += padded(length);
    });
    return as_head_.dot(pairs_);
  }

  Index dim_;
  Vector cells_;

  // Scratch space, kept to avoid allocation.
  Vector pairs_;
  Vector as_pair_;
  Vector as_head_;
};

}  // namespace logitbandit
