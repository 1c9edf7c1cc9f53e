#pragma once

#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "logitbandit/data/checks.hpp"

namespace logitbandit {

// What a learner saves: named arrays.
using State = std::map<std::string, RowMatrix>;

inline constexpr Index kAnySize = -1;

inline const RowMatrix& field(const State& state, const std::string& name, Index rows, Index cols) {
  const auto found = state.find(name);
  if (found == state.end()) refuse("the array '", name, "' is missing");
  const RowMatrix& array = found->second;
  if ((rows != kAnySize && array.rows() != rows) || array.cols() != cols) {
    refuse("the array '", name, "' has the wrong shape");
  }
  if (!array.allFinite()) refuse("the array '", name, "' contains NaN or infinity");
  return array;
}

inline void save_number(State& state, const std::string& name, double value) {
  state[name] = RowMatrix::Constant(1, 1, value);
}

inline double number(const State& state, const std::string& name) {
  return field(state, name, 1, 1)(0, 0);
}

inline constexpr Index kLargestCount = 1ULL << 53U;  // that a double holds exactly

inline Index as_count(double value, Index most = kLargestCount) {
  if (value < 0 || value > static_cast<double>(most) || value != std::floor(value)) {
    refuse("a stored count is out of range");
  }
  return static_cast<Index>(value);
}

// CacheWriter and CacheReader have the same calls, so one `transfer` method lists what an object
// caches, for both directions. Raise kCacheLayout when any such list changes: a cache of a layout
// that the reader does not know is skipped, and the solver rebuilds it from the rows.
inline constexpr double kCacheLayout = 3;
inline constexpr double kLayoutForClicksOnly = 2;  // nothing in it spares several outcomes a pass
inline constexpr double kLayoutWithoutExpansion = 1;

class CacheWriter {
 public:
  static double layout() { return kCacheLayout; }

  void count(Index& value, Index /*most*/) { cells_.push_back(static_cast<double>(value)); }

  template <class Array>
  void values(const Array& array) {
    for (const double value : array.reshaped()) cells_.push_back(value);
  }
  void value(double& number) { cells_.push_back(number); }

  [[nodiscard]] RowMatrix finish() const {
    return Eigen::Map<const RowMatrix>(cells_.data(), std::ssize(cells_), 1);
  }

 private:
  std::vector<double> cells_{kCacheLayout};
};

class CacheReader {
 public:
  explicit CacheReader(const RowMatrix& cells) : cells_(&cells) {}

  // Call it first.
  [[nodiscard]] bool has_known_layout() {
    layout_ = next();
    return layout_ == kCacheLayout || layout_ == kLayoutForClicksOnly ||
           layout_ == kLayoutWithoutExpansion;
  }
  [[nodiscard]] double layout() const { return layout_; }

  void count(Index& value, Index most) { value = as_count(next(), most); }

  template <class Array>
  void values(Array&& array) {
    for (double& value : std::forward<Array>(array).reshaped()) value = next();
  }
  void value(double& number) { number = next(); }

  void finish() const {
    if (position_ != cells_->size()) refuse("the solver cache is too long");
  }

 private:
  double next() {
    if (position_ == cells_->size()) refuse("the solver cache is cut short");
    return (*cells_)(position_++, 0);
  }

  const RowMatrix* cells_;
  Index position_ = 0;
  double layout_ = 0;
};

}  // namespace logitbandit
