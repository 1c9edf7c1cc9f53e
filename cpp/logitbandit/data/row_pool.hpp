#pragma once

#include <algorithm>
#include <bit>

#include "logitbandit/data/row_table.hpp"
#include "logitbandit/data/sparse_rows.hpp"

namespace logitbandit {

// Only for finding things in a table. Unlike `mix`, no step waits for a multiplication.
template <class Number>
std::uint64_t quick_hash(const Number* numbers, Index count, std::uint64_t hash = 0) {
  constexpr int kTurn = 23;
  for (Index a = 0; a < count; ++a) {
    const auto bits = std::bit_cast<std::uint64_t>(static_cast<double>(numbers[a]));
    hash = std::rotl(hash, kTurn) + ((bits ^ (bits >> 32U)) * kGoldenRatio);
  }
  return mix(hash, 0);
}

// The values of sparse rows, laid end to end. Rows of categories differ in their features and
// hardly in their values, so a row whose values were met lately is given the same place.
class ValuePool {
 public:
  [[nodiscard]] const std::vector<double>& numbers() const { return numbers_; }

  Index place_of(const SparseRow& row) {
    constexpr Index kUnshared = 1U << 12U;  // numbers, for which a table would cost more
    constexpr std::size_t kSlots = 1U << 14U;
    const Index end = std::ssize(numbers_);
    if (end >= kUnshared) {
      recent_.resize(kSlots);
      std::uint32_t& slot = recent_[quick_hash(row.values, row.size) % kSlots];
      if (slot + row.size <= end &&
          std::equal(row.values, row.values + row.size, numbers_.data() + slot)) {
        return slot;
      }
      slot = static_cast<std::uint32_t>(end);  // if that wraps, it is only a miss
    }
    numbers_.insert(numbers_.end(), row.values, row.values + row.size);
    return end;
  }

  void reserve(Index numbers) { numbers_.reserve(numbers); }

  void append(const ValuePool& other) {
    numbers_.insert(numbers_.end(), other.numbers_.begin(), other.numbers_.end());
  }

 private:
  std::vector<double> numbers_;
  std::vector<std::uint32_t> recent_;  // a place for each hash
};

// Compressed rows to keep. With their values pooled, most take about a third of the memory.
class RowPool {
 public:
  explicit RowPool(Index dim) : dim_(dim) {}

  [[nodiscard]] SparseRows view() const {
    return {starts_, features_, value_starts_, values_.numbers(), dim_};
  }

  // What is not used of it is never touched.
  void reserve(Index rows, Index entries, Index values) {
    starts_.reserve(rows + 1);
    value_starts_.reserve(rows);
    features_.reserve(entries);
    values_.reserve(values);
  }

  void append(const SparseRow& row) {
    value_starts_.push_back(values_.place_of(row));
    features_.insert(features_.end(), row.features, row.features + row.size);
    starts_.push_back(std::ssize(features_));
  }

  void append(const RowPool& other) {
    const Index entries = std::ssize(features_);
    const Index values = std::ssize(values_.numbers());
    for (const Index end : std::span(other.starts_).subspan(1)) starts_.push_back(entries + end);
    for (const Index start : other.value_starts_) value_starts_.push_back(values + start);
    features_.insert(features_.end(), other.features_.begin(), other.features_.end());
    values_.append(other.values_);
  }

  // Feature j becomes positions[j], of `dim`.
  void move_features(const Features& positions, Index dim) {
    for (Feature& feature : features_) feature = positions[feature];
    dim_ = dim;
  }

 private:
  Index dim_;
  std::vector<Index> starts_{0};
  std::vector<Feature> features_;
  std::vector<Index> value_starts_;
  ValuePool values_;
};

}  // namespace logitbandit
