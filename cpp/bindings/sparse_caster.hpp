#pragma once

#include <pybind11/numpy.h>

#include "bindings/dense_caster.hpp"
#include "logitbandit/data/sparse_rows.hpp"

// Lets a bound function take `SparseRows` from a SciPy CSR matrix, without a copy where the types
// agree, or from a dense array of one row or many.
template <>
class pybind11::detail::type_caster<logitbandit::SparseRows> {
 public:
  PYBIND11_TYPE_CASTER(logitbandit::SparseRows, const_name("SparseRows"));

  bool load(handle source, bool /*convert*/) {
    if (isinstance<array>(source))
      return load_dense(logitbandit::bindings::as_readable<double>(source));
    value.dim = source.attr("shape").cast<tuple>()[1].cast<logitbandit::Index>();
    value.starts = keep<logitbandit::Index>(source.attr("indptr"), starts_);
    value.value_starts = value.starts;
    value.features = keep<logitbandit::Feature>(source.attr("indices"), features_);
    value.values = keep<double>(source.attr("data"), values_);
    return !value.starts.empty();
  }

 private:
  template <class Number>
  using Array = logitbandit::bindings::Readable<Number>;

  template <class Number>
  static std::span<const Number> keep(const object& given, object& owner) {
    const auto numbers =
        logitbandit::bindings::parked_at_exit([&] { return Array<Number>(given); });
    owner = numbers;
    return {numbers.data(), static_cast<std::size_t>(numbers.size())};
  }

  bool load_dense(const Array<double>& dense) {
    if (!dense || dense.ndim() < 1 || dense.ndim() > 2) return false;
    buffer_ = logitbandit::SparseBuffer::from_dense(logitbandit::RowMatrix::Map(
        dense.data(), dense.ndim() == 1 ? 1 : dense.shape(0), dense.shape(dense.ndim() - 1)));
    value = buffer_.view();
    return true;
  }

  object starts_;
  object features_;
  object values_;
  logitbandit::SparseBuffer buffer_;
};
