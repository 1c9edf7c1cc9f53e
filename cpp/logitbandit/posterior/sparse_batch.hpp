#pragma once

#include <numeric>

#include "logitbandit/data/sparse_history.hpp"
#include "logitbandit/posterior/online.hpp"

namespace logitbandit {

// The rows of one update, as forgetting leaves them when the last has arrived.
struct SparseBatch {
  // With no `counts`, each row counts once.
  SparseBatch(const SparseRows& given, const VectorView& outcomes, const VectorView& counts,
              double forgetting)
      : rows(given),
        labels(outcomes),
        weights(discounted_weights(counts, given.size(), forgetting)),
        count(sum_of_weights(counts, given.size())),
        draws(count),
        discount(std::pow(forgetting, count)) {}

  SparseRows rows;
  Vector labels;
  Vector weights;   // empty for all ones
  double count;     // of observations
  double draws;     // fewer, where a label is the mean of its row's observations
  double discount;  // the factor on the weight of everything earlier

  // As many rows discount the past, but only those that are marked are observed.
  void keep_only(const Eigen::ArrayX<bool>& kept, const VectorView& counts) {
    if (weights.size() == 0) weights.setOnes(rows.size());
    weights = kept.select(weights, 0);
    labels = kept.select(labels, 0);
    count = draws = kept.select(counts, 0).sum();
  }

  [[nodiscard]] SparseHistory merged() const {
    SparseHistory history(rows.dim);
    history.expect(rows.size(), rows.entries());
    for (Index i = 0; i < rows.size(); ++i) history.add(rows[i], labels[i], weight_of(weights, i));
    return history;
  }
};

// The old rows, with their weights times `discount`, and then the batch, without rows of weight up
// to `negligible`. They are grouped by item, so that a pass finds each block in the cache.
inline SparseHistory joined(const SparseHistory& old, double discount, const SparseBatch& batch,
                            const Features& items, double negligible) {
  const auto row = [&](Index i) {
    return i < old.size() ? old.rows()[i] : batch.rows[i - old.size()];
  };
  Features keys = Features::Zero(old.size() + batch.rows.size());
  Indices next = Indices::Zero(items.maxCoeff() + 3);
  for (Index i = 0; i < keys.size(); ++i) {
    const SparseRow x = row(i);
    for (Index a = 0; a < x.size; ++a) keys[i] = std::max(keys[i], items[x.features[a]] + 1);
    ++next[keys[i] + 1];
  }
  std::partial_sum(next.begin(), next.end(), next.begin());
  Indices order(keys.size());
  for (Index i = 0; i < keys.size(); ++i) order[next[keys[i]]++] = i;

  SparseHistory history(items.size());
  history.expect(keys.size(), old.rows().entries() + batch.rows.entries());
  for (Index place = 0; place < order.size(); ++place) {
    constexpr Index kRowsAhead = 8;  // the rows lie anywhere, so memory is asked for them early
    const SparseRow coming = row(order[std::min(place + kRowsAhead, order.size() - 1)]);
    Eigen::internal::prefetch(coming.features);
    Eigen::internal::prefetch(coming.values);
    Eigen::internal::prefetch(coming.values + (coming.size / 2));
    const Index i = order[place];
    const Index j = i - old.size();
    const double weight = j < 0 ? discount * old.weights()[i] : weight_of(batch.weights, j);
    if (weight > negligible) history.add(row(i), j < 0 ? old.labels()[i] : batch.labels[j], weight);
  }
  return history;
}

}  // namespace logitbandit
