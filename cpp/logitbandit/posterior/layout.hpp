#pragma once

#include <algorithm>
#include <numeric>
#include <optional>
#include <tuple>

#include "logitbandit/data/sparse_history.hpp"
#include "logitbandit/posterior/settings.hpp"
#include "logitbandit/posterior/walks.hpp"

// In this folder a parameter vector holds the K outcomes of feature 0, then those of feature 1.
namespace logitbandit {

// One non-zero of a vector in parameter space, located in a `Layout`.
struct Entry {
  Feature cell;
  Feature slot;
  Feature outcome;
  double value;
};

// Two features of one item's cell covary by the number at one's column plus the other's row, among
// those of all the items' squares.
struct ItemPlace {
  Feature cell;
  Feature row;
  Index column;
};

using Direction = std::vector<Entry>;  // in order of slots, and so of cells
using Run = std::span<const Entry>;    // a direction's entries in one cell

template <class Visit>
void for_each_run(const Direction& direction, const Visit& visit) {
  for (auto first = direction.begin(); first != direction.end();) {
    auto last = first + 1;
    while (last != direction.end() && last->cell == first->cell) ++last;
    visit(Run(first, last));
    first = last;
  }
}

// Parts the features into cells, within which the covariance is kept whole. In order they are:
//   the shared cell, of all features in a small model and of the commonest in a large one;
//   blocks, one for each item, which are also coupled to the shared cell;
//   single features that did not fit their item's block; then all other features, singly.
// A walk is never parted: it goes as one feature would. Slots number the parameters cell by cell.
// Single features count as independent of all others, and the shared cell takes them as known.
// exact_draws.hpp puts that right in intervals and in the prior's scales.
class Layout {
 public:
  // `items` gives each feature's item, or -1. `shared` is increasing.
  Layout(Index outcomes, const Features& items, const Features& shared, const Walks& walks)
      : outcomes_(outcomes),
        cell_of_(Features::Constant(items.size(), kUnplaced)),
        rank_of_(items.size()) {
    for (const Feature feature : shared) place(feature);
    close_cell();
    place_blocks(items, walks);
    blocks_end_ = cells();
    std::vector<Feature> rest;
    for (Feature feature = 0; feature < items.size(); ++feature) {
      if (cell_of_[feature] == kUnplaced) rest.push_back(feature);
    }
    std::ranges::sort(rest, {}, [&](Feature j) { return std::pair(walks.root(j), j); });
    for (const bool of_item : {true, false}) {
      items_end_ = cells();
      for (auto at = rest.begin(); at != rest.end(); ++at) {
        if ((items[*at] >= 0) != of_item) continue;
        place(*at);
        if (at + 1 == rest.end() || walks.root(*(at + 1)) != walks.root(*at)) close_cell();
      }
    }
    for (const Feature j : walks.children()) {
      const Feature parent = walks.parents()[j];
      if (items[j] != items[parent] || cell_of_[j] != cell_of_[parent]) refuse("a walk is parted");
    }
  }

  // Items that `drift` get blocks, so that the level which they share does not count in a choice.
  static Layout suited_to(const SparseHistory& history, Index outcomes, const Features& items,
                          const Walks& walks, bool drift, const SizeLimits& most) {
    const auto dim = static_cast<Feature>(items.size());
    const auto room = shared_room(outcomes, items, drift, most);
    return {outcomes, items,
            room ? commonest(history, items, walks, *room) : Features::LinSpaced(dim, 0, dim - 1),
            walks};
  }

  // One with more features, which have no rows, in which our feature j is positions[j] and keeps
  // its cell. There is none if so many features call for other cells.
  [[nodiscard]] std::optional<Layout> widened(const Features& positions, const Features& items,
                                              const Walks& walks, bool drift,
                                              const SizeLimits& most) const {
    const auto room = shared_room(outcomes_, items, drift, most);
    const Features kept = positions(shared_features());
    constexpr Index kSlack = 8;  // the room shrinks a little with every few items
    if (room && (kept.size() > *room + (*room / kSlack) || (items(kept).array() >= 0).any())) {
      return std::nullopt;
    }
    std::vector<Feature> shared(kept.begin(), kept.end());
    for (Feature j = 0; j < items.size(); ++j) {
      const bool fits = !room || (items[j] < 0 && std::ssize(shared) < *room);
      if (!fits || std::ranges::binary_search(positions, j)) continue;
      if (room && walks.holds(j)) return std::nullopt;  // the room might part it
      shared.push_back(j);
    }
    std::ranges::sort(shared);
    Layout wider(outcomes_, items, Features::Map(shared.data(), std::ssize(shared)), walks);
    for (Index j = 0; j < positions.size(); ++j) {
      const Feature ours = cell_of_[j];
      const Feature theirs = wider.cell_of_[positions[j]];
      const Feature first = members_[first_slot(ours) / outcomes_];
      if (theirs != wider.cell_of_[positions[first]] || (ours == 0) != (theirs == 0) ||
          is_block(ours) != wider.is_block(theirs)) {
        return std::nullopt;
      }
    }
    return wider;
  }

