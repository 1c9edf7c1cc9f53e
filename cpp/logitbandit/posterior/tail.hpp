#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "logitbandit/data/checks.hpp"

namespace logitbandit {

// What the largest of some positive numbers say of their mean. A weight counts draws.
class Tail {
 public:
  Tail(const VectorView& values, const VectorView& weights) {
    constexpr double kLargestShare = 0.2;
    constexpr double kPerRoot = 3;
    if (values.size() != weights.size()) refuse("each value needs its weight");
    std::vector<Draw> top;
    for (Index i = 0; i < values.size(); ++i) {
      if (weights[i] > 0 && values[i] > 0) top.emplace_back(values[i], weights[i]);
    }
    if (top.empty()) return;
    const double total = weights.sum();
    const double depth = std::min(kLargestShare * total, kPerRoot * std::sqrt(total));
    const auto kept = std::min(std::ssize(top), static_cast<Index>(depth + kMostOutliers) + 2);
    std::ranges::partial_sort(top, top.begin() + kept, std::greater());
    top.resize(kept);
    find_outliers(top, total);
    is_heavy_ = lacks_variance(top, depth);
  }

  // The largest value that is no outlier, and the weight of those above it.
  [[nodiscard]] double fence() const { return fence_; }
  [[nodiscard]] double outliers() const { return outliers_; }

  // Whether the others fall off so slowly that a variance does not describe their mean.
  [[nodiscard]] bool is_heavy() const { return is_heavy_; }

 private:
  using Draw = std::pair<double, double>;     // a value and its weight
  static constexpr double kMostOutliers = 5;  // more are a part of the trade

  // They stand above all the rest by a factor that Pareto's law with a variance gives under 6% of
  // samples, and a log-normal hardly any. Few draws need a larger one.
  void find_outliers(const std::vector<Draw>& top, double total) {
    constexpr double kGap = 4;
    constexpr double kFewDraws = 30;
    const double gap = kGap * (1 + (kFewDraws / total));
    fence_ = top[0].first;
    double above = 0;
    for (std::size_t j = 1; j < top.size(); ++j) {
      above += top[j - 1].second;
      if (above > std::min(kMostOutliers, total / 3)) break;
      if (top[j - 1].first > gap * top[j].first) {
        fence_ = top[j].first;
        outliers_ = above;
      }
    }
  }

  // Hill's estimate of 1 / alpha is the mean log of the top draws over the next. The variance is
  // infinite from 1/2 on, and a few draws then make most of the squares. A dearer price that many
  // pay may look as heavy to Hill, but fails that.
  [[nodiscard]] bool lacks_variance(const std::vector<Draw>& top, double depth) const {
    constexpr double kFewest = 10;
    constexpr double kQuantile = 2.33;  // one-sided, at 1%
    constexpr double kFewSquares = 15;
    double count = 0;
    double logs = 0;
    double squares = 0;  // in units of the largest
    std::size_t j = 0;
    for (; j + 1 < top.size() && count + top[j].second <= depth; ++j) {
      count += top[j].second;
      const double value = std::min(top[j].first, fence_);
      logs += top[j].second * std::log(value);
      squares += top[j].second * square(value / fence_);
    }
    const double excess = logs - (count * std::log(std::min(top[j].first, fence_)));
    return depth >= kFewest && squares < kFewSquares &&
           2 * excess > depth + (kQuantile * std::sqrt(depth));
  }

  double fence_ = 0;
  double outliers_ = 0;
  bool is_heavy_ = false;
};

}  // namespace logitbandit
