// The sparse posterior's pass, refit, update and ranking, over rows n and items.
#include <benchmark/benchmark.h>

#include <random>

#include "logitbandit/learners/posterior/adaptive_ucb.hpp"
#include "logitbandit/posterior/sparse_batch.hpp"
#include "logitbandit/posterior/sparse_likelihood.hpp"

namespace logitbandit {
namespace {

constexpr Feature kTraits = 4;  // of a visitor
constexpr Feature kLevels = 8;  // of each trait
constexpr Feature kShared = kTraits * kLevels;
constexpr Feature kPerItem = 1 + kLevels;
constexpr Index kCandidates = 50;

// A shop's log. A row has a visitor's traits, an item, and that item crossed with the first trait.
class Shop {
 public:
  // NOLINTNEXTLINE(bugprone-random-generator-seed): every run should see the same rows
  explicit Shop(const benchmark::State& state)
      : items_(static_cast<Feature>(state.range(1))), theta_(kShared + (items_ * kPerItem)) {
    std::normal_distribution<> effect(-0.3, 0.3);
    for (double& coefficient : theta_) coefficient = effect(random_);
    log = visits(state.range(0));
    labels = clicks(log.view());
  }

  SparseBuffer log;
  Vector labels;

  [[nodiscard]] const Vector& theta() const { return theta_; }

  SparseBuffer visits(Index count) {
    SparseBuffer rows(theta_.size());
    for (Index i = 0; i < count; ++i) {
      const Feature crossed = below(kLevels);
      const Feature item = kShared + (below(items_) * kPerItem);
      rows.put(crossed, 1);
      for (Feature trait = 1; trait < kTraits; ++trait) {
        rows.put((trait * kLevels) + below(kLevels), 1);
      }
      rows.put(item, 1);
      rows.put(item + 1 + crossed, 1);
      rows.close_row();
    }
    return rows;
  }

  Vector clicks(const SparseRows& rows) {
    Vector clicked(rows.size());
    for (Index i = 0; i < rows.size(); ++i) {
      const double chance = sigmoid(rows[i].dot(theta_.data()));
      clicked[i] = std::bernoulli_distribution(chance)(random_) ? 1 : 0;
    }
    return clicked;
  }

  // The traits, the items and the crosses each share a prior scale.
  [[nodiscard]] AdaptiveUcb learner() const {
    const Index dim = theta_.size();
    Features groups = Features::Zero(dim);
    Features owners = Features::Constant(dim, -1);
    for (Feature j = kShared; j < dim; ++j) {
      groups[j] = (j - kShared) % kPerItem == 0 ? 1 : 2;
      owners[j] = (j - kShared) / kPerItem;
    }
    const Settings settings{.dim = dim,
                            .rewards = Vector::Ones(1),
                            .norm_bound = kInfinity,
                            .arm_norm_bound = kInfinity};
    const SizeLimits most{.history_entries = std::numeric_limits<Index>::max(),
                          .whole = 1024,
                          .whole_with_items = 512,
                          .crossed_moments = 0};
    return {settings, {groups, std::nullopt, 1, most}, owners, 2};
  }

  [[nodiscard]] AdaptiveUcb fitted() const {
    AdaptiveUcb fit = learner();
    fit.update(log.view(), labels, Vector());
    return fit;
  }

 private:
  Feature below(Feature count) {
    return std::uniform_int_distribution<Feature>(0, count - 1)(random_);
  }

  std::mt19937_64 random_;
  Feature items_;
  Vector theta_;
};

// The loss and its gradient.
void sparse_pass(benchmark::State& state) {
  const Shop shop(state);
  const SparseHistory history = SparseBatch(shop.log.view(), shop.labels, Vector(), 1).merged();
  Counters counters;
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(
        SparseLikelihood(history, Family::categorical(1), shop.theta(), counters).gradient());
  }
  state.SetItemsProcessed(state.iterations() * history.size());
}

// A regular refit: from the fit to four fifths of the rows, to all of them.
void sparse_refit(benchmark::State& state) {
  const Shop shop(state);
  const SparseRows rows = shop.log.view();
  const Index fresh = rows.size() / 5;
  const Index old = rows.size() - fresh;
  AdaptiveUcb before = shop.learner();
  before.update(rows.middle(0, old), shop.labels.head(old), Vector());
  while (state.KeepRunning()) {
    AdaptiveUcb after = before;
    after.update(rows.middle(old, fresh), shop.labels.tail(fresh), Vector());
    state.counters["passes"] =
        static_cast<double>(after.counters().passes - before.counters().passes);
  }
}

// It starts over now and then, untimed, before a regular refit falls due.
void sparse_update(benchmark::State& state) {
  Shop shop(state);
  const State start = shop.fitted().save();
  const SparseBuffer visits = shop.visits(shop.labels.size() / 10);
  const Vector labels = shop.clicks(visits.view());
  AdaptiveUcb learner = shop.learner();
  const auto learn = [&](Index i) { learner.update_one(visits.view().middle(i, 1), labels[i]); };
  for (Index next = labels.size(); state.KeepRunning(); ++next) {
    if (next == labels.size()) {
      state.PauseTiming();
      learner = shop.learner();
      learner.restore(start);
      learn(0);  // this one indexes the history
      next = 1;
      state.ResumeTiming();
    }
    learn(next);
  }
}

void sparse_rank(benchmark::State& state) {
  constexpr Index kRounds = 200;
  Shop shop(state);
  const AdaptiveUcb learner = shop.fitted();
  const SparseBuffer arms = shop.visits(kRounds * kCandidates);
  for (Index round = 0; state.KeepRunning(); ++round) {
    benchmark::DoNotOptimize(
        learner.rank(arms.view().middle((round % kRounds) * kCandidates, kCandidates), 1));
  }
}

// Few items get a whole covariance, and many a block each.
const auto kShopSizes = [](auto* registered) {
  registered->ArgNames({"n", "items"})
      ->Args({5'000, 10})
      ->Args({20'000, 500})
      ->Unit(benchmark::kMicrosecond);
};

BENCHMARK(sparse_pass)->Apply(kShopSizes);
BENCHMARK(sparse_refit)->Apply(kShopSizes);
BENCHMARK(sparse_update)->Apply(kShopSizes);
BENCHMARK(sparse_rank)->Apply(kShopSizes);

}  // namespace
}  // namespace logitbandit
