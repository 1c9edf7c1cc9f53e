#pragma once

#include <span>

#include "logitbandit/data/sparse_history.hpp"
#include "logitbandit/kernels.hpp"
#include "logitbandit/posterior/amount_summary.hpp"
#include "logitbandit/posterior/tail.hpp"

namespace logitbandit {

// An amount y with the mean mu = unit e^logit and the variance phi mu^2 / w. With r = y / mu, a
// row's loss is w (r - log r - 1) / phi. That quasi-likelihood estimates the mean whatever the
// shape. It has the methods of `Multinomial`, and its `means` hold r.
//
// Newton's steps use the true curvature w r / phi. All else uses its expectation w / phi, so that
// a large amount does not pass for a precise one.
class Gamma {
 public:
  static constexpr double kLargestAmount = 1e100;

  [[nodiscard]] const AmountSummary& summary() const { return learnt_; }
  static constexpr Index outcomes() { return 1; }

  static void check_labels(std::string_view name, const VectorView& labels, Index rows) {
    if (labels.size() != rows) refuse(name, " has ", labels.size(), " values for ", rows, " rows");
    if (!(labels.array() >= 0 && labels.array() <= kLargestAmount).all()) {
      refuse(name, " must be from 0 to ", kLargestAmount);
    }
  }

  // Beyond the cap on r the loss goes on as a straight line, as Huber's does.
  double loss(const Matrix& logits, const VectorView& labels, const VectorView& weights,
              Matrix& means) const {
    const Eigen::ArrayXd logs = log_ratios(logits.col(0), labels);
    const Eigen::ArrayXd capped = logs.min(std::log(learnt_.ratio_cap));
    means = capped.matrix();
    kernels.take_exps(means.data(), means.size());
    const auto losses = (means.col(0).array() * (1 + logs - capped)) - logs - 1;
    return (weights.array() * losses).sum() / learnt_.dispersion;
  }

  [[nodiscard]] double slope(const Matrix& means, Index i, double /*label*/, double weight,
                             Index /*k*/) const {
    return weight * (1 - means(i, 0)) / learnt_.dispersion;
  }

  [[nodiscard]] auto curvature(const Matrix& /*means*/, Index /*i*/, double weight) const {
    return [only = weight / learnt_.dispersion](Index, Index) { return only; };
  }

  void add_hessian_times(const Matrix& means, Index i, double weight, const SparseRow& x,
                         const Vector& v, Vector& /*change*/, Vector& sum) const {
    constexpr double kRounding = 1e-12;
    if (means(i, 0) >= (1 - kRounding) * learnt_.ratio_cap) return;
    x.add_to(sum.data(), weight * means(i, 0) * x.dot(v.data()) / learnt_.dispersion);
  }

  // The true curvature falls with the logit as fast as it is large.
  void curvature_slopes(const Matrix& /*means*/, Index /*i*/, double weight, const Matrix& spread,
                        Vector& slopes) const {
    slopes[0] = -weight * spread(0, 0) / learnt_.dispersion;
  }

  [[nodiscard]] Eigen::Matrix<double, 1, 1> curvature_root(const Vector& /*logits*/,
                                                           double weight) const {
    return Eigen::Matrix<double, 1, 1>(std::sqrt(weight / learnt_.dispersion));
  }

  [[nodiscard]] double surprise(const Vector& logits, double label) const {
    return std::max(ratio(logits[0], label) - 1, 1.0) / learnt_.dispersion;
  }

  // The logit moves by the root of x = a (r e^-x - 1). That is concave, so Newton's method climbs
  // to it from below.
  [[nodiscard]] Vector map_force(const Vector& logits, const Matrix& spread, double label,
                                 double weight) const {
    constexpr int kMostSteps = 100;
    constexpr double kLastMove = 1e-9;
    const double precision = weight / learnt_.dispersion;
    const double a = precision * spread(0, 0);
    const double r = ratio(logits[0], label);
    double x = std::clamp(std::log(r), -a, 0.0);
    for (int steps = 0; steps < kMostSteps; ++steps) {
      const double pull = a * r * std::exp(-x);
      const double move = (pull - a - x) / (1 + pull);
      x += move;
      if (move < kLastMove) break;
    }
    return Vector::Constant(1, precision * ((r * std::exp(-x)) - 1));
  }

  [[nodiscard]] Vector means_at(const Matrix& logits) const {
    Vector means = logits.col(0);
    kernels.take_exps(means.data(), means.size());
    return learnt_.unit * means;
  }

  [[nodiscard]] bool is_record(double logit, double label) const {
    return label > learnt_.cap || ratio(logit, label) > learnt_.largest_ratio;
  }

  void count(double amounts, double draws) {
    learnt_.amounts += amounts;
    learnt_.draws += draws;
  }

  // Before a fit. The unit is the mean amount, so that the prior suits any currency.
  void learn_range(const SparseHistory& rows, bool unit_moves) {
    const Tail tail(rows.labels(), rows.weights());
    if (tail.fence() == 0) return;
    learnt_.cap = tail.outliers() > 1 ? above_prices(rows, tail.fence()) : tail.fence();
    learnt_.outliers = count_of(rows, rows.labels().array() > learnt_.cap);
    if (!unit_moves) return;
    learnt_.unit = rows.labels().cwiseMin(learnt_.cap).dot(rows.weights()) / rows.total_weight();
  }

