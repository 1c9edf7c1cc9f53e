#include "logitbandit/learners/rivals/ecolog.hpp"

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

template <>
struct pybind11::detail::type_caster<logitbandit::AdaOfuEcoLog::ArmRule>
    : logitbandit::bindings::NamedEnum<logitbandit::AdaOfuEcoLog::ArmRule> {
  static constexpr std::array kNames{"experiment", "ellipsoid"};
};

namespace logitbandit::bindings {

void bind_ecolog(py::module_& module) {
  bind_learner<AdaOfuEcoLog, Learner, AdaOfuEcoLog::ArmRule, double>(module, "AdaOfuEcoLog")
      .def("interval_radius", &AdaOfuEcoLog::interval_radius);
}

}  // namespace logitbandit::bindings
