#pragma once

#include <array>

#include "logitbandit/data/state.hpp"
#include "logitbandit/interrupt.hpp"
#include "logitbandit/numerics/definite_inverse.hpp"
#include "logitbandit/numerics/products.hpp"
#include "logitbandit/posterior/cell_matrix.hpp"

namespace logitbandit {

// The inverse of a precision that has only the entries of a layout. With B a block's square and U
// its coupling, the block keeps B^-1 and G = U B^-1, and the shared cell the inverse of its Schur
// complement. So, given the shared parameters' error e, the block's is N(-G^T e, B^-1).
class Covariance {
 public:
  Covariance() = default;

  // Takes the likelihood's Hessian.
  Covariance(CellMatrix hessian, const PriorPrecision& prior) : kept_(std::move(hessian)) {
    const Vector added = layout().to_slots(prior.diagonal());
    prior.for_each_link([&](Index child, Index parent) {
      const auto [cell, a, b] = layout().places_of(child, parent);
      kept_.square_of(cell)(std::min(a, b), std::max(a, b)) -= prior.of_steps[child];
    });
    const Vector diagonal = kept_.squares_diagonal() + added;
    precision_diagonal_ = layout().from_slots(diagonal);
    const auto invert = [&](Feature cell) {
      const Index first = layout().first_slot(cell);
      auto square = kept_.square_of(cell);
      square.diagonal() += added.segment(first, square.rows());
      if (square.rows() == 1 && cell > 0) {
        square(0, 0) = 1 / square(0, 0);
      } else {
        allow_interrupt();
        square = definite_inverse(square, diagonal.segment(first, square.rows()));
      }
    };
    const Index shared = layout().shared_size();
    const Index blocks = layout().blocks_end() - 1;
    const Index parts = std::min(parts_of_product(shared), std::max<Index>(blocks, 1));
    std::vector<Matrix> schur(parts, Matrix::Zero(blocks > 0 ? shared : 0, shared));
    in_parts(blocks, parts, [&](Index part, Index first, Index end) {
      for (auto cell = static_cast<Feature>(first + 1); cell <= end; ++cell) {
        invert(cell);
        auto coupling = kept_.coupling_of(cell);
        const Matrix given = coupling;
        coupling = product(given, kept_.square_of(cell));
        kernels.subtract_product(schur[part], coupling, given);
      }
    });
    for (Index part = 0; blocks > 0 && part < parts; ++part) kept_.square_of(0) += schur[part];
    for (Feature cell = 0; cell < layout().cells(); ++cell) {
      if (!layout().is_block(cell)) invert(cell);
    }
  }

  // That of the prior alone, which needs no inversion: two parameters of a walk covary by the
  // variance of the steps that they have in common.
  Covariance(std::shared_ptr<const Layout> of, const PriorPrecision& prior)
      : kept_(std::move(of)), precision_diagonal_(prior.diagonal()) {
    for (Index j = 0; j < prior.of_steps.size(); ++j) {
      const auto [cell, a, same] = layout().places_of(j, j);
      kept_.square_of(cell)(a, a) = 1 / prior.of_steps[j];
    }
    prior.for_each_link([&](Index child, Index parent) {
      const auto [cell, a, b] = layout().places_of(child, parent);
      auto square = kept_.square_of(cell);
      const double variance = square(a, a) + square(b, b);
      square.col(a) = square.col(b);
      square(a, a) = variance;
      square.row(a) = square.col(a).transpose().eval();
    });
  }