  // After a fit with this many effective parameters. Returns whether that must be made again.
  bool learn_dispersion(const SparseHistory& rows, const Matrix& logits, double parameters) {
    constexpr double kTolerance = 0.01;
    constexpr double kSlack = 1.5;  // keeps the largest other ratio off the loss's kink
    if (rows.size() == 0) return false;
    Eigen::ArrayXd ratios = log_ratios(logits.col(0), rows.labels());
    kernels.take_exps(ratios.data(), ratios.size());
    const Tail tail(ratios.matrix(), draws_per_amount() * rows.weights());
    const double ratio_cap =
        tail.outliers() > 0 ? kSlack * tail.fence() : AmountSummary::kLoosestRatio;
    const auto held = rows.labels().array() > learnt_.cap || ratios > ratio_cap;
    learnt_.outliers = count_of(rows, held && rows.labels().array() > 0);
    learnt_.largest_ratio = tail.fence();
    learnt_.heavy_tail = tail.is_heavy() ? 1 : 0;
    learnt_.freedom = std::max((draws_per_amount() * rows.total_weight()) - parameters, 0.0);
    const double dispersion = guarded_dispersion(ratios.min(ratio_cap), rows.weights());
    if (std::abs(std::log(dispersion / learnt_.dispersion)) < kTolerance &&
        std::abs(std::log(ratio_cap / learnt_.ratio_cap)) < kTolerance) {
      return false;
    }
    learnt_.dispersion = dispersion;
    learnt_.ratio_cap = ratio_cap;
    return true;
  }

  void save(State& state) const {
    RowMatrix& numbers = state[kArray] = RowMatrix(kFields.size(), 1);
    for (Index i = 0; i < numbers.rows(); ++i) numbers(i, 0) = learnt_.*kFields[i];
  }

  void restore(const State& state) {
    const RowMatrix& numbers = field(state, kArray, kFields.size(), 1);
    for (Index i = 0; i < numbers.rows(); ++i) learnt_.*kFields[i] = numbers(i, 0);
    if (numbers.minCoeff() < 0 || numbers.maxCoeff() > kLargestAmount ||
        std::min({learnt_.unit, learnt_.dispersion, learnt_.ratio_cap}) == 0) {
      refuse("the array '", kArray, "' is out of range");
    }
  }

 private:
  static constexpr const char* kArray = "gamma";
  static constexpr auto kFields = AmountSummary::fields();
  // Of the unit. An item with only free orders would else have no finite logit.
  static constexpr double kLeastAmount = 1e-6;

  [[nodiscard]] double draws_per_amount() const {
    return learnt_.amounts > 0 ? learnt_.draws / learnt_.amounts : 1;
  }

  // Equal amounts share a row. One that is discounted, or a report's mean, still counts as one.
  [[nodiscard]] double count_of(const SparseHistory& rows,
                                const Eigen::ArrayX<bool>& marked) const {
    return marked.select((draws_per_amount() * rows.weights().array()).max(1), 0).sum();
  }

  // Two or more amounts above the fence that are all those of some feature are no slips, but the
  // price of a dear item. The fence then rises to a few times the least of them.
  [[nodiscard]] double above_prices(const SparseHistory& rows, double fence) const {
    constexpr double kSeveral = 1.5;
    constexpr double kReach = 4;
    const SparseRows x = rows.rows();
    Vector least = Vector::Constant(x.dim, kLargestAmount);
    Vector draws = Vector::Zero(x.dim);
    for (Index i = 0; i < x.size(); ++i) {
      for (const Feature feature : std::span(x[i].features, x[i].size)) {
        least[feature] = std::min(least[feature], rows.labels()[i]);
        draws[feature] += draws_per_amount() * rows.weights()[i];
      }
    }
    const double price = (draws.array() > kSeveral).select(least, 0).maxCoeff();
    return price > fence ? std::min(kReach * price, rows.labels().maxCoeff()) : fence;
  }

  [[nodiscard]] double ratio(double logit, double label) const {
    return std::max(std::min(label, learnt_.cap) / learnt_.unit, kLeastAmount) * std::exp(-logit);
  }

  [[nodiscard]] Eigen::ArrayXd log_ratios(const VectorView& logits,
                                          const VectorView& labels) const {
    Eigen::ArrayXd logs = (labels.array().min(learnt_.cap) / learnt_.unit).max(kLeastAmount);
    kernels.take_logs(logs.data(), logs.size());
    return logs - logits.array();
  }

  // Pearson's statistic plus its standard error, since most samples of a skewed law lack the large
  // amounts that make its variance. The start counts as a few degrees of freedom.
  [[nodiscard]] double guarded_dispersion(const Eigen::ArrayXd& ratios,
                                          const VectorView& weights) const {
    constexpr double kStartWeight = 4;
    const Eigen::ArrayXd squares = (ratios - 1).square();
    const double error = std::sqrt((weights.array() * squares.square()).sum() / draws_per_amount());
    const double start = kStartWeight * AmountSummary::kStartDispersion;
    return (start + (weights.array() * squares).sum() + error) / (kStartWeight + learnt_.freedom);
  }

  AmountSummary learnt_;
};

}  // namespace logitbandit
