#pragma once

#include "logitbandit/data/sparse_rows.hpp"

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

// Writes the arms of one request: [intercept, each value's block, each product] / divisor.
struct ArmEncoder {
  Index dim;
  std::vector<ValueBlock> blocks;  // those of the item, then those of the context
  std::vector<ProductBlock> products;
  double intercept;
  double product_weight;
  double divisor;

  // `items` has a row of values for each.
  [[nodiscard]] SparseBuffer arms(const Rows& items, const std::vector<double>& context) const {
    const auto first = static_cast<std::size_t>(items.cols());
    check_width("a request", items.cols() + std::ssize(context), std::ssize(blocks));
    std::vector<ValueBlock::Entry> entries(blocks.size());
    for (std::size_t j = first; j < blocks.size(); ++j) {
      entries[j] = blocks[j].entry(context[j - first]);
    }
    SparseBuffer arms(dim);
    arms.reserve(items.rows(), items.rows() * (1 + std::ssize(blocks) + std::ssize(products)));
    for (Index item = 0; item < items.rows(); ++item) {
      for (Index j = 0; j < items.cols(); ++j) entries[j] = blocks[j].entry(items(item, j));
      write(entries, arms);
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
    arms.close_row();
  }
};

}  // namespace logitbandit