  [[nodiscard]] Index outcomes() const { return outcomes_; }
  [[nodiscard]] Index parameters() const { return cell_of_.size() * outcomes_; }
  [[nodiscard]] Feature cells() const { return static_cast<Feature>(first_slots_.size()) - 1; }
  [[nodiscard]] Feature blocks_end() const { return blocks_end_; }
  [[nodiscard]] Feature items_end() const { return items_end_; }
  [[nodiscard]] bool is_whole() const { return cells() == 1; }
  [[nodiscard]] bool has_blocks() const { return blocks_end_ > 1; }
  [[nodiscard]] bool is_block(Feature cell) const { return cell > 0 && cell < blocks_end_; }

  [[nodiscard]] Index first_slot(Feature cell) const { return first_slots_[cell]; }
  [[nodiscard]] Index size(Feature cell) const { return first_slot(cell + 1) - first_slot(cell); }
  [[nodiscard]] Index shared_size() const { return size(0); }
  [[nodiscard]] Index blocks_size() const { return first_slot(blocks_end_) - shared_size(); }

  // Where a cell's square begins, when all are stored one after another.
  [[nodiscard]] Index offset(Feature cell) const { return offsets_[cell]; }

  // Those in the squares of the items' cells, which begin at offset(1).
  [[nodiscard]] Index item_numbers() const { return offset(items_end_) - offset(1); }

  // With one outcome. There is none for a feature outside the items' cells.
  [[nodiscard]] std::optional<ItemPlace> item_place(Feature feature) const {
    const Feature cell = cell_of_[feature];
    if (cell == 0 || cell >= items_end_) return std::nullopt;
    const Index row = rank_of_[feature] - first_slot(cell);
    return ItemPlace{cell, static_cast<Feature>(row),
                     offset(cell) - offset(1) + (row * size(cell))};
  }

  // Calls visit(place among those numbers, factor) for each term of x^T C x. It spares `locate` the
  // entries that do not count, and their sorting. `own` is scratch space.
  template <class Visit>
  void for_each_item_pair(const SparseRow& x, std::vector<std::pair<ItemPlace, double>>& own,
                          const Visit& visit) const {
    own.clear();
    for (Index a = 0; a < x.size; ++a) {
      const auto here = item_place(x.features[a]);
      if (!here) continue;
      for (const auto& [there, value] : own) {
        if (there.cell == here->cell) visit(here->column + there.row, 2 * x.values[a] * value);
      }
      visit(here->column + here->row, x.values[a] * x.values[a]);
      own.emplace_back(*here, x.values[a]);
    }
  }

  [[nodiscard]] Features shared_features() const {
    return Features::Map(members_.data(), shared_size() / outcomes_);
  }

  [[nodiscard]] Vector to_slots(const Vector& by_parameter) const {
    Vector by_slot(parameters());
    for (Index slot = 0; slot < parameters(); ++slot) by_slot[slot] = by_parameter[parameter(slot)];
    return by_slot;
  }

  // by_parameter += values, which belong to consecutive slots
  void add_from_slots(Index first_slot, const Vector& values, Vector& by_parameter) const {
    for (Index a = 0; a < values.size(); ++a) by_parameter[parameter(first_slot + a)] += values[a];
  }

  [[nodiscard]] Vector from_slots(const Vector& by_slot) const {
    Vector by_parameter = Vector::Zero(parameters());
    add_from_slots(0, by_slot, by_parameter);
    return by_parameter;
  }

  // The direction x (x) g, for a weight g on each outcome.
  void locate(const SparseRow& x, const Vector& g, Direction& direction) const {
    direction.resize(x.size * outcomes_);
    Entry* next = direction.data();
    for (Index k = 0; k < outcomes_; ++k) {
      if (g[k] == 0) continue;
      for (Index a = 0; a < x.size; ++a) *next++ = entry(x.features[a], k, x.values[a] * g[k]);
    }
    direction.resize(next - direction.data());
    sort(direction);
  }

  // The same for a row that has all features of outcome 1, then all of outcome 2.
  void locate_flat(const SparseRow& flat, Direction& direction) const {
    direction.clear();
    const Index dim = cell_of_.size();
    for (Index a = 0; a < flat.size; ++a) {
      direction.push_back(entry(flat.features[a] % dim, flat.features[a] / dim, flat.values[a]));
    }
    sort(direction);
  }