  // For a layout that ours has `widened`. No row has the new features, so they keep their prior.
  [[nodiscard]] Covariance widened(std::shared_ptr<const Layout> to, const Features& positions,
                                   const PriorPrecision& prior) const {
    Covariance wider(std::move(to), prior);
    const Layout& theirs = wider.layout();
    const Index outcomes = layout().outcomes();
    const auto moved = [&](Index slot) {
      const Index j = layout().parameter(slot);
      return theirs.entry(positions[j / outcomes], j % outcomes, 0);
    };
    Indices slots(layout().parameters());
    for (Index slot = 0; slot < slots.size(); ++slot) {
      slots[slot] = moved(slot).slot;
      wider.precision_diagonal_[theirs.parameter(slots[slot])] =
          precision_diagonal_[layout().parameter(slot)];
    }
    // A cell's slots keep their order, and mostly gain none between them.
    const auto spread = [&](const auto& ours, Index first, Index start, auto column) {
      if (ours.size() > 0 && slots[first + ours.size() - 1] - slots[first] == ours.size() - 1) {
        column.segment(slots[first] - start, ours.size()) = ours;
        return;
      }
      for (Index b = 0; b < ours.size(); ++b) column[slots[first + b] - start] = ours[b];
    };
    for (Feature cell = 0; cell < layout().cells(); ++cell) {
      const Index first = layout().first_slot(cell);
      const auto square = kept_.square_of(cell);
      for (Index a = 0; a < square.rows(); ++a) {
        const Entry own = moved(first + a);
        const Index start = theirs.first_slot(own.cell);
        spread(square.col(a), first, start, wider.kept_.square_of(own.cell).col(own.slot - start));
      }
    }
    for (Index a = 0; a < kept_.coupling.cols(); ++a) {
      const Index to = slots[layout().shared_size() + a] - theirs.shared_size();
      spread(kept_.coupling.col(a), 0, 0, wider.kept_.coupling.col(to));
    }
    return wider;
  }

  Covariance(std::shared_ptr<const Layout> layout, const State& state) : kept_(std::move(layout)) {
    kept_.squares = field(state, "squares", kept_.squares.size(), 1);
    kept_.coupling = field(state, "coupling", kept_.coupling.rows(), kept_.coupling.cols());
    precision_diagonal_ = field(state, "precision_diagonal", kept_.layout->parameters(), 1);
  }

  void save(State& state) const {
    state["squares"] = kept_.squares;
    state["coupling"] = kept_.coupling;
    state["precision_diagonal"] = precision_diagonal_;
  }

  [[nodiscard]] const Layout& layout() const { return *kept_.layout; }
  [[nodiscard]] const CellMatrix& kept() const { return kept_; }
  CellMatrix& kept() { return kept_; }

  // As it was at the inversion.
  [[nodiscard]] const Vector& precision_diagonal() const { return precision_diagonal_; }

  [[nodiscard]] Vector times(const Vector& by_parameter) const {
    const Index shared = layout().shared_size();
    Vector given = layout().to_slots(by_parameter);
    given.head(shared) -=
        kernels.times(kept_.coupling, given.segment(shared, layout().blocks_size()));
    Vector product(given.size());
    for (Feature cell = 0; cell < layout().cells(); ++cell) {
      const auto square = kept_.square_of(cell);
      const Index first = layout().first_slot(cell);
      for (Index a = 0; a < square.rows(); ++a) {
        product[first + a] = square.col(a).dot(given.segment(first, square.rows()));
      }
    }
    product.segment(shared, layout().blocks_size()) -=
        kernels.transpose_times(kept_.coupling, product.head(shared));
    return layout().from_slots(product);
  }

  // rows = rows C. It reads C once, where `times` would for each row.
  void multiply_rows(Eigen::Map<Matrix> rows) const {
    const auto gathered = [&](Index first, Index count) {
      Matrix part(rows.rows(), count);
      for (Index a = 0; a < count; ++a) part.col(a) = rows.col(layout().parameter(first + a));
      return part;
    };
    Matrix shared = gathered(0, layout().shared_size());
    kernels.subtract_product(shared, gathered(shared.cols(), layout().blocks_size()),
                             kept_.coupling);
    shared = product(shared, kept_.square_of(0));
    const Matrix dragged = product(shared, kept_.coupling);
    for (Feature cell = 0; cell < layout().cells(); ++cell) {
      const Index first = layout().first_slot(cell);
      const auto square = kept_.square_of(cell);
      if (cell >= layout().blocks_end() && square.rows() == 1) {
        rows.col(layout().parameter(first)) *= square(0, 0);
        continue;
      }
      Matrix part = cell == 0 ? shared : product(gathered(first, square.rows()), square);
      if (layout().is_block(cell)) part -= dragged.middleCols(first - shared.cols(), part.cols());
      for (Index a = 0; a < part.cols(); ++a) rows.col(layout().parameter(first + a)) = part.col(a);
    }
  }

