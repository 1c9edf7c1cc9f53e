#pragma once

#include <pybind11/pybind11.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "logitbandit/learners/rivals/variant.hpp"

namespace logitbandit::bindings {

// Passes an enum as its name, which compiles far faster than a Python class for it. The
// specialisation of `type_caster` that derives from this lists `kNames`, in the enum's order.
template <class Enum>
class NamedEnum {
 public:
  PYBIND11_TYPE_CASTER(Enum, pybind11::detail::const_name("str"));

  bool load(pybind11::handle source, bool /*convert*/) {
    const auto& names = pybind11::detail::type_caster<Enum>::kNames;
    const auto found = std::find(names.begin(), names.end(), source.cast<std::string_view>());
    value = static_cast<Enum>(found - names.begin());
    return found != names.end();
  }

  static pybind11::handle cast(Enum given, pybind11::return_value_policy /*policy*/,
                               pybind11::handle /*parent*/) {
    const auto& names = pybind11::detail::type_caster<Enum>::kNames;
    return pybind11::str(names[static_cast<std::size_t>(given)]).release();
  }
};

}  // namespace logitbandit::bindings

// Several files pass this one. The others are named where they are bound.
template <>
struct pybind11::detail::type_caster<logitbandit::Variant>
    : logitbandit::bindings::NamedEnum<logitbandit::Variant> {
  static constexpr std::array kNames{"theory", "experiment"};
};
