#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "logitbandit/data/block.hpp"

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
    if (2 * (size_ + 1) > std::ssize(slots_)) grow_table();
    Slot& slot = find(Eigen::Map<const Eigen::RowVectorXd>(row, dim_), label);
    if (slot == kEmpty) {
      push(row, label, weight);
      slot = static_cast<Slot>(size_ - 1);
    } else {
      blocks_[slot / kBlockRows].add_weight(slot % kBlockRows, weight);
    }
  }

 private:
  // The table holds row numbers only: a node-based map would take more memory than the rows.
  using Slot = std::uint32_t;
  static constexpr Slot kEmpty = std::numeric_limits<Slot>::max();

  [[nodiscard]] const Block& block(Index i) const { return blocks_[i / kBlockRows]; }

  void push(const double* row, double label, double weight) {
    if (blocks_.empty() || blocks_.back().full()) blocks_.emplace_back(dim_);
    blocks_.back().push(row, label, weight);
    ++size_;
  }

  static std::uint64_t mix(std::uint64_t hash, double value) {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
    hash ^= std::bit_cast<std::uint64_t>(value + 0.0);  // adding zero turns -0 into +0
    hash = (hash ^ (hash >> 32U)) * kGoldenRatio;
    return hash ^ (hash >> 29U);
  }

  template <class Row>
  Slot& find(const Row& row, double row_label) {
    std::uint64_t hash = mix(0, row_label);
    for (Index j = 0; j < dim_; ++j) hash = mix(hash, row[j]);
    for (;; ++hash) {
      Slot& slot = slots_[hash & (slots_.size() - 1)];
      if (slot == kEmpty || (features(slot) == row && label(slot) == row_label)) return slot;
    }
  }

  void grow_table() {
    slots_ = std::vector<Slot>(std::max<std::size_t>(64, 2 * slots_.size()), kEmpty);
    for (Index i = 0; i < size_; ++i) find(features(i), label(i)) = static_cast<Slot>(i);
  }

  Index dim_;
  EqualRows equal_rows_;
  Index size_ = 0;
  std::vector<Block> blocks_;
  std::vector<Slot> slots_;
};

}  // namespace logitbandit
