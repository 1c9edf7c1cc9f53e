#pragma once

#include <pybind11/numpy.h>

#include <optional>

#include "bindings/gil.hpp"
#include "logitbandit/types.hpp"

namespace logitbandit::bindings {

inline constexpr int kAligned = pybind11::detail::npy_api::NPY_ARRAY_ALIGNED_;

// An array that the core can read in place. Making one copies any other.
template <class Number>
using Readable =
    pybind11::array_t<Number, kAligned + pybind11::array::c_style + pybind11::array::forcecast>;

// Null if it holds no numbers. NumPy releases the GIL while it copies.
template <class Number>
Readable<Number> as_readable(pybind11::handle source) {
  return parked_at_exit([source] { return Readable<Number>::ensure(source); });
}

// Passes an array as a view of a `Plain`. pybind11's own caster allocates twice for each argument,
// and would let an unaligned array through.
template <class Plain>
class DenseCaster {
 public:
  using View = Eigen::Ref<const Plain>;

  static constexpr auto name = pybind11::detail::const_name("numpy.ndarray");

  template <class>
  using cast_op_type = const View&;

  bool load(pybind11::handle source, bool /*convert*/) {
    owner_ = is_readable(source) ? pybind11::reinterpret_borrow<Array>(source)
                                 : as_readable<double>(source);
    if (!owner_ || owner_.ndim() != (Plain::IsVectorAtCompileTime ? 1 : 2)) return false;
    const Index columns = Plain::IsVectorAtCompileTime ? 1 : owner_.shape(1);
    view_.emplace(Plain::Map(owner_.data(), owner_.shape(0), columns));
    return true;
  }

  // NOLINTNEXTLINE(bugprone-unchecked-optional-access): pybind11 asks only after `load`
  operator const View&() const { return *view_; }

 private:
  using Array = Readable<double>;

  static bool is_readable(pybind11::handle source) {
    return Array::check_(source) && pybind11::detail::check_flags(source.ptr(), kAligned);
  }

  Array owner_ = pybind11::reinterpret_borrow<Array>(pybind11::handle());  // the default allocates
  std::optional<View> view_;
};

}  // namespace logitbandit::bindings

template <>
class pybind11::detail::type_caster<logitbandit::Rows>
    : public logitbandit::bindings::DenseCaster<logitbandit::RowMatrix> {};

template <>
class pybind11::detail::type_caster<logitbandit::VectorView>
    : public logitbandit::bindings::DenseCaster<logitbandit::Vector> {};
