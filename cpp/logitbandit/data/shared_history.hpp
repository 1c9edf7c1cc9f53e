#pragma once

#include <memory>
#include <utility>

#include "logitbandit/data/sparse_history.hpp"

namespace logitbandit {

// A sparse history that is cheap to copy and then add to. Copies share the bulk of the rows, and
// each keeps its own changes beside them. The rows, their order and their weights are exactly those
// that one `SparseHistory` would have.
class SharedHistory {
 public:
  explicit SharedHistory(SparseHistory rows)
      : bulk_(std::make_shared<SparseHistory>(std::move(rows))), changes_(bulk_->rows().dim) {}

  [[nodiscard]] Index size() const { return bulk_->size() + new_rows_; }
  [[nodiscard]] Index entries() const { return bulk_->rows().entries() + new_entries_; }

  // All rows in one piece, which takes a copy if there are changes.
  [[nodiscard]] std::shared_ptr<const SparseHistory> whole() const {
    if (changes_.size() == 0) return bulk_;
    auto copy = std::make_shared<SparseHistory>(*bulk_);
    copy->overwrite(changes_);
    return copy;
  }

  // Call it before adding a batch. If each batch follows a copy, c changes have by now cost
  // c^2 / (2 rows) rows' copies. The total is least if the bulk is copied once that is its size.
  void expect(Index rows) {
    if (changes_.size() * changes_.size() > 2 * rows * bulk_->size()) take_over_bulk();
  }

  // The row holds no zeros, and the weight is positive.
  void add(const SparseRow& row, double label, double weight) {
    if (bulk_.use_count() == 1 || !bulk_->is_searchable()) {
      take_over_bulk();
      bulk_->add(row, label, weight);
      return;
    }
    if (changes_.weight_of_row(row, label) == 0) {
      const double earlier = bulk_->weight_of_row(row, label);
      new_rows_ += earlier == 0 ? 1 : 0;
      new_entries_ += earlier == 0 ? row.size : 0;
      weight += earlier;
    }
    changes_.add(row, label, weight);
  }

 private:
  void take_over_bulk() {
    if (bulk_.use_count() > 1) bulk_ = std::make_shared<SparseHistory>(*bulk_);
    if (changes_.size() == 0) return;
    bulk_->overwrite(changes_);
    changes_ = SparseHistory(bulk_->rows().dim);
    new_rows_ = new_entries_ = 0;
  }

  std::shared_ptr<SparseHistory> bulk_;
  SparseHistory changes_;  // each with its whole weight, the bulk's included
  Index new_rows_ = 0;     // the changes that the bulk lacks
  Index new_entries_ = 0;
};

}  // namespace logitbandit
