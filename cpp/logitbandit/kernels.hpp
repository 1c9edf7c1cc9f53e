#pragma once

#include <memory>

#include "logitbandit/types.hpp"

namespace logitbandit {

struct BlockView;
struct EnclosingQuartics;
class Loss;
struct QuarticSum;
struct RowQuartics;
struct SparseRow;

inline constexpr Index kDrawCount = 16;  // that a posterior keeps of its error

// The work that wider vectors speed up. Only kernels/ is compiled for each instruction set, and the
// rest of the core reaches it through this table. Eigen's products and decompositions are slow to
// compile, so they too belong here.
//
// The two sides may be different modules. They can share what is on the heap, which all align
// alike, but not Eigen's fixed-size types.
struct Kernels {
  // kernels/products.cpp. numerics/products.hpp has handier forms.
  void (*multiply)(const MatrixView& a, const MatrixView& b, Matrix& product);
  void (*multiply_transposed)(const MatrixView& a, const MatrixView& b, Matrix& product);  // a^T b
  // matrix -= a b^T
  void (*subtract_product)(Eigen::Ref<Matrix> matrix, const MatrixView& a, const MatrixView& b);
  Vector (*times)(const MatrixView& a, const VectorView& v);
  Vector (*transpose_times)(const MatrixView& a, const VectorView& v);
  // The same two, quicker for a small matrix.
  void (*combine)(const Matrix& columns, const Vector& weights, Vector& sum);
  void (*project)(const Matrix& columns, const Vector& v, Vector& overlaps);
  // Likewise, for weights that are mostly zero.
  Vector (*combine_few)(const MatrixView& columns, const Vector& weights);
  // The largest entry of rows v, and its place, for a v that may be mostly zero.
  double (*highest_row)(const Matrix& rows, const Vector& v, Index& place);
  // v^T M v for a positive semi-definite M. It errs upward.
  double (*quadratic_form)(const Matrix& matrix, const VectorView& v);
  // gram += rows^T rows
  void (*add_gram)(Matrix& gram, const Rows& rows);
  // matrix -= left right^T
  void (*subtract_outer)(Eigen::Ref<Matrix> matrix, const Vector& left, const Vector& right);

  // kernels/decompositions.cpp. A factor L is the lower triangle of its matrix.
  bool (*factorise)(Matrix& matrix);               // Cholesky's method, in place; false if it fails
  void (*solve)(const Matrix& factor, Vector& v);  // v = L^-1 v
  void (*solve_transposed)(const Matrix& factor, Vector& v);  // v = L^-T v
  void (*solve_columns)(const Matrix& factor, Matrix& columns);
  Matrix (*inverse_from_factor)(const Matrix& factor);  // (L L^T)^-1
  // L L^T += v v^T. It uses up v, whose entries before `first` are zero.
  void (*update_factor)(Matrix& factor, Vector& v, Index first);
  // Of a symmetric matrix. Jacobi's method keeps the small eigenvalues of a graded one.
  void (*diagonalise)(const Matrix& matrix, Matrix& vectors, Vector& values);
  void (*diagonalise_by_jacobi)(const Matrix& matrix, Matrix& vectors, Vector& values);

  // kernels/arrays.cpp. The first three work in place.
  void (*take_exps)(double* numbers, Index count);
  void (*take_logs)(double* numbers, Index count);
  void (*take_roots)(double* numbers, Index count);
  // sums += factor numbers
  void (*add_multiple)(double* sums, double factor, const double* numbers, Index count);
  // Copies rows first, first + stride and so on to a block's columns, until it is full. Returns the
  // largest squared length among them, though it may overlook a row with a NaN.
  double (*load_rows)(const Rows& rows, Index first, Index stride, Matrix& cells);
  // For arrays that have kDrawCount numbers for each feature, `stride` apart:
  // products = x^T draws, and sums += x factors^T.
  void (*multiply_draws)(const SparseRow& x, const double* draws, Index stride, double* products);
  void (*add_to_draws)(const SparseRow& x, const double* factors, Index stride, double* sums);

  // kernels/losses.cpp
  std::shared_ptr<const Loss> (*make_loss)(Index outcomes);
  std::shared_ptr<const Loss> (*make_secant_loss)(double norm_bound);
  // Returns the weighted loss. Both matrices have a column for each outcome 1..K.
  double (*softmax)(const Matrix& logits, const double* labels, const double* weights,
                    Matrix& probabilities);
  Vector (*row_losses)(const BlockView& block, const Vector& theta);  // weighted

  // kernels/quartics.cpp
  RowQuartics (*row_quartics)(double z, double r);
  // Takes in a block's rows, for the region of the points centre + axes v with |v| <= 1.
  void (*add_quartics)(EnclosingQuartics& sums, const BlockView& block, const Vector& centre,
                       const Matrix& axes);
  // Returns the value at v, and sets the gradient.
  double (*evaluate_quartic)(QuarticSum& sum, const Vector& v, Vector& gradient);
};

// It starts with the baseline's. Before any work starts, a host may let wider ones replace them.
extern Kernels kernels;

using KernelInstaller = void (*)(Kernels& table);

// Each enters the kernels that its own module was compiled with.
void install_products(Kernels& table);
void install_decompositions(Kernels& table);
void install_arrays(Kernels& table);
void install_losses(Kernels& table);
void install_quartics(Kernels& table);

inline void install_kernels(Kernels& table) {
  install_products(table);
  install_decompositions(table);
  install_arrays(table);
  install_losses(table);
  install_quartics(table);
}

}  // namespace logitbandit
