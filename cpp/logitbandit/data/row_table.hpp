#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "logitbandit/types.hpp"

namespace logitbandit {

inline constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;

inline std::uint64_t mix(std::uint64_t hash, double value) {
  hash ^= std::bit_cast<std::uint64_t>(value + 0.0);  // adding zero turns -0 into +0
  hash = (hash ^ (hash >> 32U)) * kGoldenRatio;
  return hash ^ (hash >> 29U);
}

// Finds equal rows. It holds row numbers only: a node-based map would outweigh the rows.
class RowTable {
 public:
  static constexpr Index kAhead = 16;  // rows, whose slots memory is asked for before any is used

  // Call before each search, with the number of rows so far. `hash(i)` is that of row i.
  template <class Hash>
  void make_room(Index rows, const Hash& hash, Index to_come = 1) {
    const auto needed = static_cast<std::size_t>(2 * (rows + to_come));
    if (needed <= slots_.size()) return;
    slots_ = std::vector<Slot>(std::bit_ceil(needed), kEmpty);
    std::array<std::uint64_t, kAhead> hashes{};
    for (Index first = 0; first < rows; first += kAhead) {
      const Index count = std::min(kAhead, rows - first);
      for (Index a = 0; a < count; ++a) {
        hashes[a] = hash(first + a);
        prefetch(hashes[a]);
      }
      for (Index a = 0; a < count; ++a)
        find_or_add(hashes[a], first + a, [](Index) { return false; });
    }
  }

  EIGEN_ALWAYS_INLINE void prefetch(std::uint64_t hash) const {
    Eigen::internal::prefetch(&slots_[hash & (slots_.size() - 1)]);
  }

  // The row for which `matches` holds. If there is none, `next` is entered and returned.
  template <class Matches>
  Index find_or_add(std::uint64_t hash, Index next, const Matches& matches) {
    for (;; ++hash) {
      Slot& slot = slots_[hash & (slots_.size() - 1)];
      if (slot == kEmpty) return slot = static_cast<Slot>(next);
      if (matches(slot)) return slot;
    }
  }

  template <class Matches>
  [[nodiscard]] std::optional<Index> find(std::uint64_t hash, const Matches& matches) const {
    for (;; ++hash) {
      const Slot slot = slots_[hash & (slots_.size() - 1)];
      if (slot == kEmpty) return std::nullopt;
      if (matches(slot)) return slot;
    }
  }

 private:
  using Slot = std::uint32_t;
  static constexpr Slot kEmpty = std::numeric_limits<Slot>::max();

  std::vector<Slot> slots_;
};

// Numbers the distinct keys in order of appearance. Returns each key's number, and the place where
// each number first appears.
inline std::pair<Eigen::VectorX<Index>, Eigen::VectorX<Index>> number_keys(const IndexView& keys) {
  const auto hash_of_key = [](Index key) {
    const auto bits = static_cast<std::uint64_t>(key);
    return mix((bits ^ (bits >> 32U)) * kGoldenRatio, 0);
  };
  if (keys.size() >= std::numeric_limits<std::uint32_t>::max()) {
    throw std::length_error("a table may have at most four billion rows");
  }
  Eigen::VectorX<Index> codes(keys.size());
  Eigen::VectorX<Index> distinct(keys.size());  // what is not used of it is never touched
  Index count = 0;
  RowTable table;
  for (Index i = 0; i < keys.size(); ++i) {
    // Where most keys are new, the table is made large enough for all, so that it grows only once.
    // While it is small it is kept nearly empty, since each collision is a mispredicted branch.
    constexpr Index kTelling = 1U << 16U;
    constexpr Index kSpare = 15;
    const bool is_mostly_new = i == kTelling && 2 * count > i;
    const Index to_come = is_mostly_new ? keys.size() - i : 1 + std::min(kSpare * count, kTelling);
    table.make_room(count, [&](Index code) { return hash_of_key(distinct[code]); }, to_come);
    table.prefetch(hash_of_key(keys[std::min(i + RowTable::kAhead, keys.size() - 1)]));
    codes[i] = table.find_or_add(hash_of_key(keys[i]), count,
                                 [&](Index code) { return distinct[code] == keys[i]; });
    if (codes[i] == count) distinct[count++] = keys[i];
  }
  for (Index i = 0, next = 0; next < count; ++i) {
    if (codes[i] == next) distinct[next++] = i;
  }
  distinct.conservativeResize(count);
  return {std::move(codes), std::move(distinct)};
}

}  // namespace logitbandit
