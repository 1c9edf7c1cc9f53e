#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <optional>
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
  // Call before each search, with the number of rows so far. `hash(i)` is that of row i.
  template <class Hash>
  void make_room(Index rows, const Hash& hash, Index to_come = 1) {
    const auto needed = static_cast<std::size_t>(2 * (rows + to_come));
    if (needed <= slots_.size()) return;
    slots_ = std::vector<Slot>(std::bit_ceil(needed), kEmpty);
    constexpr Index kAhead = 16;  // rows, whose slots memory is asked for before any is used
    std::array<std::uint64_t, kAhead> hashes{};
    for (Index first = 0; first < rows; first += kAhead) {
      const Index count = std::min(kAhead, rows - first);
      for (Index a = 0; a < count; ++a) {
        hashes[a] = hash(first + a);
        Eigen::internal::prefetch(&slots_[hashes[a] & (slots_.size() - 1)]);
      }
      for (Index a = 0; a < count; ++a)
        find_or_add(hashes[a], first + a, [](Index) { return false; });
    }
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

}  // namespace logitbandit
