// The steps of the exact solver, over rows n, features d and outcomes K.
#include <benchmark/benchmark.h>

#include <random>

#include "logitbandit/learners/paper/ofu_log_plus.hpp"
#include "logitbandit/learners/paper/optimistic_mnl.hpp"
#include "logitbandit/solver/fit.hpp"

namespace logitbandit {
namespace {

constexpr double kNormBound = 5;
constexpr double kGap = 30;
constexpr Index kArms = 50;

// Rows uniform in the unit ball, with outcomes from a parameter of length S - 1.
class Sample {
 public:
  // NOLINTNEXTLINE(bugprone-random-generator-seed): every run should see the same rows
  explicit Sample(const benchmark::State& state)
      : dim(state.range(1)),
        outcomes(state.range(2)),
        theta((kNormBound - 1) * direction(dim * outcomes)),
        rows(in_ball(state.range(0))),
        labels(rows.rows()) {
    const RowMatrix chances = outcome_probabilities(rows, theta);
    for (Index i = 0; i < rows.rows(); ++i) {
      labels[i] =
          std::discrete_distribution<>(chances.row(i).begin(), chances.row(i).end())(random_);
    }
  }

  Vector direction(Index size) {
    std::normal_distribution<> normal;
    Vector point(size);
    for (double& coordinate : point) coordinate = normal(random_);
    return point.normalized();
  }

  RowMatrix in_ball(Index count) {
    RowMatrix points(count, dim);
    for (auto point : points.rowwise()) {
      const double share = std::uniform_real_distribution<>()(random_);
      point = std::pow(share, 1 / static_cast<double>(dim)) * direction(dim);
    }
    return points;
  }

  [[nodiscard]] ConfidenceSet fitted() const {
    return fit(rows, labels, outcomes, kNormBound, kGap);
  }

 private:
  std::mt19937_64 random_;

 public:
  Index dim;
  Index outcomes;
  Vector theta;
  RowMatrix rows;
  Vector labels;
};

void time_pass(benchmark::State& state, Order order) {
  const Sample sample(state);
  ConfidenceSet set = sample.fitted();
  Evaluation result(set.problem.size());
  while (state.KeepRunning()) {
    set.problem.evaluate(sample.theta, order, result);
    benchmark::DoNotOptimize(result.value);
  }
  state.SetItemsProcessed(state.iterations() * sample.rows.rows());
}

void one_pass(benchmark::State& state) {
  time_pass(state, Order::kHessian);
}

void gradient_pass(benchmark::State& state) {
  time_pass(state, Order::kGradient);
}

// Over a long range, the lower quartic has to be made convex.
void quartics_of_a_row(benchmark::State& state) {
  const Vector logits = Vector::LinSpaced(101, -4, 4);
  const auto range = static_cast<double>(state.range(0));
  while (state.KeepRunningBatch(logits.size())) {
    for (const double logit : logits) benchmark::DoNotOptimize(kernels.row_quartics(logit, range));
  }
}

void make_expansion(benchmark::State& state) {
  ConfidenceSet set = Sample(state).fitted();
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(Expansion(set.problem, set.mle, kGap).spread());
  }
  state.SetItemsProcessed(state.iterations() * state.range(0));
}

void probe_an_expansion(benchmark::State& state) {
  const Sample sample(state);
  ConfidenceSet set = sample.fitted();
  Expansion expansion(set.problem, set.mle, kGap);
  if (!expansion.was_made_for(kGap)) state.SkipWithError("the set is too wide for an expansion");
  Probe probe;
  while (state.KeepRunning()) {
    expansion.evaluate(Expansion::Side::kLower, sample.theta, set.problem, set.mle.anchor(), probe);
    benchmark::DoNotOptimize(probe.loss.value);
  }
}

// It streams the rows where there are enough of them.
void mle_of_arrays(benchmark::State& state) {
  const Sample sample(state);
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(fit_mle(sample.rows, sample.labels, sample.outcomes, kNormBound));
  }
}

void mle_from_zero(benchmark::State& state) {
  ConfidenceSet set = Sample(state).fitted();
  while (state.KeepRunning()) {
    Mle mle(kNormBound);
    mle.solve(set.problem);
    benchmark::DoNotOptimize(mle.upper());
  }
}

void one_support(benchmark::State& state) {
  Sample sample(state);
  const ConfidenceSet set = sample.fitted();
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(solve_support(set, sample.direction(set.problem.size())));
  }
}

// Fresh arms each time, with the anchors kept, as in a run.
void arm_search(benchmark::State& state) {
  constexpr Index kRounds = 2000;
  Sample sample(state);
  const Settings settings{.dim = sample.dim,
                          .rewards = Vector::LinSpaced(sample.outcomes, 0.2, 1),
                          .norm_bound = kNormBound,
                          .radius = Radius::kMixture};
  const auto learner =
      sample.outcomes == 1 ? OfuLogPlus(settings).clone() : OptimisticMnl(settings).clone();
  learner->update(sample.rows, sample.labels, Vector());
  learner->prepare();
  const RowMatrix arms = sample.in_ball(kRounds * kArms);
  const Index passes_before = learner->counters().passes;
  for (Index round = 0; state.KeepRunning(); ++round) {
    benchmark::DoNotOptimize(learner->rank(arms.middleRows((round % kRounds) * kArms, kArms), 1));
  }
  state.counters["passes"] = {static_cast<double>(learner->counters().passes - passes_before),
                              benchmark::Counter::kAvgIterations};
}

const auto kSizes = [](auto* registered) {
  registered->ArgNames({"n", "d", "K"})
      ->ArgsProduct({{1'000, 100'000}, {2, 10, 50}, {1}})
      ->ArgsProduct({{1'000, 100'000}, {2, 10}, {3}})
      ->Unit(benchmark::kMicrosecond);
};

const auto kExpansionSizes = [](auto* registered) {
  registered->ArgNames({"n", "d", "K"})
      ->ArgsProduct({{10'000, 100'000}, {10, 20}, {1}})
      ->Unit(benchmark::kMicrosecond);
};

BENCHMARK(one_pass)->Apply(kSizes);
BENCHMARK(gradient_pass)->Apply(kSizes);
BENCHMARK(quartics_of_a_row)->ArgName("range")->Arg(1)->Arg(4);
BENCHMARK(make_expansion)->Apply(kExpansionSizes);
BENCHMARK(probe_an_expansion)->Apply(kExpansionSizes);
BENCHMARK(mle_of_arrays)->Apply(kSizes);
BENCHMARK(mle_from_zero)->Apply(kSizes);
BENCHMARK(one_support)->Apply(kSizes);
BENCHMARK(arm_search)->Apply(kSizes);

}  // namespace
}  // namespace logitbandit
