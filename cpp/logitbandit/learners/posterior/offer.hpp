#pragma once

#include <atomic>
#include <cstring>
#include <memory>

#include "logitbandit/data/arm_encoder.hpp"

namespace logitbandit {

class CrossedMoments;

// How items and a context become arms, and the items that are usually on offer. A single request
// for at least `least` of those reuses what earlier ones worked out; see crossed_moments.hpp.
class Offer {
 public:
  // Of the events and of the amounts. Either may be null.
  using Moments = std::array<std::shared_ptr<CrossedMoments>, 2>;

  Offer(ArmEncoder encoder, const Rows& usual, Index least)
      : encoder_(std::move(encoder)), usual_(usual), least_(least) {
    if (usual_.size() == 0 || encoder_.blocks.at(0).kind != ValueBlock::Kind::kCategory) return;
    place_of_level_.assign(encoder_.blocks[0].width, -1);
    for (Index i = 0; i < usual_.rows(); ++i) place_of_level_[level(usual_, i)] = i;
  }

  [[nodiscard]] const ArmEncoder& encoder() const { return encoder_; }
  [[nodiscard]] const RowMatrix& usual() const { return usual_; }

  // The use of the kept moments, if they serve these items. It never waits: while one thread has
  // them, or if it had when the process forked, the others do without.
  class Loan {
   public:
    Loan(Offer& offer, const Rows& items) {
      if (offer.find(items, places_) && !offer.is_lent_.exchange(true)) offer_ = &offer;
    }
    Loan(const Loan&) = delete;
    Loan& operator=(const Loan&) = delete;
    ~Loan() {
      if (offer_ != nullptr) offer_->is_lent_ = false;
    }

    [[nodiscard]] Moments* moments() const { return offer_ == nullptr ? nullptr : &offer_->kept_; }

    // Of the items among the usual ones. There are none if they are just those.
    [[nodiscard]] const std::vector<Index>& places() const { return places_; }

   private:
    Offer* offer_ = nullptr;
    std::vector<Index> places_;
  };

 private:
  [[nodiscard]] Feature level(const Rows& items, Index i) const {
    return encoder_.blocks[0].entry(items(i, 0)).slot;
  }

  // Compares bits, so that a missing value equals itself.
  bool find(const Rows& items, std::vector<Index>& places) const {
    if (place_of_level_.empty() || items.rows() < least_ || items.cols() != usual_.cols()) {
      return false;
    }
    const std::size_t bytes = usual_.cols() * sizeof(double);
    if (items.rows() == usual_.rows() && items.outerStride() == usual_.cols() &&
        std::memcmp(items.data(), usual_.data(), bytes * usual_.rows()) == 0) {
      return true;
    }
    places.reserve(items.rows());
    for (Index i = 0; i < items.rows(); ++i) {
      const Index place = place_of_level_[level(items, i)];
      if (place < 0 || std::memcmp(items.row(i).data(), usual_.row(place).data(), bytes) != 0) {
        return false;
      }
      places.push_back(place);
    }
    return true;
  }

  ArmEncoder encoder_;
  RowMatrix usual_;
  Index least_;
  std::vector<Index> place_of_level_;
  std::atomic<bool> is_lent_ = false;
  Moments kept_;
};

}  // namespace logitbandit
