#pragma once

#include <bit>

#include "logitbandit/data/basis.hpp"

namespace logitbandit {

// How one value of a table becomes at most one entry of an arm.
struct ValueBlock {
  struct Entry {
    Feature slot;
    double amount;
  };

  // The first slot of a page has no entry, and one beyond the last counts as that.
  enum class Kind : std::uint8_t { kNumber, kCategory, kPageSlot };

  Feature start;
  Feature width;
  Feature crossed_width;  // the first slots, which enter products
  Kind kind;
  double centre;
  double scale;

  static ValueBlock number(Feature start, Feature width, double centre, double scale) {
    return {start, width, 1, Kind::kNumber, centre, scale};
  }

  // The last is that of all other values.
  static ValueBlock category(Feature start, Feature width) {
    return {start, width, width - 1, Kind::kCategory, 0, 1};
  }

  static ValueBlock page_slot(Feature start, Feature width) {
    return {start, width, 0, Kind::kPageSlot, 0, 1};
  }

  // NaN is the first category, or a missing number, whose flag follows it if there is room.
  [[nodiscard]] Entry entry(double value) const {
    const bool is_category = kind == Kind::kCategory;
    if (kind == Kind::kPageSlot) {
      if (!(value > 0)) return {0, 0};
      return {static_cast<Feature>(std::clamp<double>(value - 1, 0, width - 1)), 1};
    }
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

// Names a factor of a context: the block that it belongs to, and its place or its value there.
using FactorKey = std::pair<std::size_t, std::uint64_t>;

// In this context, an item's arm is common + the sum of each factor's amount times its `part`.
struct FactoredContext {
  SparseBuffer common;  // one row
  std::vector<std::pair<FactorKey, double>> factors;
};

// Writes the arms of one request: [intercept, each value's block, each product, each term] /
// divisor. `items` has a row of values for each item. A context has the other values, and may end
// with its time; without one, or with NaN, it is of now.
struct ArmEncoder {
  using Context = std::span<const double>;

  Index dim;
  std::size_t of_item;             // how many of the blocks
  std::vector<ValueBlock> blocks;  // those of the item, then those of the context
  std::vector<ProductBlock> products;
  std::vector<TermBlock> terms;
  double intercept;
  double product_weight;
  double divisor;

  struct Scratch {
    std::vector<ValueBlock::Entry> entries;
    SparseBuffer arm;
  };

  [[nodiscard]] Index most_entries() const {
    return static_cast<Index>(1 + blocks.size() + products.size() + (2 * terms.size()));
  }

  void check_columns(Index columns) const {
    const Index count = std::ssize(blocks);
    if (columns != count + 1) check_width("values", columns, count);
  }

  // Of an item's values and then its context's. It lasts as long as `scratch` is left alone.
  SparseRow arm(std::span<const double> all, Scratch& scratch) const {
    auto& [entries, arm] = scratch;
    entries.resize(blocks.size());
    for (std::size_t j = 0; j < blocks.size(); ++j) entries[j] = blocks[j].entry(all[j]);
    arm.keep_rows(0);
    write_lines(entries, arm);
    for (const TermBlock& term : terms) {
      const std::size_t at = term.source.value_or(blocks.size());
      const double value = at < all.size() ? all[at] : Basis::kUnknown;
      term.write(term.locate(value, entries[0].slot), entries[0].slot, divisor, arm);
    }
    return arm.open_row();
  }

  // Those of many such rows, as the values, features and starts of a compressed matrix.
  [[nodiscard]] std::tuple<Vector, Features, Indices> design(const Rows& values) const {
    check_columns(values.cols());
    Vector amounts(values.rows() * most_entries());
    Features features(amounts.size());
    Indices starts = Indices::Zero(values.rows() + 1);
    Scratch scratch;
    for (Index i = 0; i < values.rows(); ++i) {
      const SparseRow row = arm(Context(values.row(i).data(), values.cols()), scratch);
      std::copy_n(row.values, row.size, &amounts[starts[i]]);
      std::copy_n(row.features, row.size, &features[starts[i]]);
      starts[i + 1] = starts[i] + row.size;
    }
    amounts.conservativeResize(starts[values.rows()]);
    features.conservativeResize(amounts.size());
    return {std::move(amounts), std::move(features), std::move(starts)};
  }

  [[nodiscard]] SparseBuffer arms(const Rows& items, Context context) const {
    check_width("items", items.cols(), static_cast<Index>(of_item));
    Entries entries = entries_of(context);
    std::vector<Basis::Entries> located(terms.size());
    SparseBuffer arms(dim);
    arms.reserve(items.rows(), items.rows() * most_entries());
    for (Index item = 0; item < items.rows(); ++item) {
      for (Index j = 0; j < items.cols(); ++j) entries[j] = blocks[j].entry(items(item, j));
      write_lines(entries, arms);
      for (std::size_t t = 0; t < terms.size(); ++t) {
        const TermBlock& term = terms[t];
        if (is_of_item(term)) {
          located[t] = term.locate(value_of(term, items, item), entries[0].slot);
        } else if (item == 0 || term.origins.size() > 0) {
          located[t] = term.locate(value_of(term, context), entries[0].slot);
        }
        term.write(located[t], entries[0].slot, divisor, arms);
      }
      arms.close_row();
    }
    return arms;
  }

  // The first factor is 1, for what the item has alone. The others are each entry of a value that
  // is crossed with the item, and of a term that each item has of its own. A term that measures
  // from each item's origin is linear in nothing, so each of its values is a factor of 1.
  [[nodiscard]] FactoredContext factored(Context context) const {
    const Entries entries = entries_of(context);
    FactoredContext found{SparseBuffer(dim), {{{0, 0}, 1.0}}};
    found.common.reserve(1, most_entries());
    const auto add = [&](std::size_t block, std::uint64_t place, double amount) {
      if (amount != 0) found.factors.push_back({{block, place}, amount});
    };
    found.common.put(0, intercept / divisor);
    write_blocks(of_item, blocks.size(), entries, found.common);
    for (const ProductBlock& product : products) {
      if (product.left < of_item) refuse("a product needs a value of the context");
      if (product.right < of_item) continue;
      write(product, entries.at(product.left), entries.at(product.right), found.common);
    }
    for (std::size_t j = of_item; j < blocks.size(); ++j) {
      const auto crosses = [&](const ProductBlock& product) {
        return product.left == j && product.right < of_item;
      };
      if (std::ranges::any_of(products, crosses)) add(1 + j, entries[j].slot, entries[j].amount);
    }
    for (std::size_t t = 0; t < terms.size(); ++t) {
      const TermBlock& term = terms[t];
      if (is_of_item(term)) continue;
      const double value = value_of(term, context);
      const std::size_t block = 1 + blocks.size() + t;
      if (term.origins.size() > 0) {
        add(block, std::bit_cast<std::uint64_t>(value), 1);
      } else if (term.items > 0) {
        for (const auto [node, amount] : term.locate(value, 0)) add(block, node, amount);
      } else {
        term.write(term.locate(value, 0), 0, divisor, found.common);
      }
    }
    found.common.close_row();
    check_length("context", 0, found.common.view()[0].numbers(), kInfinity);
    return found;
  }

  // What a factor multiplies: a row for each item.
  [[nodiscard]] SparseBuffer part(FactorKey key, const Rows& items) const {
    check_width("items", items.cols(), static_cast<Index>(of_item));
    const auto [block, place] = key;
    const auto entry = [&](Index item, std::size_t j) {
      return blocks[j].entry(items(item, static_cast<Index>(j)));
    };
    SparseBuffer rows(dim);
    rows.reserve(items.rows(), items.rows());
    for (Index item = 0; item < items.rows(); ++item) {
      const Feature level = of_item > 0 ? entry(item, 0).slot : 0;
      if (block == 0) {
        write_alone(items, item, level, rows);
      } else if (block <= blocks.size()) {
        for (const ProductBlock& product : products) {
          if (product.left + 1 != block || product.right >= of_item) continue;
          write(product, {static_cast<Feature>(place), 1}, entry(item, product.right), rows);
        }
      } else {
        const TermBlock& term = terms[block - 1 - blocks.size()];
        term.write(term.origins.size() > 0 ? term.locate(std::bit_cast<double>(place), level)
                                           : Basis::Entries{{{static_cast<Feature>(place), 1}, {}}},
                   level, divisor, rows);
      }
      rows.close_row();
    }
    return rows;
  }

 private:
  using Entries = std::vector<ValueBlock::Entry>;  // of each block

  [[nodiscard]] Entries entries_of(Context context) const {
    const Index values = std::ssize(blocks) - static_cast<Index>(of_item);
    if (std::ssize(context) != values + 1) check_width("a context", std::ssize(context), values);
    Entries entries(blocks.size());
    for (std::size_t j = of_item; j < blocks.size(); ++j) {
      entries[j] = blocks[j].entry(context[j - of_item]);
    }
    return entries;
  }

  [[nodiscard]] bool is_of_item(const TermBlock& term) const {
    return term.source.value_or(of_item) < of_item;
  }

  static double value_of(const TermBlock& term, const Rows& items, Index item) {
    return items(item, static_cast<Index>(term.source.value_or(0)));
  }

  [[nodiscard]] double value_of(const TermBlock& term, Context context) const {
    const std::size_t at = term.source.value_or(blocks.size()) - of_item;
    return at < context.size() ? context[at] : Basis::kUnknown;
  }

  void write(const ValueBlock& block, ValueBlock::Entry entry, SparseBuffer& arms) const {
    arms.put(block.start + entry.slot, entry.amount / divisor);
  }

  void write_alone(const Rows& items, Index item, Feature level, SparseBuffer& arms) const {
    for (Index j = 0; j < items.cols(); ++j)
      write(blocks[j], blocks[j].entry(items(item, j)), arms);
    for (const TermBlock& term : terms) {
      if (!is_of_item(term)) continue;
      term.write(term.locate(value_of(term, items, item), level), level, divisor, arms);
    }
  }

  // All but the terms.
  void write_lines(const Entries& entries, SparseBuffer& arms) const {
    arms.put(0, intercept / divisor);
    write_blocks(0, blocks.size(), entries, arms);
    for (const ProductBlock& product : products) {
      write(product, entries.at(product.left), entries.at(product.right), arms);
    }
  }

  void write_blocks(std::size_t first, std::size_t end, const Entries& entries,
                    SparseBuffer& arms) const {
    for (std::size_t j = first; j < end; ++j) write(blocks[j], entries[j], arms);
  }

  void write(const ProductBlock& product, ValueBlock::Entry left, ValueBlock::Entry right,
             SparseBuffer& arms) const {
    const Feature width = blocks[product.right].crossed_width;
    if (left.slot >= blocks[product.left].crossed_width || right.slot >= width) return;
    arms.put(product.start + (left.slot * width) + right.slot,
             product_weight * left.amount * right.amount / divisor);
  }
};

}  // namespace logitbandit
