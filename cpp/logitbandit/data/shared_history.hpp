#pragma once

#include <memory>
#include <utility>

#include "logitbandit/data/sparse_history.hpp"

namespace logitbandit {

// A sparse history that is cheap to copy, to widen and then to add to. As in a log-structured merge
// tree, it is a stack of layers that copies share, each several times smaller than the one below.
// The rows, their order and their weights are exactly those that one `SparseHistory` would have.
class SharedHistory {
 public:
  explicit SharedHistory(SparseHistory rows)
      : dim_(rows.rows().dim), size_(rows.size()), entries_(rows.rows().entries()) {
    rows.make_searchable();
    layers_.push_back({std::make_shared<SparseHistory>(std::move(rows)), nullptr});
  }

  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] Index entries() const { return entries_; }

  // All rows in one piece, which takes a copy if there are several layers.
  [[nodiscard]] std::shared_ptr<const SparseHistory> whole() const {
    SharedHistory flat = *this;
    flat.merge_from(0);
    return flat.layers_[0].rows;
  }

  // With our feature j at positions[j], of `dim`. They must increase.
  [[nodiscard]] SharedHistory widened(const Features& positions, Index dim) const {
    SharedHistory wider = *this;
    wider.dim_ = dim;
    for (Layer& layer : wider.layers_) {
      layer.positions = layer.positions ? std::make_shared<Features>(positions(*layer.positions))
                                        : std::make_shared<Features>(positions);
    }
    return wider;
  }

  // The row holds no zeros, and the weight is positive.
  void add(const SparseRow& row, double label, double weight) {
    double earlier = 0;
    for (auto layer = layers_.rbegin(); earlier == 0 && layer != layers_.rend(); ++layer) {
      earlier = layer->weight_of_row(row, label);
    }
    size_ += earlier == 0 ? 1 : 0;
    entries_ += earlier == 0 ? row.size : 0;
    if (!layers_.back().is_own()) layers_.push_back({std::make_shared<SparseHistory>(dim_), {}});
    layers_.back().rows->set(row, label, earlier + weight);
  }

  // Call it after adding a batch. In all, a row is copied O(log n) times.
  void compact() {
    constexpr Index kRatio = 4;
    std::size_t first = layers_.size() - 1;
    for (Index above = 0; first > 0; --first) {
      above += layers_[first].rows->size();
      if (kRatio * above < layers_[first - 1].rows->size()) break;
    }
    if (first + 1 < layers_.size()) merge_from(first);
  }

 private:
  struct Layer {
    std::shared_ptr<SparseHistory> rows;  // each with its whole weight, that of lower layers too
    std::shared_ptr<const Features> positions;  // of its features, if there are more by now

    [[nodiscard]] bool is_own() const { return rows.use_count() == 1 && !positions; }

    [[nodiscard]] double weight_of_row(const SparseRow& row, double label) const {
      if (!positions) return rows->weight_of_row(row, label);
      std::vector<Feature> former(row.size);
      for (Index a = 0; a < row.size; ++a) {
        const auto found = std::ranges::lower_bound(*positions, row.features[a]);
        if (found == positions->end() || *found != row.features[a]) return 0;
        former[a] = static_cast<Feature>(found - positions->begin());
      }
      return rows->weight_of_row({former.data(), row.values, row.size}, label);
    }

    void catch_up(Index dim) {
      if (positions) *this = {std::make_shared<SparseHistory>(rows->moved(*positions, dim)), {}};
    }
  };

  void merge_from(std::size_t first) {
    Layer& merged = layers_[first];
    merged.catch_up(dim_);
    if (first + 1 == layers_.size()) return;
    if (!merged.is_own()) merged.rows = std::make_shared<SparseHistory>(*merged.rows);
    for (std::size_t later = first + 1; later < layers_.size(); ++later) {
      layers_[later].catch_up(dim_);
      merged.rows->overwrite(*layers_[later].rows);
    }
    layers_.resize(first + 1);
  }

  Index dim_;
  Index size_;
  Index entries_;
  std::vector<Layer> layers_;  // the oldest first
};

}  // namespace logitbandit
