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

  CellMatrix& operator+=(const CellMatrix& other) {
    squares += other.squares;
    coupling += other.coupling;
    return *this;
  }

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

inline CellMatrix zero_like(const CellMatrix& matrix) {
  return CellMatrix(matrix.layout);
}

// Adds a row's Hessian, x x^T (x) A, to the upper triangles. `curvature(k, l)` is A_kl.
template <class Curvature>
void add_row(CellMatrix& hessian, const Direction& x, const Curvature& curvature) {
  const Layout& layout = *hessian.layout;
  const auto add = [&](double* column, Index first_slot, const Entry& a, Run others) {
    for (const Entry& b : others) {
      column[b.slot - first_slot] += a.value * curvature(a.outcome, b.outcome) * b.value;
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
    for (const Entry& a : run)
      add(&hessian.coupling(0, a.slot - layout.shared_size()), 0, a, shared);
    shared = {};  // to couple a second block without the first would make the sum indefinite
  });
}

}  // namespace logitbandit
