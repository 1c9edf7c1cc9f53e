#pragma once

#include "logitbandit/data/basis.hpp"

namespace logitbandit {

// How one value of a table becomes at most one entry of an arm.
struct ValueBlock {
  struct Entry {
    Feature slot;
    double amount;
  };

  Feature start;
  Feature width;
  Feature crossed_width;  // the first slots, which enter products
  bool is_category;
  double centre;
  double scale;

  // NaN is the first category, or a missing number, whose flag follows it if there is room.
  [[nodiscard]] Entry entry(double value) const {
    if (std::isnan(value)) return is_category ? Entry{0, 1} : Entry{1, width > 1 ? 1.0 : 0.0};
    if (!is_category) return {0, (value - centre) / scale};
    if (value < 0 || value >= width) refuse("category ", value, " is not below ", width);
    return {static_cast<Feature>(value), 1};
  }
};

// The outer product of two blocks, row by row.
struct ProductBlock {
  Feature start;
  std::size_t left;
  std::size_t right;
};

// A function of one value, or of the time. The item is the first value.
struct TermBlock {
  Feature start;
  Basis basis;
  std::optional<std::size_t> source;  // none for the time
  Feature items;                      // how many have a function of their own, or 0 if it is shared
  Vector origins;                     // if any, each item's is taken off the value

  [[nodiscard]] Basis::Entries locate(double value, Feature item) const {
    if (origins.size() == 0) return basis.locate(value);
    return basis.locate(value, item < origins.size() ? origins[item] : Basis::kUnknown);
  }

  void write(const Basis::Entries& entries, Feature item, double divisor,
             SparseBuffer& arms) const {
    if (items > 0 && item >= items) return;
    for (const auto [node, amount] : entries) {
      arms.put(start + (items > 0 ? (node * items) + item : node), amount / divisor);
    }
  }
};

// Writes the arms of one request: [intercept, each value's block, each product, each term] /
// divisor.
struct ArmEncoder {
  Index dim;
  std::vector<ValueBlock> blocks;  // those of the item, then those of the context
  std::vector<ProductBlock> products;
  std::vector<TermBlock> terms;
  double intercept;
  double product_weight;
  double divisor;

  // `items` has a row of values for each. The time is NaN for now.
  [[nodiscard]] SparseBuffer arms(const Rows& items, const std::vector<double>& context,
                                  double time) const {
    const auto first = static_cast<std::size_t>(items.cols());
    check_width("a request", items.cols() + std::ssize(context), std::ssize(blocks));
    std::vector<ValueBlock::Entry> entries(blocks.size());
    for (std::size_t j = first; j < blocks.size(); ++j) {
      entries[j] = blocks[j].entry(context[j - first]);
    }
    const auto value_of = [&](const TermBlock& term, Index item) {
      if (!term.source) return time;
      return *term.source < first ? items(item, static_cast<Index>(*term.source))
                                  : context.at(*term.source - first);
    };
    std::vector<Basis::Entries> located(terms.size());
    SparseBuffer arms(dim);
    const auto most = 1 + blocks.size() + products.size() + (2 * terms.size());
    arms.reserve(items.rows(), items.rows() * static_cast<Index>(most));
    for (Index item = 0; item < items.rows(); ++item) {
      for (Index j = 0; j < items.cols(); ++j) entries[j] = blocks[j].entry(items(item, j));
      write(entries, arms);
      for (std::size_t t = 0; t < terms.size(); ++t) {
        const TermBlock& term = terms[t];
        if (item == 0 || term.origins.size() > 0 || term.source.value_or(first) < first) {
          located[t] = term.locate(value_of(term, item), entries[0].slot);
        }
        term.write(located[t], entries[0].slot, divisor, arms);
      }
      arms.close_row();
    }
    return arms;
  }

 private:
  void write(const std::vector<ValueBlock::Entry>& entries, SparseBuffer& arms) const {
    arms.put(0, intercept / divisor);
    for (std::size_t j = 0; j < blocks.size(); ++j) {
      arms.put(blocks[j].start + entries[j].slot, entries[j].amount / divisor);
    }
    for (const ProductBlock& product : products) {
      const auto [row, left] = entries.at(product.left);
      const auto [column, right] = entries.at(product.right);
      const Feature width = blocks[product.right].crossed_width;
      if (row < blocks[product.left].crossed_width && column < width) {
        arms.put(product.start + (row * width) + column, product_weight * left * right / divisor);
      }
    }
  }
};

}  // namespace logitbandit
