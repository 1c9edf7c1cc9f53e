#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "logitbandit/solver/anchor.hpp"

namespace logitbandit {

// Anchors near the edge of the confidence set, each filed under the direction it was placed for.
// The one unused for longest makes way for a new one.
// They are saved with the policy, because they can sway a near-tie. Queries run on a copy, which
// shares each anchor until it uses it.
class AnchorPool {
 public:
  struct Match {
    Index slot = -1;
    double cosine = -1;
    Index changes = -1;  // of the pool, when this was found
  };

  AnchorPool(Index dim, Index outcomes)
      : capacity_(std::clamp<Index>(kMostCells / (2 * dim * outcomes * dim * outcomes), 1,
                                    outcomes == 1 ? kMostForClicks : kMostAnchors)),
        directions_(0, dim * outcomes) {}

  [[nodiscard]] Index size() const { return std::ssize(anchors_); }

  // Sets `match` to the nearest anchor, unless it is still that from an earlier call.
  void find(const Vector& direction, Match& match) {
    if (std::exchange(match.changes, changes_) == changes_ || anchors_.empty()) return;
    match.cosine = kernels.highest_row(directions_, direction, match.slot) / direction.norm();
  }

  Anchor& use(Index slot) {
    last_use_[slot] = ++clock_;
    return own(slot);
  }

  // Takes the anchor, and leaves the one it displaced, or a blank, for reuse.
  void keep(Anchor& anchor, const Vector& direction, const Problem& problem) {
    constexpr double kSameCosine = 1 - 1e-12;  // the same direction, but for rounding
    Match match;
    find(direction, match);
    Index slot = match.slot;
    if (match.cosine < kSameCosine) {
      slot =
          size() < room(problem) ? size() : std::ranges::min_element(last_use_) - last_use_.begin();
    }
    if (slot == size()) resize(slot + 1);
    directions_.row(slot) = direction.normalized();
    std::swap(use(slot), anchor);
    ++changes_;
  }

  void follow(Problem& problem) {
    for (Index slot = 0; slot < size(); ++slot) own(slot).follow(problem);
  }

  void clear() { resize(0); }

  template <class Archive>
  void transfer(Archive& archive, const Problem& problem) {
    Index count = size();
    archive.count(count, capacity_);
    resize(count);
    archive.count(clock_, kLargestCount);
    archive.values(directions_);
    for (Index& time : last_use_) archive.count(time, clock_);
    for (const auto& anchor : anchors_) {
      anchor->transfer(archive, problem);
      if (!anchor->placed()) refuse("a stored anchor is blank");
    }
  }

 private:
  // Each must take in every new row. Several outcomes have more directions, and no expansion.
  static constexpr Index kMostForClicks = 128;
  static constexpr Index kMostAnchors = 2048;
  static constexpr Index kMostCells = 1'000'000;  // 8 MB of matrices, or a single anchor

  // The longer a pass, the more anchors are worth their upkeep.
  [[nodiscard]] Index room(const Problem& problem) const {
    constexpr Index kRowsPerAnchor = 32;
    const Index earned = problem.history().store().size() / kRowsPerAnchor;
    return std::min(std::max(earned, kMostForClicks), capacity_);
  }

  Anchor& own(Index slot) {
    std::shared_ptr<Anchor>& anchor = anchors_[slot];
    if (anchor.use_count() > 1) anchor = std::make_shared<Anchor>(*anchor);
    return *anchor;
  }

  void resize(Index count) {
    while (size() < count) anchors_.push_back(std::make_shared<Anchor>());
    anchors_.resize(count);
    last_use_.resize(count);
    directions_.conservativeResize(count, Eigen::NoChange);
  }

  Index capacity_;
  Index clock_ = 0;
  Index changes_ = 0;
  std::vector<std::shared_ptr<Anchor>> anchors_;
  std::vector<Index> last_use_;
  Matrix directions_;
};

}  // namespace logitbandit
