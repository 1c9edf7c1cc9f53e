#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>

#include "logitbandit/data/checks.hpp"

namespace logitbandit {

// A partition of the times so far into a bounded number of epochs. Half of them are spent evenly
// on the rows, and half on the recent past, and an edge stays where the rate jumps.
class Epochs {
 public:
  // `table` has a row for each: its first and last time, its impressions, and its events.
  explicit Epochs(const Rows& table) {
    check_width("epochs", table.cols(), 4);
    for (const auto row : table.rowwise()) {
      if (!row.allFinite() || row[0] > row[1] || row[2] <= 0 || row[3] < 0 ||
          (!all_.empty() && row[0] <= all_.back().last)) {
        refuse("the epochs are out of order");
      }
      all_.push_back({row[0], row[1], row[2], row[3]});
    }
  }

  [[nodiscard]] Index size() const { return std::ssize(all_); }

  [[nodiscard]] RowMatrix table() const {
    RowMatrix table(size(), 4);
    for (Index i = 0; i < size(); ++i) {
      table.row(i) << all_[i].first, all_[i].last, all_[i].weight, all_[i].events;
    }
    return table;
  }

  // A time between two epochs belongs to the nearer.
  [[nodiscard]] Vector ends() const {
    Vector ends(size());
    for (Index i = 0; i < size(); ++i) {
      ends[i] = all_[i].last;
      if (i + 1 == size()) break;
      const double next = all_[i + 1].first;
      ends[i] = std::min(std::midpoint(ends[i], next), std::nextafter(next, ends[i]));
    }
    return ends;
  }

  // The variance of a unit Brownian motion from each epoch's mean to the next one's, and from the
  // last one's to its end. A gap counts for no more than all the rest, or one stray time would
  // leave the others no room to differ.
  [[nodiscard]] Vector steps() const {
    constexpr double kLeastShare = 1e-4;
    std::vector<double> gaps;
    double busy = 0;
    for (Index i = 0; i < size(); ++i) {
      busy += all_[i].length();
      if (i > 0) gaps.push_back(all_[i].first - all_[i - 1].last);
    }
    std::vector<double> sorted = gaps;
    std::ranges::sort(sorted);
    if (!sorted.empty()) busy += static_cast<double>(size()) * sorted[(sorted.size() - 1) / 2];
    Vector steps(size());
    for (Index i = 0; i < size(); ++i) {
      steps[i] = all_[i].length() / 3;
      if (i + 1 < size()) steps[i] += (all_[i + 1].length() / 3) + std::min(gaps[i], busy);
    }
    return steps.cwiseMax(busy > 0 ? kLeastShare * busy : 1);
  }

  // With these rows, in any order. Those outside every epoch start new ones, each of which stays
  // open until it has `least` impressions, or has lasted long.
  [[nodiscard]] Epochs after(const VectorView& times, const VectorView& weights,
                             const VectorView& events, Index most, double least) const {
    constexpr double kCandidates = 8;  // for each epoch that is kept
    if (weights.size() != times.size() || events.size() != times.size() || most < 1 ||
        !times.allFinite()) {
      refuse("each row needs a time, a weight and its events");
    }
    std::vector<Epoch> old = all_;
    std::vector<std::pair<double, Index>> outside;
    for (Index i = 0; i < times.size(); ++i) {
      if (weights[i] <= 0) continue;
      const auto at = std::ranges::lower_bound(old, times[i], {}, &Epoch::last);
      if (at != old.end() && at->first <= times[i]) {
        at->add({times[i], times[i], weights[i], events[i]});
      } else {
        outside.emplace_back(times[i], i);
      }
    }
    if (outside.empty()) return Epochs(std::move(old));
    if (!std::ranges::is_sorted(outside)) std::ranges::sort(outside);
    const auto count = static_cast<double>(most);
    // A batch that is small beside the past is not worth parting.
    const double usual = std::min(weights.sum(), table().col(2).sum() / count);
    const double full = std::max({least, weights.sum() / (kCandidates * count), usual});
    Epoch whole{outside.front().first, outside.back().first, 0, 0};
    for (const Epoch& epoch : old) whole.add(epoch);
    std::vector<Epoch> all;
    auto waiting = old.begin();
    for (const auto& [time, i] : outside) {
      for (; waiting != old.end() && waiting->last < time; ++waiting) all.push_back(*waiting);
      const Epoch row{time, time, weights[i], events[i]};
      if (!all.empty() &&
          (time == all.back().last ||
           (all.back().weight < full && time - all.back().first <= whole.length() / count))) {
        all.back().add(row);
      } else {
        all.push_back(row);
      }
    }
    all.insert(all.end(), waiting, old.end());
    Epochs next(std::move(all));
    while (next.size() > most) next.merge_cheapest(count);
    return next;
  }

 private:
  struct Epoch {
    double first;
    double last;
    double weight;
    double events;

    [[nodiscard]] double length() const { return last - first; }
    [[nodiscard]] double logit() const {
      return std::log((events + 0.5) / (std::max(weight - events, 0.0) + 0.5));
    }
    [[nodiscard]] double variance() const {
      return (1 / (events + 0.5)) + (1 / (std::max(weight - events, 0.0) + 0.5));
    }

    void add(const Epoch& other) {
      *this = {std::min(first, other.first), std::max(last, other.last), weight + other.weight,
               events + other.events};
    }
  };

  explicit Epochs(std::vector<Epoch> all) : all_(std::move(all)) {}

  void merge_cheapest(double most) {
    constexpr double kTellingJump = 0.1;  // in log-odds; it counts as one epoch's share
    constexpr double kChance = 2.5;       // standard errors of a jump are put down to it
    const Vector lengths = steps();
    const double span = lengths.sum();
    const double finest = lengths.tail(2).sum();
    const double total = table().col(2).sum();
    Vector costs(size() - 1);
    double age = 0;
    for (Index i = size() - 2; i >= 0; --i) {
      const Epoch& a = all_[i];
      const Epoch& b = all_[i + 1];
      const double of_rows = (a.weight + b.weight) / total;
      const double of_past =
          std::log1p(1.5 * lengths[i] / (age + finest)) / std::log1p(span / finest);
      const double jump =
          std::abs(a.logit() - b.logit()) - (kChance * std::sqrt(a.variance() + b.variance()));
      costs[i] = (most / 2 * std::max(of_rows, 2 * of_past)) + (std::max(jump, 0.0) / kTellingJump);
      age += lengths[i];
    }
    Index at = 0;
    costs.minCoeff(&at);
    all_[at].add(all_[at + 1]);
    all_.erase(all_.begin() + at + 1);
  }

  std::vector<Epoch> all_;
};

}  // namespace logitbandit
