#pragma once

#include <numeric>
#include <utility>

#include "logitbandit/data/row_source.hpp"
#include "logitbandit/data/sparse_history.hpp"
#include "logitbandit/posterior/online.hpp"

namespace logitbandit {

// The rows of one update, as forgetting leaves them when the last has arrived. It is a view.
struct SparseBatch {
  // With no `counts`, each row counts once.
  SparseBatch(RowSource given, const VectorView& outcomes, const VectorView& counts,
              double forgetting)
      : rows(std::move(given)),
        count(sum_of_weights(counts, rows.size())),
        draws(count),
        discount(std::pow(forgetting, count)),
        labels_(outcomes.data(), outcomes.size()),
        counts_(counts.data(), counts.size()) {
    if (forgetting < 1) discounted_ = discounted_weights(counts, rows.size(), forgetting);
  }

  RowSource rows;
  double count;     // of observations
  double draws;     // fewer, where a label is the mean of its row's observations
  double discount;  // the factor on the weight of everything earlier

  [[nodiscard]] double label(Index i) const { return labels_[i]; }

  // A row without a label discounts the past like any other, but is not observed.
  [[nodiscard]] double weight(Index i) const {
    if (std::isnan(labels_[i])) return 0;
    if (discounted_.size() > 0) return discounted_[i];
    return counts_.empty() ? 1 : counts_[i];
  }

  EIGEN_ALWAYS_INLINE void prefetch(Index i) const {
    rows.prefetch(i);
    Eigen::internal::prefetch(&labels_[i]);
    if (!counts_.empty()) Eigen::internal::prefetch(&counts_[i]);
  }

  [[nodiscard]] SparseHistory merged() const {
    SparseHistory history(rows.dim());
    history.expect(rows.size(), rows.most_entries());
    RowSource own = rows;
    for (Index i = 0; i < own.size(); ++i) history.add(own[i], label(i), weight(i));
    return history;
  }

 private:
  std::span<const double> labels_;
  std::span<const double> counts_;
  Vector discounted_;  // with forgetting, in place of the counts
};

// The old rows, with their weights times `discount`, and then a batch. Each thread needs a copy.
class JoinedRows {
 public:
  JoinedRows(const SparseHistory& old, double discount, const SparseBatch& batch)
      : old_(&old), discount_(discount), batch_(&batch), new_(batch.rows) {}

  // Without rows of weight up to `negligible`. They are grouped by item, so that a pass finds each
  // block in the cache. Equal rows are of one item, so threads can merge different items' rows.
  [[nodiscard]] SparseHistory by_item(const Features& items, double negligible) const {
    constexpr Index kLeastRows = 1U << 14U;  // of a part, whose table then stays in the cache
    constexpr Index kPartsAtOnce = 16;       // which are held apart until the last is done
    const Groups groups = grouped(items);
    std::vector<Index> cuts{0};
    for (const Index end : groups.ends) {
      if (end - cuts.back() >= kLeastRows && size() - end >= kLeastRows) cuts.push_back(end);
    }
    cuts.push_back(size());
    const auto merged = [&](Index part) {
      const auto places = groups.order.segment(cuts[part], cuts[part + 1] - cuts[part]);
      return JoinedRows(*this).merge(places, negligible);
    };
    const Index parts = std::ssize(cuts) - 1;
    if (parts == 1) return merged(0);
    SparseHistory history(items.size());
    history.reserve(size(), most_entries(), most_entries());
    for (Index first = 0; first < parts; first += kPartsAtOnce) {
      allow_interrupt();
      const Index count = std::min(kPartsAtOnce, parts - first);
      std::vector<SparseHistory> done(count, SparseHistory(items.size()));
      in_parts(count, count, [&](Index part, Index, Index) { done[part] = merged(first + part); });
      for (SparseHistory& part : done) history.append(std::exchange(part, SparseHistory(0)));
    }
    return history;
  }

 private:
  struct Groups {
    Indices order;  // of the rows
    Indices ends;   // in that order: of the rows without an item, then of each item's
  };

  [[nodiscard]] Index size() const { return old_->size() + new_.size(); }
  [[nodiscard]] Index most_entries() const { return old_->rows().entries() + new_.most_entries(); }

  SparseRow row(Index i) { return i < old_->size() ? old_->rows()[i] : new_[i - old_->size()]; }

  [[nodiscard]] Groups grouped(const Features& items) const {
    Features keys = Features::Zero(size());
    in_parts(size(), parts_for(most_entries(), 0), [&](Index, Index first, Index end) {
      JoinedRows own = *this;
      for (Index i = first; i < end; ++i) {
        const SparseRow x = own.row(i);
        for (Index a = 0; a < x.size; ++a) keys[i] = std::max(keys[i], items[x.features[a]] + 1);
      }
    });
    Indices next = Indices::Zero(items.maxCoeff() + 3);
    for (const Feature key : keys) ++next[key + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    Indices order(size());
    for (Index i = 0; i < size(); ++i) order[next[keys[i]]++] = i;
    return {std::move(order), std::move(next)};
  }

  SparseHistory merge(const IndexView& places, double negligible) {
    constexpr Index kRowsAhead = 8;  // the rows lie anywhere, so memory is asked for them early
    const Index old = old_->size();
    SparseHistory history(new_.dim());
    history.expect(places.size(),
                   places.size() * (1 + (most_entries() / std::max<Index>(size(), 1))));
    for (Index place = 0; place < places.size(); ++place) {
      const Index coming = places[std::min(place + kRowsAhead, places.size() - 1)];
      if (coming >= old) batch_->prefetch(coming - old);
      const Index i = places[place];
      const double weight = i < old ? discount_ * old_->weights()[i] : batch_->weight(i - old);
      if (weight <= negligible) continue;
      history.add(row(i), i < old ? old_->labels()[i] : batch_->label(i - old), weight);
    }
    return history;
  }

  const SparseHistory* old_;
  double discount_;
  const SparseBatch* batch_;
  RowSource new_;
};

}  // namespace logitbandit
