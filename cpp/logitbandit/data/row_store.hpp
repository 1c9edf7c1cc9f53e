#pragma once

#include <cstdint>
#include <vector>

#include "logitbandit/data/block.hpp"
#include "logitbandit/data/row_table.hpp"

namespace logitbandit {

enum class EqualRows : std::uint8_t { kMerge, kKeep };

// Observations in order of first arrival. Equal ones can be merged into a weight.
class RowStore {
 public:
  RowStore(Index dim, EqualRows equal_rows) : dim_(dim), equal_rows_(equal_rows) {}

  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }
  [[nodiscard]] auto features(Index i) const { return block(i).features(i % kBlockRows); }
  [[nodiscard]] double label(Index i) const { return block(i).label(i % kBlockRows); }
  [[nodiscard]] double weight(Index i) const { return block(i).weight(i % kBlockRows); }

  void add(const double* row, double label, double weight) {
    if (equal_rows_ == EqualRows::kKeep) {
      push(row, label, weight);
      return;
    }
    const Eigen::Map<const Eigen::RowVectorXd> given(row, dim_);
    table_.make_room(size_, [&](Index i) { return hash_of(features(i), this->label(i)); });
    const Index at = table_.find_or_add(hash_of(given, label), size_, [&](Index i) {
      return features(i) == given && this->label(i) == label;
    });
    if (at == size_) {
      push(row, label, weight);
    } else {
      blocks_[at / kBlockRows].add_weight(at % kBlockRows, weight);
    }
  }

 private:
  [[nodiscard]] const Block& block(Index i) const { return blocks_[i / kBlockRows]; }

  void push(const double* row, double label, double weight) {
    if (blocks_.empty() || blocks_.back().full()) blocks_.emplace_back(dim_);
    blocks_.back().push(row, label, weight);
    ++size_;
  }

  template <class Row>
  static std::uint64_t hash_of(const Row& row, double row_label) {
    std::uint64_t hash = mix(0, row_label);
    for (Index j = 0; j < row.size(); ++j) hash = mix(hash, row[j]);
    return hash;
  }

  Index dim_;
  EqualRows equal_rows_;
  Index size_ = 0;
  std::vector<Block> blocks_;
  RowTable table_;
};

}  // namespace logitbandit
