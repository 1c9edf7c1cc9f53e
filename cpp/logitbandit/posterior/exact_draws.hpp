#pragma once

#include "logitbandit/numerics/conjugate_gradients.hpp"
#include "logitbandit/posterior/covariance.hpp"
#include "logitbandit/posterior/sparse_likelihood.hpp"

namespace logitbandit {

// A few draws of the estimate's error under the whole precision H, to mend a covariance C that
// leaves most of H out. Each is s = H^-1 b, for noise b of covariance H. Beside it is r = s - C b,
// the part that C misses, which is next to nothing unless features of different cells go together.
class ExactDraws {
 public:
  static constexpr Index kCount = kDrawCount;  // alone, they give a standard deviation to 18%

  // None, as where C is exact.
  ExactDraws() = default;

  ExactDraws(const SparseLikelihood& likelihood, const Covariance& covariance,
             const PriorPrecision& prior) {
    // A direction that C takes for n times surer than it is shows in a residual as only 1 / n.
    constexpr double kResidual = 0.01;
    if (covariance.layout().is_whole()) return;
    // The draws are solved as one system. Its vectors are large, so they are not copied.
    const auto times = [&](const Vector& all) {
      Vector product = all;
      auto columns = as_draws(product);
      prior.multiply(columns);
      add_hessian_times(likelihood, all, product);
      return product;
    };
    const auto precondition = [&](Vector all) {
      covariance.multiply_rows(Matrix::Map(all.data(), kCount, prior.of_steps.size()));
      return all;
    };
    Vector noise = signs(prior.of_steps.cwiseSqrt()).reshaped();
    auto of_prior = as_draws(noise);
    prior.pull_back(of_prior);
    add_noise(likelihood, noise);
    const Vector rough = precondition(noise);
    noise -= times(rough);
    const Vector missed =
        conjugate_gradients(times, precondition, std::move(noise), kCount * kResidual);
    if (missed.isZero(0)) return;
    both_.resize(2 * kCount, prior.of_steps.size());
    both_ << as_columns(rough, kCount) + as_columns(missed, kCount), as_columns(missed, kCount);
  }

  ExactDraws(const State& state, Index parameters)
      : both_(field(state, kArray, kAnySize, 2 * kCount).transpose()) {
    if (!empty()) field(state, kArray, parameters, 2 * kCount);
  }

  // Format versions 1 and 2 have none.
  static bool are_in(const State& state) { return state.contains(kArray); }
  void save(State& state) const { state[kArray] = both_.transpose(); }
  [[nodiscard]] bool empty() const { return both_.cols() == 0; }

  // For more features, of which our feature j is positions[j] and the others have no rows.
  [[nodiscard]] ExactDraws grown(const Features& positions, const PriorPrecision& prior) const {
    const Index outcomes = both_.cols() / positions.size();
    ExactDraws wider;
    wider.both_.setZero(2 * kCount, prior.of_steps.size());
    wider.both_.topRows(kCount) = signs(prior.of_steps.array().rsqrt());
    prior.from_steps(wider.both_);
    for (Index j = 0; j < positions.size(); ++j) {
      wider.both_.middleCols(positions[j] * outcomes, outcomes) =
          both_.middleCols(j * outcomes, outcomes);
    }
    return wider;
  }

  // An unbiased estimate of each step's variance under H^-1 - C, which is E[s r]. There must be
  // draws.
  [[nodiscard]] Vector missed_variances(const PriorPrecision& prior) const {
    Vector missed = both_.topRows(kCount).cwiseProduct(both_.bottomRows(kCount)).colwise().mean();
    prior.for_each_link([&](Index child, Index parent) {
      const Eigen::Array<double, 2 * kCount, 1> step = both_.col(child) - both_.col(parent);
      missed[child] = (step.head<kCount>() * step.tail<kCount>()).mean();
    });
    return missed;
  }