  [[nodiscard]] Vector diagonal() const {
    return step_variances({Vector(), std::make_shared<Walks>(), layout().outcomes()});
  }

  // Of each parameter less its parent.
  [[nodiscard]] Vector step_variances(const PriorPrecision& prior) const {
    const Index shared = layout().shared_size();
    Matrix spread(shared, layout().blocks_size());
    Vector dragged(spread.cols());
    in_parts(spread.cols(), parts_of_product(shared), [&](Index, Index first, Index end) {
      const auto coupling = kept_.coupling.middleCols(first, end - first);
      auto own = spread.middleCols(first, end - first);
      own = product(kept_.square_of(0), coupling);
      dragged.segment(first, end - first) = own.cwiseProduct(coupling).colwise().sum();
    });
    Vector variances = step_variances_in_cells(prior);
    prior.for_each_link([&](Index child, Index parent) {
      const auto [cell, a, b] = layout().places_of(child, parent);
      if (!layout().is_block(cell)) return;
      const Index first = layout().first_slot(cell) - shared;
      dragged[first + a] = (spread.col(first + a) - spread.col(first + b))
                               .dot(kept_.coupling.col(first + a) - kept_.coupling.col(first + b));
    });
    variances.segment(shared, dragged.size()) += dragged;
    return layout().from_slots(variances);
  }

  // u^T C v
  [[nodiscard]] double between(const Direction& u, const Direction& v) const {
    if (!layout().has_blocks()) return within_cells(u, v);
    return within(u, v, 1, layout().cells()) +
           on_shared(u).dot(kernels.times(kept_.square_of(0), on_shared(v)));
  }

  // x^T C x for one outcome and a whole layout, where a feature is its own slot.
  [[nodiscard]] double variance_in_whole(const SparseRow& x) const {
    const auto whole = kept_.square_of(0);
    double sum = 0;
    for (Index a = 0; a < x.size; ++a) {
      const double* column = whole.col(x.features[a]).data();
      const double earlier = SparseRow{x.features, x.values, a}.dot(column);
      sum += x.values[a] * ((2 * earlier) + (x.values[a] * column[x.features[a]]));
    }
    return sum;
  }

  // The part of u^T C v that can sway a choice. Where items have blocks, the other cells describe
  // what is the same for all arms of a request, or is known far better than any one item.
  [[nodiscard]] double in_choice(const Direction& u, const Direction& v) const {
    return layout().has_blocks() ? within(u, v, 1, layout().items_end()) : within_cells(u, v);
  }

  // The same of x^T C x, with one outcome and blocks: a row for each x, and a column for each
  // covariance. They must have the same features, which gives their items the same cells. Many
  // blocks do not fit the cache, so the numbers of several rows are asked for before any is used.
  template <std::size_t kCount>
  static Eigen::ArrayXXd variances_in_blocks(const std::array<const Covariance*, kCount>& all,
                                             const SparseRows& rows) {
    constexpr Index kRowsAtOnce = 16;
    const Layout& layout = all[0]->layout();
    std::array<const double*, kCount> squares{};
    for (std::size_t c = 0; c < kCount; ++c) {
      const Layout& own = all[c]->layout();
      if (own.item_numbers() != layout.item_numbers()) refuse("the items' cells differ");
      squares[c] = all[c]->kept_.square_of(1).data();
    }
    Eigen::ArrayXXd sums = Eigen::ArrayXXd::Zero(rows.size(), kCount);
    std::vector<std::tuple<Index, Index, double>> terms;  // a row, a number's place and its factor
    std::vector<std::pair<ItemPlace, double>> own;
    for (Index i = 0; i < rows.size(); ++i) {
      layout.for_each_item_pair(rows[i], own, [&](Index place, double factor) {
        for (const double* numbers : squares) Eigen::internal::prefetch(numbers + place);
        terms.emplace_back(i, place, factor);
      });
      if ((i + 1) % kRowsAtOnce != 0 && i + 1 < rows.size()) continue;
      for (const auto& [row, place, factor] : terms) {
        for (std::size_t c = 0; c < kCount; ++c) {
          sums(row, static_cast<Index>(c)) += factor * squares[c][place];
        }
      }
      terms.clear();
    }
    return sums.max(0);
  }

