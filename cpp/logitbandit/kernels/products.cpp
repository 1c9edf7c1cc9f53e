#include <algorithm>

#include "logitbandit/kernels.hpp"

namespace logitbandit {
namespace {

void multiply(const MatrixView& a, const MatrixView& b, Matrix& product) {
  product.noalias() = a * b;
}

void multiply_transposed(const MatrixView& a, const MatrixView& b, Matrix& product) {
  product.noalias() = a.transpose() * b;
}

void subtract_product(Eigen::Ref<Matrix> matrix, const MatrixView& a, const MatrixView& b) {
  matrix.noalias() -= a * b.transpose();
}

Vector times(const MatrixView& a, const VectorView& v) {
  return a * v;
}

Vector transpose_times(const MatrixView& a, const VectorView& v) {
  return a.transpose() * v;
}

void combine(const Matrix& columns, const Vector& weights, Vector& sum) {
  sum.noalias() = columns.lazyProduct(weights);
}

void project(const Matrix& columns, const Vector& v, Vector& overlaps) {
  overlaps.noalias() = columns.transpose().lazyProduct(v);
}

Vector combine_few(const MatrixView& columns, const Vector& weights) {
  Vector sum = Vector::Zero(columns.rows());
  for (Index j = 0; j < weights.size(); ++j) {
    if (weights[j] != 0) sum += weights[j] * columns.col(j);
  }
  return sum;
}

double highest_row(const Matrix& rows, const Vector& v, Index& place) {
  const Vector products = combine_few(rows, v);
  // Two sweeps, of which one is vectorised, beat Eigen's single one.
  const double highest = products.maxCoeff();
  place = std::find(products.data(), &products[rows.rows() - 1], highest) - products.data();
  return highest;
}

double quadratic_form(const Matrix& matrix, const VectorView& v) {
  constexpr double kRounding = 1e-15;  // of the terms, which cancel along a direction with no data
  double sum = 0;
  for (Index j = 0; j < v.size(); ++j) {
    sum += v[j] * (matrix.col(j).dot(v) + (kRounding * matrix(j, j) * v[j]));
  }
  return std::max(sum, 0.0);
}

void add_gram(Matrix& gram, const Rows& rows) {
  if (rows.rows() == 1) {
    const Eigen::Map<const Vector> x(rows.data(), rows.cols());
    for (Index j = 0; j < x.size(); ++j) gram.col(j) += x[j] * x;
  } else if (rows.rows() > 1) {
    gram.selfadjointView<Eigen::Lower>().rankUpdate(rows.transpose());
    gram.triangularView<Eigen::StrictlyUpper>() = gram.transpose();
  }
}

void subtract_outer(Eigen::Ref<Matrix> matrix, const Vector& left, const Vector& right) {
  for (Index a = 0; a < right.size(); ++a) {
    if (right[a] != 0) matrix.col(a) -= right[a] * left;
  }
}

}  // namespace

void install_products(Kernels& table) {
  table.multiply = multiply;
  table.multiply_transposed = multiply_transposed;
  table.subtract_product = subtract_product;
  table.times = times;
  table.transpose_times = transpose_times;
  table.combine = combine;
  table.project = project;
  table.combine_few = combine_few;
  table.highest_row = highest_row;
  table.quadratic_form = quadratic_form;
  table.add_gram = add_gram;
  table.subtract_outer = subtract_outer;
}

}  // namespace logitbandit
