#pragma once

#include <variant>

#include "logitbandit/data/sparse_rows.hpp"
#include "logitbandit/loss/link.hpp"
#include "logitbandit/numerics/definite_inverse.hpp"
#include "logitbandit/posterior/gamma.hpp"

namespace logitbandit {

// An outcome 0..K, with the softmax of K logits as its probabilities. A row's curvature in its
// logits is A = w (diag(p) - p p^T).
//
// Every family has these methods. `means` is what its `loss` set, and i is a row of it.
class Multinomial {
 public:
  explicit Multinomial(Index outcomes) : outcomes_(outcomes) {}

  // The number of a row's logits.
  [[nodiscard]] Index outcomes() const { return outcomes_; }

  void check_labels(std::string_view name, const VectorView& labels, Index rows) const {
    check_outcomes(name, labels, rows, outcomes_);
  }

  // The weighted sum over rows. Both matrices have a column for each logit.
  static double loss(const Matrix& logits, const VectorView& labels, const VectorView& weights,
                     Matrix& means) {
    return kernels.softmax(logits, labels.data(), weights.data(), means);
  }

  // The derivative of a row's loss in logit k.
  static double slope(const Matrix& means, Index i, double label, double weight, Index k) {
    return weight * (means(i, k) - (label == static_cast<double>(k + 1) ? 1 : 0));
  }

  // A row's A, as a function of (k, l).
  static auto curvature(const Matrix& means, Index i, double weight) {
    return [&means, i, weight](Index k, Index l) {
      return weight * means(i, k) * ((k == l ? 1 : 0) - means(i, l));
    };
  }

  // sum += (A (x) x x^T) v. `change` is scratch space for the logits.
  void add_hessian_times(const Matrix& means, Index i, double weight, const SparseRow& x,
                         const Vector& v, Vector& change, Vector& sum) const {
    x.multiply(v, change);
    const double mean = means.row(i).dot(change);
    for (Index k = 0; k < outcomes_; ++k) {
      x.add_to(&sum[k], weight * means(i, k) * (change[k] - mean), outcomes_);
    }
  }

  // The gradient of tr(A V) in the logits, where V is `spread`.
  void curvature_slopes(const Matrix& means, Index i, double weight, const Matrix& spread,
                        Vector& slopes) const {
    const auto p = means.row(i);
    for (Index k = 0; k < outcomes_; ++k) slopes[k] = spread(k, k) - (2 * p.dot(spread.col(k)));
    const double mean = p.dot(slopes);
    for (Index k = 0; k < outcomes_; ++k) slopes[k] = weight * p[k] * (slopes[k] - mean);
  }

  // D with D D^T = A.
  static Matrix curvature_root(const Vector& logits, double weight) {
    return std::sqrt(weight) * variance_root(softmax_of(logits));
  }

  // At least the size of any one slope, at unit weight.
  static double surprise(const Vector& logits, double label) {
    return 1 - softmax_of(logits)[static_cast<Index>(label)];
  }

  // With logits ~ N(logits, spread) and one weighted row, the MAP is logits + spread * force.
  [[nodiscard]] Vector map_force(const Vector& logits, const Matrix& spread, double label,
                                 double weight) const {
    const Vector observed = Vector::Unit(outcomes_ + 1, static_cast<Index>(label));
    Vector force = Vector::Zero(outcomes_);
    constexpr int kMostSteps = 100;
    constexpr double kLastMove = 1e-7;  // the next would be its square
    for (int steps = 0; steps < kMostSteps; ++steps) {
      const Vector probabilities = softmax_of(logits + kernels.times(spread, force));
      Vector step = weight * (observed - probabilities).tail(outcomes_) - force;
      // Newton's step is (I + D D^T spread)^-1 times that, here by Woodbury's identity.
      const Matrix root = std::sqrt(weight) * variance_root(probabilities);
      const Matrix across = inner_products(root, spread);
      const Matrix inner = Matrix::Identity(outcomes_, outcomes_) + product(across, root);
      const Matrix inverse = definite_inverse(inner, inner.diagonal());
      step -= kernels.times(root, kernels.times(inverse, kernels.times(across, step)));
      const double move = kernels.times(spread, step).lpNorm<Eigen::Infinity>();
      force += step / std::max(1.0, move);  // curvature holds only for about one unit of logit
      if (move < kLastMove) break;
    }
    return force;
  }

