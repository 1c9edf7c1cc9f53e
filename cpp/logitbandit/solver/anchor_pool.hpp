#pragma once

#include <vector>

#include "logitbandit/solver/anchor.hpp"

namespace logitbandit {

// Anchors near the edge of the confidence set, each filed under the direction it was placed for.
// The one unused for longest makes way for a new one.
// They are saved with the policy, because they can sway a near-tie. Queries run on a copy.
class AnchorPool {
 public:
  struct Match {
    Index slot = -1;
    double cosine = -1;
  };

  explicit AnchorPool(Index size)
      : capacity_(std::clamp<Index>(kMostCells / (2 * size * size), 1, kMostAnchors)),
        directions_(0, size) {}

  [[nodiscard]] Index size() const { return std::ssize(anchors_); }

  [[nodiscard]] Match nearest(const Vector& direction) {
    Match match;
    if (anchors_.empty()) return match;
    kernels.combine(directions_, direction, overlaps_);
    match.cosine = overlaps_.maxCoeff(&match.slot) / direction.norm();
    return match;
  }

  Anchor& use(Index slot) {
    last_use_[slot] = ++clock_;
    return anchors_[slot];
  }

  // Takes the anchor, and leaves the one it displaced, or a blank, for reuse.
  void keep(Anchor& anchor, const Vector& direction) {
    constexpr double kSameCosine = 1 - 1e-12;  // the same direction, but for rounding
    const Match match = nearest(direction);
    Index slot = match.slot;
    if (match.cosine < kSameCosine) {
      slot = size() < capacity_ ? size() : std::ranges::min_element(last_use_) - last_use_.begin();
    }
    if (slot == size()) resize(slot + 1);
    directions_.row(slot) = direction.normalized();
    std::swap(use(slot), anchor);
  }

  void follow(Problem& problem) {
    for (Anchor& anchor : anchors_) anchor.follow(problem);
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
    for (Anchor& anchor : anchors_) {
      anchor.transfer(archive, problem);
      if (!anchor.placed()) refuse("a stored anchor is blank");
    }
  }

 private:
  static constexpr Index kMostAnchors = 128;      // each must take in every new row
  static constexpr Index kMostCells = 1'000'000;  // 8 MB of matrices, or a single anchor

  void resize(Index count) {
    anchors_.resize(count);
    last_use_.resize(count);
    directions_.conservativeResize(count, Eigen::NoChange);
  }

  Index capacity_;
  Index clock_ = 0;
  std::vector<Anchor> anchors_;
  std::vector<Index> last_use_;
  Matrix directions_;
  Vector overlaps_;
};

}  // namespace logitbandit