  [[nodiscard]] Entry entry(Index feature, Index outcome, double value) const {
    return {cell_of_[feature], static_cast<Feature>((rank_of_[feature] * outcomes_) + outcome),
            static_cast<Feature>(outcome), value};
  }

  // The cell of two parameters that share one, and the place of each within it.
  [[nodiscard]] std::tuple<Feature, Index, Index> places_of(Index one, Index other) const {
    const Entry a = entry(one / outcomes_, one % outcomes_, 0);
    const Entry b = entry(other / outcomes_, other % outcomes_, 0);
    return {a.cell, a.slot - first_slot(a.cell), b.slot - first_slot(a.cell)};
  }

  [[nodiscard]] Index parameter(Index slot) const {
    if (outcomes_ == 1) return members_[slot];
    return (members_[slot / outcomes_] * outcomes_) + (slot % outcomes_);
  }

 private:
  static constexpr Feature kUnplaced = -1;

  // How many features of no item the shared cell may have. With no limit it has the items' too.
  static std::optional<Index> shared_room(Index outcomes, const Features& items, bool drift,
                                          const SizeLimits& most) {
    const Index of_items = (items.array() >= 0).count() * outcomes;
    if (items.size() * outcomes <= (of_items > 0 ? most.whole_with_items : most.whole)) {
      return drift ? std::optional(items.size()) : std::nullopt;
    }
    constexpr double kMostShared = 256;
    constexpr double kCouplingWork = 1e8;  // block parameters x shared parameters^2
    const double room = std::sqrt(kCouplingWork / static_cast<double>(of_items + 1));
    const Index count = static_cast<Index>(std::min(kMostShared, room)) / outcomes;
    // A level that moves goes with every item, so its walks may take as much room again.
    return drift ? 2 * count : count;
  }

  // Up to `count` features that belong to no item, in increasing order.
  static Features commonest(const SparseHistory& history, const Features& items, const Walks& walks,
                            Index count) {
    Indices uses = Indices::Zero(items.size());
    for (const Feature feature : history.rows().features) ++uses[walks.root(feature)];
    std::vector<Feature> order;
    for (Feature feature = 0; feature < items.size(); ++feature) {
      if (items[feature] < 0) order.push_back(feature);
    }
    std::ranges::sort(
        order, {}, [&](Feature j) { return std::tuple(-uses[walks.root(j)], walks.root(j), j); });
    if (count < std::ssize(order)) {
      const Feature parted = walks.root(order[count]);
      order.resize(count);
      while (!order.empty() && walks.root(order.back()) == parted) order.pop_back();
    }
    std::ranges::sort(order);
    return Features::Map(order.data(), std::ssize(order));
  }

  static void sort(Direction& direction) {
    constexpr std::size_t kMostToInsert = 32;  // short ones are nearly in order already
    if (direction.size() > kMostToInsert) {
      std::ranges::sort(direction, {}, &Entry::slot);
      return;
    }
    for (std::size_t end = 1; end < direction.size(); ++end) {
      const Entry moved = direction[end];
      std::size_t at = end;
      for (; at > 0 && direction[at - 1].slot > moved.slot; --at) direction[at] = direction[at - 1];
      direction[at] = moved;
    }
  }

  void place_blocks(const Features& items, const Walks& walks) {
    constexpr Index kMostInBlock = 64;             // parameters, beside those in walks
    constexpr Index kMostInSquares = 1ULL << 25U;  // 256 MB
    std::vector<Feature> order;
    for (Feature feature = 0; feature < items.size(); ++feature) {
      if (items[feature] >= 0 && cell_of_[feature] == kUnplaced) order.push_back(feature);
    }
    std::ranges::sort(order, {}, [&](Feature j) { return std::pair(items[j], j); });
    const Index most = std::min(kMostInBlock, kMostInSquares / parameters());
    const Index width = std::max<Index>(1, most / outcomes_);
    for (Index at = 0, taken = 0; at < std::ssize(order); ++at) {
      if (walks.holds(order[at]) || taken++ < width) place(order[at]);
      if (at + 1 < std::ssize(order) && items[order[at + 1]] == items[order[at]]) continue;
      close_cell();
      taken = 0;
    }
  }

  void place(Feature feature) {
    cell_of_[feature] = cells();
    rank_of_[feature] = static_cast<Feature>(members_.size());
    members_.push_back(feature);
  }

  void close_cell() {
    first_slots_.push_back(std::ssize(members_) * outcomes_);
    offsets_.push_back(offsets_.back() + (size(cells() - 1) * size(cells() - 1)));
  }

  Index outcomes_;
  Features cell_of_;
  Features rank_of_;  // the inverse of `members_`
  std::vector<Feature> members_;
  std::vector<Index> first_slots_{0};
  std::vector<Index> offsets_{0};
  Feature blocks_end_ = 0;
  Feature items_end_ = 0;
};

}  // namespace logitbandit