 private:
  // A root of diag(p) - p p^T over outcomes 1..K. Column k asks "k, or one not yet asked for?"
  static Matrix variance_root(const Vector& probabilities) {
    const Index outcomes = probabilities.size() - 1;
    Matrix root = Matrix::Zero(outcomes, outcomes);
    double rest = probabilities[0];
    for (Index k = 0; k < outcomes; ++k) {
      const double own = probabilities[k + 1];
      if (rest > 0) {
        root(k, k) = std::sqrt(own * rest / (own + rest));
        root.col(k).head(k) = -root(k, k) * (probabilities.segment(1, k) / rest);
      }
      rest += own;
    }
    return root;
  }

  Index outcomes_;
};

// A click. It is the multinomial with K = 1, and has quicker forms of some methods.
class Bernoulli : public Multinomial {
 public:
  Bernoulli() : Multinomial(1) {}

  // NOLINTBEGIN(bugprone-derived-method-shadowing-base-method): `Family` visits the exact type
  static constexpr Index outcomes() { return 1; }

  static auto curvature(const Matrix& means, Index i, double weight) {
    const double p = means(i, 0);
    return [only = weight * p * (1 - p)](Index, Index) { return only; };
  }

  static void add_hessian_times(const Matrix& means, Index i, double weight, const SparseRow& x,
                                const Vector& v, Vector& /*change*/, Vector& sum) {
    x.add_to(sum.data(), curvature(means, i, weight)(0, 0) * x.dot(v.data()));
  }

  static Eigen::Matrix<double, 1, 1> curvature_root(const Vector& logits, double weight) {
    return Eigen::Matrix<double, 1, 1>(std::sqrt(weight * sigmoid_slope(logits[0])));
  }

  static Vector map_force(const Vector& logits, const Matrix& spread, double label, double weight) {
    const double sign = label == 1 ? 1 : -1;
    const double margin = sign * logits[0];
    const double shift = map_shift(margin, weight * spread(0, 0));
    return Vector::Constant(1, sign * weight * sigmoid(-margin - shift));
  }
  // NOLINTEND(bugprone-derived-method-shadowing-base-method)
};

// How a label depends on its row's logits: all that `Posterior` knows of the likelihood. The set is
// closed, so that a pass picks its family once and not in each row.
class Family {
 public:
  static Family categorical(Index outcomes) {
    return outcomes == 1 ? Family(Bernoulli()) : Family(Multinomial(outcomes));
  }

  static Family of_amounts() { return Family(Gamma()); }

  // Null for the others, which have no parameters of their own.
  [[nodiscard]] Gamma* gamma() { return std::get_if<Gamma>(&kind_); }
  [[nodiscard]] const Gamma* gamma() const { return std::get_if<Gamma>(&kind_); }

  // Calls `use` with the family under its own type.
  template <class Use>
  decltype(auto) visit(const Use& use) const {  // NOLINT(modernize-use-nodiscard): it may be void
    return std::visit(use, kind_);
  }

  [[nodiscard]] Index outcomes() const {
    return visit([](const auto& kind) { return kind.outcomes(); });
  }

  void check_labels(std::string_view name, const VectorView& labels, Index rows) const {
    visit([&](const auto& kind) { kind.check_labels(name, labels, rows); });
  }

 private:
  using Kind = std::variant<Bernoulli, Multinomial, Gamma>;

  explicit Family(const Kind& kind) : kind_(kind) {}

  Kind kind_;
};

}  // namespace logitbandit