  // The variance along u for an interval of `quantile` standard deviations. Where r is a small part
  // of s, it is u^T C u + mean (u.s)(u.r), which has little noise. Where r is most of s, C is no
  // guide, and it is mean (u.s)^2. What rests on so few draws is widened to Student's quantile.
  [[nodiscard]] double variance(const Covariance& covariance, const Direction& u,
                                double quantile) const {
    const double kept = covariance.between(u, u);
    if (empty()) return kept;
    Eigen::Array<double, 2 * kCount, 1> along = Eigen::Array<double, 2 * kCount, 1>::Zero();
    for (const Entry& a : u) {
      along += a.value * both_.col(covariance.layout().parameter(a.slot)).array();
    }
    const auto s = along.head<kCount>();
    const auto r = along.tail<kCount>();
    const double whole = student(quantile) * s.square().mean();
    const double missed = student(quantile) * r.square().mean();
    if (missed >= whole) return missed > 0 ? whole : kept;
    // Rows taken in since the draws have shrunk C, and so s - r must shrink with it.
    const double shrunk = std::sqrt(std::min(1.0, std::max(kept, 0.0) / (s - r).square().mean()));
    return std::lerp(kept + missed + (shrunk * ((s - r) * r).mean()), whole,
                     square(missed / whole));
  }

 private:
  static constexpr const char* kArray = "draws";
  using Lanes = Eigen::Matrix<double, kCount, 1>;  // a number of each draw
  using Draws = Eigen::Matrix<double, kCount, Eigen::Dynamic>;

  static Eigen::Map<Draws> as_draws(Vector& all) {
    return {all.data(), kCount, all.size() / kCount};
  }

  // The squared ratio of Student's quantile, on kCount degrees of freedom, to the normal one. It
  // inverts z^2 = (n - 1)^2 / (n - 3/2) log(1 + t^2 / n), which is good to 1% from 50% to 99.9%.
  static double student(double quantile) {
    constexpr double kRate = (kCount - 1.5) / ((kCount - 1) * (kCount - 1));
    return kCount * std::expm1(kRate * square(quantile)) / square(quantile);
  }

  static Lanes signs(std::uint64_t hash, Index salt) {
    const std::uint64_t bits = mix(mix(hash, static_cast<double>(salt + 1)), 0);
    return Lanes::NullaryExpr([bits](Index draw) {
      return (2 * static_cast<int>((bits >> static_cast<unsigned>(draw)) & 1U)) - 1.0;
    });
  }

  static Draws signs(const Vector& sizes) {
    Draws all(kCount, sizes.size());
    for (Index j = 0; j < sizes.size(); ++j) all.col(j) = sizes[j] * signs(0, j);
    return all;
  }

  // sums += x (x) by_outcome
  static void add_row(const SparseRow& x, const Draws& by_outcome, Index outcomes, Vector& sums) {
    for (Index k = 0; k < outcomes; ++k) {
      kernels.add_to_draws(x, by_outcome.col(k).data(), outcomes * kCount, &sums[k * kCount]);
    }
  }

  // Its covariance is the Hessian. The signs follow from each row's content, and not its place.
  static void add_noise(const SparseLikelihood& likelihood, Vector& total) {
    const SparseHistory& rows = likelihood.history();
    const Draws blank = Draws::Zero(kCount, likelihood.logits().cols());
    likelihood.add_up(
        total, [&, own = blank, logits = Vector()](const auto& kind, Index i, const SparseRow& x,
                                                   Vector& sums) mutable {
          logits = likelihood.logits().row(i);
          const auto root = kind.curvature_root(logits, rows.weights()[i]);
          const std::uint64_t hash = hash_of(x, rows.labels()[i]);
          own.setZero();
          for (Index l = 0; l < kind.outcomes(); ++l) {
            const Lanes unit = signs(hash, l);
            for (Index k = 0; k < kind.outcomes(); ++k) own.col(k) += root(k, l) * unit;
          }
          add_row(x, own, kind.outcomes(), sums);
        });
  }

  // All draws in one pass, which reads each row once.
  static void add_hessian_times(const SparseLikelihood& likelihood, const Vector& draws,
                                Vector& total) {
    const auto weights = likelihood.history().weights();
    const Draws blank = Draws::Zero(kCount, likelihood.logits().cols());
    likelihood.add_up(total, [&, bent = blank](const auto& kind, Index i, const SparseRow& x,
                                               Vector& sums) mutable {
      const auto curvature = kind.curvature(likelihood.means(), i, weights[i]);
      for (Index k = 0; k < kind.outcomes(); ++k) bent.col(k).setZero();
      for (Index l = 0; l < kind.outcomes(); ++l) {
        Lanes change;
        kernels.multiply_draws(x, &draws[l * kCount], kind.outcomes() * kCount, change.data());
        for (Index k = 0; k < kind.outcomes(); ++k) bent.col(k) += curvature(k, l) * change;
      }
      add_row(x, bent, kind.outcomes(), sums);
    });
  }

  Matrix both_ = Matrix(2 * kCount, 0);  // s above r, with a column for each parameter
};

}  // namespace logitbandit
