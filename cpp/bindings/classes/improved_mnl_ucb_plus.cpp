#include "logitbandit/learners/paper/improved_mnl_ucb_plus.hpp"

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

template <>
struct pybind11::detail::type_caster<logitbandit::Intersection::Status>
    : logitbandit::bindings::NamedEnum<logitbandit::Intersection::Status> {
  static constexpr std::array kNames{"ball", "constrained", "empty"};
};

namespace logitbandit::bindings {

void bind_improved_mnl_ucb_plus(py::module_& module) {
  bind_learner<ImprovedMnlUcbPlus, SetLearner, double, double>(module, "ImprovedMnlUcbPlus")
      .def("status", &ImprovedMnlUcbPlus::status, WithoutGil());
}

}  // namespace logitbandit::bindings