  // The effective number of parameters in that part: the sum of 1 - C_jj / s_j^2.
  [[nodiscard]] double effective_parameters(const PriorPrecision& prior) const {
    const Vector left =
        step_variances_in_cells(prior).cwiseProduct(layout().to_slots(prior.of_steps));
    const Index first = layout().has_blocks() ? layout().shared_size() : 0;
    const Index end =
        layout().has_blocks() ? layout().first_slot(layout().items_end()) : left.size();
    return (1 - left.segment(first, end - first).array()).max(0).sum();
  }

  // u^T C v, given the shared cell if blocks are coupled to it. That saves a product with its whole
  // square, and leaves out only what is known best.
  [[nodiscard]] double given_coupled(const Direction& u, const Direction& v) const {
    return within(u, v, layout().has_blocks() ? 1 : 0, layout().cells());
  }

  // u^T C v as if no cell were coupled.
  [[nodiscard]] double within_cells(const Direction& u, const Direction& v) const {
    return within(u, v, 0, layout().cells());
  }

  // How far a direction moves with the shared parameters, which drag the blocks along.
  [[nodiscard]] Vector on_shared(const Direction& direction) const {
    Vector reduced = Vector::Zero(layout().shared_size());
    for (const Entry& a : direction) {
      if (a.cell == 0) reduced[a.slot] += a.value;
      if (layout().is_block(a.cell))
        reduced -= a.value * kept_.coupling.col(a.slot - reduced.size());
    }
    return reduced;
  }

 private:
  // For the product of the coupling with a matrix of this many columns.
  [[nodiscard]] Index parts_of_product(Index columns) const {
    constexpr Index kTimesQuicker = 8;  // than a sparse row's multiplications
    return parts_for(kept_.coupling.size() * columns / kTimesQuicker, 0);
  }

  // By slot, as if no cell were coupled.
  [[nodiscard]] Vector step_variances_in_cells(const PriorPrecision& prior) const {
    Vector variances = kept_.squares_diagonal();
    prior.for_each_link([&](Index child, Index parent) {
      const auto [cell, a, b] = layout().places_of(child, parent);
      const auto square = kept_.square_of(cell);
      variances[layout().first_slot(cell) + a] += square(b, b) - (2 * square(a, b));
    });
    return variances;
  }

  [[nodiscard]] double within(const Direction& u, const Direction& v, Feature first_cell,
                              Feature end_cell) const {
    double sum = 0;
    auto next = v.begin();
    for_each_run(u, [&](Run run) {
      const Feature cell = run[0].cell;
      if (cell < first_cell || cell >= end_cell) return;
      while (next != v.end() && next->cell < cell) ++next;
      const auto square = kept_.square_of(cell);
      const Index first = layout().first_slot(cell);
      for (; next != v.end() && next->cell == cell; ++next) {
        double product = 0;
        for (const Entry& a : run) product += a.value * square(a.slot - first, next->slot - first);
        sum += product * next->value;
      }
    });
    return sum;
  }

  CellMatrix kept_;
  Vector precision_diagonal_;
};

}  // namespace logitbandit
