#pragma once

#include <memory>

#include "logitbandit/posterior/layout.hpp"

namespace logitbandit {

// The numbers that a layout keeps of a symmetric matrix, by slot.
struct CellMatrix {
  CellMatrix() = default;
  explicit CellMatrix(std::shared_ptr<const Layout> of)
      : layout(std::move(of)),
        squares(Vector::Zero(layout->offset(layout->cells()))),
        coupling(Matrix::Zero(layout->shared_size(), layout->blocks_size())) {}

  std::shared_ptr<const Layout> layout;
  Vector squares;
  Matrix coupling;  // a column for each slot of the blocks, a row for each shared one

  [[nodiscard]] Index size() const { return squares.size() + coupling.size(); }

  [[nodiscard]] Eigen::Map<Matrix> square_of(Feature cell) {
    return {squares.data() + layout->offset(cell), layout->size(cell), layout->size(cell)};
  }

  [[nodiscard]] Eigen::Map<const Matrix> square_of(Feature cell) const {
    return {squares.data() + layout->offset(cell), layout->size(cell), layout->size(cell)};
  }

  [[nodiscard]] auto coupling_of(Feature block) {
    return coupling.middleCols(layout->first_slot(block) - coupling.rows(), layout->size(block));
  }

  [[nodiscard]] Vector squares_diagonal() const {
    Vector diagonal(layout->parameters());
    for (Feature cell = 0; cell < layout->cells(); ++cell) {
      diagonal.segment(layout->first_slot(cell), layout->size(cell)) = square_of(cell).diagonal();
    }
    return diagonal;
  }
};

// What some rows add to such a matrix. It holds only the cells that they touch, which are few if
// the rows are grouped by item.
class TouchedCells {
 public:
  TouchedCells(const Layout& layout, Index room)
      : layout_(&layout), room_(room), places_(layout.cells(), kUntouched) {
    numbers_.reserve(room);
  }

  [[nodiscard]] bool is_full() const { return std::ssize(numbers_) > room_; }

  // These last until another cell is touched.
  Eigen::Map<Matrix> square_of(Feature cell) {
    const Index size = layout_->size(cell);
    if (places_[cell] == kUntouched) {
      places_[cell] = std::ssize(numbers_);
      const Index coupled = layout_->is_block(cell) ? layout_->shared_size() : 0;
      numbers_.resize(numbers_.size() + (size * (size + coupled)));
    }
    return {numbers_.data() + places_[cell], size, size};
  }

  Eigen::Map<Matrix> coupling_of(Feature block) {
    auto square = square_of(block);
    return {square.data() + square.size(), layout_->shared_size(), square.cols()};
  }

  void add_to(CellMatrix& total, Feature first, Feature end) {
    for (Feature cell = first; cell < end; ++cell) {
      if (places_[cell] == kUntouched) continue;
      total.square_of(cell) += square_of(cell);
      if (layout_->is_block(cell)) total.coupling_of(cell) += coupling_of(cell);
    }
  }

 private:
  static constexpr Index kUntouched = -1;

  const Layout* layout_;
  Index room_;
  std::vector<Index> places_;
  std::vector<double> numbers_;
};

// Adds a row's Hessian, x x^T (x) A, to the upper triangles. `curvature(k, l)` is A_kl.
template <class Cells, class Curvature>
void add_row(Cells& hessian, const Layout& layout, const Direction& x, const Curvature& curvature) {
  const auto add = [&](double* column, Index first_slot, const Entry& a, Run others) {
    const double value = a.value;  // or it would be read again after each store
    for (const Entry& b : others) {
      column[b.slot - first_slot] += value * curvature(a.outcome, b.outcome) * b.value;
    }
  };
  Run shared;
  for_each_run(x, [&](Run run) {
    const Feature cell = run[0].cell;
    const Index first = layout.first_slot(cell);
    auto square = hessian.square_of(cell);
    for (std::size_t a = 0; a < run.size(); ++a) {
      add(&square(0, run[a].slot - first), first, run[a], run.first(a + 1));
    }
    if (cell == 0) shared = run;
    if (!layout.is_block(cell) || shared.empty()) return;
    auto coupling = hessian.coupling_of(cell);
    for (const Entry& a : run) add(&coupling(0, a.slot - first), 0, a, shared);
    shared = {};  // to couple a second block without the first would make the sum indefinite
  });
}

}  // namespace logitbandit
