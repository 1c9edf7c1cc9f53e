#pragma once

#include <algorithm>

#include "logitbandit/data/sparse_rows.hpp"

namespace logitbandit {

// Every item for each of many requests, without writing out the arms:
//   arm(request, item) = common[request] + sum over t of terms[request][t] templates[t][item]
struct CrossedCandidates {
  SparseRows templates;  // term by term, a row for each item
  SparseRows terms;
  SparseRows common;

  [[nodiscard]] Index requests() const { return terms.size(); }
  [[nodiscard]] Index items() const { return templates.size() / terms.dim; }
  [[nodiscard]] SparseRow part(Index term, Index item) const {
    return templates[(term * items()) + item];
  }

  void check(Index dim, const std::vector<std::vector<Index>>& taken) const {
    check_rows("templates", templates, dim, kInfinity);
    check_rows("terms", terms, terms.dim, kInfinity);
    check_rows("common", common, dim, kInfinity);
    if (terms.dim == 0 || items() == 0 || items() * terms.dim != templates.size() ||
        common.size() != requests() || (!taken.empty() && std::ssize(taken) != requests())) {
      refuse("templates, terms, common and taken do not fit together");
    }
    const auto is_item = [&](Index item) { return item >= 0 && item < items(); };
    for (const std::vector<Index>& own : taken) {
      if (std::ssize(own) >= items() || !std::ranges::all_of(own, is_item)) {
        refuse("taken must list some of the items, and not all");
      }
    }
  }

  // A row may name a feature twice, or out of order.
  [[nodiscard]] SparseBuffer arms(Index request) const {
    const SparseRow factors = terms[request];
    SparseBuffer arms(common.dim);
    for (Index item = 0; item < items(); ++item) {
      arms.put(common[request]);
      for (Index t = 0; t < factors.size; ++t) {
        arms.put(part(factors.features[t], item), factors.values[t]);
      }
      arms.close_row();
    }
    return arms;
  }
};

}  // namespace logitbandit
