#pragma once

#include <cmath>
#include <sstream>
#include <stdexcept>
#include <string_view>

#include "logitbandit/types.hpp"

namespace logitbandit {

template <class... Parts>
[[noreturn]] void refuse(const Parts&... parts) {
  std::ostringstream message;
  message.precision(10);
  (message << ... << parts);
  throw std::invalid_argument(message.str());
}

// Squares of products of rows and parameters stay finite below this length.
inline constexpr double kLongestRow = 1e50;

inline void check_width(std::string_view name, Index width, Index dim) {
  if (width == dim) return;
  refuse(name, " has ", width, " features per row but ", dim,
         " are expected; pass an array of shape (n, ", dim, ")");
}

template <class Row>
[[noreturn]] void refuse_length(std::string_view name, Index i, const Row& row, double bound) {
  if (!row.allFinite()) {
    refuse(name, " row ", i, " contains NaN or infinity; fill in or remove that value");
  }
  double length = 0;
  for (Index j = 0; j < row.size(); ++j) length = std::hypot(length, row[j]);
  if (bound > kLongestRow) {
    refuse(name, " row ", i, " has length ", length, ", above the limit of ", kLongestRow,
           "; rescale the features");
  }
  refuse(name, " row ", i, " has length ", length, ", above arm_norm_bound = ", bound,
         "; rescale the features or raise arm_norm_bound");
}

// Apart from its message, so that it is inlined.
template <class Row>
EIGEN_ALWAYS_INLINE void check_length(std::string_view name, Index i, const Row& row,
                                      double bound) {
  constexpr double kRounding = 1e-6;  // admits a row normalised in single precision
  if (row.squaredNorm() <= square(std::min(bound, kLongestRow) * (1 + kRounding))) return;
  refuse_length(name, i, row, bound);
}

inline void check_rows(std::string_view name, const Rows& rows, Index dim, double bound) {
  check_width(name, rows.cols(), dim);
  for (Index i = 0; i < rows.rows(); ++i) check_length(name, i, rows.row(i), bound);
}

inline void check_some_arms(Index arms) {
  if (arms == 0) refuse("arms is empty; pass at least one arm");
}

inline void check_places(Index k, Index arms) {
  if (k < 1 || k > arms) {
    refuse("k is ", k, " but there are ", arms, " arms; choose k from 1 to ", arms);
  }
}

// The cast is quicker than `floor`, for which the baseline has no instruction.
inline bool is_outcome(double label, Index outcomes) {
  return label >= 0 && label <= static_cast<double>(outcomes) &&
         label == static_cast<double>(static_cast<Index>(label));
}

inline void check_outcomes(std::string_view name, const VectorView& labels, Index rows,
                           Index outcomes) {
  if (labels.size() != rows) {
    refuse(name, " has ", labels.size(), " values for ", rows, " rows; give one outcome per row");
  }
  for (Index i = 0; i < rows; ++i) {
    const double label = labels[i];
    if (is_outcome(label, outcomes)) continue;
    if (outcomes == 1) {
      refuse(name, " row ", i, " is ", label, " but must be 0 or 1; use 1 for a click, else 0");
    }
    refuse(name, " row ", i, " is ", label, " but must be a whole number from 0 to ", outcomes,
           "; pass the number of the outcome (0 for nothing chosen), not its reward");
  }
}

// `weights` is empty for all ones. `learnt` is the weight of the rows that came before.
inline void check_weights(std::string_view name, const VectorView& weights, Index rows,
                          double learnt = 0) {
  constexpr double kHeaviestRow = 1e12;
  constexpr double kHeaviestTotal = 1e15;  // a double still counts single rows
  if (weights.size() == 0) return;
  if (weights.size() != rows) {
    refuse(name, " has ", weights.size(), " values for ", rows, " rows; give one weight per row");
  }
  for (Index i = 0; i < rows; ++i) {
    if (std::isnan(weights[i]) || weights[i] < 0 || weights[i] > kHeaviestRow) {
      refuse(name, " row ", i, " is ", weights[i], " but must be from 0 to ", kHeaviestRow,
             "; give the number of observations that the row stands for");
    }
    learnt += weights[i];
    if (learnt > kHeaviestTotal) {
      refuse(name, " row ", i, " takes the total weight above the limit of ", kHeaviestTotal,
             "; give the number of observations that each row stands for");
    }
  }
}

// Requests must divide the rows among them, and none may be empty.
inline void check_starts(const IndexView& starts, Index rows) {
  const Index requests = starts.size() - 1;
  if (requests < 1 || starts[0] != 0 || starts[requests] != rows ||
      (starts.tail(requests).array() <= starts.head(requests).array()).any()) {
    refuse("starts must rise from 0 to the number of arms, ", rows);
  }
}

}  // namespace logitbandit
